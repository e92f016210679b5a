const ZERO = 48;
const POINT = 46;

/** A number rounded to seven or more significant digits, with no padding zeros. */
export function withDigits(value: number, digits: number): string {
  const text = value.toPrecision(digits);
  const size = Math.abs(value);
  // Between these sizes there is surely a point and no exponent, which saves looking for either.
  const isPlain = size >= 1e-6 && size < 1e5;
  if (!isPlain && !text.includes('.')) return text;
  const exponent = isPlain ? -1 : text.indexOf('e');
  let end = exponent < 0 ? text.length : exponent;
  while (text.charCodeAt(end - 1) === ZERO) end--;
  if (text.charCodeAt(end - 1) === POINT) end--;
  return exponent < 0 ? text.slice(0, end) : text.slice(0, end) + text.slice(exponent);
}

/** A number for a sentence. */
export function brief(value: number): string {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-4 && size < 1e7);
  return isPlain ? withDigits(value, 7) : Number(value.toPrecision(7)).toExponential();
}

/** "a, b and c", or "a, b or c". */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}

export function capitalized(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

/** A user's text for a message: in quotes, cut short, and with no control codes. */
export function quoted(text: string): string {
  const shown = printable(text);
  return `"${shown.length > 60 ? `${shown.slice(0, 57)}...` : shown}"`;
}

/** One line that cannot steer a terminal or break an XML document. */
export function printable(text: string): string {
  return text
    .replace(/[\t\n\r]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]/gu, '');
}

/** A whole number with its thousands marked: 10,001. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
