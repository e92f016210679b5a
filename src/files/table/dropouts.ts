import { type DecimalMark, readNumber } from '../../calculator/parse/read-number.js';

/** What recorders and weather services everywhere write for no value. */
const USUAL_DROPOUT = /^(?:[-\u2212]9{3,}(?:[.,]0*)?|[/*]+)$/;

/** The usual marks of a dropout and the user's own, as texts and as numbers: -1 also stands for -1.0. */
export class Dropouts {
  private readonly texts: readonly string[];
  private readonly numbers: readonly number[];

  constructor(missing: readonly string[], mark: DecimalMark | undefined) {
    this.texts = missing.map((text) => text.trim()).filter(Boolean);
    this.numbers = missing.flatMap((text) => readNumber(text, mark) ?? readNumber(text) ?? []);
  }

  has(cell: string, value: number | undefined): boolean {
    // Nearly every cell is a plain number, and this spares it the pattern.
    const text = value === undefined ? cell : value <= -999 ? String(value) : '';
    if (text !== '' && USUAL_DROPOUT.test(text)) return true;
    if (this.texts.length === 0) return false;
    return this.texts.includes(cell) || this.numbers.includes(value ?? NaN);
  }
}
