import { findParameterUnit } from '../../../calculator/parse/read-unit.js';
import { labelInSentence } from '../../../calculator/present/phrases.js';
import { quoteText } from '../../../calculator/present/printable.js';
import type { Model } from '../../../core/atmosphere/model.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import { PARAMETER } from '../../../core/quantities/parameters.js';
import { minAndMax } from '../../../core/statistics.js';
import { cannot } from '../../../io/file-error.js';
import type { Column } from '../../table/cell-reader.js';
import { hasUnitOf } from '../../table/columns/lookalikes.js';
import { DAY_PREFERENCE } from '../../table/columns/preference.js';
import { formatReference } from '../../table/columns/references.js';
import { TableColumns } from '../../table/columns/table-columns.js';
import {
  type Heading,
  MAX_HEADING_LENGTH,
  formatColumnList,
  isRecognised,
} from '../../table/heading.js';
import type { TableOptions } from '../../table/layout.js';
import { splitIntoWords } from '../../table/meaning.js';
import type { Table } from '../../table/table.js';
import {
  type TableReadContext,
  type ColumnRequirement,
  type ExpectedTable,
  requireColumns,
} from '../read-columns.js';
import { checkAltitudeColumn } from './check-altitude-column.js';

// This file finds the columns of a sounding that hold its levels.

const DAY_DESCRIPTION =
  'a day file. A day file has a temperature and either hp or ps, as in "hp (ft),oat (C)"';

/**
 * A required column of a sounding. If no heading names it, the only column with a unit of the
 * parameter `byUnit` is used.
 */
type DayRequirement = ColumnRequirement & { readonly byUnit: Parameter };

const REQUIREMENTS: readonly DayRequirement[] = [
  {
    keys: DAY_PREFERENCE.altitude,
    byUnit: PARAMETER.staticPressure,
    question: 'Which column is the pressure, or the pressure altitude?',
    example: 'ps=@COLUMN:hPa',
  },
  {
    keys: DAY_PREFERENCE.temperature,
    byUnit: PARAMETER.staticTemperature,
    question: 'Which column is the temperature of the air?',
    example: 'ts=@COLUMN:C',
  },
];

export const DAY_TABLE: ExpectedTable = {
  description: DAY_DESCRIPTION,
  requirements: REQUIREMENTS,
};

function mayHold(heading: Heading, { keys, byUnit }: DayRequirement): boolean {
  return keys.some((key) => heading.meaning?.parameter.key === key) || hasUnitOf(heading, byUnit);
}

/** The options that distinguish a sounding's table from other tables in the same file. */
export const DAY_TABLE_OPTIONS: TableOptions = {
  isFirstOnly: true,
  isKnown: (heading) =>
    isRecognised(heading) || REQUIREMENTS.some((requirement) => mayHold(heading, requirement)),
  isUsable: (headings, rows) =>
    rows >= 2 &&
    REQUIREMENTS.every((requirement) => headings.some((heading) => mayHold(heading, requirement))),
};

/** Returns the columns of pressure (or pressure altitude), temperature and, if present, height. */
export async function findDayColumns(
  columns: TableColumns,
  model: Model,
  setup: TableReadContext,
): Promise<Column[]> {
  const { name, headings, headerLine } = columns.table;
  const describeMismatch = (what: string): string =>
    `it is not ${DAY_DESCRIPTION}. ${headerLine > 0 ? `This file's header in line ${headerLine} has ${what}` : 'This file has no header'}`;
  // One-letter headings are ignored here, because in a sounding `v` is a wind component and not an
  // airspeed.
  const speed = headings.find(
    (one) => isRecognised(one) && one.meaning?.parameter.role === 'speed' && one.name.length > 1,
  );
  if (speed) {
    throw cannot(
      'read',
      name,
      describeMismatch(`${quoteText(speed.text.trim())}, as a flight log does`),
    );
  }

  const found = REQUIREMENTS.map(
    (requirement) => [requirement, findRequiredColumn(requirement, columns)] as const,
  );
  const height = columns.best(DAY_PREFERENCE.height, () => true) ?? findHeightColumn(columns);
  const [coordinate, temperature] = (await requireColumns(
    columns,
    found,
    describeMismatch(formatColumnList(headings)),
    setup,
    height ? [formatReference(height, headings)] : [],
  )) as [Column, Column];
  for (const [, column] of found) {
    if (!column || column.heading.meaning) continue;
    setup.tell(
      `${quoteText(column.heading.text.trim())} is taken as the ${labelInSentence(column.parameter)}, because no other column has a suitable unit.`,
    );
  }
  const needed = [checkAltitudeColumn(coordinate, columns, model, setup), temperature];
  return !height || needed.some(({ column }) => column === height.column)
    ? needed
    : [...needed, height];
}

function findRequiredColumn(
  { keys, byUnit }: DayRequirement,
  columns: TableColumns,
): Column | undefined {
  const withUnit = columns.withUnitOf(byUnit);
  const clearlyNamed = columns.best(keys, ({ meaning }) => !meaning.isAmbiguous);
  if (clearlyNamed) return clearlyNamed;
  if (withUnit.length === 1) return withUnit[0];
  return columns.best(keys, () => true);
}

/**
 * Finds a column named "Height", which in a sounding means geopotential altitude. A column that
 * starts at zero is not used, because it may be the height above the ground.
 */
function findHeightColumn(columns: TableColumns): Column | undefined {
  const parameter = PARAMETER.geopotentialAltitude;
  const [column] = columns.where(
    ({ name, unit }) =>
      /^height$/i.test(name) && (!unit || findParameterUnit(unit, parameter) !== undefined),
  );
  if (column === undefined || minAndMax(columns.sampleNumbers(column))[0] === 0) return undefined;
  return columns.at({ parameter, column });
}

/** Returns a message that lists any unused columns that look like heights. */
export function describeUnusedHeights({ headings }: Table, used: readonly Column[]): string[] {
  const heights = headings.filter(
    (heading) => looksLikeHeight(heading) && !used.some((one) => one.heading === heading),
  );
  const fix =
    used.length > 2
      ? ''
      : ' To use a height above sea level, change its heading to z (m) or z (ft).';
  return heights.length > 0 ? [`Not used: ${formatColumnList(heights)}.${fix}`] : [];
}

function looksLikeHeight({ name, meaning }: Heading): boolean {
  if (meaning?.parameter.key === 'pressureAltitude') return false;
  return (
    meaning?.parameter.role === 'altitude' ||
    /\b(altitude|height|hgh?t|gph|gpm|geopot\w*)\b/.test(
      splitIntoWords(name.slice(0, MAX_HEADING_LENGTH)).join(' '),
    )
  );
}
