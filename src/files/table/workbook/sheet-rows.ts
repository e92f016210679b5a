import type { DecimalMark } from '../../../calculator/parse/read-number.js';
import { type FormulaState, MAX_CELLS, type Row, tooManyCellsError } from '../row.js';
import { type Archive, tooLargeError } from './archive.js';
import type { Book } from './book.js';
import { formatCellNumber } from './cell-format.js';
import { TextCollector } from './cell-text.js';

/**
 * Yields the rows of one sheet as text, in batches.
 *
 * @param mark The decimal mark in text cells. Numeric cells are written with it too, to match.
 */
export async function* readSheetRows(
  archive: Archive,
  path: string,
  book: Book,
  mark: DecimalMark = '.',
): AsyncGenerator<Row[]> {
  const collector = new TextCollector();
  // A cell's address can be thousands of columns to the right, and the empty cells before it take
  // memory too. The number of empty cells is therefore limited, as well as the sheet's size.
  let budget = 1e6 + (archive.sizeOf(path) ?? 0);
  let rows: Row[] = [];
  let row: OpenRow = { line: 0, cells: [], quoted: [], formulas: undefined };
  let cell: SheetCell = { column: -1, type: 'n', style: 0, hasFormula: false };

  const closeCell = (value: string): void => {
    if (cell.hasFormula) {
      (row.formulas ??= new Map()).set(cell.column, formulaState(value, cell, book));
    }
    if (value === '') return;
    if (cell.column >= MAX_CELLS) throw tooManyCellsError(archive.name, row.line);
    budget -= cell.column - row.cells.length;
    if (budget < 0) throw tooLargeError(archive.name, 'its cells are spread over too many columns');
    while (row.cells.length < cell.column) row.cells.push('');
    row.cells[cell.column] = formatCell(value, cell, book, mark);
    if (cell.type !== 'n') row.quoted.push(cell.column);
  };
  const steps = archive.stream(path, {
    open(tag, attribute) {
      collector.open(tag);
      if (tag === 'row') {
        const line = Number(attribute('r')) || row.line + 1;
        row = { line, cells: [], quoted: [], formulas: undefined };
        cell.column = -1;
      } else if (tag === 'c') {
        const column = parseColumnAddress(attribute('r')) ?? cell.column + 1;
        const style = Number(attribute('s') ?? 0);
        cell = { column, type: attribute('t') ?? 'n', style, hasFormula: false };
      } else if (tag === 'f') cell.hasFormula = true;
    },
    text: (text) => collector.add(text),
    close(tag) {
      collector.close(tag);
      if (tag === 'row') rows.push(row);
      else if (tag === 'c') closeCell(collector.take());
    },
  });
  while (!(await steps.next()).done) {
    yield rows;
    rows = [];
  }
  yield rows;
}

interface OpenRow extends Row {
  readonly quoted: number[];
  formulas: Map<number, FormulaState> | undefined;
}

interface SheetCell {
  column: number;
  readonly type: string;
  readonly style: number;
  hasFormula: boolean;
}

/** Returns the column's index from 0, so `C7` gives 2. */
function parseColumnAddress(address: string | undefined): number | undefined {
  const letters = /^\$?([A-Z]+)/i.exec(address ?? '')?.[1]?.toUpperCase();
  if (!letters) return undefined;
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** An empty result is valid for a formula that returns text. */
function formulaState(value: string, { type }: SheetCell, { isUncalculated }: Book): FormulaState {
  if (value.trim() === '') return type === 'str' ? 'value' : 'no-value';
  return isUncalculated && Number(value) === 0 ? 'stale-zero' : 'value';
}

function formatCell(value: string, { type, style }: SheetCell, book: Book, mark: string): string {
  if (type === 's') return book.texts[Number(value)] ?? '';
  if (type === 'b') return value.trim() === '0' || value.trim() === 'false' ? 'FALSE' : 'TRUE';
  if (type !== 'n' || value.trim() === '' || !Number.isFinite(Number(value))) return value;
  const format = book.formats[style] ?? 'number';
  return formatCellNumber(Number(value), format, book.origin).replace('.', mark);
}
