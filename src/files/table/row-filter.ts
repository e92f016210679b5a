import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { cannot } from '../../io/file-error.js';
import { type TableHeader, isUnitsRow } from './header.js';
import { MAX_TITLE_LINES } from './header-candidates.js';
import { type IsKnown, findColumns, isRecognised, readHeading } from './heading.js';
import type { Layout, TableOptions } from './layout.js';
import {
  MAX_CELLS,
  type Row,
  cellOf,
  filledWidth,
  isBlank,
  isNumber,
  isNumberedPoint,
  isNumeric,
  isRule,
  isWord,
  startsWithHash,
  stripCommentMark,
} from './row.js';

/** Counts of the lines that are not data rows. They grow as the file is read. */
export interface SkippedLines {
  titles: number;
  headerLines: number;
  comments: number;
  repeats: number;
  summaries: number;
  empty: number;
  /** The first few lines in which the header is repeated. */
  readonly repeatLines: number[];
  /** For each column, the first line in which a repeated header gives it a different heading. */
  readonly renamedAt: number[];
  /** The line that ended the table, if only the first table is read. */
  endLine: number | undefined;
  /** Messages about the end of the table, which every reader must show. */
  readonly notes: string[];
}

const MAX_REPEAT_LINES = 1000;

/** Up to this many lines of words directly above a repeated header are treated as its titles. */
const MAX_REPEATED_TITLES = 3;

const SUMMARY = /^\s*(totals?|sum|mean|average|avg|ave):?\s*$/i;

/** Separates the data rows from the other lines under a header, and stops at a second header. */
export class RowFilter {
  readonly skipped: SkippedLines;
  private readonly name: string;
  private readonly header: TableHeader;
  private readonly isKnown: IsKnown;
  /** A number in one of these columns identifies a row as data. */
  private readonly keyColumns: readonly number[];
  private readonly knownCount: number;
  private readonly blockLines: ReadonlySet<number>;
  /** The signatures of the header and its titles, which a recorder repeats when it restarts. */
  private readonly repeatable: ReadonlyMap<string, Row>;
  /** Whether a row of dashes is a ruled line rather than a row of missing values. */
  private readonly hasRuledLines: boolean;
  private readonly options: TableOptions;
  private firstRow: Row | undefined;
  private lastRow: Row | undefined;
  /** Rows of words that are held back. They are titles if a header follows, or else bad rows. */
  private pending: Row[] = [];
  private readonly maxPending: number;
  /** A repeated title that looks like a header. It is one, if the table's own does not follow. */
  private otherHeader: Row | undefined;

  constructor(name: string, { header, separator, isTransposed }: Layout, options: TableOptions) {
    const { isKnown = isRecognised } = options;
    const { headings, block, titles } = header;
    this.options = options;
    this.name = name;
    this.header = header;
    this.isKnown = isKnown;
    this.hasRuledLines = !isTransposed && (separator === ' ' || separator === '|');
    const known = findColumns(headings, isKnown);
    this.knownCount = known.length;
    this.keyColumns = known.length > 0 ? known : [...headings.keys()];
    this.maxPending = options.headerLine ? MAX_TITLE_LINES : MAX_REPEATED_TITLES;
    this.blockLines = new Set(block.map(({ line }) => line));
    this.repeatable = new Map([...titles, ...block].map((row) => [signature(row), row]));
    this.skipped = {
      titles: titles.length,
      headerLines: Math.max(0, block.length - 1),
      comments: 0,
      repeats: 0,
      summaries: 0,
      empty: 0,
      repeatLines: [],
      renamedAt: [],
      endLine: undefined,
      notes: [],
    };
  }

  /** Yields the data rows in batches. */
  async *filterRows(batches: Layout['rows']): AsyncGenerator<Row[]> {
    for await (const batch of batches) {
      const data: Row[] = [];
      for (const row of batch) {
        const hasNumber = this.keyColumns.some((column) => isNumeric(cellOf(row, column)));
        if (!this.isData(row, hasNumber)) continue;
        if (!hasNumber && mayBeTitle(row)) {
          this.pending.push(row);
          if (this.pending.length > this.maxPending) data.push(this.pending.shift() as Row);
          continue;
        }
        if (this.pending.length > 0) data.push(...this.pending.splice(0));
        data.push(row);
      }
      yield data;
      if (this.skipped.endLine !== undefined) break;
    }
    this.noteFinalSummary();
    yield this.pending;
  }

