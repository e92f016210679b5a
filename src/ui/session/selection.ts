import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETERS } from '../../core/quantities/parameters.js';
import { findPairFault } from '../../core/solver/input-fault.js';
import { describeFault } from '../../calculator/present/fault-text.js';

// The two parameters that the menu solves from.

/**
 * The selection with one more parameter, in the order of their numbers. A third parameter starts a
 * new selection.
 */
export function addToSelection(selected: readonly Parameter[], parameter: Parameter): Parameter[] {
  const kept = selected.length === 2 ? [] : selected;
  return PARAMETERS.filter((candidate) => candidate === parameter || kept.includes(candidate));
}

/** Why a selection fixes no flight condition, if it does not. */
export function findSelectionFault([first, second]: readonly Parameter[]): string | undefined {
  if (!first || !second) {
    return `Select two parameters; ${first ? 'only one is' : 'none is'} selected.`;
  }
  const fault = findPairFault(first, second);
  return fault && describeFault(fault);
}
