import { MANUAL_PARAMETERS, PARAMETERS, type Parameter, type Units } from '../core/parameters.js';
import type { Solution } from '../core/solver/solution.js';
import { type Unit, toUnit } from '../core/units.js';
import { type OutputFormat, formatValue } from './format-number.js';

/** How cases are shown. */
export interface View {
  readonly units: Units;
  readonly format: OutputFormat;
  /** Short names in place of labels, for a narrow window. */
  readonly isNarrow?: boolean;
}

/** A case as the screen and the log show it. */
export interface ShownCase {
  readonly title: string;
  readonly solution: Solution;
  readonly given: readonly Parameter[];
  readonly cautions: readonly string[];
}

/** A window with fewer columns than this gets short names. */
export const CASE_WIDTH = 56;

export const CASE_HEADING = 'Parameter Values:  (* [ ] - selected parameters)';

/** The manual's 18, and ours too where the day is not standard or one of them is given. */
export function parametersShown(
  solutions: readonly Solution[],
  given: readonly Parameter[],
): readonly Parameter[] {
  const isStandard =
    solutions.every(({ temperatureOffset }) => temperatureOffset === 0) &&
    given.filter(({ role }) => role !== 'offset').length <= 2 &&
    given.every(
      (parameter) => parameter.role === 'offset' || MANUAL_PARAMETERS.includes(parameter),
    );
  return isStandard ? MANUAL_PARAMETERS : PARAMETERS;
}

/** `* [Mach number]` for a given, and the bare label, aligned with it, for the others. */
export function markedLabel(parameter: Parameter, isGiven: boolean, { isNarrow }: View): string {
  const label = isNarrow ? parameter.name : parameter.label;
  return isGiven ? `* [${label}]` : `   ${label}`;
}

export function valueText(
  solution: Solution,
  parameter: Parameter,
  { units, format }: View,
): string {
  const value = solution[parameter.key];
  return value === null
    ? 'none'
    : formatValue(toUnit(value, units[parameter.key]), parameter, format);
}

/** ` (knots)`, or nothing for a pure number. */
export function unitText({ label }: Unit): string {
  return label === '' ? '' : ` (${label})`;
}

/** One row a parameter, `label = value (unit)`, as in the manual. */
export function caseRows(solution: Solution, given: readonly Parameter[], view: View): string[] {
  return parametersShown([solution], given).map((parameter) => {
    const label = markedLabel(parameter, given.includes(parameter), view).padEnd(
      view.isNarrow ? 10 : 28,
    );
    const unit = solution[parameter.key] === null ? '' : unitText(view.units[parameter.key]);
    return `${label} = ${valueText(solution, parameter, view).padStart(12)}${unit}`;
  });
}

export function cautionLine(caution: string): string {
  return `Caution: ${caution}`;
}
