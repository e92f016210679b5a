import { parse } from 'csv-parse/sync';
import { readNumber } from '../text/read-number.js';
import { kindOfUnit } from '../text/unit-names.js';
import { type Heading, readHeading } from './heading.js';
import { type Dialect, isBlank, parserOptions } from './rows.js';

const SEPARATORS = [',', ';', '\t', '|'];

/** How far down a header is looked for, and over how many lines its quoted cells may run. */
export const MOST_TITLE_LINES = 200;
const MOST_HEADER_LINES = 50;

export interface FoundHeader {
  readonly dialect: Dialect;
  /** Its place among the lines, from 0. */
  readonly index: number;
  /** The row above it, which may hold the units. */
  readonly above: readonly string[] | undefined;
}

/** The line and the separator that give the most headings which the caller knows. */
export function findHeader(
  lines: readonly string[],
  isKnown: (heading: Heading) => boolean,
): FoundHeader | undefined {
  let best: { rank: number; index: number; separator: string } | undefined;
  for (const [index, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    if (!/\p{L}/u.test(line)) continue;
    const mayRunOn = line.includes('"');
    for (const separator of SEPARATORS.filter(
      (mark) => mark === ',' || mayRunOn || line.includes(mark),
    )) {
      const cells = cellsAt(lines, index, separator);
      const known = cells.filter((cell) => isKnown(readHeading(cell))).length;
      // A line of settings ("Mach,0.8") or a comment may name parameters too, but yields on a tie.
      const rank = 4 * known + (cells.some(isNumber) ? 0 : 2) + (/^\s*#/.test(line) ? 0 : 1);
      if (known > 0 && rank > (best?.rank ?? 0)) best = { rank, index, separator };
    }
  }
  if (!best) return undefined;

  const { index, separator } = best;
  const padded = new RegExp(
    `(^|[${separator}]) +"[^"]*" *([${separator}]|$)|(^|[${separator}])"[^"]*" +([${separator}]|$)`,
  );
  const padsQuotes = lines.slice(index).some((line) => padded.test(line.replaceAll('""', '')));
  const above = lines
    .slice(0, index)
    .findLastIndex((line) => !cellsAt([line], 0, separator).every(isBlank));
  return {
    dialect: { separator, padsQuotes },
    index,
    above: above < 0 ? undefined : cellsAt(lines, above, separator),
  };
}

function cellsAt(lines: readonly string[], index: number, separator: string): string[] {
  const line = lines[index] ?? '';
  if (!line.includes('"')) return line.split(separator);
  try {
    const text = lines.slice(index, index + MOST_HEADER_LINES).join('\n');
    return parse(text, { ...parserOptions({ separator, padsQuotes: true }), to: 1 })[0] ?? [];
  } catch {
    // Whatever is wrong with the quotes is reported when the rows are read.
    return line.replaceAll('"', '').split(separator);
  }
}

function isNumber(cell: string): boolean {
  return readNumber(cell) !== undefined;
}

/** The units in a row that holds nothing else, without their brackets. */
export function unitsInRow(cells: readonly string[] | undefined): string[] | undefined {
  const units = cells?.map((cell) =>
    cell
      .trim()
      .replace(/^#\s*/, '')
      .replace(/^[([](.*)[)\]]$/, '$1'),
  );
  const isUnits = !units?.some((unit) => unit !== '1' && isNumber(unit)) && units?.some(kindOfUnit);
  return isUnits ? units?.map((unit) => (/^-*$/.test(unit) ? '' : unit)) : undefined;
}
