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

/** ` Did you mean "x"?` for the candidate nearest a misspelling, or nothing if none is near. */
export function didYouMean(typed: string, candidates: readonly string[]): string {
  let best: string | undefined;
  let fewest = Math.min(4, Math.max(2, Math.ceil(typed.length / 2)));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= fewest) continue;
    const edits = editDistance(typed.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  best ??= candidates.find((candidate) => sharesStart(typed, candidate));
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

function sharesStart(a: string, b: string): boolean {
  const length = Math.min(a.length, b.length);
  return length >= 3 && a.slice(0, length).toLowerCase() === b.slice(0, length).toLowerCase();
}

/** Insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function editDistance(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? i + j;
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = (table[i] = []);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(a.length, b.length);
}

/** A whole number with its thousands marked: 10,001. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
