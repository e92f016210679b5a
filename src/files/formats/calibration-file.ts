import { basename } from 'node:path';
import { formatCount, formatTenDigits } from '../../calculator/present/format-number.js';
import { labelInSentence } from '../../calculator/present/phrases.js';
import { toPrintable, quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { buildCalibration } from '../../calculator/setup/check-calibration.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { AppliedCalibration } from '../../core/solver/assumptions.js';
import type { Unit } from '../../core/units.js';
import type { Chunks } from '../../io/chunks.js';
import { cannot } from '../../io/file-error.js';
import type { Column } from '../table/cell-reader.js';
import { describeAssumedUnits } from '../table/columns/assumed-units.js';
import { describeSources } from '../table/columns/describe-source.js';
import { formatReference } from '../table/columns/references.js';
import { TableColumns } from '../table/columns/table-columns.js';
import { type Heading, formatColumnList, findColumns, formatHeading } from '../table/heading.js';
import { describeSkippedSummaries } from '../table/row-filter.js';
import { ConfigFilter, isConfiguration } from './configurations.js';
import { CsvWriter } from './csv.js';
import {
  type TableReadContext,
  type ColumnRequirement,
  requireColumns,
  readColumns,
  withColumns,
} from './read-columns.js';

const EXPECTED =
  'a table of indicated and calibrated airspeed, with headings such as "ias (kt),cas (kt)"';
const MAX_ROWS = 10_000;

interface SpeedRequirement extends ColumnRequirement {
  readonly parameter: Parameter;
  /** Matches an unrecognised heading by its first word, such as "Indicated". */
  readonly headingPattern: RegExp;
}

const SPEEDS = [PARAMETER.indicatedAirspeed, PARAMETER.calibratedAirspeed].map(
  (parameter): SpeedRequirement => ({
    parameter,
    headingPattern: new RegExp(`^${parameter.label.split(' ')[0]}`, 'i'),
    keys: [parameter.key],
    question: `Which column is the ${labelInSentence(parameter)}?`,
    example: `${parameter.name}=@COLUMN:kt`,
  }),
);

/**
 * Reads an airspeed calibration table in the form that an aircraft's handbook prints.
 *
 * @param config The configuration whose rows to use, if the table has a column of flap settings or
 * configurations.
 */
export function readCalibration(
  path: string,
  config: string | undefined,
  setup: TableReadContext,
): Promise<AppliedCalibration> {
  const isKnown = (heading: Heading): boolean =>
    SPEEDS.some((speed) => matchesSpeed(heading, speed)) || isConfiguration(heading);
  const isUsable = (headings: readonly Heading[]): boolean =>
    SPEEDS.every((speed) => headings.some((heading) => matchesSpeed(heading, speed)));
  const expected = { description: EXPECTED, requirements: SPEEDS };
  return withColumns(path, expected, { ...setup, isKnown, isUsable }, async (columns) => {
    const { table } = columns;
    const speeds = await findSpeedColumns(columns, setup);
    const isGuessed =
      table.headerLine > 0 &&
      speeds.some(({ heading, parameter }) => heading.meaning?.parameter !== parameter);
    if (isGuessed) {
      setup.tell(`Using ${formatList(describeSources(speeds, table))} for the calibration.`);
    }
    setup.tell(...describeAssumedUnits(table, speeds));
    const filter = new ConfigFilter(columns.where(isConfiguration)[0], config);
    const read = await readColumns(table, speeds, setup.mark, MAX_ROWS, (row) => filter.has(row));
    setup.tell(...filter.check());
    const rows = read.rows.filter(({ values }) => !values.includes(undefined));
    if (rows.length < read.rows.length) {
      setup.tell(
        `Skipped ${formatCount(read.rows.length - rows.length, 'row')} without both speeds.`,
      );
    }
    setup.tell(...describeSkippedSummaries(table.skipped));
    return {
      table: buildCalibration(
        rows.map(({ values: [indicatedAirspeed = NaN, calibratedAirspeed = NaN] }) => ({
          indicatedAirspeed,
          calibratedAirspeed,
        })),
        (index) => `line ${rows[index]?.line}`,
      ),
      hasStaticError: false,
      name: toPrintable(basename(path) + (config === undefined ? '' : ` (${config})`)),
    };
  });
}

function matchesSpeed(
  { meaning, name }: Heading,
  { parameter, headingPattern }: SpeedRequirement,
): boolean {
  // In a log, "Indicated" alone may be an altitude. Here it is a speed, unless its unit disagrees.
  const isOpen = !meaning || (meaning.isAmbiguous && !meaning.unit);
  return meaning?.parameter === parameter || (isOpen && headingPattern.test(name));
}

/**
 * Finds the two speed columns by their headings. In a table with two columns and no header,
 * indicated airspeed is assumed to be first.
 */
async function findSpeedColumns(columns: TableColumns, setup: TableReadContext): Promise<Column[]> {
  const { name, headings, headerLine } = columns.table;
  const lacksHeader = headerLine === 0 && headings.length === 2;
  if (lacksHeader) {
    setup.tell(`${name} has no header, so indicated airspeed is assumed to be the first column.`);
  }
  const matches = SPEEDS.map((speed, index) =>
    lacksHeader ? [index] : findSpeedMatches(columns, speed),
  );
  const [indicated = [], calibrated = []] = matches;
  const error = headings.find(({ name }) => /err|corr|delta|Δ|^dv/i.test(name));
  if (indicated.length > 0 && calibrated.length === 0 && error) {
    const cause = `it has ${quoteText(error.text.trim())} but no calibrated airspeed`;
    throw cannot(
      'read',
      name,
      `${cause}. The sign of an error is ambiguous: some tables add it and others subtract it. Add a cas column`,
    );
  }

  const repeated = SPEEDS.find((_, index) => (matches[index] as number[]).length > 1);
  const cause = repeated
    ? `it has several columns of ${labelInSentence(repeated.parameter)}. Keep the one for your configuration`
    : `it is not ${EXPECTED}. It has ${formatColumnList(headings)}`;
  const requirements = SPEEDS.map((speed, index) => {
    const [column, second] = matches[index] as number[];
    const isFound = column !== undefined && second === undefined;
    return [
      speed,
      isFound ? columns.at({ parameter: speed.parameter, column }) : undefined,
    ] as const;
  });
  // Without its configuration column, the exported table would mix the flap settings.
  const configs = columns
    .where(isConfiguration)
    .slice(0, 1)
    .map((column) =>
      formatReference(
        { parameter: { name: 'config' }, column, heading: headings[column] as Heading },
        headings,
      ),
    );
  return requireColumns(columns, requirements, cause, setup, configs);
}

/** Returns the columns whose headings match. Those with values are preferred to those without. */
function findSpeedMatches(columns: TableColumns, speed: SpeedRequirement): number[] {
  const all = findColumns(columns.table.headings, (heading) => matchesSpeed(heading, speed));
  const withValues = all.filter((column) => columns.hasValues(column));
  return withValues.length > 0 ? withValues : all;
}

/** Returns a calibration as CSV that {@link readCalibration} can read. */
export function formatCalibrationCsv(
  rows: readonly (readonly [ias: number, cas: number])[],
  { name }: Unit,
): Chunks {
  const csv = new CsvWriter();
  csv.row([formatHeading('ias', name), formatHeading('cas', name)]);
  for (const row of rows) csv.row(row.map(formatTenDigits));
  return [csv.take()];
}
