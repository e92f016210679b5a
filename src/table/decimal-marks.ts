import { type FileError, cannot } from '../io/file-error.js';
import { type DecimalMark, readNumber } from '../text/read-number.js';
import { quoted } from '../text/wording.js';
import { columnsWhere } from './find-header.js';
import { type Row, filledWidth } from './row.js';
import type { Table } from './table.js';

/** What a set of numbers shows of its decimal mark. */
type Evidence = DecimalMark | 'both' | undefined;

/** Whether a column could hold this value at all. */
export type Plausible = (column: number, value: number) => boolean;

/** `1,013` and `1.013`: a thousand and thirteen in one country, a little over one in the next. */
const TWO_WAYS = /^\s*[^\d.,]?[1-9]\d{0,2}([.,])\d{3}(?:[ed][+-]?\d+)?\s*$/i;

function merged(evidence: Evidence, clue: Evidence): Evidence {
  return evidence === undefined || clue === undefined || evidence === clue
    ? (evidence ?? clue)
    : 'both';
}

function other(mark: DecimalMark): DecimalMark {
  return mark === '.' ? ',' : '.';
}

/**
 * Settles the decimal mark of each number: by its own column, then by the other columns that are
 * read, and then by the rest of the file.
 */
export class DecimalMarks {
  private readonly ofColumn: Evidence[] = [];
  private readonly ofRead: Evidence;
  /** From the columns that have a unit or a meaning, and so hold measurements. */
  private readonly ofMeasured: Evidence;
  private readonly ofFile: Evidence;
  /** For each column, the first number that was read by a mark which it did not show itself. */
  private readonly relied: ({ mark: DecimalMark; line: number } | undefined)[] = [];
  private readonly table: Table;
  private readonly stated: DecimalMark | undefined;

  /** @param read The columns that the results depend on. */
  constructor(
    table: Table,
    stated: DecimalMark | undefined,
    read: readonly number[],
    isPlausible: Plausible = () => true,
  ) {
    const { headings } = table;
    this.table = table;
    this.stated = stated;
    for (const row of stated ? [] : table.sample) {
      // The cells of a ragged row may be pieces of numbers.
      if (filledWidth(row) > headings.length) continue;
      for (const [column, cell] of row.cells.entries()) {
        const evidence = this.ofColumn[column];
        // Most cells can only say again what their column has said.
        if (
          evidence === '.' &&
          !cell.includes(',') &&
          cell.indexOf('.') === cell.lastIndexOf('.')
        ) {
          continue;
        }
        const clue = this.clueIn(cell, row, column) ?? this.clueOfSize(cell, column, isPlausible);
        this.ofColumn[column] = merged(evidence, clue);
      }
    }
    const among = (columns: readonly number[]): Evidence =>
      columns.map((column) => this.ofColumn[column]).reduce(merged, undefined);
    this.ofRead = among(read);
    this.ofMeasured = among(
      columnsWhere(
        headings,
        ({ name, unit, meaning }) => Boolean(unit) || meaning !== undefined || /time/i.test(name),
      ),
    );
    this.ofFile = among([...headings.keys()]);
  }

  /** The mark for numbers that are written beside the table's own. */
  get forOutput(): DecimalMark {
    const { separator } = this.table;
    const evidence =
      this.stated ??
      this.ofRead ??
      this.ofMeasured ??
      (separator === ';' ? this.ofFile : undefined);
    if (evidence === '.' || evidence === ',') return evidence;
    return separator === ';' ? ',' : '.';
  }

  /** Whether a number with a point is sure to be read as JavaScript would, and has nothing to teach. */
  isSettledAsPoint(column: number): boolean {
    return (
      (this.stated ?? this.ofColumn[column]) === '.' &&
      (this.stated !== undefined ||
        this.relied[column] !== undefined ||
        this.table.separator === ',')
    );
  }

  /**
   * The mark to read a number by, where it matters.
   *
   * @throws FileError if nothing says which it has, or if it shows an earlier one to be misread.
   */
  markOf(number: string, row: Row, column: number): DecimalMark | undefined {
    if (this.stated) return this.stated;
    const seen = TWO_WAYS.exec(number)?.[1] as DecimalMark | undefined;
    if (!seen) return void this.learn(number, row, column);
    if (seen === '.' && this.isBareAmongCommas(row, column)) return '.';

    const evidence =
      this.ofColumn[column] ?? this.ofRead ?? this.ofMeasured ?? this.lastResort(seen);
    if (evidence === '.' || evidence === ',') {
      this.relied[column] ??= { mark: evidence, line: row.line };
      return evidence;
    }
    const [point, comma] = [readNumber(number, '.'), readNumber(number, ',')];
    throw this.refusal(
      number,
      row,
      column,
      `can be read two ways. Say which with --decimal point (${point}) or --decimal comma (${comma})`,
    );
  }

  /** A column of remarks may bear out a decimal mark, but only among commas can it make one a thousands mark. */
  private lastResort(seen: DecimalMark): Evidence {
    const { ofFile, table } = this;
    if (ofFile === seen || (ofFile === '.' && table.separator === ',')) return ofFile;
    return ofFile === undefined && seen === '.' && table.separator !== ';' ? '.' : undefined;
  }

  private learn(number: string, row: Row, column: number): void {
    const evidence = this.ofColumn[column];
    if (
      evidence === '.' &&
      !number.includes(',') &&
      number.indexOf('.') === number.lastIndexOf('.')
    ) {
      return;
    }
    const clue = this.clueIn(number, row, column);
    if (clue === undefined || clue === evidence) return;
    this.ofColumn[column] = merged(evidence, clue);
    const misread = this.relied.find(
      (relied, place) =>
        relied && relied.mark !== clue && (place === column || this.ofColumn[place] === undefined),
    );
    if (!misread) return;
    const [name, otherName] = clue === '.' ? ['point', 'comma'] : ['comma', 'point'];
    throw this.refusal(
      number,
      row,
      column,
      `has a decimal ${name}, but line ${misread.line} was read with a decimal ${otherName}. Say which with --decimal ${name} or --decimal ${otherName}`,
    );
  }

  private isBareAmongCommas(row: Row, column: number): boolean {
    return this.table.separator === ',' && !row.quoted?.includes(column);
  }

  /** The decimal mark of a number that can have only one of them. */
  private clueIn(cell: string, row: Row, column: number): DecimalMark | undefined {
    if (!/[.,]/.test(cell)) return undefined;
    const [asPoint, asComma] = [
      readNumber(cell, '.') !== undefined,
      readNumber(cell, ',') !== undefined,
    ];
    if (asPoint && this.isBareAmongCommas(row, column)) return '.';
    return asPoint === asComma ? undefined : asPoint ? '.' : ',';
  }

  /** Among semicolons either mark is usual, but 15,188 °C can only have a decimal comma. */
  private clueOfSize(cell: string, column: number, isPlausible: Plausible): Evidence {
    const seen =
      this.table.separator === ';' && (TWO_WAYS.exec(cell)?.[1] as DecimalMark | undefined);
    if (!seen) return undefined;
    const fits = (mark: DecimalMark): boolean => isPlausible(column, readNumber(cell, mark) ?? NaN);
    return fits(seen) && !fits(other(seen)) ? seen : undefined;
  }

  private refusal(number: string, { line }: Row, column: number, cause: string): FileError {
    const heading = this.table.headings[column]?.text.trim() ?? '';
    return cannot(
      'read',
      this.table.name,
      `${quoted(number.trim())} in line ${line}, column ${quoted(heading)}, ${cause}`,
    );
  }
}
