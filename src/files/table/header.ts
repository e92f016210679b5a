import { kindOfUnit } from '../../calculator/parse/read-unit.js';
import { type Heading, type IsKnown, bracketsOf, columnsWhere, readHeading } from './heading.js';
import { isNeverAirData } from './meaning.js';
import {
  type Row,
  filledWidth,
  isBlank,
  isNumber,
  isNumeric,
  isPlaceholder,
  isRule,
  startsWithHash,
  uncommented,
} from './row.js';

// One row read as a header, with the rows of units, types and second names that go with it.

/** Rows under a header in which data is looked for. */
const LOOK_AHEAD = 20;

export interface Header {
  /** 0 if the table has none. */
  readonly line: number;
  readonly headings: readonly Heading[];
  /** How many of its headings the caller knows, and whether there are values under those. */
  readonly known: number;
  readonly hasData: boolean;
  /** The rows that belong to it: its own, a second header, and rows of units and of types. */
  readonly block: readonly Row[];
  readonly units: Row | undefined;
  /** The rows above it that do not. */
  readonly titles: readonly Row[];
}

const TYPE =
  /^\s*(number|numeric|text|string|float|double|real|u?int(eger)?|bool(ean)?|discrete|%N\(.*)\d*\s*$/i;

/** The row at this place as a header, with what stands around it. */
export function headerAt(rows: readonly Row[], index: number, isKnown: IsKnown): Header {
  const row = rows[index] as Row;
  const written = uncommented(row);
  const bare = written.map((cell) => readHeading(cell));
  const named = columnsWhere(bare, (heading) => heading.meaning !== undefined || isKnown(heading));
  const block = [row];
  let units: Row | undefined;
  let second: Heading[] | undefined;

  const below = named.length > 0 ? rows.slice(index + 1, index + 1 + LOOK_AHEAD) : [];
  let start = 0;
  for (const next of below) {
    if (!units && isUnits(next, bare, named)) units = next;
    else if (startsWithHash(next) || isRule(next)) {
      start++;
      continue;
    } else if (!isTypes(next) && (second || !(second = secondHeader(next, row, bare, isKnown)))) {
      break;
    }
    block.push(next);
    start++;
  }
  const above = rows.slice(0, index).findLast((one) => !isRule(one));
  if (!units && above && filledWidth(above) <= written.length && isUnits(above, bare, named)) {
    block.unshift((units = above));
  }

  const unitCells = units ? unitsIn(units) : [];
  const headings = written.map((cell, column) => {
    const heading = unitCells[column]
      ? readHeading(cell, unitCells[column])
      : (bare[column] as Heading);
    return withSecondName(heading, second?.[column]);
  });
  const known = columnsWhere(headings, isKnown);
  return {
    line: row.line,
    headings,
    known: known.length,
    hasData: known.length > 0 && startsData(below.slice(start), headings.length, known, isKnown),
    block,
    units,
    titles: rows.slice(0, index).filter((one) => one !== units),
  };
}

/** Whether data comes before any other header does. */
function startsData(
  rows: readonly Row[],
  width: number,
  known: readonly number[],
  isKnown: IsKnown,
): boolean {
  for (const row of rows) {
    const cells = known.map((column) => row.cells[column]);
    const fits = filledWidth(row) <= width && !cells.includes(undefined);
    const under = cells.map((cell) => cell ?? '');
    if (
      fits &&
      (under.some(isNumeric) || (under.every(isPlaceholder) && row.cells.some(isNumeric)))
    ) {
      return true;
    }
    if (
      !row.cells.some(isNumeric) &&
      !startsWithHash(row) &&
      row.cells.some((cell) => isKnown(readHeading(cell)))
    ) {
      break;
    }
  }
  return false;
}

/** The cells of a row of units, without their brackets. */
export function unitsIn(row: Row): string[] {
  return uncommented(row).map((cell) =>
    cell
      .trim()
      .replace(/^[([](.+)[)\]]$/, '$1')
      .replace(/^\(\)$/, '-'),
  );
}

/** A row of units has them under the columns of air data, and has no numbers. */
export function isUnits(row: Row, headings: readonly Heading[], named: readonly number[]): boolean {
  if (hasNumbers(row)) return false;
  const units = unitsIn(row);
  return named.some((column) => {
    const [unit = '', { written, meaning }] = [units[column], headings[column] as Heading];
    if (isPlaceholder(unit) || unit === '1') return false;
    const isBracketed = /^\s*[([].*[)\]]\s*$/.test(row.cells[column] ?? '');
    if (!meaning) return isBracketed || kindOfUnit(unit) !== undefined;
    // `KIAS` under `IAS` could be a unit or a second name, and means the same as either.
    return (
      isBracketed ||
      kindOfUnit(unit) !== undefined ||
      (!bracketsOf(written.trim()) &&
        readHeading(written, unit).meaning?.unit !== undefined &&
        !meaning.unit)
    );
  });
}

/** A bare 1 may be the unit of a pure number. */
export function hasNumbers({ cells }: Row): boolean {
  return cells.some((cell) => isNumber(cell) && cell.trim() !== '1');
}

function isTypes({ cells }: Row): boolean {
  return (
    cells.some((cell) => TYPE.test(cell)) && cells.every((cell) => isBlank(cell) || TYPE.test(cell))
  );
}

/** Other names for the same columns. Anything else is a header in its own right. */
function secondHeader(
  row: Row,
  first: Row,
  headings: readonly Heading[],
  isKnown: IsKnown,
): Heading[] | undefined {
  if (row.cells.some(isNumber) || startsWithHash(first) || filledWidth(row) > headings.length) {
    return undefined;
  }
  const others = row.cells.map((cell) => readHeading(cell));
  const agrees = others.every(({ meaning }, column) => {
    const own = headings[column]?.meaning;
    return !meaning || !own || meaning.parameter === own.parameter;
  });
  const [before, now] = [headings, others].map((all) => all.filter(isKnown).length) as [
    number,
    number,
  ];
  return agrees && now > 0 && now <= before ? others : undefined;
}

/** A second name may say what the first does not: what the column is, or its unit. */
function withSecondName(heading: Heading, second: Heading | undefined): Heading {
  if (!second?.meaning) return heading;
  if (heading.unit === undefined && second.unit) {
    heading = readHeading(heading.written, second.unit);
  }
  return heading.meaning || isNeverAirData(heading.text)
    ? heading
    : { ...heading, meaning: readHeading(second.name, heading.unit).meaning };
}
