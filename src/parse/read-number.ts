export type DecimalMark = '.' | ',';

const [SPACE, MINUS, POINT, ZERO] = [32, 45, 46, 48];

/** Up to 10^22 these are exact, so that one product or quotient with them is correctly rounded. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const PARTS = /^([+-]?)([\d.,' ]+)(?:[ed]([+-]?\d+))?$/i;
const LONGEST = 100;

/** A whole part, bare or in groups of three, and then a fraction. */
const DIGITS = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d*))?$/,
};

/** Trims, and replaces typographic minus signs, spaces and apostrophes with plain ones. */
export function tidy(text: string): string {
  return text
    .trim()
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/\u2019/g, "'");
}

/** Nearly every cell of a log is spaces, a sign, and up to 15 digits with a point. NaN for any other. */
export function plainNumber(text: string): number {
  let at = 0;
  while (at < text.length && text.charCodeAt(at) === SPACE) at++;
  const isNegative = at < text.length && text.charCodeAt(at) === MINUS;
  let [whole, digits, point] = [0, 0, -1];
  for (at += isNegative ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = whole * 10 + (code - ZERO);
      digits++;
    } else if (code === POINT && point < 0) point = digits;
    else return NaN;
  }
  if (digits === 0 || digits > 15) return NaN;
  const size = point < 0 ? whole : whole / (POWERS_OF_TEN[digits - point] as number);
  return isNegative ? 0 - size : size;
}

/**
 * The one number reader: `30000`, `3.0D+04`, `.8`, `30,000`, `30 000`, `0,8`. Without a decimal
 * mark to go by, a comma groups thousands where it can and is a decimal comma where it cannot.
 */
export function readNumber(text: string, mark?: DecimalMark): number | undefined {
  const plain = mark === ',' ? NaN : plainNumber(text);
  if (!Number.isNaN(plain)) return plain;
  const [, sign, digits, exponent = '0'] = (text.length <= LONGEST && PARTS.exec(tidy(text))) || [];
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
