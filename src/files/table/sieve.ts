import { cannot } from '../../io/file-error.js';
import { counted } from '../../calculator/present/format-number.js';
import { listed } from '../../calculator/present/prose.js';
import { type Header, isUnits } from './header.js';
import { type IsKnown, columnsWhere, readHeading } from './heading.js';
import {
  MOST_CELLS,
  type Row,
  cellOf,
  isBlank,
  isNumber,
  isNumeric,
  isPlaceholder,
  isRule,
  startsWithHash,
  uncommented,
} from './row.js';

/** The lines of a file that are not rows of its table, counted as they are met. */
export interface Skipped {
  titles: number;
  headerLines: number;
  remarks: number;
  repeats: number;
  empty: number;
  /** The first few lines at which the header stands again. */
  readonly repeatLines: number[];
  /** The line that ended the table, where only the first is read. */
  endLine: number | undefined;
}

const MOST_REPEATS = 1000;

/** Parts the data from whatever else stands under a header, and stops at another header. */
export class Sieve {
  readonly skipped: Skipped;
  private readonly name: string;
  private readonly header: Header;
  private readonly isKnown: IsKnown;
  /** The columns in which a number shows at once that a row is data. */
  private readonly telling: readonly number[];
  private readonly blockLines: ReadonlySet<number>;
  /** The lines of the header and above it, which a recorder writes again when it restarts. */
  private readonly opening: ReadonlySet<string>;
  private readonly takesRules: boolean;
  private readonly isFirstOnly: boolean;
  private firstRow: Row | undefined;

  /** @param takesRules Whether a row of dashes is a ruled line, and not one of missing values. */
  constructor(
    name: string,
    header: Header,
    isKnown: IsKnown,
    takesRules: boolean,
    isFirstOnly = false,
  ) {
    this.isFirstOnly = isFirstOnly;
    const { headings, block, titles } = header;
    this.name = name;
    this.header = header;
    this.isKnown = isKnown;
    this.takesRules = takesRules;
    const known = columnsWhere(headings, isKnown);
    this.telling = known.length > 0 ? known : [...headings.keys()];
    this.blockLines = new Set(block.map(({ line }) => line));
    this.opening = new Set([...block, ...titles].map(gistOf));
    this.skipped = {
      titles: titles.length,
      headerLines: Math.max(0, block.length - 1),
      remarks: 0,
      repeats: 0,
      empty: 0,
      repeatLines: [],
      endLine: undefined,
    };
  }

  isData(row: Row): boolean {
    if (this.blockLines.has(row.line) || this.skipped.endLine !== undefined) return false;
    const hasNumber = this.telling.some((column) => isNumeric(cellOf(row, column)));
    const isMarked = startsWithHash(row);
    if (this.isFirstOnly && !isMarked && this.endsTable(row, hasNumber)) {
      this.skipped.endLine = row.line;
      return false;
    }
    if (hasNumber && !isMarked) {
      this.firstRow ??= row;
      return true;
    }
    if (row.formulas && [...row.formulas.values()].includes('no-value')) return true;

    const { cells } = row;
    // `#3` numbers a test point, and `#N/A` is a spreadsheet's.
    if (
      isMarked &&
      cells.length >= this.header.headings.length &&
      /^\s*#(\d|[A-Z/0]+[!?]?\s*$)/.test(cells[0] ?? '') &&
      cells.some(isNumber)
    ) {
      return true;
    }

    const { skipped } = this;
    if (cells.every(isBlank)) skipped.empty++;
    else if (this.isRepeat(row)) {
      if (skipped.repeats++ < MOST_REPEATS) skipped.repeatLines.push(row.line);
    } else {
      this.checkIsNoHeader(row, isMarked);
      if (!isMarked && !(this.takesRules && isRule(row))) return true;
      skipped.remarks++;
    }
    return false;
  }

  /** Words in place of a whole row end the table. A word in one cell is only a slip, to be refused there. */
  private endsTable(row: Row, hasNumber: boolean): boolean {
    const isWord = (cell: string): boolean =>
      /\p{L}/u.test(cell) && !isNumeric(cell) && !isPlaceholder(cell);
    if (!this.firstRow || !row.cells.some(isWord) || this.isRepeat(row)) return false;
    const isMisfit = row.flaw !== undefined || row.cells.length !== this.firstRow.cells.length;
    if (!hasNumber) return isMisfit || !row.cells.some(isNumeric);
    return isMisfit && isWord(cellOf(row, 0)) && !isWord(cellOf(this.firstRow, 0));
  }

  /**
   * Whether a row repeats a line of the opening. A lone number does not count: it is more likely a
   * row that has only its time, and matches by chance.
   */
  private isRepeat(row: Row): boolean {
    const { cells } = row;
    const mayBeData =
      cells.length >= this.header.headings.length &&
      cells.every((cell) => isBlank(cell) || isNumber(cell));
    return !mayBeData && this.opening.has(gistOf(row));
  }

  /**
   * Refuses a second, different header. The rows under it would otherwise be read with the first
   * one's names and units.
   */
  private checkIsNoHeader(row: Row, isMarked: boolean): void {
    const { headings, known, block, line } = this.header;
    const cells = uncommented(row);
    if (cells.some(isNumber) || line === 0) return;
    const isOtherUnits = cells.length === headings.length && isUnits(row, headings, this.telling);
    const words = cells.length > 1 ? cells : (cells[0] ?? '').split(/[,;\t|]| {2,}/, MOST_CELLS);
    const mayBeHeader = !isMarked || block.some((own) => own.line === line && startsWithHash(own));
    const count = mayBeHeader ? words.filter((word) => this.isKnown(readHeading(word))).length : 0;
    if (!isOtherUnits && !(words.length > 1 && count >= Math.min(2, Math.max(1, known)))) return;
    throw cannot(
      'read',
      this.name,
      `line ${row.line} has other ${isOtherUnits ? 'units' : 'headings'} than the header in line ${line}. ` +
        `Split the file there${isOtherUnits ? '' : `, or read on from there with --header ${row.line}`}`,
    );
  }
}

function gistOf({ cells }: Row): string {
  return cells
    .map((cell) => cell.replace('\ufeff', '').trim())
    .join('\0')
    .replace(/\0+$/, '');
}

/** "Skipped 2 lines above the header and 1 remark.", or nothing if every line is a row. */
export function skippedReport({ titles, headerLines, remarks, repeats, empty }: Skipped): string[] {
  const parts = [
    titles > 0 && `${counted(titles, 'line')} above the header`,
    headerLines > 0 && `${counted(headerLines, 'more line')} of the header`,
    repeats > 0 && counted(repeats, 'repeated header line'),
    remarks > 0 && counted(remarks, 'remark'),
    empty > 0 && counted(empty, 'empty row'),
  ].filter((part) => part !== false);
  return parts.length > 0 ? [`Skipped ${listed(parts)}.`] : [];
}
