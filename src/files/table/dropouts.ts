import { type DecimalMark, readNumber } from '../../calculator/parse/read-number.js';

/** The marks that recorders and weather services commonly write for a missing value. */
const USUAL_DROPOUT = /^(?:[-\u2212]9{3,}(?:[.,]0*)?|[/*]+)$/;

/** Detects the usual dropout marks and the user's own. Numbers match by value: -1 matches -1.0. */
export class Dropouts {
  private readonly texts: readonly string[];
  private readonly numbers: readonly number[];

  constructor(missing: readonly string[], mark: DecimalMark | undefined) {
    this.texts = missing.map((text) => text.trim()).filter(Boolean);
    this.numbers = missing.flatMap((text) => readNumber(text, mark) ?? readNumber(text) ?? []);
  }

  has(cell: string, value: number | undefined): boolean {
    // Nearly every cell is an ordinary number, which need not be tested against the pattern.
    const text = value === undefined ? cell : value <= -999 ? String(value) : '';
    if (text !== '' && USUAL_DROPOUT.test(text)) return true;
    if (this.texts.length === 0) return false;
    return this.texts.includes(cell) || this.numbers.includes(value ?? NaN);
  }
}
