import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { cannot } from '../../io/file-error.js';
import type { TableHeader } from './header.js';
import { MAX_TITLE_LINES } from './header-candidates.js';
import { LaterHeaders } from './later-headers.js';
import type { Layout, TableOptions } from './layout.js';
import {
  type Row,
  cellOf,
  isBlank,
  isNumber,
  isNumberedPoint,
  isNumeric,
  isRule,
  isWord,
  startsWithHash,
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
  readonly renamedAt: LaterHeaders['renamedAt'];
  /** The line that ended the table, if it does not run to the end of the file. */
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
  private readonly laterHeaders: LaterHeaders;
  private readonly blockLines: ReadonlySet<number>;
  /** Whether a row of dashes is a ruled line rather than a row of missing values. */
  private readonly hasRuledLines: boolean;
  private readonly options: TableOptions;
  private firstRow: Row | undefined;
  private lastRow: Row | undefined;
  /** Rows of words that are held back. They are titles if a header follows, or else bad rows. */
  private pending: Row[] = [];

  constructor(name: string, { header, separator, isTransposed }: Layout, options: TableOptions) {
    const { block, titles } = header;
    this.options = options;
    this.name = name;
    this.header = header;
    this.laterHeaders = new LaterHeaders(header, options);
    this.hasRuledLines = !isTransposed && (separator === ' ' || separator === '|');
    this.blockLines = new Set(block.map(({ line }) => line));
    this.skipped = {
      titles: titles.length,
      headerLines: Math.max(0, block.length - 1),
      comments: 0,
      repeats: 0,
      summaries: 0,
      empty: 0,
      repeatLines: [],
      renamedAt: this.laterHeaders.renamedAt,
      endLine: undefined,
      notes: [],
    };
  }

  /** Yields the data rows in batches. */
  async *filterRows(batches: Layout['rows']): AsyncGenerator<Row[]> {
    const maxTitles = this.options.headerLine ? MAX_TITLE_LINES : MAX_REPEATED_TITLES;
    for await (const batch of batches) {
      const data: Row[] = [];
      for (const row of batch) {
        const hasNumber = this.laterHeaders.keyColumns.some((column) =>
          isNumeric(cellOf(row, column)),
        );
        if (!this.isData(row, hasNumber)) continue;
        if (!hasNumber && mayBeTitle(row)) {
          this.pending.push(row);
          if (this.pending.length > maxTitles) data.push(this.pending.shift() as Row);
          continue;
        }
        if (this.pending.length > 0) data.push(...this.pending.splice(0));
        data.push(row);
        this.lastRow = row;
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
      if (this.laterHeaders.unmatchedTitle) return this.stopAt(this.laterHeaders.unmatchedTitle);
      this.firstRow ??= row;
      return true;
    }
    if (row.formulas && [...row.formulas.values()].includes('no-value')) return true;

    const { cells } = row;
    const width = this.header.headings.length;
    if (cells.length >= width && isNumberedPoint(row)) return true;

    const { skipped } = this;
    if (cells.every(isBlank)) skipped.empty++;
    else if (this.laterHeaders.isRepeat(row)) {
      skipped.titles += this.pending.splice(0).length;
      if (skipped.repeats++ < MAX_REPEAT_LINES) skipped.repeatLines.push(row.line);
      this.laterHeaders.noteRepeat(row);
    } else {
      if (this.laterHeaders.isOtherHeader(row, this.firstRow)) return this.stopAt(row);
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
    if (!this.firstRow || !row.cells.some(isWord) || this.laterHeaders.isRepeat(row)) return false;
    const isMisfit = row.flaw !== undefined || row.cells.length !== this.firstRow.cells.length;
    if (!hasNumber) return isMisfit || !row.cells.some(isNumeric);
    return isMisfit && isWord(cellOf(row, 0)) && !isWord(cellOf(this.firstRow, 0));
  }

  /**
   * Ends the table before a second header, if the user chose this table with `--header`.
   *
   * @throws FileError otherwise, because the user may want the rows below that header too.
   */
  private stopAt(row: Row): false {
    const { skipped, header, firstRow, options } = this;
    const isUnits = this.laterHeaders.isUnitsRow(row);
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
    const alternative =
      !flags || options.unavailableFlags?.includes('header')
        ? ''
        : `, or read one table with ${flags}`;
    const advice = `A table can have only one header. Split the file there${alternative}`;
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
