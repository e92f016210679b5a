import Table from 'cli-table3';
import type { Parameter } from '../core/quantities/definition.js';
import type { Units } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import {
  type CaseRows,
  type View,
  isDoubled,
  markedLabel,
  unitText,
  valueText,
} from '../calculator/present/case-text.js';

type Alignment = 'left' | 'right';

const BORDERS = [
  ...['top', 'bottom'].flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`]),
  ...['left', 'left-mid', 'mid', 'mid-mid', 'right', 'right-mid'],
];

/** Aligned columns with no rules and no colour, which read the same in a terminal and in a file. */
export function alignedRows(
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

/** Solutions in columns. Those that do not fit the width go into further tables below. A parameter with a second unit gets a second row. */
export function sideBySide(
  solutions: readonly Solution[],
  { parameters, given }: CaseRows,
  view: View,
  secondUnits: Units,
  width: number,
): string[] {
  const tableOf = (from: number, to: number): string[] => {
    const shown = solutions.slice(from, to);
    const rowOf = (parameter: Parameter, label: string, units: Units): string[] => [
      label,
      ...shown.map((solution) => valueText(solution, parameter, { ...view, units })),
      unitText(units[parameter.key]).trim(),
    ];
    const rows = parameters.flatMap((parameter) => [
      rowOf(parameter, markedLabel(parameter, given.includes(parameter), view), view.units),
      ...(isDoubled(parameter, view.units, secondUnits) ? [rowOf(parameter, '', secondUnits)] : []),
    ]);
    const heads = shown.map((_, index) => `Solution ${from + index + 1}`);
    return alignedRows(
      [['', ...heads, ''], ...rows],
      ['left', ...shown.map((): Alignment => 'right'), 'left'],
    );
  };

  const lines: string[] = [];
  for (let from = 0, to = solutions.length; from < to;) {
    const table = tableOf(from, to);
    if (to - from > 1 && table.some((line) => line.length > width)) {
      to--;
      continue;
    }
    lines.push(...(from > 0 ? [''] : []), ...table);
    [from, to] = [to, solutions.length];
  }
  return lines;
}
