import { type FileError, cannot } from '../../io/file-error.js';
import { type DecimalMark, readNumber } from '../../calculator/parse/read-number.js';
import { quoteText } from '../../calculator/present/printable.js';
import { type Heading, findColumns } from './heading.js';
import { type Row, cellOf, isWiderThan } from './row.js';
import type { Table } from './table.js';

/** The decimal mark that a set of numbers is seen to use. */
type Evidence = DecimalMark | 'both' | undefined;

/** Whether a column could hold this value at all. */
type IsPlausible = (column: number, value: number) => boolean;

/** Returns the mark in a number such as `1,013` or `1.013`, which may be a thousands separator. */
function findAmbiguousMark(number: string): DecimalMark | undefined {
  const match = /^\s*[^\d.,]?[1-9]\d{0,2}([.,])\d{3}(?:[ed][+-]?\d+)?\s*$/i.exec(number);
  return match?.[1] as DecimalMark | undefined;
}

function mergeEvidence(evidence: Evidence, clue: Evidence): Evidence {
  if (evidence === undefined || clue === undefined) return evidence ?? clue;
  return evidence === clue ? evidence : 'both';
}

/**
 * Most cells can only repeat what their column has already shown, so they are skipped for speed.
 */
function addsNoEvidence(cell: string, evidence: Evidence): boolean {
  return evidence === '.' && !cell.includes(',') && cell.indexOf('.') === cell.lastIndexOf('.');
}

/**
 * Decides the decimal mark of each number. The evidence comes first from the number's own column,
 * then from the other columns that are read, and then from the rest of the file.
 */
export class DecimalMarks {
  /** The evidence so far. Logs are wide, so a column is examined only when it is needed. */
  private readonly columnEvidence = new Map<number, Evidence>();
  private readonly usedEvidence: Evidence;
  private cachedWiderEvidence: { measured: Evidence; file: Evidence } | undefined;
  /**
   * For each column, the mark assumed for its first ambiguous number, and that number's line. A
   * later number may show that the assumption was wrong.
   */
  private readonly assumedMarks: ({ mark: DecimalMark; line: number } | undefined)[] = [];
  private readonly table: Table;
  private readonly stated: DecimalMark | undefined;
  private readonly isPlausible: IsPlausible;
  private readonly sample: readonly Row[];

  /** @param read The columns that the results depend on. */
  constructor(
    table: Table,
    stated: DecimalMark | undefined,
    read: readonly number[],
    isPlausible: IsPlausible = () => true,
  ) {
    const width = table.headings.length;
    this.table = table;
    this.stated = stated;
    this.isPlausible = isPlausible;
    // A row with too many cells may have had a number split at its comma, so it is ignored.
    this.sample = stated ? [] : table.sample.filter((row) => !isWiderThan(row, width));
    this.usedEvidence = this.evidenceInColumns(read);
  }

  /** The mark for numbers that are written next to the table's own cells. */
  get forOutput(): DecimalMark {
    const { separator } = this.table;
    const evidence =
      this.stated ??
      this.usedEvidence ??
      this.widerEvidence.measured ??
      (separator === ';' ? this.widerEvidence.file : undefined);
    if (evidence === '.' || evidence === ',') return evidence;
    return separator === ';' ? ',' : '.';
  }

  /** Returns whether a plain number in this column can be read with a point, without checks. */
  isSettledAsPoint(column: number): boolean {
    if (this.stated) return this.stated === '.';
    if (this.evidenceInColumn(column) !== '.') return false;
    return this.assumedMarks[column] !== undefined || this.table.separator === ',';
  }

  /**
   * Returns the decimal mark to read a number with, or undefined if the number is not ambiguous.
   *
   * @throws FileError if the mark cannot be decided, or if an earlier number was misread.
   */
  chooseMark(number: string, row: Row, column: number): DecimalMark | undefined {
    if (this.stated) return this.stated;
    const seen = findAmbiguousMark(number);
    if (!seen) {
      this.recordEvidence(number, row, column);
      return undefined;
    }
    if (seen === '.' && this.isUnquotedCsvCell(row, column)) return '.';

    const evidence =
      this.evidenceInColumn(column) ??
      this.usedEvidence ??
      this.widerEvidence.measured ??
      this.guessFromWholeFile(seen);
    if (evidence === '.' || evidence === ',') {
      this.assumedMarks[column] ??= { mark: evidence, line: row.line };
      return evidence;
    }
    const [point, comma] = [readNumber(number, '.'), readNumber(number, ',')];
    const options = `--decimal point (${point}) or --decimal comma (${comma})`;
    throw this.ambiguityError(number, row, column, 'can be read two ways', options);
  }

