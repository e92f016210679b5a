import { readNumber } from '../text/read-number.js';

/** `alt (ft)`, or just `mach`. */
export function headingOf(name: string, unit: string): string {
  return unit === '' ? name : `${name} (${unit})`;
}

/** A cell as CSV. What a spreadsheet would run as a formula gets an apostrophe, which keeps it text. */
export function csvCell(text: string, separator: string): string {
  const cell = isFormula(text) ? `'${text}` : text;
  const needsQuotes = cell.includes(separator) || /["\r\n]/.test(cell);
  return needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export function csvLine(cells: readonly string[], separator = ','): string {
  return `${cells.map((cell) => csvCell(cell, separator)).join(separator)}\n`;
}

/** `-31.5` is a number, and a bare `--` a placeholder. */
function isFormula(text: string): boolean {
  return /^\s*[=+@-]/.test(text) && readNumber(text) === undefined && !/^[\s-]*$/.test(text);
}
