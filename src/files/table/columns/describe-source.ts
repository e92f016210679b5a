import { formatBrief } from '../../../calculator/present/format-number.js';
import { quoteText } from '../../../calculator/present/printable.js';
import type { Column } from '../cell-reader.js';
import { cellOf, isNumber, isNumeric } from '../row.js';
import type { Table } from '../table.js';

/** Returns a phrase for each column, such as `hp from "Alt" in ft`. */
export function describeSources(columns: readonly Column[], table: Table): string[] {
  return columns.map((source) => {
    const { parameter, heading, unit, isAssumed, factor } = source;
    const scaled = `${factor === undefined ? '' : formatBrief(factor)} ${unit.name}`.trim();
    const isUnitPerCell =
      isAssumed && (parameter.inferUnit !== undefined || hasUnitsInCells(source, table));
    const inUnit = scaled === '' || isUnitPerCell ? '' : ` in ${scaled}`;
    return `${parameter.name} from ${quoteText(heading.text.trim())}${inUnit}`;
  });
}

/** Returns whether every value in the sample has its own unit, as `10C` does. */
function hasUnitsInCells({ column }: Column, { sample }: Table): boolean {
  const cells = sample.map((row) => cellOf(row, column));
  return !cells.some((cell) => isNumber(cell)) && cells.some((cell) => isNumeric(cell));
}