  private evidenceInColumn(column: number): Evidence {
    let evidence = this.columnEvidence.get(column);
    if (evidence !== undefined || this.columnEvidence.has(column)) return evidence;
    for (const row of this.sample) {
      const cell = cellOf(row, column);
      if (addsNoEvidence(cell, evidence)) continue;
      const clue = this.evidenceInCell(cell, row, column) ?? this.evidenceFromSize(cell, column);
      evidence = mergeEvidence(evidence, clue);
    }
    this.columnEvidence.set(column, evidence);
    return evidence;
  }

  private evidenceInColumns(columns: readonly number[]): Evidence {
    return columns.map((column) => this.evidenceInColumn(column)).reduce(mergeEvidence, undefined);
  }

  /** The evidence of all columns that hold measurements, and the evidence of the whole file. */
  private get widerEvidence(): { measured: Evidence; file: Evidence } {
    const { headings } = this.table;
    const isMeasured = ({ name, unit, meaning }: Heading): boolean =>
      Boolean(unit) || meaning !== undefined || /time/i.test(name);
    return (this.cachedWiderEvidence ??= {
      measured: this.evidenceInColumns(findColumns(headings, isMeasured)),
      file: this.evidenceInColumns([...headings.keys()]),
    });
  }

  /**
   * When no column of measurements decides the mark, any column may, such as one of comments. That
   * evidence is weak, so it may only confirm that `seen` is a decimal mark. The exception is a
   * comma-separated file, where a decimal comma is rare, so `1,013` may be read as 1013.
   *
   * With no evidence, a point is a decimal point unless the separator is a semicolon. Semicolons
   * suggest a country that groups thousands with a point.
   */
  private guessFromWholeFile(seen: DecimalMark): Evidence {
    const { table } = this;
    const evidence = this.widerEvidence.file;
    if (evidence === seen || (evidence === '.' && table.separator === ',')) return evidence;
    return evidence === undefined && seen === '.' && table.separator !== ';' ? '.' : undefined;
  }

  private recordEvidence(number: string, row: Row, column: number): void {
    const evidence = this.evidenceInColumn(column);
    if (addsNoEvidence(number, evidence)) return;
    const clue = this.evidenceInCell(number, row, column);
    if (clue === undefined || clue === evidence) return;
    this.columnEvidence.set(column, mergeEvidence(evidence, clue));
    const misread = this.assumedMarks.find((assumed, index) => {
      if (!assumed || assumed.mark === clue) return false;
      return index === column || this.evidenceInColumn(index) === undefined;
    });
    if (!misread) return;
    const [name, other] = clue === '.' ? ['point', 'comma'] : ['comma', 'point'];
    const cause = `has a decimal ${name}, but line ${misread.line} was read with a decimal ${other}`;
    throw this.ambiguityError(
      number,
      row,
      column,
      cause,
      `--decimal ${name} or --decimal ${other}`,
    );
  }

  private isUnquotedCsvCell(row: Row, column: number): boolean {
    return this.table.separator === ',' && !row.quoted?.includes(column);
  }

  /** Returns the decimal mark of a number that can be read in only one way. */
  private evidenceInCell(cell: string, row: Row, column: number): DecimalMark | undefined {
    if (!/[.,]/.test(cell)) return undefined;
    const asPoint = readNumber(cell, '.') !== undefined;
    const asComma = readNumber(cell, ',') !== undefined;
    if (asPoint && this.isUnquotedCsvCell(row, column)) return '.';
    return asPoint === asComma ? undefined : asPoint ? '.' : ',';
  }

  /** Files with semicolons use either mark, but 15,188 °C is possible only with a decimal comma. */
  private evidenceFromSize(cell: string, column: number): Evidence {
    const seen = this.table.separator === ';' && findAmbiguousMark(cell);
    if (!seen) return undefined;
    const fits = (mark: DecimalMark): boolean =>
      this.isPlausible(column, readNumber(cell, mark) ?? NaN);
    return fits(seen) && !fits(seen === '.' ? ',' : '.') ? seen : undefined;
  }

  private ambiguityError(
    number: string,
    { line }: Row,
    column: number,
    cause: string,
    options: string,
  ): FileError {
    const { name, headings, unavailableFlags } = this.table;
    const advice = unavailableFlags?.includes('decimal')
      ? 'Use the same decimal mark in every number, and no thousands separators'
      : `State the decimal mark with ${options}`;
    const heading = headings[column]?.text.trim() ?? '';
    const location = `in line ${line}, column ${quoteText(heading)}`;
    return cannot('read', name, `${quoteText(number.trim())} ${location}, ${cause}. ${advice}`);
  }
}
