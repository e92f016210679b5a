// Text by its width on a screen, where a Japanese letter or an emoji takes two columns.
import stringWidth from 'fast-string-width';
import { wrapAnsi } from 'fast-wrap-ansi';

/** The columns that a text takes. Its colours take none. */
export function screenWidth(text: string): number {
  return stringWidth(text);
}

/** Breaks a line at spaces to fit a width, and inside a word only where it must. */
export function wrap(line: string, width: number): string[] {
  if (width === Infinity || screenWidth(line) <= width) return [line];
  const indent = ' '.repeat(Math.min(line.search(/\S|$/), Math.floor(width / 4)));
  // The padding that aligns a table is of no use once its row is broken.
  const rows = wrapAnsi(line.replace(/ {2,}/g, ' '), width - indent.length, { hard: true });
  return rows.split('\n').map((row) => indent + row);
}

/** Cuts a line into rows of a width, with no regard to its words. */
export function cutInto(line: string, width: number): string[] {
  return wrapAnsi(line, width, { hard: true, wordWrap: false, trim: false }).split('\n');
}

/** Cuts a text to a width, and shows that it did. */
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
