import { kindOfUnit } from '../../calculator/parse/read-unit.js';
import { type Heading, type IsKnown, splitBrackets, columnsWhere, readHeading } from './heading.js';
import { isNeverAirData } from './meaning.js';
import { FIXED_HEADERS } from './recorders.js';
import {
  type Row,
  filledWidth,
  isBlank,
  isNumber,
  isPlaceholder,
  isRule,
  startsWithHash,
  stripCommentMark,
} from './row.js';

// One row read as a header, with the rows of units, types and second names that go with it.

/** Rows under a header in which its units and second names are looked for. */
const LOOK_AHEAD = 20;

export interface TableHeader {
  /** 0 if the table has none. */
  readonly line: number;
  readonly headings: readonly Heading[];
  /** The rows that belong to it: its own, a second header, and rows of units and of types. */
  readonly block: readonly Row[];
  readonly units: Row | undefined;
  /** The rows above it that do not. */
  readonly titles: readonly Row[];
}

const TYPE_NAME =
  /^\s*(number|numeric|text|string|float|double|real|u?int(eger)?|bool(ean)?|discrete|%N\(.*)\d*\s*$/i;

/** The row at this place as a header, with what stands around it. */
export function readHeader(rows: readonly Row[], index: number, isKnown: IsKnown): TableHeader {
  const row = rows[index] as Row;
  const written = stripCommentMark(row);
  const bare = readHeadings(written);
  const named = columnsWhere(bare, (heading) => heading.meaning !== undefined || isKnown(heading));
  const block = [row];
  let units: Row | undefined;
  let second: Heading[] | undefined;

  const below = named.length > 0 ? rows.slice(index + 1, index + 1 + LOOK_AHEAD) : [];
  for (const next of below) {
    if (!units && isUnitsRow(next, bare, named) && countKnownNames(next, isKnown) <= named.length) {
      units = next;
    } else if (startsWithHash(next) || isRule(next)) {
      continue;
    } else if (!isTypesRow(next)) {
      if (second) break;
      second = readSecondHeader(next, row, bare, isKnown);
      if (!second) break;
    }
    block.push(next);
  }
  const above = rows.slice(0, index).findLast((one) => !isRule(one));
  if (!units && above && filledWidth(above) <= written.length) {
    if (isMostlyUnits(above, named) && isUnitsRow(above, bare, named)) units = above;
    if (units) block.unshift(units);
  }

  const unitCells = units ? readUnitCells(units) : [];
  const headings = written.map((cell, column) => {
    const unit = unitCells[column];
    const heading = unit ? readHeading(cell, unit) : (bare[column] as Heading);
    return withSecondName(heading, second?.[column]);
  });
  const titles = rows.slice(0, index).filter((one) => one !== units);
  return { line: row.line, headings, block, units, titles };
}

/** The header of a table that has none. Its columns are then known by their numbers. */
export function createNumberedHeader(width: number, titles: readonly Row[]): TableHeader {
  const headings = Array.from({ length: width }, (_, index) => readHeading(`column ${index + 1}`));
  return { line: 0, headings, block: [], units: undefined, titles };
}

/** A title may have a unit over one column by chance, so a row above the header needs them over most. */
function isMostlyUnits(row: Row, named: readonly number[]): boolean {
  const units = readUnitCells(row);
  const filled = named.map((column) => units[column] ?? '').filter((unit) => !isPlaceholder(unit));
  const known = filled.filter((unit) => kindOfUnit(unit) ?? readHeading(unit).meaning?.unit);
  return 2 * known.length > filled.length;
}

/** How many of a row's cells are known names, and no units. A row with more than the one above is the header. */
function countKnownNames({ cells }: Row, isKnown: IsKnown): number {
  return cells.filter((cell) => {
    const heading = readHeading(cell);
    return isKnown(heading) && !heading.meaning?.unit;
  }).length;
}

function readHeadings(written: readonly string[]): Heading[] {
  const form = FIXED_HEADERS.find((columns) =>
    columns.every(({ name }, column) => written[column]?.trim() === name),
  );
  return written.map((cell, column) => {
    const { name = cell, unit = '', means = name } = form?.[column] ?? {};
    const heading = readHeading(cell, unit);
    return means === name ? heading : { ...heading, meaning: readHeading(means, unit).meaning };
  });
}

/** The cells of a row of units, without their brackets. */
export function readUnitCells(row: Row): string[] {
  return stripCommentMark(row).map((cell) =>
    cell
      .trim()
      .replace(/^[([](.+)[)\]]$/, '$1')
      .replace(/^\(\)$/, '-'),
  );
}

/** A row of units has them under the columns of air data, and has no numbers. */
export function isUnitsRow(
  row: Row,
  headings: readonly Heading[],
  named: readonly number[],
): boolean {
  if (hasNumbers(row)) return false;
  const units = readUnitCells(row);
  return named.some((column) => {
    const [unit = '', { written, meaning }] = [units[column], headings[column] as Heading];
    if (isPlaceholder(unit) || unit === '1') return false;
    const isBracketed = /^\s*[([].*[)\]]\s*$/.test(row.cells[column] ?? '');
    if (isBracketed || kindOfUnit(unit) !== undefined) return true;
    if (!meaning || meaning.unit || splitBrackets(written.trim())) return false;
    // `KIAS` under `IAS` could be a unit or a second name, and means the same as either.
    return readHeading(written, unit).meaning?.unit !== undefined;
  });
}

/** A bare 1 may be the unit of a pure number. */
export function hasNumbers({ cells }: Row): boolean {
  return cells.some((cell) => isNumber(cell) && cell.trim() !== '1');
}

function isTypesRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.length > 0 && filled.every((cell) => TYPE_NAME.test(cell));
}

/** Other names for the same columns. Anything else is a header in its own right. */
function readSecondHeader(
  row: Row,
  first: Row,
  headings: readonly Heading[],
  isKnown: IsKnown,
): Heading[] | undefined {
  const width = filledWidth(row);
  const isAsWide = width <= headings.length && 2 * row.cells.length > headings.length;
  if (row.cells.some(isNumber) || startsWithHash(first) || !isAsWide) return undefined;
  const others = row.cells.map((cell) => readHeading(cell));
  const agrees = others.every(({ meaning }, column) => {
    const own = headings[column]?.meaning;
    return !meaning || !own || meaning.parameter === own.parameter;
  });
  const knownCount = others.filter(isKnown).length;
  const isSecondary = knownCount > 0 && knownCount <= headings.filter(isKnown).length;
  return agrees && isSecondary ? others : undefined;
}

/** A second name may say what the first does not: what the column is, or its unit. */
function withSecondName(heading: Heading, second: Heading | undefined): Heading {
  if (!second?.meaning) return heading;
  if (heading.unit === undefined && second.unit) {
    heading = readHeading(heading.written, second.unit);
  }
  if (heading.meaning || isNeverAirData(heading.text)) return heading;
  return { ...heading, meaning: readHeading(second.name, heading.unit).meaning };
}
