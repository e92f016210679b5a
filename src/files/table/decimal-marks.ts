import { type FileError, cannot } from '../../io/file-error.js';
import { type DecimalMark, readNumber } from '../../calculator/parse/read-number.js';
import { quoted } from '../../calculator/present/printable.js';
import { type Heading, columnsWhere } from './heading.js';
import { type Row, cellOf, isWiderThan } from './row.js';
import type { Table } from './table.js';

/** What a set of numbers shows of its decimal mark. */
type Evidence = DecimalMark | 'both' | undefined;

/** Whether a column could hold this value at all. */
type IsPlausible = (column: number, value: number) => boolean;

/** `1,013` and `1.013`: a thousand and thirteen in one country, a little over one in the next. */
function findAmbiguousMark(number: string): DecimalMark | undefined {
  const match = /^\s*[^\d.,]?[1-9]\d{0,2}([.,])\d{3}(?:[ed][+-]?\d+)?\s*$/i.exec(number);
  return match?.[1] as DecimalMark | undefined;
}

function mergeEvidence(evidence: Evidence, clue: Evidence): Evidence {
  if (evidence === undefined || clue === undefined) return evidence ?? clue;
  return evidence === clue ? evidence : 'both';
}

/**
 * Whether a number can be skipped as evidence, because it could only repeat what its column has
 * shown. That is true of most cells.
 */
function addsNothing(cell: string, evidence: Evidence): boolean {
  return evidence === '.' && !cell.includes(',') && cell.indexOf('.') === cell.lastIndexOf('.');
}

/**
 * Settles the decimal mark of each number: by its own column, then by the other columns that are
 * read, and then by the rest of the file.
 */
export class DecimalMarks {
  /** What each column has shown so far. One is looked at only when it matters, since logs are wide. */
  private readonly columnEvidence = new Map<number, Evidence>();
  private readonly usedEvidence: Evidence;
  private otherEvidence: { measured: Evidence; file: Evidence } | undefined;
  /**
   * For each column, the first ambiguous number and the mark that was assumed for it. A later
   * number may show that to have been wrong.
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
    // A row with too many cells may have had a number split at its comma, so it is no evidence.
    this.sample = stated ? [] : table.sample.filter((row) => !isWiderThan(row, width));
    this.usedEvidence = this.evidenceInColumns(read);
  }

  /** The mark for numbers that are written beside the table's own. */
  get forOutput(): DecimalMark {
    const { separator } = this.table;
    const evidence =
      this.stated ??
      this.usedEvidence ??
      this.others.measured ??
      (separator === ';' ? this.others.file : undefined);
    if (evidence === '.' || evidence === ',') return evidence;
    return separator === ';' ? ',' : '.';
  }

  /**
   * Whether the column is known to have decimal points, so that a plain number in it needs no
   * further thought.
   */
  isSettledAsPoint(column: number): boolean {
    if (this.stated) return this.stated === '.';
    if (this.evidenceInColumn(column) !== '.') return false;
    return this.assumedMarks[column] !== undefined || this.table.separator === ',';
  }

  /**
   * The mark to read a number by, where it matters.
   *
   * @throws FileError if nothing says which it has, or if it shows an earlier one to be misread.
   */
  chooseMark(number: string, row: Row, column: number): DecimalMark | undefined {
    if (this.stated) return this.stated;
    const seen = findAmbiguousMark(number);
    if (!seen) {
      this.learn(number, row, column);
      return undefined;
    }
    if (seen === '.' && this.isUnquotedCsvCell(row, column)) return '.';

    const evidence =
      this.evidenceInColumn(column) ??
      this.usedEvidence ??
      this.others.measured ??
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
      if (addsNothing(cell, evidence)) continue;
      const clue = this.evidenceInCell(cell, row, column) ?? this.evidenceFromSize(cell, column);
      evidence = mergeEvidence(evidence, clue);
    }
    this.columnEvidence.set(column, evidence);
    return evidence;
  }

  private evidenceInColumns(columns: readonly number[]): Evidence {
    return columns.map((column) => this.evidenceInColumn(column)).reduce(mergeEvidence, undefined);
  }

  /**
   * The evidence of the columns that are not read: first of those that hold measurements, and then
   * of the whole file.
   */
  private get others(): { measured: Evidence; file: Evidence } {
    const { headings } = this.table;
    const isMeasured = ({ name, unit, meaning }: Heading): boolean =>
      Boolean(unit) || meaning !== undefined || /time/i.test(name);
    return (this.otherEvidence ??= {
      measured: this.evidenceInColumns(columnsWhere(headings, isMeasured)),
      file: this.evidenceInColumns([...headings.keys()]),
    });
  }

  /**
   * When no measured column settles the mark, any other may, such as one of remarks. That is weak
   * evidence, so it is trusted to confirm the plain reading, that `seen` is a decimal mark. It can make
   * `1,013` a thousand and thirteen only in a file of commas, where a decimal comma is rare anyway.
   * With no evidence at all a point is a decimal point, except among semicolons, which suggest a
   * country that groups thousands with it.
   */
  private guessFromWholeFile(seen: DecimalMark): Evidence {
    const { table } = this;
    const evidence = this.others.file;
    if (evidence === seen || (evidence === '.' && table.separator === ',')) return evidence;
    return evidence === undefined && seen === '.' && table.separator !== ';' ? '.' : undefined;
  }

  private learn(number: string, row: Row, column: number): void {
    const evidence = this.evidenceInColumn(column);
    if (addsNothing(number, evidence)) return;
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

  /** The decimal mark of a number that can have only one of them. */
  private evidenceInCell(cell: string, row: Row, column: number): DecimalMark | undefined {
    if (!/[.,]/.test(cell)) return undefined;
    const asPoint = readNumber(cell, '.') !== undefined;
    const asComma = readNumber(cell, ',') !== undefined;
    if (asPoint && this.isUnquotedCsvCell(row, column)) return '.';
    return asPoint === asComma ? undefined : asPoint ? '.' : ',';
  }

  /** Among semicolons either mark is usual, but 15,188 °C can only have a decimal comma. */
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
    const { name, headings, lacks } = this.table;
    const advice = lacks?.includes('decimal')
      ? 'Use the same decimal mark in every number, and no thousands separators'
      : `State the decimal mark with ${options}`;
    const heading = headings[column]?.text.trim() ?? '';
    const location = `in line ${line}, column ${quoted(heading)}`;
    return cannot('read', name, `${quoted(number.trim())} ${location}, ${cause}. ${advice}`);
  }
}
