import { readNumber } from '../../calculator/parse/read-number.js';
import { formatSignificant } from '../../calculator/present/format-number.js';
import { quoteText } from '../../calculator/present/printable.js';
import { endsInLineBreak, splitIntoLines } from '../../io/decode.js';
import { type FileError, cannot } from '../../io/file-error.js';
import { type Heading, readHeading } from './heading.js';
import type { Layout } from './layout.js';
import { MAX_CELLS, type Row } from './row.js';

// Reads the NASA Ames 1001 format, and ICARTT, which is the same format with commas.

/** The indexes, from 0, of the header lines that name the time variable and count the others. */
const TIME_LINE = 8;
const COUNT_LINE = 9;

/** Line 1 has the header's length and the format's number, and perhaps a version or a comment. */
const FIRST_LINE =
  /^ *(\d{2,4})[, \t]+(?:10[012][01]|2[013][16]0|[34]010)\b(?:[^\r\n]{0,20}|[ \t]+[^\d\s,.][^\r\n]*)[\r\n]+\s*[^\d\s]/;

/** No quantity needs a larger scale factor, and a larger one could make the values overflow. */
const MAX_SCALE = 1e100;

interface AmesVariable {
  readonly heading: Heading;
  readonly scale: number;
  readonly missing: readonly number[];
}

/** Returns the number of header lines, or undefined if the text is not in a NASA Ames format. */
export function amesHeaderLength(text: string): number | undefined {
  const length = FIRST_LINE.exec(text)?.[1];
  return length === undefined ? undefined : Number(length);
}

const splitWords = (line: string): string[] => line.split(/[,\s]+/).filter(Boolean);

/** @param textFrom Returns the file's text, starting at a line number. */
export function readAmesLayout(
  name: string,
  lines: readonly string[],
  textFrom: (line: number) => AsyncIterable<string>,
): Layout {
  const damaged = (index: number): FileError =>
    cannot('read', name, `line ${index + 1} is not valid in a NASA Ames or ICARTT header`);
  const [length = 0, format] = splitWords(lines[0] ?? '').map(Number);
  if (!Number.isInteger(format)) throw damaged(0);
  if (format !== 1001) {
    const cause = `it is NASA Ames format ${format}, and only format 1001 can be read as a table`;
    throw cannot('read', name, cause);
  }

  let next = COUNT_LINE;
  // A list of numbers may run over several lines.
  const takeNumbers = (count: number, limit = Infinity): number[] => {
    const numbers: number[] = [];
    while (numbers.length < count) {
      const words = splitWords(lines[next] ?? '')
        .slice(0, count - numbers.length)
        .map(Number);
      const areValid = words.length > 0 && words.every((word) => Math.abs(word) <= limit);
      if (next >= length || !areValid) throw damaged(next);
      numbers.push(...words);
      next++;
    }
    return numbers;
  };
  const [count = 0] = takeNumbers(1);
  if (!(Number.isInteger(count) && count > 0 && count < MAX_CELLS)) throw damaged(COUNT_LINE);
  const [scales, missing] = [takeNumbers(count, MAX_SCALE), takeNumbers(count)];
  if (next + count > Math.min(length, lines.length)) throw damaged(0);

  checkLength(name, lines, next + count, length);
  const limitFlags = lines.slice(0, length).map(readLimitFlags);
  const limitsFor = (index: number): number[] =>
    limitFlags.flatMap((flags) => (flags.length === count ? flags.slice(index, index + 1) : flags));
  const variables: AmesVariable[] = [
    { heading: readVariableHeading(lines[TIME_LINE] ?? ''), scale: 1, missing: [] },
    ...scales.map((scale, index) => ({
      heading: readVariableHeading(lines[next + index] ?? ''),
      scale,
      missing: [missing[index] as number, ...limitsFor(index)],
    })),
  ];
  const headings = variables.map(({ heading }) => heading);
  const block = lines.slice(0, length).map((text, index) => ({ line: index + 1, cells: [text] }));
  const header = { line: 1, headings, block, units: undefined, titles: [] };
  return {
    separator: ',',
    header,
    rows: readAmesRows(name, textFrom(length + 1), length + 1, variables),
  };
}

/**
 * The header ends with two comment blocks, each led by a line count. Checks them against line 1.
 */
function checkLength(name: string, lines: readonly string[], start: number, length: number): void {
  const after = (index: number): number => index + 1 + Number(splitWords(lines[index] ?? '')[0]);
  const counted = after(after(start));
  // Some programs leave out the second count, so the data follows the first block directly.
  const hasOneBlock = after(start) === length && splitWords(lines[length] ?? '').length !== 1;
  if (counted === length || hasOneBlock) return;
  const conflict = Number.isInteger(counted)
    ? `the counts in the header add up to ${counted}`
    : 'the header does not give the number of its comment lines';
  const cause = `line 1 says that the header has ${length} lines, but ${conflict}`;
  throw cannot('read', name, `${cause}. Correct the header, so that no row is lost`);
}

/** ICARTT flags values outside the detection limits. It lists one flag, or one per variable. */
function readLimitFlags(line: string): number[] {
  const flags = /^[UL]LOD_FLAG:(.*)/.exec(line)?.[1]?.trim();
  return flags?.split(/[,;\s]+/).map((word) => (/^-\d/.test(word) ? Number(word) : NaN)) ?? [];
}

/** Reads `Static pressure (hPa)`, or `PRESSURE, hPa, and a description`. */
function readVariableHeading(line: string): Heading {
  const [name = '', unit = ''] = line.split(/[,;](?![^(]*\))/).map((part) => part.trim());
  return readHeading(name.replace(/(?<=\)) .*/, ''), unit);
}

/**
 * Yields the data rows, with values scaled and missing values left empty. In a file without commas,
 * a record may span several lines.
 */
async function* readAmesRows(
  name: string,
  pieces: AsyncIterable<string>,
  firstLine: number,
  variables: readonly AmesVariable[],
): AsyncGenerator<Row[]> {
  const scaleCell = (cell: string, column: number): string => {
    const { scale, missing } = variables[column] ?? { scale: 1, missing: [] as number[] };
    const value = readNumber(cell, '.');
    if (value === undefined) return cell;
    if (missing.includes(value)) return '';
    if (!Number.isFinite(value * scale)) {
      throw cannot('read', name, `in line ${line}, ${quoteText(cell)} is too large to be scaled`);
    }
    return scale === 1 ? cell : formatSignificant(value * scale, 15);
  };
  let line = firstLine;
  let unfinished: Row | undefined;
  for await (const piece of pieces) {
    const rows: Row[] = [];
    for (const text of splitIntoLines(piece)) {
      const hasCommas = text.includes(',');
      const cells = hasCommas
        ? text.split(',', MAX_CELLS).map((cell) => cell.trim())
        : splitWords(text);
      if (unfinished && (hasCommas || unfinished.cells.length + cells.length > variables.length)) {
        rows.push({ ...unfinished, flaw: 'The record has too few values.' });
        unfinished = undefined;
      }
      const before = unfinished?.cells ?? [];
      const row = {
        line: unfinished?.line ?? line,
        cells: [...before, ...cells.map((cell, index) => scaleCell(cell, before.length + index))],
      };
      unfinished =
        !hasCommas && row.cells.length > 0 && row.cells.length < variables.length ? row : undefined;
      if (!unfinished) rows.push(row);
      line++;
    }
    const last = rows.at(-1);
    if (last && !unfinished && !endsInLineBreak(piece)) last.isUnended = true;
    yield rows;
  }
  if (unfinished) yield [{ ...unfinished, isUnended: true }];
}
