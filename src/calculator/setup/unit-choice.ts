import { ALL_PARAMETERS, type Units, unitsOfSet } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';

/**
 * Records which of the current units the user chose. A reader trusts a chosen unit more than its
 * own guess, and it trusts a default unit less.
 */
export interface UnitChoice {
  /** Whether the user chose a unit set, such as `aviation`. */
  readonly hasSet: boolean;
  /** The parameters whose units the user chose singly, with `--unit` or option 5. */
  readonly singles: readonly Key[];
}

export const NO_UNIT_CHOICE: UnitChoice = { hasSet: false, singles: [] };

/** The choice of a unit set, which replaces every earlier choice. */
export const UNIT_SET_CHOICE: UnitChoice = { hasSet: true, singles: [] };

/** Returns the choice after the user has also chosen the units of these parameters. */
export function withSingleUnits({ hasSet, singles }: UnitChoice, keys: readonly Key[]): UnitChoice {
  return { hasSet, singles: [...new Set([...singles, ...keys])] };
}

/**
 * Returns the recorded choice. An older log has no such record, but any of its units that is not
 * the default must have been chosen.
 */
export function unitChoiceOf({
  units,
  unitChoice,
}: {
  units: Units;
  unitChoice?: UnitChoice | undefined;
}): UnitChoice {
  if (unitChoice) return unitChoice;
  const defaults = unitsOfSet('flight-test');
  const keys = ALL_PARAMETERS.map(({ key }) => key);
  return { hasSet: false, singles: keys.filter((key) => units[key].name !== defaults[key].name) };
}