  /** Counts the row as skipped if it is not data. `hasNumber` refers to the key columns. */
  private isData(row: Row, hasNumber: boolean): boolean {
    if (this.blockLines.has(row.line) || this.skipped.endLine !== undefined) return false;

    const isComment = startsWithHash(row);
    if (this.isSummary(row, hasNumber)) {
      this.skipped.summaries++;
      return false;
    }
    if (this.options.isFirstOnly && !isComment && this.endsTable(row, hasNumber)) {
      this.skipped.endLine = row.line;
      return false;
    }
    if (hasNumber && !isComment) {
      if (this.otherHeader) return this.stopAt(this.otherHeader);
      this.firstRow ??= row;
      this.lastRow = row;
      return true;
    }
    if (row.formulas && [...row.formulas.values()].includes('no-value')) return true;

    const { cells } = row;
    const width = this.header.headings.length;
    if (cells.length >= width && isNumberedPoint(row)) return true;

    const { skipped } = this;
    if (cells.every(isBlank)) skipped.empty++;
    else if (this.isRepeat(row)) {
      skipped.titles += this.pending.splice(0).length;
      if (skipped.repeats++ < MAX_REPEAT_LINES) skipped.repeatLines.push(row.line);
      const original = this.repeatable.get(signature(row))?.line ?? this.header.line;
      if (original === this.header.line) this.otherHeader = undefined;
      else if (!this.blockLines.has(original) && this.looksLikeHeader(row))
        this.otherHeader ??= row;
    } else {
      if (this.looksLikeHeader(row)) return this.stopAt(row);
      const isRuled = (this.hasRuledLines || (cells.length === 1 && width > 1)) && isRule(row);
      if (!isComment && !isRuled) return true;
      skipped.comments++;
    }
    return false;
  }

  /** In a column of labels, a word such as "AVE" may name a waypoint and not an average. */
  private isSummary(row: Row, hasNumber: boolean): boolean {
    const column = findSummaryLabel(row);
    if (column === undefined || !this.firstRow) return false;
    if (this.options.keepsLabelledRows && isWord(cellOf(this.firstRow, column))) return false;
    return hasNumber || row.cells.some(isNumber);
  }

  private noteFinalSummary(): void {
    const { firstRow, lastRow } = this;
    const column = lastRow && findSummaryLabel(lastRow);
    if (!lastRow || lastRow === firstRow || column === undefined) return;
    const label = quoteText(cellOf(lastRow, column).trim());
    const text = `The last row, in line ${lastRow.line}, is labelled ${label} and is read as data. If it is a summary of the other rows, remove it from the file.`;
    this.skipped.notes.push(formatCautionLine(text));
  }

  /** A whole row of words ends the table. A word in one cell is a typing mistake, refused later. */
  private endsTable(row: Row, hasNumber: boolean): boolean {
    if (!this.firstRow || !row.cells.some(isWord) || this.isRepeat(row)) return false;
    const isMisfit = row.flaw !== undefined || row.cells.length !== this.firstRow.cells.length;
    if (!hasNumber) return isMisfit || !row.cells.some(isNumeric);
    return isMisfit && isWord(cellOf(row, 0)) && !isWord(cellOf(this.firstRow, 0));
  }

  /**
   * Returns whether a row repeats a header or title line. A lone number does not count, because it
   * is more likely a data row that has only its time and matches by chance.
   */
  private isRepeat(row: Row): boolean {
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
      cellOf(headerRow, column).trim() !== cellOf(row, column).trim();
    const headerRow = this.header.block.find(
      (one) =>
        filledWidth(row) <= this.header.headings.length &&
        this.keyColumns.some((column) => isWord(cellOf(one, column))) &&
        !this.keyColumns.some((column) => differsAt(one, column)),
    );
    if (!headerRow) return false;
    for (const column of this.header.headings.keys()) {
      if (differsAt(headerRow, column)) this.skipped.renamedAt[column] ??= row.line;
    }
    return true;
  }

