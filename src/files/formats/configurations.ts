import { InputError } from '../../calculator/present/input-error.js';
import { quoteText, quoteForShell } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { type Heading, MAX_HEADING_LENGTH } from '../table/heading.js';
import { splitIntoWords } from '../table/meaning.js';
import { CONFIGURATION } from '../table/recorders.js';
import { type Row, cellOf } from '../table/row.js';

// A flight test card and a handbook's calibration table can both have a column of configurations,
// such as flap settings.

/** Normalises a configuration's name, so that `UP` and `up` compare as equal. */
export function normaliseConfig(name: string): string {
  return name.trim().normalize('NFKC').toLowerCase();
}

export function isSameConfig(one: string, other: string): boolean {
  return normaliseConfig(one) === normaliseConfig(other);
}

export function isConfiguration({ name }: Heading): boolean {
  return CONFIGURATION.test(splitIntoWords(name.slice(0, MAX_HEADING_LENGTH)).join(' '));
}

/**
 * Selects the rows of one configuration in a handbook's table. An empty cell has the same
 * configuration as the cell above it.
 */
export class ConfigFilter {
  private readonly column: number | undefined;
  private readonly wanted: string | undefined;
  /** The first spelling of each configuration seen so far, by normalised name. */
  private readonly names = new Map<string, string>();
  private last = '';
  /** The first configuration to have a second row, which a calibration needs. */
  private repeated = '';
  private rowCount = 0;

  constructor(column: number | undefined, wanted: string | undefined) {
    this.column = column;
    this.wanted = wanted;
  }

  /** Returns whether to keep the row. Call this once for each row, in order. */
  has(row: Row): boolean {
    if (this.column === undefined) return true;
    const name = cellOf(row, this.column).trim() || this.last;
    this.last = name;
    this.rowCount++;
    if (this.names.has(normaliseConfig(name))) this.repeated ||= name;
    else this.names.set(normaliseConfig(name), name);
    return this.wanted === undefined || isSameConfig(name, this.wanted);
  }

  /**
   * Call this after the last row. Returns a note if the column turned out to hold labels.
   *
   * @throws InputError if the requested configuration is missing, or if the table has several
   * configurations and none was requested.
   */
  check(): string[] {
    const { names, wanted } = this;
    // A configuration needs two rows or more, so names that never repeat only label the rows.
    if (names.size > 1 && names.size === this.rowCount) {
      const finding = 'Every row has a different name for its configuration';
      if (wanted === undefined) {
        return [`${finding}, so the names are taken as labels and all the rows are used.`];
      }
      throw new InputError(
        'invalid-calibration',
        `${finding}, so --config cannot select two rows. Remove --config.`,
      );
    }
    if (wanted === undefined ? names.size <= 1 : names.has(normaliseConfig(wanted))) return [];
    const all = [...names.values()].slice(0, 20);
    const has = `has ${all.length > 0 ? `the configurations ${formatList(all.map(quoteText))}` : 'no column of flaps or configurations'}`;
    throw new InputError(
      'invalid-calibration',
      wanted === undefined
        ? `The table ${has}. Choose one, as in --config ${quoteForShell(this.repeated)}.`
        : `No row has the configuration ${quoteText(wanted)}. The table ${has}.`,
    );
  }
}
