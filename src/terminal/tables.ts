import Table from 'cli-table3';
import {
  type CaseRows,
  type ValuesByKey,
  type View,
  hasSecondUnit,
  formatMarkedLabel,
  formatPlusMinus,
  formatResultUncertainty,
  formatUnitSuffix,
  formatResult,
} from '../calculator/present/case-text.js';
import type { UncertaintyBudget } from '../calculator/question/uncertainty.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER, type Units } from '../core/quantities/parameters.js';
import type { Key, Solution } from '../core/quantities/solution.js';

type Alignment = 'left' | 'right';

const BORDERS = [
  ...['top', 'bottom'].flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`]),
  ...['left', 'left-mid', 'mid', 'mid-mid', 'right', 'right-mid'],
];

/**
 * Aligns rows in columns without borders or colour, so they look the same on screen and in a file.
 */
export function alignRows(
  rows: readonly (readonly string[])[],
  alignments: readonly Alignment[],
): string[] {
  const table = new Table({
    chars: { ...Object.fromEntries(BORDERS.map((border) => [border, ''])), middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
    colAligns: [...alignments],
  });
  table.push(...rows.map((row) => [...row]));
  return table
    .toString()
    .split('\n')
    .map((line) => line.trimEnd());
}

/**
 * Formats solutions as side-by-side columns. Solutions that do not fit the width continue in
 * further tables below. A parameter that has a second unit gets a second row.
 */
export function formatSideBySide(
  solutions: readonly Solution[],
  { parameters, inputParameters }: CaseRows,
  uncertainties: readonly ValuesByKey[],
  view: View,
  secondUnits: Units,
  width: number,
): string[] {
  const formatTable = (from: number, to: number): string[] => {
    const shown = solutions.slice(from, to);
    const formatRow = (parameter: Parameter, label: string, units: Units): string[] => [
      label,
      ...shown.map(
        (solution, index) =>
          formatResult(solution, parameter, { ...view, units }, uncertainties[from + index]) +
          formatPlusMinus(uncertainties[from + index], parameter, { ...view, units }),
      ),
      formatUnitSuffix(units[parameter.key]).trim(),
    ];
    const rows = parameters.flatMap((parameter) => [
      formatRow(
        parameter,
        formatMarkedLabel(parameter, inputParameters.includes(parameter), view),
        view.units,
      ),
      ...(hasSecondUnit(parameter, view.units, secondUnits)
        ? [formatRow(parameter, '', secondUnits)]
        : []),
    ]);
    const headings = shown.map((_, index) => `Solution ${from + index + 1}`);
    return alignRows(
      [['', ...headings, ''], ...rows],
      ['left', ...shown.map((): Alignment => 'right'), 'left'],
    );
  };

  const lines: string[] = [];
  for (let from = 0, to = solutions.length; from < to;) {
    const table = formatTable(from, to);
    if (to - from > 1 && table.some((line) => line.length > width)) {
      to--;
      continue;
    }
    lines.push(...(from > 0 ? [''] : []), ...table);
    [from, to] = [to, solutions.length];
  }
  return lines;
}

/**
 * Formats each uncertain input's contribution to each result, and marks the largest in each row.
 */
export function formatBudgetTable(
  { uncertainties, contributions }: UncertaintyBudget,
  parameters: readonly Parameter[],
  view: View,
): string[] {
  const parts = Object.entries(contributions) as [Key, ValuesByKey][];
  const rows = parameters.map((parameter) => {
    const amounts = parts.map(([, figures]) => figures[parameter.key]);
    const largest = uncertainties[parameter.key] ? Math.max(...amounts.map(Number)) : NaN;
    const text = (amount: number | null | undefined): string =>
      typeof amount === 'number' ? formatResultUncertainty(amount, parameter, view) : '-';
    return [
      parameter.name,
      ...amounts.map((amount) => (amount === largest ? '*' : '') + text(amount)),
      text(uncertainties[parameter.key]),
      formatUnitSuffix(view.units[parameter.key]).trim(),
    ];
  });
  const headings = [...parts.map(([key]) => PARAMETER[key].name), 'total'];
  return alignRows(
    [['', ...headings, ''], ...rows],
    ['left', ...headings.map((): Alignment => 'right'), 'left'],
  ).map((line) => `   ${line}`);
}
