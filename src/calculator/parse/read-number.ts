export type DecimalMark = '.' | ',';

const PARTS = /^([+-]?)([\d.,' ]+)(?:[ed]([+-]?\d+))?$/i;
const MAX_NUMBER_LENGTH = 100;

/** Matches an integer part, with or without thousands separators, and an optional fraction. */
const DIGITS = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d*))?$/,
};

/** Trims, and replaces typographic minus signs, spaces and apostrophes with plain ones. */
export function normalizeTypography(text: string): string {
  return text
    .trim()
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/\u2019/g, "'");
}

/** Whether `Number()` reads the text correctly. This is true of nearly every cell in a log. */
export function isPlainNumber(text: string): boolean {
  return /^ *-?\d{1,20}(?:\.\d{0,20})?$/.test(text);
}

/**
 * Reads a number such as `30000`, `3.0D+04`, `.8`, `30,000`, `30 000` or `0,8`. If no decimal mark
 * is specified, a comma is a thousands separator where that is possible, and a decimal comma
 * otherwise.
 */
export function readNumber(text: string, mark?: DecimalMark): number | undefined {
  if (mark !== ',' && isPlainNumber(text)) return Number(text) + 0;
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  const [, sign, digits, exponent = '0'] = PARTS.exec(normalizeTypography(text)) ?? [];
  if (digits === undefined || !/\d/.test(digits)) return undefined;

  const parts = mark
    ? DIGITS[mark].exec(digits)
    : (DIGITS['.'].exec(digits) ?? DIGITS[','].exec(digits));
  if (!parts) return undefined;
  const [, whole = '', , fraction = ''] = parts;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`);
  const hasUnderflowed = value === 0 && /[1-9]/.test(digits);
  // Adding zero turns −0 into 0.
  return Number.isFinite(value) && !hasUnderflowed ? value + 0 : undefined;
}
