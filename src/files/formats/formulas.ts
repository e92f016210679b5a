import { readNumber } from '../../calculator/parse/read-number.js';

// Keeps a spreadsheet from running a cell, whichever separator it splits a line on.

/** What would start a cell of its own under another separator. */
const INNER_CELL = /(?<=[,;\t|\r\n])([ "]*)([=+@-][^,;\t|\r\n]*)/g;

/** The text with an apostrophe before each part that would be run. */
export function defused(text: string): string {
  if (!/[=+@-]/.test(text)) return text;
  const inner = /[,;\t|\r\n]/.test(text)
    ? text.replace(INNER_CELL, (whole, lead: string, part: string) =>
        isFormula(part) ? `${lead}'${part}` : whole,
      )
    : text;
  return isFormula(text) ? `'${inner}` : inner;
}

/** `-31.5` is a number, and a bare `--` a placeholder. */
function isFormula(text: string): boolean {
  return /^\s*[=+@-]/.test(text) && readNumber(text) === undefined && !/^[\s-]*$/.test(text);
}

/** A line with no quotes, with only those cells changed in which the finder sees a sign. */
export function defusedLine(line: string, separator: string, finder: RegExp): string {
  let [done, end] = ['', 0];
  finder.lastIndex = 0;
  for (let sign = finder.exec(line); sign; sign = finder.exec(line)) {
    const start = line.lastIndexOf(separator, sign.index) + 1;
    const next = line.indexOf(separator, sign.index);
    done += line.slice(end, start);
    end = finder.lastIndex = next < 0 ? line.length : next;
    done += defused(line.slice(start, end));
  }
  return done + line.slice(end);
}

/** Finds in a whole line any sign that {@link defused} might have to change. It is much the quicker. */
export function formulaFinder(separator: string): RegExp {
  const number = `\\d{1,20}(?:[.${separator === ',' ? '' : ','}]\\d{0,20})?(?:e[+-]?\\d\\d?)? *(?:[${separator}]|$)`;
  return new RegExp(`[=@+-](?:(?<=[=@])|(?!${number})(?<=(?:^|[,;\\t|])\\s*.))`, 'gi');
}
