import { CELL_GAP, type Cells, joinCells } from '../calculator/present/case-table.js';
import { packIntoRows } from '../calculator/present/lines.js';
import { screenWidth, wrap } from '../calculator/present/wrap.js';
import { type Ink, plain } from './style.js';

/**
 * A line of output. Text is wrapped first and coloured afterwards. A `drawn` line is already known
 * to fit, so it is not wrapped. A table row (`cells`) loses the cells that do not fit.
 */
export type Line =
  | string
  | { readonly text: string; readonly ink: Ink }
  | { readonly cells: Cells; readonly ink?: Ink }
  | { readonly drawn: string };

/** Converts lines to screen rows for a window of the given width. */
export function renderLines(lines: readonly Line[], columns: number): string[] {
  return lines.flatMap((line) => {
    if (typeof line === 'string') return wrap(line, columns);
    if ('drawn' in line) return line.drawn;
    if ('text' in line) return wrap(line.text, columns).map((row) => line.ink(row));
    return (line.ink ?? plain)(joinCells(cellsThatFit(line.cells, columns)));
  });
}

export function cellsThatFit(cells: Cells, columns: number): Cells {
  return (
    packIntoRows(
      cells,
      (cell) => screenWidth(cell) + CELL_GAP.length,
      columns + CELL_GAP.length,
    )[0] ?? []
  );
}
