import type { PlottedResult } from '../calculator/parse/read-plotted.js';
import { columnUnit } from '../calculator/present/case-table.js';
import type { UncertaintyBudget } from '../calculator/question/uncertainty.js';
import type { Units } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import { toUnit } from '../core/units.js';

/** A case of a sweep, or a row of a log. */
interface Solved {
  readonly solution?: Solution | undefined;
  readonly budget?: UncertaintyBudget | undefined;
}

/** Returns a result or its uncertainty in the unit of its axis, or NaN if there is none. */
export function readPlottedValue(
  result: PlottedResult,
  { solution, budget }: Solved,
  units: Units,
): number {
  const values = result.isUncertainty ? budget?.uncertainties : solution;
  return toUnit(values?.[result.parameter.key] ?? NaN, columnUnit(result, units));
}
