import type { Parameter } from '../../core/quantities/definition.js';
import type { Units } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { type Unit, toUnit } from '../../core/units.js';
import { type OutputFormat, formatUncertainty, formatValue } from './format-number.js';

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

/** A figure in SI for each key of a solution, or null where there is none. */
export type Figures = Partial<Record<Key, number | null>>;

/** The rows of a case, and which of them were given. */
export interface CaseRows {
  readonly parameters: readonly Parameter[];
  readonly given: readonly Parameter[];
  readonly uncertainties?: Figures | undefined;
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

export function uncertaintyText(
  amount: number,
  parameter: Parameter,
  { units, format }: View,
): string {
  return formatUncertainty(amount / units[parameter.key].scale, parameter, format);
}

/** ` ± 0.43`, or nothing for a value that is exact or has no figure. */
export function plusMinusText(
  uncertainties: Figures | undefined,
  parameter: Parameter,
  view: View,
): string {
  const amount = uncertainties?.[parameter.key];
  return amount ? ` ± ${uncertaintyText(amount, parameter, view)}` : '';
}

/** ` (knots)`, or nothing for a pure number. */
export function unitText({ label }: Unit): string {
  return label === '' ? '' : ` (${label})`;
}

/** `label = value (unit)`, as in the manual. */
function caseRow(
  solution: Partial<Solution>,
  parameter: Parameter,
  { given, uncertainties }: CaseRows,
  view: View,
): string {
  const label = markedLabel(parameter, given.includes(parameter), view).padEnd(
    view.isNarrow ? 10 : 28,
  );
  const unit = solution[parameter.key] === null ? '' : unitText(view.units[parameter.key]);
  // The column that is saved lets a pressure or a temperature fit 80 in two units, each with its uncertainty.
  const value = valueText(solution, parameter, view).padStart(uncertainties ? 11 : 12);
  return `${label} = ${value}${plusMinusText(uncertainties, parameter, view)}${unit}`;
}

export function caseRows(solution: Partial<Solution>, rows: CaseRows, view: View): string[] {
  return rows.parameters.map((parameter) => caseRow(solution, parameter, rows, view));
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
    if (!doubled[index]) return line;
    const value = valueText(solution, parameter, { ...view, units });
    const plusMinus = plusMinusText(rows.uncertainties, parameter, { ...view, units });
    const unit = unitText(units[parameter.key]);
    // Uncertainties take room, so then the second value gives up its alignment, and at last its own.
    const forms = [
      `${line.padEnd(margin)} = ${value.padStart(11)}${plusMinus}${unit}`,
      ...(rows.uncertainties
        ? [`${line} = ${value}${plusMinus}${unit}`, `${line} = ${value}${unit}`]
        : []),
    ];
    return forms.find(({ length }) => length <= width) ?? line;
  });
}

export function isDoubled({ key }: Parameter, units: Units, others: Units): boolean {
  return units[key].name !== others[key].name;
}
