import type { DecimalMark } from '../../../calculator/parse/read-number.js';
import { findParameterUnit } from '../../../calculator/parse/read-unit.js';
import { quoteText } from '../../../calculator/present/printable.js';
import { isPlausible } from '../../../calculator/question/likely-unit.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import { PARAMETER, type Units } from '../../../core/quantities/parameters.js';
import { fromUnit } from '../../../core/units.js';
import { type Heading, MAX_HEADING_LENGTH, mayBeAirData, findUnitSuffix } from '../heading.js';
import { isNeverAirData, splitIntoWords } from '../meaning.js';
import { SHARES_UNIT_WITH_AIR_DATA } from '../recorders.js';
import { type Table, readSampleNumbers } from '../table.js';

// Identifies columns that have the name or unit of air data but hold something else.

/** A shorter column could increase in every row by chance. */
const MIN_TIMESTAMP_ROWS = 20;

/**
 * Removes the meaning from headings that turn out to be timestamps, and returns a note for each.
 */
export function ignoreTimestampColumns(
  table: Table,
  units: Units,
  mark: DecimalMark | undefined,
): { table: Table; notes: string[] } {
  const timestamps = table.headings.filter(
    (heading, column) =>
      mayBeTimestamp(heading) && looksLikeTimestamps(readSampleNumbers(table, column, mark), units),
  );
  const headings = table.headings.map((heading) =>
    timestamps.includes(heading) ? { ...heading, meaning: undefined } : heading,
  );
  const notes = timestamps.map(
    ({ name }) =>
      `${quoteText(name)} increases in every row, so it is treated as a time column, not a temperature.`,
  );
  return { table: { ...table, headings }, notes };
}

/** `ts` means static temperature in this program, but a timestamp in many others. */
export function mayBeTimestamp({ name, unit }: Heading): boolean {
  return /^ts?$/i.test(name) && !unit;
}

function looksLikeTimestamps(numbers: readonly number[], { staticTemperature }: Units): boolean {
  const isTemperature = (number: number): boolean =>
    isPlausible(PARAMETER.staticTemperature, fromUnit(number, staticTemperature));
  const increases = numbers.every((number, row) => number > (numbers[row - 1] ?? -Infinity));
  return numbers.length >= MIN_TIMESTAMP_ROWS && increases && !numbers.every(isTemperature);
}

/** Returns whether an unknown heading has a unit of the parameter and no word that rules it out. */
export function hasUnitOf(heading: Heading, parameter: Parameter): boolean {
  const { name, unit, text, meaning } = heading;
  if (meaning || text.length > MAX_HEADING_LENGTH || isNeverAirData(text)) return false;
  if (SHARES_UNIT_WITH_AIR_DATA.test(splitIntoWords(name).join(' '))) return false;
  // In a heading, `ms` is far more often milliseconds than metres per second.
  if (/(^|[\s_,-])ms$/i.test(unit ?? name)) return false;
  return unit
    ? findParameterUnit(unit, parameter) !== undefined
    : mayBeAirData(heading) && findUnitSuffix(name, parameter) !== undefined;
}
