import { findParameterUnit, findUnitKind } from '../../calculator/parse/read-unit.js';
import { type Heading, type IsKnown, findColumns, readHeading, splitBrackets } from './heading.js';
import { isNeverAirData } from './meaning.js';
import { FIXED_HEADERS } from './recorders.js';
import {
  type Row,
  filledWidth,
  isBlank,
  isNumber,
  isPlaceholder,
  isRule,
  isWord,
  startsWithHash,
  stripCommentMark,
} from './row.js';

// Reads a row as a header, together with its rows of units, types and second names.

/** The number of rows below a header that are searched for units and second names. */
export const LOOK_AHEAD = 20;

export interface TableHeader {
  /** The header's line number, or 0 if the table has no header. */
  readonly line: number;
  readonly headings: readonly Heading[];
  /** All rows of the header: the headings, any second names, and the rows of units and types. */
  readonly block: readonly Row[];
  readonly units: Row | undefined;
  /** The rows above the header that are not part of it. */
  readonly titles: readonly Row[];
}

const TYPE_NAME =
  /^\s*(number|numeric|text|string|float|double|real|u?int(eger)?|bool(ean)?|discrete|%N\(.*)\d*\s*$/i;

/** Reads `rows[index]` as a header, including the neighbouring rows that belong to it. */
export function readHeader(rows: readonly Row[], index: number, isKnown: IsKnown): TableHeader {
  const row = rows[index] as Row;
  const written = stripCommentMark(row);
  const rowHeadings = readHeadings(written);
  const named = findColumns(
    rowHeadings,
    (heading) => heading.meaning !== undefined || isKnown(heading),
  );
  const block = [row];
  let units: Row | undefined;
  let second: Heading[] | undefined;

  const below = named.length > 0 ? rows.slice(index + 1, index + 1 + LOOK_AHEAD) : [];
  for (const next of below) {
    if (
      !units &&
      isUnitsRow(next, rowHeadings, named) &&
      countKnownNames(next, isKnown) <= named.length
    ) {
      units = next;
    } else if (startsWithHash(next) || isRule(next)) {
      continue;
    } else if (!isTypesRow(next)) {
      if (second) break;
      second = readSecondHeader(next, row, rowHeadings, isKnown);
      if (!second) break;
    }
    block.push(next);
  }
  const above = rows.slice(0, index).findLast((one) => !isRule(one));
  if (!units && above && filledWidth(above) <= written.length) {
    if (isMostlyUnits(above, named) && isUnitsRow(above, rowHeadings, named)) units = above;
    if (units) block.unshift(units);
  }

  const unitCells = units ? readUnitCells(units) : [];
  const headings = written.map((cell, column) => {
    const unit = unitCells[column];
    const heading = unit ? readHeading(cell, unit) : (rowHeadings[column] as Heading);
    return withSecondName(heading, second?.[column]);
  });
  const titles = rows.slice(0, index).filter((one) => one !== units);
  return { line: row.line, headings, block, units, titles };
}

/** Returns "column 1", "column 2" and so on, for a table that has no header. */
export function createNumberedHeader(width: number, titles: readonly Row[]): TableHeader {
  const headings = Array.from({ length: width }, (_, index) => readHeading(`column ${index + 1}`));
  return { line: 0, headings, block: [], units: undefined, titles };
}

/**
 * A title may contain one unit by chance, so a row above the header must be mostly units. With a
 * number beside it, one unit is a note such as `120,m`.
 */
function isMostlyUnits(row: Row, named: readonly number[]): boolean {
  const units = readUnitCells(row);
  const filled = named.map((column) => units[column] ?? '').filter((unit) => !isPlaceholder(unit));
  const known = filled.filter((unit) => findUnitKind(unit) ?? readHeading(unit).meaning?.unit);
  return 2 * known.length > filled.length && (known.length > 1 || !hasMeasurements(row));
}

/** Counts the known names that imply no unit. A row with more than the row above is a header. */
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

/** Returns the cells of a row of units, without their brackets. */
export function readUnitCells(row: Row): string[] {
  return stripCommentMark(row).map((cell) =>
    cell
      .trim()
      .replace(/^[([](.+)[)\]]$/, '$1')
      .replace(/^\(\)$/, '-'),
  );
}

/** Returns whether the row has a unit in one of the `named` columns, and is not a row of data. */
export function isUnitsRow(
  row: Row,
  headings: readonly Heading[],
  named: readonly number[],
): boolean {
  const { cells } = row;
  const units = readUnitCells(row);
  if (hasMeasurements(row)) return areNumbersStray(units, headings, named);
  return named.some((column) => {
    const [unit = '', { written, meaning }] = [units[column], headings[column] as Heading];
    if (isPlaceholder(unit) || unit === '1') return false;
    const isBracketed = /^\s*[([].*[)\]]\s*$/.test(cells[column] ?? '');
    if (isBracketed || findUnitKind(unit) !== undefined) return true;
    if (!meaning || meaning.unit || splitBrackets(written.trim())) return false;
    // `KIAS` under `IAS` could be a unit or a second name. The meaning is the same either way.
    return readHeading(written, unit).meaning?.unit !== undefined;
  });
}

/** Returns whether a row with numbers is a row of units: most `named` columns have a suitable one. */
function areNumbersStray(
  cells: readonly string[],
  headings: readonly Heading[],
  named: readonly number[],
): boolean {
  const filled = named.filter(
    (column) => cells[column] !== '1' && !isPlaceholder(cells[column] ?? ''),
  );
  // A column that is named but not recognised is one that the user asked for, so it is not unused.
  if (filled.some((one) => !headings[one]?.meaning && isNumber(cells[one] ?? ''))) return false;
  const suitable = filled.filter((column) => {
    const [cell = '', meaning] = [cells[column], headings[column]?.meaning];
    // Weather records write M for a missing value.
    if (cell === 'M') return false;
    return meaning ? findParameterUnit(cell, meaning.parameter) : findUnitKind(cell);
  });
  if (2 * suitable.length <= filled.length) return false;
  if (suitable.length > 1) return true;
  // A single unit may be a letter in a row of data, or the end of a note such as `Field,120,ft`.
  const isNote = isWord(cells[0] ?? '') && isNumber(cells[(suitable[0] as number) - 1] ?? '');
  return !isNote && cells.filter(isMeasurement).length === 1;
}

export function hasMeasurements({ cells }: Row): boolean {
  return cells.some(isMeasurement);
}

/** A 1 does not count, because it may be the unit of a dimensionless column. */
function isMeasurement(cell: string): boolean {
  return isNumber(cell) && cell.trim() !== '1';
}

function isTypesRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.length > 0 && filled.every((cell) => TYPE_NAME.test(cell));
}

/** Returns the row's headings if they are other names for the same columns, not a new header. */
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

/** Fills in the parameter or the unit from a second name, if the first name does not give it. */
function withSecondName(heading: Heading, second: Heading | undefined): Heading {
  if (!second?.meaning) return heading;
  if (heading.unit === undefined && second.unit) {
    heading = readHeading(heading.written, second.unit);
  }
  if (heading.meaning || isNeverAirData(heading.text)) return heading;
  return { ...heading, meaning: readHeading(second.name, heading.unit).meaning };
}
