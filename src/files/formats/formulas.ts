import { readNumber } from '../../calculator/parse/read-number.js';

// This file prevents a spreadsheet from running a cell as a formula, whichever separator the
// spreadsheet uses to split the line.

/**
 * Matches text inside a cell that would start a formula if the line were split at a different
 * separator.
 */
const INNER_CELL = /(?<=[,;\t|\r\n])([ "]*)([=+@-][^,;\t|\r\n]*)/g;

/** Inserts an apostrophe before each part of the text that a spreadsheet would run as a formula. */
export function escapeFormulas(text: string): string {
  if (!/[=+@-]/.test(text)) return text;
  const inner = /[,;\t|\r\n]/.test(text)
    ? text.replace(INNER_CELL, (whole, lead: string, part: string) =>
        isFormula(part) ? `${lead}'${part}` : whole,
      )
    : text;
  return isFormula(text) ? `'${inner}` : inner;
}

/**
 * Returns whether a spreadsheet would run the text. A number such as `-31.5` and a placeholder such
 * as `--` are not formulas.
 */
function isFormula(text: string): boolean {
  return /^\s*[=+@-]/.test(text) && readNumber(text) === undefined && !/^[\s-]*$/.test(text);
}

/**
 * Escapes the formulas in a line that has no quotes. Only cells that `finder` matches are examined.
 */
export function escapeFormulasInLine(line: string, separator: string, finder: RegExp): string {
  let done = '';
  let end = 0;
  finder.lastIndex = 0;
  for (let sign = finder.exec(line); sign; sign = finder.exec(line)) {
    const start = line.lastIndexOf(separator, sign.index) + 1;
    const next = line.indexOf(separator, sign.index);
    done += line.slice(end, start);
    end = next < 0 ? line.length : next;
    finder.lastIndex = end;
    done += escapeFormulas(line.slice(start, end));
  }
  return done + line.slice(end);
}

/**
 * Returns a pattern that finds every character in a line that {@link escapeFormulas} might need to escape.
 * Searching the whole line is much faster than checking each cell.
 */
export function createFormulaFinder(separator: string): RegExp {
  const number = `\\d{1,20}(?:[.${separator === ',' ? '' : ','}]\\d{0,20})?(?:e[+-]?\\d\\d?)? *(?:[${separator}]|$)`;
  return new RegExp(`[=@+-](?:(?<=[=@])|(?!${number})(?<=(?:^|[,;\\t|])\\s*.))`, 'gi');
}
