import { basename } from 'node:path';
import { tenDigits } from '../../calculator/present/format-number.js';
import { noun } from '../../calculator/present/mention.js';
import { printable } from '../../calculator/present/printable.js';
import { checkedCalibration } from '../../calculator/setup/check-calibration.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { AppliedCalibration } from '../../core/solver/assumptions.js';
import type { Unit } from '../../core/units.js';
import type { Chunks } from '../../io/chunks.js';
import { cannot } from '../../io/file-error.js';
import { type Column, columnOf } from '../table/cell-reader.js';
import { type Heading, columnsWhere, headingOf } from '../table/heading.js';
import type { Table } from '../table/table.js';
import { CsvWriter } from './csv.js';
import { type FileSetup, readColumns, tellAssumedUnits, withTable } from './read-columns.js';

const EXPECTED =
  'a table of indicated and calibrated airspeed, with headings such as "ias (kt),cas (kt)"';
const MOST_ROWS = 10_000;

const SPEEDS = [
  { parameter: PARAMETER.indicatedAirspeed, word: /^indicated/i },
  { parameter: PARAMETER.calibratedAirspeed, word: /^calibrated/i },
];

/** Reads an airspeed calibration, as a handbook prints it. */
export function readCalibration(path: string, setup: FileSetup): Promise<AppliedCalibration> {
  const isKnown = (heading: Heading): boolean => SPEEDS.some((speed) => holds(heading, speed));
  return withTable(path, EXPECTED, { ...setup, isKnown, takesAny: true }, async (table) => {
    const columns = columnsIn(table, setup);
    tellAssumedUnits(table, columns, setup);
    const rows = (await readColumns(table, columns, setup.mark, MOST_ROWS)).rows.filter(
      ({ values }) => !values.includes(undefined),
    );
    const speeds = rows.map(({ values: [indicatedAirspeed = NaN, calibratedAirspeed = NaN] }) => ({
      indicatedAirspeed,
      calibratedAirspeed,
    }));
    return {
      table: checkedCalibration(speeds, (index) => `line ${rows[index]?.line}`),
      hasStaticError: false,
      name: printable(basename(path)),
    };
  });
}

function holds({ meaning, name }: Heading, { parameter, word }: (typeof SPEEDS)[number]): boolean {
  return meaning?.parameter === parameter || word.test(name);
}

/**
 * Finds the two speeds by their headings, or takes two columns that have none, with indicated
 * airspeed first.
 */
function columnsIn({ name, headings, headerLine }: Table, { units, tell }: FileSetup): Column[] {
  const isBare = headerLine === 0 && headings.length === 2;
  if (isBare) tell(`${name} has no header, so indicated airspeed is taken to come first.`);
  return SPEEDS.map((speed, place) => {
    const [column, second] = isBare
      ? [place]
      : columnsWhere(headings, (heading) => holds(heading, speed));
    if (column === undefined) throw cannot('read', name, `it is not ${EXPECTED}`);
    if (second !== undefined) {
      throw cannot(
        'read',
        name,
        `it has several columns of ${noun(speed.parameter)}. Keep the one for your configuration`,
      );
    }
    return columnOf(speed.parameter, column, headings[column] as Heading, units);
  });
}

/** A table that {@link readCalibration} reads. */
export function calibrationAsCsv(
  rows: readonly (readonly [ias: number, cas: number])[],
  { name }: Unit,
): Chunks {
  const csv = new CsvWriter();
  csv.row([headingOf('ias', name), headingOf('cas', name)]);
  for (const row of rows) csv.row(row.map(tenDigits));
  return [csv.take()];
}
