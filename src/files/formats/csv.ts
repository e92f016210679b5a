import type { DecimalMark } from '../../calculator/parse/read-number.js';
import { formatTenDigits } from '../../calculator/present/format-number.js';
import { CHUNK_LENGTH } from '../../io/chunks.js';
import { type Row, widthOf } from '../table/row.js';
import { escapeFormulas, escapeFormulasInLine, createFormulaFinder } from './formulas.js';

const MAX_NUMBER_LENGTH = 32;
const [MINUS, ZERO, LINE_FEED, LETTER_E] = [45, 48, 10, 101];

/**
 * Builds CSV one cell at a time. It writes bytes directly, because creating a string for each
 * number would take longer than computing the number.
 */
export class CsvWriter {
  private bytes = Buffer.allocUnsafe(2 * CHUNK_LENGTH);
  private length = 0;
  private readonly separator: string;
  private readonly separatorCode: number;
  private readonly mark: DecimalMark;
  private readonly formula: RegExp;

  constructor(separator = ',', mark: DecimalMark = '.') {
    this.separator = separator;
    this.separatorCode = separator.charCodeAt(0);
    this.mark = mark;
    this.formula = createFormulaFinder(separator);
  }

  /** Whether the buffer holds enough to be written out as a chunk. */
  get isFull(): boolean {
    return this.length >= CHUNK_LENGTH;
  }

  /**
   * Writes a text cell. Text that a spreadsheet would run as a formula is prefixed with an
   * apostrophe.
   */
  text(text: string): void {
    if (text === '') return this.endCell();
    const cell = escapeFormulas(text);
    // In a comma-separated file, an unquoted 10.000 is read as ten. With decimal commas it may mean
    // ten thousand, so such a cell keeps its quotes.
    const needsQuotes =
      cell.includes(this.separator) ||
      /["\r\n]/.test(cell) ||
      (this.mark === this.separator && cell.includes('.'));
    this.writeRaw(needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell);
  }

  /**
   * Writes the first `count` cells of a row that was read with `separator`. Most lines can be
   * copied without being split into cells.
   */
  cells(row: Row, count: number, separator: string): void {
    const { text } = row;
    const canCopyLine =
      text !== undefined && widthOf(row) === count && separator === this.separator;
    if (canCopyLine) return this.writeRaw(escapeFormulasInLine(text, separator, this.formula));
    const { cells } = row;
    for (let column = 0; column < count; column++) this.text(cells[column] ?? '');
  }

  /**
   * Writes a number to ten significant digits, in the same form as {@link formatTenDigits}. NaN is
   * written as an empty cell.
   */
  number(value: number): void {
    const size = Math.abs(value);
    if (size === 0) return this.writeRaw('0');
    if (!(size >= 1e-9 && size < 1e9) || this.mark === this.separator) {
      return this.writeNumberAsText(value);
    }
    let decimals = size < 1 ? 10 : size < 1e3 ? 7 : size < 1e5 ? 5 : 1;
    while (size * (POWERS_OF_TEN[decimals] as number) < 1e9) decimals++;
    const scaled = size * (POWERS_OF_TEN[decimals] as number);
    const digits = Math.round(scaled);
    // The product has already been rounded once, so it cannot decide a near tie.
    if (Math.abs(scaled - digits) > 0.4999) return this.writeNumberAsText(value);

    this.reserve(MAX_NUMBER_LENGTH);
    if (value < 0) this.bytes[this.length++] = MINUS;
    // As in JavaScript, a number below 1e-6 is written with an exponent. Rounding up may have added
    // an eleventh digit.
    const places = digits < 1e10 ? 9 : 10;
    const exponent = decimals - places > 6 ? decimals - places : 0;
    this.writeFixedPoint(digits, exponent > 0 ? places : decimals);
    if (exponent > 0) {
      this.bytes[this.length++] = LETTER_E;
      this.bytes[this.length++] = MINUS;
      this.bytes[this.length++] = ZERO + exponent;
    }
    this.bytes[this.length++] = this.separatorCode;
  }

  endRow(): void {
    this.bytes[this.length - 1] = LINE_FEED;
  }

  row(cells: readonly string[]): void {
    for (const cell of cells) this.text(cell);
    this.endRow();
  }

  /** Returns the buffered rows as UTF-8, and empties the buffer. */
  take(): Buffer {
    const rows = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return rows;
  }

  private writeNumberAsText(value: number): void {
    this.text(Number.isNaN(value) ? '' : formatTenDigits(value).replace('.', this.mark));
  }

  /** Writes digits × 10^−decimals from right to left, and then removes the trailing zeros. */
  private writeFixedPoint(digits: number, decimals: number): void {
    const { bytes, length: start } = this;
    const point = start + Math.max(1, (digits < 1e10 ? 10 : 11) - decimals);
    let end = point + decimals + 1;
    // The digits are split into two halves that each fit in 32 bits, because integer division is
    // much faster.
    const high = Math.floor(digits / 1e5) | 0;
    let rest = (digits - high * 1e5) | 0;
    for (let index = end - 1, written = 0; index >= start; index--) {
      if (index === point) continue;
      const next = (rest / 10) | 0;
      bytes[index] = ZERO + rest - 10 * next;
      rest = ++written === 5 ? high : next;
    }
    bytes[point] = this.mark.charCodeAt(0);
    while (bytes[end - 1] === ZERO) end--;
    this.length = end - 1 === point ? point : end;
  }

  private writeRaw(text: string): void {
    this.reserve(3 * text.length);
    this.length += this.bytes.write(text, this.length);
    this.endCell();
  }

  private endCell(): void {
    this.reserve(1);
    this.bytes[this.length++] = this.separatorCode;
  }

  private reserve(room: number): void {
    if (this.length + room <= this.bytes.length) return;
    this.bytes = Buffer.concat([this.bytes], 2 * (this.length + room));
  }
}

/**
 * Powers of ten up to 10^22 are exact doubles, so one multiplication or division by them is
 * correctly rounded.
 */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
