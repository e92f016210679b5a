import { cannot } from '../io/file-error.js';
import { type DecimalMark, readNumber } from '../text/read-number.js';
import { quoted } from '../text/wording.js';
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
 * Settles the decimal mark of each number in a table: by its column, and failing that by the file.
 */
export class DecimalMarks {
  private readonly ofColumn: Evidence[] = [];
  private ofFile: Evidence;
  private readonly table: Table;
  private readonly stated: DecimalMark | undefined;

  constructor(table: Table, stated: DecimalMark | undefined, isPlausible: Plausible = () => true) {
    this.table = table;
    this.stated = stated;
    let hasBarePoint = false;
    for (const { cells } of table.sample) {
      // The cells of a ragged row may be pieces of numbers.
      if (cells.length > table.headings.length && cells.at(-1)?.trim()) continue;
      for (const [column, cell] of cells.entries()) {
        const clue = clueIn(cell) ?? this.clueOfSize(cell, column, isPlausible);
        this.ofColumn[column] = merged(this.ofColumn[column], clue);
        this.ofFile = merged(this.ofFile, clue);
        hasBarePoint ||= TWO_WAYS.exec(cell)?.[1] === '.';
      }
    }
    // Where commas part the cells, points are decimal, and any comma in a number groups.
    if (table.separator === ',' && hasBarePoint) this.ofFile ??= '.';
  }

  /** The mark for numbers that are written beside the table's own. */
  get forOutput(): DecimalMark {
    if (this.stated) return this.stated;
    if (this.ofFile === '.' || this.ofFile === ',') return this.ofFile;
    return this.table.separator === ';' ? ',' : '.';
  }

  /**
   * The mark to read a number by, where it matters.
   *
   * @throws FileError if the number can be read two ways and nothing says which.
   */
  markOf(number: string, column: number, line: number): DecimalMark | undefined {
    if (this.stated) return this.stated;
    const seen = TWO_WAYS.exec(number)?.[1];
    if (!seen) return undefined;
    const evidence = this.ofColumn[column] ?? this.ofFile;
    if (evidence === '.' || evidence === ',') return evidence;
    if (evidence === undefined && seen === '.' && this.table.separator !== ';') return '.';

    const [point, comma] = [readNumber(number, '.'), readNumber(number, ',')];
    throw cannot(
      'read',
      this.table.name,
      `${quoted(number.trim())} in line ${line}, column ${quoted(this.table.headings[column]?.text.trim() ?? '')}, ` +
        `can be read two ways. Say which with --decimal point (${point}) or --decimal comma (${comma})`,
    );
  }

  /** Among semicolons either mark is usual, but 15,188 °C can only have a decimal comma. */
  private clueOfSize(cell: string, column: number, isPlausible: Plausible): Evidence {
    const seen =
      this.table.separator === ';' && (TWO_WAYS.exec(cell)?.[1] as DecimalMark | undefined);
    if (!seen) return undefined;
    const fits = (mark: DecimalMark): boolean => isPlausible(column, readNumber(cell, mark) ?? NaN);
    return fits(seen) && !fits(other(seen)) ? seen : undefined;
  }
}

/** The decimal mark of a number that can be read with only one of them. */
function clueIn(cell: string): Evidence {
  if (!/[.,]/.test(cell)) return undefined;
  const [asPoint, asComma] = [
    readNumber(cell, '.') !== undefined,
    readNumber(cell, ',') !== undefined,
  ];
  return asPoint === asComma ? undefined : asPoint ? '.' : ',';
}