  /** Returns whether the rows below this one could have other names or units than the table's. */
  private looksLikeHeader(row: Row): boolean {
    const { block, line } = this.header;
    if (line === 0) return false;
    if (this.isUnitsRow(row)) return true;
    const cells = stripCommentMark(row);
    const isComment =
      startsWithHash(row) && !block.some((one) => one.line === line && startsWithHash(one));
    if (isComment || cells.some(isNumber)) return false;
    if (this.options.headerLine && this.namesNumericColumns(row)) return true;
    const words = cells.length > 1 ? cells : (cells[0] ?? '').split(/[,;\t|]| {2,}/, MAX_CELLS);
    const known = words.filter((word) => this.isKnown(readHeading(word)));
    return words.length > 1 && known.length >= (this.knownCount > 1 ? 2 : 1);
  }

  private isUnitsRow(row: Row): boolean {
    const { headings } = this.header;
    return row.cells.length === headings.length && isUnitsRow(row, headings, this.keyColumns);
  }

  /** Detects a header of unknown names, which has different words in most columns of numbers. */
  private namesNumericColumns({ cells, flaw }: Row): boolean {
    const numeric = (this.firstRow?.cells ?? []).flatMap((cell, column) =>
      isNumeric(cell) ? (cells[column] ?? '') : [],
    );
    const names = new Set(numeric.filter(isWord));
    return !flaw && names.size > Math.max(1, numeric.length / 2);
  }

  /**
   * Ends the table before a second header, if the user chose this table with `--header`.
   *
   * @throws FileError otherwise, because the user may want the rows below that header too.
   */
  private stopAt(row: Row): false {
    const { skipped, header, firstRow, options } = this;
    const isUnits = this.isUnitsRow(row);
    const cause = `line ${row.line} has different ${isUnits ? 'units' : 'headings'} from the header in line ${header.line}`;
    if (firstRow && options.headerLine) {
      skipped.endLine = row.line;
      skipped.titles += this.pending.splice(0).length;
      const next = isUnits ? '' : ` To read the next table, use --header ${row.line}.`;
      skipped.notes.push(`Reading stopped because ${cause}.${next}`);
      return false;
    }
    const lines = [firstRow ? header.line : [], isUnits ? [] : row.line].flat();
    const flags = formatList(
      lines.map((line) => `--header ${line}`),
      'or',
    );
    const other =
      !flags || options.lacks?.includes('header') ? '' : `, or read one table with ${flags}`;
    const advice = `A table can have only one header. Split the file there${other}`;
    throw cannot('read', this.name, `${cause}. ${advice}`);
  }
}

/** Returns the column of the first filled cell, if that is a label such as "Total" or "Mean". */
function findSummaryLabel(row: Row): number | undefined {
  const column = cellOf(row, 0) === '' ? row.cells.findIndex((cell) => !isBlank(cell)) : 0;
  return column >= 0 && SUMMARY.test(cellOf(row, column)) ? column : undefined;
}

function mayBeTitle({ cells, formulas }: Row): boolean {
  return !formulas?.size && !cells.some(isNumeric) && cells.some(isWord);
}

function signature({ cells }: Row): string {
  return cells
    .map((cell) => cell.replace('\ufeff', '').trim())
    .join('\0')
    .replace(/\0+$/, '');
}

/** Returns a message such as "Skipped 2 lines above the header and 1 comment.", if any were. */
export function describeSkippedLines(skipped: SkippedLines): string[] {
  const { titles, headerLines, comments, repeats, summaries, empty } = skipped;
  const parts = [
    titles > 0 && `${formatCount(titles, 'line')} above the header`,
    headerLines > 0 && formatCount(headerLines, 'extra header line'),
    repeats > 0 && formatCount(repeats, 'repeated header line'),
    comments > 0 && formatCount(comments, 'comment'),
    summaries > 0 && `${formatCount(summaries, 'row')} of totals or means`,
    empty > 0 && formatCount(empty, 'empty row'),
  ].filter((part) => part !== false);
  return [...(parts.length > 0 ? [`Skipped ${formatList(parts)}.`] : []), ...skipped.notes];
}

/** Reports skipped lines only if they include a row of totals, which must not vanish silently. */
export function describeSkippedSummaries(skipped: SkippedLines): string[] {
  return skipped.summaries > 0 ? describeSkippedLines(skipped) : skipped.notes;
}
