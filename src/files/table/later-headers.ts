import { type TableHeader, isUnitsRow } from './header.js';
import { findColumns, isRecognised, readHeading } from './heading.js';
import type { TableOptions } from './layout.js';
import {
  MAX_CELLS,
  type Row,
  cellOf,
  filledWidth,
  isBlank,
  isNumber,
  isNumeric,
  isWord,
  startsWithHash,
  stripCommentMark,
} from './row.js';

/** Recognises the lines below a table's header that repeat the header or start another table. */
export class LaterHeaders {
  /** The columns with known headings, or all columns if none is known. */
  readonly keyColumns: readonly number[];
  /** For each column, the first line in which a repeated header gives it a different heading. */
  readonly renamedAt: number[] = [];
  /** A repeated title that looks like a header, and that the table's own header has not followed. */
  unmatchedTitle: Row | undefined;
  private readonly header: TableHeader;
  private readonly options: TableOptions;
  /** The header's rows and its titles by signature. A recorder repeats them when it restarts. */
  private readonly repeatable: ReadonlyMap<string, Row>;

  constructor(header: TableHeader, options: TableOptions) {
    const { headings, block, titles } = header;
    const known = findColumns(headings, options.isKnown ?? isRecognised);
    this.keyColumns = known.length > 0 ? known : [...headings.keys()];
    this.header = header;
    this.options = options;
    this.repeatable = new Map([...titles, ...block].map((row) => [signature(row), row]));
  }

  /** The titles may include an earlier table's header, which returns with that table's rows. */
  noteRepeat(row: Row): void {
    const { line, block } = this.header;
    const original = this.repeatable.get(signature(row));
    if (!original || original.line === line) this.unmatchedTitle = undefined;
    else if (!block.includes(original) && this.isOtherHeader(row)) this.unmatchedTitle ??= row;
  }

  /**
   * Returns whether a row repeats a header or title line. A lone number does not count, because it
   * is more likely a data row that has only its time and matches by chance.
   */
  isRepeat(row: Row): boolean {
    const { cells } = row;
    const mayBeData =
      cells.length >= this.header.headings.length &&
      cells.every((cell) => isBlank(cell) || isNumber(cell));
    if (mayBeData) return false;
    if (this.repeatable.has(signature(row))) return true;
    return !this.options.headerLine && this.repeatsKnownColumns(row);
  }

  /** Compares the row with the header's key columns. Other columns that differ count as renamed. */
  private repeatsKnownColumns(row: Row): boolean {
    const differsAt = (headerRow: Row, column: number): boolean =>
      normalise(cellOf(headerRow, column)) !== normalise(cellOf(row, column));
    const headerRow = this.header.block.find(
      (one) =>
        filledWidth(row) <= this.header.headings.length &&
        this.keyColumns.some((column) => isWord(cellOf(one, column))) &&
        !this.keyColumns.some((column) => differsAt(one, column)),
    );
    if (!headerRow) return false;
    for (const column of this.header.headings.keys()) {
      if (differsAt(headerRow, column)) this.renamedAt[column] ??= row.line;
    }
    return true;
  }

  /** Returns whether the rows below this one could have other names or units than the table's. */
  isOtherHeader(row: Row, firstRow?: Row): boolean {
    const { block, line, headings } = this.header;
    const { isKnown = isRecognised, headerLine } = this.options;
    if (line === 0) return false;
    if (this.isUnitsRow(row)) return true;
    const cells = stripCommentMark(row);
    const isComment =
      startsWithHash(row) && !block.some((one) => one.line === line && startsWithHash(one));
    if (isComment || cells.some(isNumber)) return false;
    if (headerLine && firstRow && namesNumericColumns(row, firstRow)) return true;
    const words = cells.length > 1 ? cells : (cells[0] ?? '').split(/[,;\t|]| {2,}/, MAX_CELLS);
    const known = words.filter((word) => isKnown(readHeading(word)));
    return words.length > 1 && known.length >= (headings.filter(isKnown).length > 1 ? 2 : 1);
  }

  isUnitsRow(row: Row): boolean {
    const { headings } = this.header;
    return row.cells.length === headings.length && isUnitsRow(row, headings, this.keyColumns);
  }
}

/** Detects a header of unknown names, which has different words in most columns of numbers. */
function namesNumericColumns({ cells, flaw }: Row, firstRow: Row): boolean {
  const candidates = firstRow.cells.flatMap((cell, column) =>
    isNumeric(cell) ? (cells[column] ?? '') : [],
  );
  return !flaw && new Set(candidates.filter(isWord)).size > Math.max(1, candidates.length / 2);
}

function signature({ cells }: Row): string {
  return cells.map(normalise).join('\0').replace(/\0+$/, '');
}

function normalise(cell: string): string {
  return cell.replace('\ufeff', '').trim().toLowerCase();
}
