import { readNumber } from '../../calculator/parse/read-number.js';

// Keeps a spreadsheet from running a cell, whichever separator it splits a line on.

/** What would start a cell of its own under another separator. */
const INNER_CELL = /(?<=[,;\t|\r\n])([ "]*)([=+@-][^,;\t|\r\n]*)/g;

/** The text with an apostrophe before each part that would be run. */
export function defused(text: string): string {
  if (!/[=+@-]/.test(text)) return text;
  const inner = text.replace(INNER_CELL, (whole, lead: string, part: string) =>
    isFormula(part) ? `${lead}'${part}` : whole,
  );
  return isFormula(text) ? `'${inner}` : inner;
}

/** `-31.5` is a number, and a bare `--` a placeholder. */
function isFormula(text: string): boolean {
  return /^\s*[=+@-]/.test(text) && readNumber(text) === undefined && !/^[\s-]*$/.test(text);
}

/** Finds in a whole line any sign that {@link defused} might have to change. It is much the quicker. */
export function formulaFinder(separator: string): RegExp {
  const number = `\\d[\\d.${separator === ',' ? '' : ','}]*(?:e[+-]?\\d+)? *(?:[${separator}]|$)`;
  return new RegExp(`[=@]|[+-](?<=(?:^|[,;\\t|])\\s*.)(?!${number})`, 'i');
}
