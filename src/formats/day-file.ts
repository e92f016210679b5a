import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Model } from '../core/atmosphere/model.js';
import type { Level, Profile } from '../core/atmosphere/profile.js';
import { DAY_NAMES } from '../core/atmosphere/standard-days.js';
import { PARAMETER, type Units } from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import { cannot } from '../io/file-error.js';
import {
  MOST_LEVELS,
  checkedDay,
  checkedLevel,
  createDay,
  refuseDay,
} from '../library/create-day.js';
import { didYouMean } from '../present/did-you-mean.js';
import { counted, grouped } from '../present/format-number.js';
import { extent } from '../present/mention.js';
import { quoted } from '../present/printable.js';
import { listed } from '../present/prose.js';
import { type Column, columnOf } from '../table/cell-reader.js';
import { type Heading, columnList, columnsWhere, isRecognised } from '../table/heading.js';
import type { Table } from '../table/table.js';
import { type FileSetup, readColumns, tellAssumedUnits, withTable } from './read-columns.js';

const EXPECTED = 'a day: a table with hp or ps, and a temperature, such as "hp (ft),oat (C)"';

/** Metres by which a balloon may sink, or its height be off, before the file is no ascent at all. */
const LARGEST_RELAPSE = 100;

interface LineLevel extends Level {
  readonly line: number;
}

/** A day of MIL-STD-210A by its name, or the levels in a file. The standard day has no profile. */
export async function readDay(
  name: string,
  model: Model,
  setup: FileSetup,
): Promise<Profile | undefined> {
  if (name.toLowerCase() === 'standard') return undefined;
  const standard = DAY_NAMES.find((candidate) => candidate === name.toLowerCase());
  if (standard) return createDay(standard);
  if (!/[./\\]|^-$/.test(name) && !existsSync(name)) {
    refuseDay(
      `${quoted(name)} is neither a day nor a file.${didYouMean(name, DAY_NAMES)} The days are ${listed(DAY_NAMES)}.`,
    );
  }
  return withTable(name, EXPECTED, {}, async (table) => {
    const columns = columnsIn(table, setup.units);
    tellAssumedUnits(table, columns, setup);
    // Rows that are passed by do not count towards the limit, but are not endless either.
    const rows = await readColumns(table, columns, setup.mark, 10 * MOST_LEVELS);
    const units = { ...setup.units, staticTemperature: (columns[1] as Column).unit };
    const levels = ascent(rows.flatMap((row) => levelIn(row, columns, model, units) ?? []));
    const beyond = levels[MOST_LEVELS];
    if (beyond) {
      refuseDay(`Line ${beyond.line} passes the limit of ${grouped(MOST_LEVELS)} levels.`);
    }
    if (levels.length < 2) {
      const last = rows.at(-1)?.line ?? table.headerLine;
      refuseDay(
        `A day needs two levels or more, and the file ends in line ${last} with ${levels.length}.`,
      );
    }

    const day = checkedDay(basename(table.name), levels.map(withoutLine));
    const span = extent(day.span.from, day.span.to, setup.units.pressureAltitude);
    const passed =
      rows.length > levels.length
        ? `; ${counted(rows.length - levels.length, 'row')} passed by`
        : '';
    setup.tell(
      `The day has ${counted(levels.length, 'level')}${day.hasHeights ? ' with heights' : ''}, from hp ${span}${passed}.`,
    );
    return day;
  });
}

/** The place, the temperature and, if there is one, the height. */
function columnsIn({ name, headings, headerLine }: Table, units: Units): Column[] {
  const first = (...keys: Key[]): Column[] =>
    keys
      .flatMap((key) =>
        columnsWhere(headings, ({ meaning }) => meaning?.parameter.key === key).map((column) => ({
          key,
          column,
        })),
      )
      .slice(0, 1)
      .map(({ key, column }) =>
        columnOf(PARAMETER[key], column, headings[column] as Heading, units),
      );
  const needed = [...first('pressureAltitude', 'staticPressure'), ...first('staticTemperature')];
  const speed = headings.find(
    (heading) => isRecognised(heading) && heading.meaning?.parameter.role === 'speed',
  );
  if (needed.length < 2 || speed) {
    const cause = speed
      ? `has ${quoted(speed.text.trim())}, as a flight log does`
      : `has ${columnList(headings)}`;
    throw cannot('read', name, `it is not ${EXPECTED}. Its header in line ${headerLine} ${cause}`);
  }
  return [...needed, ...first('geopotentialAltitude', 'geometricAltitude')];
}

/** Undefined for a row with no temperature, such as one below the ground. */
function levelIn(
  {
    line,
    values: [place, staticTemperature, height],
  }: { line: number; values: (number | undefined)[] },
  columns: readonly Column[],
  model: Model,
  units: Units,
): LineLevel | undefined {
  if (place === undefined || staticTemperature === undefined) return undefined;
  const at =
    columns[0]?.parameter.key === 'pressureAltitude'
      ? { pressureAltitude: place }
      : { staticPressure: place };
  const isGeometric = height !== undefined && columns[2]?.parameter.key === 'geometricAltitude';
  const geopotentialAltitude = isGeometric ? model.atmosphere.geopotentialAltitude(height) : height;
  return {
    line,
    ...checkedLevel(
      { ...at, staticTemperature, geopotentialAltitude },
      `line ${line}`,
      model,
      units,
    ),
  };
}

/** From the ground up, without pressures that repeat and without heights that do not rise. */
function ascent(levels: readonly LineLevel[]): LineLevel[] {
  const isDownward = (levels[0]?.pressureAltitude ?? 0) > (levels.at(-1)?.pressureAltitude ?? 0);
  const kept: LineLevel[] = [];
  let [altitude, height] = [-Infinity, -Infinity];
  for (const level of isDownward ? levels.toReversed() : levels) {
    const { line, pressureAltitude, staticTemperature, geopotentialAltitude = Infinity } = level;
    if (Math.max(altitude - pressureAltitude, height - geopotentialAltitude) > LARGEST_RELAPSE) {
      refuseDay(`Line ${line} is out of order: the levels must go all up, or all down.`);
    }
    if (pressureAltitude <= altitude) continue;
    kept.push(
      geopotentialAltitude > height ? level : { line, pressureAltitude, staticTemperature },
    );
    altitude = pressureAltitude;
    height = Math.max(height, level.geopotentialAltitude ?? -Infinity);
  }
  return kept;
}

function withoutLine({
  pressureAltitude,
  staticTemperature,
  geopotentialAltitude,
}: LineLevel): Level {
  return { pressureAltitude, staticTemperature, geopotentialAltitude };
}
