import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETERS } from '../../core/quantities/parameters.js';
import { findPairFault } from '../../core/solver/input-fault.js';
import { describeFault } from '../../calculator/present/fault-text.js';

// These functions build and check the selection in option 1.

/**
 * Adds a parameter to the selection, which stays in the menu's order. A third parameter starts a
 * new selection.
 */
export function addToSelection(selected: readonly Parameter[], parameter: Parameter): Parameter[] {
  const kept = selected.length === 2 ? [] : selected;
  return PARAMETERS.filter((candidate) => candidate === parameter || kept.includes(candidate));
}

/** Returns the reason that a selection does not define a flight condition, if there is one. */
export function findSelectionFault([first, second]: readonly Parameter[]): string | undefined {
  if (!first || !second) {
    return `Select two parameters; ${first ? 'only one is' : 'none is'} selected.`;
  }
  const fault = findPairFault(first, second);
  return fault && describeFault(fault);
}
