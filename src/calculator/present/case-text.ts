import type { Parameter } from '../../core/quantities/definition.js';
import type { Units } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { type Unit, toUnit } from '../../core/units.js';
import { type OutputFormat, formatValue } from './format-number.js';

// From facts to words, in the user's units. A solved case becomes the manual's rows here. The solver's
// codes become sentences in `fault-text.ts` (bad input), `reason-text.ts` (no solution) and
// `caution-text.ts`. Whatever a user wrote passes through `printable.ts` on its way to a terminal.

/** How cases are shown. */
export interface View {
  readonly units: Units;
  readonly format: OutputFormat;
  /** Short names in place of labels, for a narrow window. */
  readonly isNarrow?: boolean;
}

/** The rows of a case, and which of them were given. */
export interface CaseRows {
  readonly parameters: readonly Parameter[];
  readonly given: readonly Parameter[];
}

/** A case as the screen and the log show it. */
export interface ShownCase extends CaseRows {
  readonly title: string;
  readonly solution: Partial<Solution>;
  readonly cautions: readonly string[];
}

/** A window with fewer columns than this gets short names. */
export const CASE_WIDTH = 56;

export const CASE_HEADING = 'Parameter Values:  (* [ ] - selected parameters)';

/** `* [Mach number]` for a given, and the bare label, aligned with it, for the others. */
export function markedLabel(parameter: Parameter, isGiven: boolean, { isNarrow }: View): string {
  const label = isNarrow ? parameter.name : parameter.label;
  return isGiven ? `* [${label}]` : `   ${label}`;
}

export function valueText(
  solution: Partial<Solution>,
  parameter: Parameter,
  { units, format }: View,
): string {
  const value = solution[parameter.key] ?? null;
  return value === null
    ? 'none'
    : formatValue(toUnit(value, units[parameter.key]), parameter, format);
}

/** ` (knots)`, or nothing for a pure number. */
export function unitText({ label }: Unit): string {
  return label === '' ? '' : ` (${label})`;
}

/** `label = value (unit)`, as in the manual. */
function caseRow(
  solution: Partial<Solution>,
  parameter: Parameter,
  isGiven: boolean,
  view: View,
): string {
  const label = markedLabel(parameter, isGiven, view).padEnd(view.isNarrow ? 10 : 28);
  const unit = solution[parameter.key] === null ? '' : unitText(view.units[parameter.key]);
  return `${label} = ${valueText(solution, parameter, view).padStart(12)}${unit}`;
}

export function caseRows(
  solution: Partial<Solution>,
  { parameters, given }: CaseRows,
  view: View,
): string[] {
  return parameters.map((parameter) =>
    caseRow(solution, parameter, given.includes(parameter), view),
  );
}

/** The rows of a case, each with its value again where another unit is wanted and there is room. */
export function inTwoUnits(
  solution: Partial<Solution>,
  rows: CaseRows,
  view: View,
  units: Units,
  width: number,
): string[] {
  const lines = caseRows(solution, rows, view);
  const doubled = rows.parameters.map(
    (parameter) => isDoubled(parameter, view.units, units) && solution[parameter.key] !== null,
  );
  const margin = Math.max(...lines.map((line, index) => (doubled[index] ? line.length : 0)));
  return rows.parameters.map((parameter, index) => {
    const line = lines[index] as string;
    const value = valueText(solution, parameter, { ...view, units }).padStart(11);
    const both = `${line.padEnd(margin)} = ${value}${unitText(units[parameter.key])}`;
    return doubled[index] && both.length <= width ? both : line;
  });
}

export function isDoubled({ key }: Parameter, units: Units, others: Units): boolean {
  return units[key].name !== others[key].name;
}
