// Measures and wraps text by its width on screen. A Japanese letter or an emoji takes two columns.
import { createRequire } from 'node:module';

// The two packages are loaded only when a text needs them, because loading their Unicode tables
// takes two thirds as long as starting Node.
const load = createRequire(import.meta.url);
let widths: typeof import('fast-string-width') | undefined;

function wrapWithPackage(
  line: string,
  width: number,
  options: { wordWrap?: false; trim?: false } = {},
): string[] {
  const { wrapAnsi } = load('fast-wrap-ansi') as typeof import('fast-wrap-ansi');
  return wrapAnsi(line, width, { hard: true, ...options }).split('\n');
}

/** Returns the number of columns that a text occupies. Colour codes occupy none. */
export function screenWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  widths ??= load('fast-string-width') as typeof import('fast-string-width');
  return widths.default(text);
}

/** Introduces a suggested command. Suggested commands are always the last part of a message. */
export const SUGGESTION_PREFIX = 'This would work: ';

/**
 * Breaks a message into rows that fit a width. Each suggested command starts a new row and is never
 * broken, so that the user can copy it in one piece.
 */
export function wrap(message: string, width: number): string[] {
  const sentenceEnd = message.indexOf(`. ${SUGGESTION_PREFIX}`);
  if (sentenceEnd < 0) return wrapAtSpaces(message, width);
  const [prose, suggestions] = [message.slice(0, sentenceEnd + 1), message.slice(sentenceEnd + 1)];
  const commands = suggestions.split(` ${SUGGESTION_PREFIX}`).slice(1);
  return [...wrapAtSpaces(prose, width), ...commands.map((one) => SUGGESTION_PREFIX + one)];
}

/** Breaks a line at spaces. A word is broken only if it is wider than a whole row. */
function wrapAtSpaces(line: string, width: number): string[] {
  if (width === Infinity || screenWidth(line) <= width) return [line];
  const indent = ' '.repeat(Math.min(line.search(/\S|$/), Math.floor(width / 4)));
  // The padding that aligns a table is useless once the row is broken, so it is removed.
  return wrapWithPackage(line.replace(/ {2,}/g, ' '), width - indent.length).map(
    (row) => indent + row,
  );
}

/** Cuts a line into rows of the given width, ignoring word boundaries. */
export function cutIntoRows(line: string, width: number): string[] {
  return wrapWithPackage(line, width, { wordWrap: false, trim: false });
}

/** Shortens a text to a width. Shortened text ends with an ellipsis. */
export function clip(text: string, width: number): string {
  if (screenWidth(text) <= width) return text;
  let kept = '';
  for (const letter of text) {
    if (screenWidth(kept + letter) >= width) break;
    kept += letter;
  }
  return `${kept}…`;
}

export function alignLeft(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - screenWidth(text)));
}

export function alignRight(text: string, width: number): string {
  return ' '.repeat(Math.max(0, width - screenWidth(text))) + text;
}
