import { isPlainNumber } from '../../calculator/parse/read-number.js';
import type { Header } from './header.js';
import { isRecognised, readHeading } from './heading.js';
import { filled } from './layout.js';
import type { Row } from './row.js';

// Rows with commas under a header that has only spaces, as SHARPpy and the Storm Prediction Center write soundings.

/** Their header has no units, and calls the pressure LEVEL. */
const SOUNDING_UNITS: Readonly<Record<string, string>> = {
  LEVEL: 'hPa',
  HGHT: 'm',
  TEMP: 'C',
  DWPT: 'C',
};

/** A rule, or a mark such as %RAW%. */
const BETWEEN = /^\s*([-=]*|%\w+%)\s*$/;

/** The header, if the first row of numbers has commas and stands under such a one; and that row's line. */
export function headerOverCommas(
  lines: readonly string[],
): { header: Header; firstLine: number } | undefined {
  const isRow = (line: string): boolean =>
    line.includes(',') &&
    line.split(',').every((cell) => isPlainNumber(cell.trim()) || /^\s*nan\s*$/i.test(cell));
  const first = lines.findIndex(isRow);
  const index = lines.slice(0, Math.max(first, 0)).findLastIndex((line) => !BETWEEN.test(line));
  const names = lines[index]?.trim().split(/\s+/) ?? [];
  if (names.length !== lines[first]?.split(',').length || /[,;]/.test(names.join(''))) {
    return undefined;
  }

  const isSounding = names[0] === 'LEVEL';
  const headings = names.map((name) => {
    const heading = readHeading(name, (isSounding && SOUNDING_UNITS[name]) || '');
    return isSounding && name === 'LEVEL'
      ? { ...heading, meaning: readHeading('ps (hPa)').meaning }
      : heading;
  });
  const known = headings.filter(isRecognised).length;
  const rowsOf = (from: number, to: number): Row[] =>
    filled(lines.slice(from, to).map((text, place) => ({ line: from + place + 1, cells: [text] })));
  const header = {
    line: index + 1,
    headings,
    known,
    hasData: true,
    block: rowsOf(index, first),
    units: undefined,
    titles: rowsOf(0, index),
  };
  return known < 2 ? undefined : { header, firstLine: first + 1 };
}
