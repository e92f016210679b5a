import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { didYouMean } from '../../calculator/present/did-you-mean.js';
import { counted, grouped } from '../../calculator/present/format-number.js';
import { extent } from '../../calculator/present/mention.js';
import { quoted } from '../../calculator/present/printable.js';
import { listed } from '../../calculator/present/prose.js';
import {
  MOST_LEVELS,
  checkedDay,
  checkedLevel,
  namedDay,
  refuseDay,
} from '../../calculator/setup/check-day.js';
import type { Model } from '../../core/atmosphere/model.js';
import type { Level, Day } from '../../core/atmosphere/day.js';
import { DAY_NAMES } from '../../core/atmosphere/standard-days.js';
import type { Units } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { cannot } from '../../io/file-error.js';
import { type Column, columnOf } from '../table/cell-reader.js';
import {
  type Heading,
  LONGEST_HEADING,
  columnList,
  columnsWhere,
  isRecognised,
} from '../table/heading.js';
import { wordsOf } from '../table/meaning.js';
import type { Table } from '../table/table.js';
import {
  type FileSetup,
  type ValueRow,
  readColumns,
  tellAssumedUnits,
  withTable,
} from './read-columns.js';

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
): Promise<Day | undefined> {
  if (name.toLowerCase() === 'standard') return undefined;
  const standard = DAY_NAMES.find((candidate) => candidate === name.toLowerCase());
  if (standard) return namedDay(standard);
  if (!/[./\\]|^-$/.test(name) && !existsSync(name)) {
    refuseDay(
      `${quoted(name)} is neither a day nor a file.${didYouMean(name, DAY_NAMES)} The days are ${listed(DAY_NAMES)}.`,
    );
  }
  return withTable(name, EXPECTED, { ...setup, isFirstOnly: true }, async (table) => {
    const columns = columnsIn(table, setup.units);
    tellAssumedUnits(table, columns, setup);
    // Rows that are passed by do not count towards the limit, but are not endless either.
    const read = await readColumns(table, columns, setup.mark, 10 * MOST_LEVELS);
    const rows = firstAscent(read.rows, table.skipped.repeatLines);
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
    const passed = [
      rows.length > levels.length && `; ${counted(rows.length - levels.length, 'row')} passed by`,
      read.dropouts > 0 && `; ${counted(read.dropouts, 'dropout')}`,
    ].filter((part) => part !== false);
    setup.tell(
      `The day has ${counted(levels.length, 'level')}${day.hasHeights ? ' with heights' : ''}, from hp ${span}${passed.join('')}.`,
    );
    if (table.skipped.endLine !== undefined || rows.length < read.rows.length) {
      setup.tell(
        `Its table ends in line ${rows.at(-1)?.line}, and the rest of the file is not read.`,
      );
    }
    const heights = table.headings.filter(
      (heading) => looksLikeHeight(heading) && !columns.some((one) => one.heading === heading),
    );
    if (heights.length > 0) {
      const fix =
        columns.length > 2 ? '' : ' For a height above sea level, head its column z (m) or z (ft).';
      setup.tell(`Not used: ${columnList(heights)}.${fix}`);
    }
    return day;
  });
}

function looksLikeHeight({ name, meaning }: Heading): boolean {
  return (
    meaning?.parameter.role === 'altitude' ||
    /\b(altitude|height|hgh?t|gph|gpm|geopot\w*)\b/.test(
      wordsOf(name.slice(0, LONGEST_HEADING)).join(' '),
    )
  );
}

/** A header that stands again starts another sounding, unless the levels under it go on the same way. */
function firstAscent(
  rows: readonly ValueRow[],
  repeatLines: readonly number[],
): readonly ValueRow[] {
  const placeIn = (index: number): number => rows[index]?.values[0] ?? NaN;
  for (const line of repeatLines) {
    const next = rows.findIndex((row) => row.line > line);
    if (next > 1 && (placeIn(next) - placeIn(next - 1)) * (placeIn(next - 1) - placeIn(0)) < 0) {
      return rows.slice(0, next);
    }
  }
  return rows;
}

/** The place, the temperature and, if there is one, the height. */
function columnsIn({ name, headings, headerLine }: Table, units: Units): Column[] {
  const first = (...keys: Key[]): Column[] => {
    const found = keys.flatMap((key) =>
      columnsWhere(headings, ({ meaning }) => meaning?.parameter.key === key),
    );
    // A sonde's bare "Altitude" is mostly from its GPS, and so comes after a height that says it is geopotential.
    const column = found.find((one) => /geop/i.test(headings[one]?.text ?? '')) ?? found[0];
    const heading = headings[column ?? -1];
    return heading?.meaning
      ? [columnOf(heading.meaning.parameter, column as number, heading, units)]
      : [];
  };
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

/** The level in a row, or undefined for a row with no temperature, such as one below the ground. */
function levelIn(
  { line, values: [place, staticTemperature, height] }: ValueRow,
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

/**
 * The levels from the ground up, without pressures that repeat and without heights that do not
 * rise.
 */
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
