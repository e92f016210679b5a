import type { Parameter } from '../../core/quantities/definition.js';
import type { Units } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { type Unit, toUnit } from '../../core/units.js';
import { type OutputFormat, formatUncertainty, formatValue } from './format-number.js';
import { type ValueParts, alignRowParts } from './row-columns.js';

// This folder turns results into text, in the user's units. This file formats a solved case as the
// manual's rows. The solver's codes become sentences in `fault-text.ts` (bad input),
// `reason-text.ts` (no solution) and `caution-text.ts`. Text that a user wrote passes through
// `printable.ts` before it reaches a terminal.

/** How cases are shown. */
export interface View {
  readonly units: Units;
  readonly format: OutputFormat;
  /** Whether short names replace the labels, to fit a narrow window. */
  readonly isNarrow?: boolean;
}

/** A number in SI for each key of a solution, or null for a key that has no value. */
export type ValuesByKey = Partial<Record<Key, number | null>>;

/** The parameters that a case shows, and which of them are inputs. */
export interface CaseRows {
  readonly parameters: readonly Parameter[];
  readonly inputParameters: readonly Parameter[];
  readonly uncertainties?: ValuesByKey | undefined;
}

/** A case as the screen and the log show it. */
export interface ShownCase extends CaseRows {
  readonly title: string;
  readonly solution: Partial<Solution>;
  readonly cautions: readonly string[];
}

/** A window with fewer columns than this shows short names instead of labels. */
export const CASE_WIDTH = 56;

export const CASE_HEADING = 'Parameter Values:  (* [ ] - selected parameters)';

/** Returns `* [Mach number]` for an input. Other labels are indented to line up with it. */
export function formatMarkedLabel(
  parameter: Parameter,
  isInput: boolean,
  { isNarrow }: View,
): string {
  const label = isNarrow ? parameter.name : parameter.label;
  return isInput ? `* [${label}]` : `   ${label}`;
}

export function formatResult(
  solution: Partial<Solution>,
  parameter: Parameter,
  view: View,
  uncertainties?: ValuesByKey,
): string {
  const value = solution[parameter.key] ?? null;
  return value === null
    ? 'none'
    : formatInUnit(value, parameter, view, uncertainties?.[parameter.key]);
}

/** Formats a value in the view's unit. The value and its uncertainty are in SI. */
export function formatInUnit(
  value: number,
  parameter: Parameter,
  { units, format }: View,
  uncertainty?: number | null,
): string {
  const unit = units[parameter.key];
  return formatValue(toUnit(value, unit), parameter, format, (uncertainty ?? 0) / unit.scale);
}

/** Returns a result with its short name and unit, such as `tas 471.5 kt`. */
export function formatNamedResult(
  solution: Partial<Solution>,
  parameter: Parameter,
  view: View,
  uncertainties?: ValuesByKey,
): string {
  const value = formatResult(solution, parameter, view, uncertainties);
  return `${parameter.name} ${value} ${view.units[parameter.key].name}`.trim();
}

export function formatResultUncertainty(
  amount: number,
  parameter: Parameter,
  { units, format }: View,
): string {
  return formatUncertainty(amount / units[parameter.key].scale, parameter, format);
}

/** Returns ` ± 0.43`, or an empty string if the uncertainty is zero or unknown. */
export function formatPlusMinus(
  uncertainties: ValuesByKey | undefined,
  parameter: Parameter,
  view: View,
): string {
  const amount = uncertainties?.[parameter.key];
  return amount ? ` ± ${formatResultUncertainty(amount, parameter, view)}` : '';
}

/** Returns ` (knots)`, or an empty string for a dimensionless quantity. */
export function formatUnitSuffix({ label }: Unit): string {
  return label === '' ? '' : ` (${label})`;
}

function formatValueParts(
  solution: Partial<Solution>,
  parameter: Parameter,
  { uncertainties }: CaseRows,
  view: View,
): ValueParts {
  return {
    value: formatResult(solution, parameter, view, uncertainties),
    plusMinus: formatPlusMinus(uncertainties, parameter, view),
    unit: solution[parameter.key] === null ? '' : formatUnitSuffix(view.units[parameter.key]),
  };
}

/** Returns `label = value (unit)`, as in the manual. */
function formatCaseRow(
  solution: Partial<Solution>,
  parameter: Parameter,
  rows: CaseRows,
  view: View,
): string {
  const label = formatMarkedLabel(parameter, rows.inputParameters.includes(parameter), view).padEnd(
    view.isNarrow ? 10 : 28,
  );
  const { value, plusMinus, unit } = formatValueParts(solution, parameter, rows, view);
  // With uncertainties the value is one column narrower, so that a pressure or a temperature fits
  // in 80 columns when it is shown in two units.
  return `${label} = ${value.padStart(rows.uncertainties ? 11 : 12)}${plusMinus}${unit}`;
}

export function formatCaseRows(solution: Partial<Solution>, rows: CaseRows, view: View): string[] {
  return rows.parameters.map((parameter) => formatCaseRow(solution, parameter, rows, view));
}

/**
 * Formats the rows of a case. A row repeats its value in a second unit if that unit is different
 * and the row still fits in the width. Uncertainties are lined up in columns if there is room.
 *
 * @param width The width of the window. It is infinite for a pipe, where no columns are added.
 */
export function formatRowsInTwoUnits(
  solution: Partial<Solution>,
  rows: CaseRows,
  view: View,
  units: Units,
  width: number,
): string[] {
  const lines = fitRowsInTwoUnits(solution, rows, view, units, width);
  if (!rows.uncertainties || width === Infinity) return lines;
  const linesInOneUnit = formatCaseRows(solution, rows, view);
  const parts = rows.parameters.map((parameter, index) => ({
    label: formatMarkedLabel(parameter, rows.inputParameters.includes(parameter), view),
    first: formatValueParts(solution, parameter, rows, view),
    second:
      lines[index] === linesInOneUnit[index]
        ? undefined
        : formatValueParts(solution, parameter, rows, { ...view, units }),
  }));
  return alignRowParts(parts, width) ?? lines;
}

/** Fits each row into the width by itself, with as much of its second value as there is room for. */
function fitRowsInTwoUnits(
  solution: Partial<Solution>,
  rows: CaseRows,
  view: View,
  units: Units,
  width: number,
): string[] {
  const lines = formatCaseRows(solution, rows, view);
  const showsTwoUnits = rows.parameters.map(
    (parameter) => hasSecondUnit(parameter, view.units, units) && solution[parameter.key] !== null,
  );
  const margin = Math.max(...lines.map((line, index) => (showsTwoUnits[index] ? line.length : 0)));
  return rows.parameters.map((parameter, index) => {
    const line = lines[index] as string;
    if (!showsTwoUnits[index]) return line;
    const secondView = { ...view, units };
    const { value, plusMinus, unit } = formatValueParts(solution, parameter, rows, secondView);
    // If a row with uncertainties is too wide, the second value drops its alignment first. Then the
    // first value moves left, and last the second value drops its uncertainty.
    const unaligned = `${line} = ${value}${plusMinus}${unit}`;
    const excess = ' '.repeat(Math.max(0, unaligned.length - width));
    const forms = [
      `${line.padEnd(margin)} = ${value.padStart(11)}${plusMinus}${unit}`,
      ...(rows.uncertainties
        ? [unaligned.replace(`= ${excess}`, '= '), `${line} = ${value}${unit}`]
        : []),
    ];
    return forms.find(({ length }) => length <= width) ?? line;
  });
}

export function hasSecondUnit({ key }: Parameter, units: Units, others: Units): boolean {
  return units[key].name !== others[key].name;
}
