import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { didYouMean } from '../../../calculator/present/did-you-mean.js';
import { formatCount, formatThousands } from '../../../calculator/present/format-number.js';
import { formatInterval, formatQuantity } from '../../../calculator/present/phrases.js';
import { quoteText } from '../../../calculator/present/printable.js';
import { formatList } from '../../../calculator/present/prose.js';
import {
  MAX_LEVELS,
  buildDay,
  buildNamedDay,
  refuseDay,
} from '../../../calculator/setup/check-day.js';
import type { Day } from '../../../core/atmosphere/day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import { DAY_NAMES } from '../../../core/atmosphere/standard-days.js';
import type { Units } from '../../../core/quantities/parameters.js';
import type { Column } from '../../table/cell-reader.js';
import { describeSources } from '../../table/columns/describe-source.js';
import { describeSkippedSummaries } from '../../table/row-filter.js';
import { type TableReadContext, readColumns, withColumns } from '../read-columns.js';
import { checkIsOneSounding, dropAboveTop, dropDescent, takeFirstSounding } from './ascent.js';
import { checkHeights } from './check-heights.js';
import {
  DAY_TABLE,
  DAY_TABLE_OPTIONS,
  findDayColumns,
  describeUnusedHeights,
} from './day-columns.js';
import { chooseDayUnits } from './day-units.js';
import { omitLineNumber, orderLevels, readLevel } from './levels.js';

/**
 * Returns the MIL-STD-210A day with this name, or reads a day from the file with this name. Returns
 * undefined for the standard day, which needs no profile.
 */
export async function readDay(
  name: string,
  model: Model,
  setup: TableReadContext,
): Promise<Day | undefined> {
  if (name.toLowerCase() === 'standard') return undefined;
  const standard = DAY_NAMES.find((candidate) => candidate === name.toLowerCase());
  if (standard) return buildNamedDay(standard);
  if (!/[./\\]|^-$/.test(name) && !existsSync(name)) {
    refuseDay(
      `${quoteText(name)} is neither a day nor a file.${didYouMean(name, DAY_NAMES)} The days are ${formatList(DAY_NAMES)}.`,
    );
  }
  return withColumns(name, DAY_TABLE, { ...setup, ...DAY_TABLE_OPTIONS }, async (opened) => {
    const { table } = opened;
    const found = await findDayColumns(opened, model, setup);
    const { columns, notes: unitNotes } = chooseDayUnits(table, found, model, setup);
    setup.tell(`Using ${formatList(describeSources(columns, table))} for the day.`, ...unitNotes);
    // Skipped rows do not count towards the limit on levels, so the limit on rows is higher.
    const read = await readColumns(table, columns, setup.mark, 10 * MAX_LEVELS);
    const sounding = takeFirstSounding(read.rows, table.skipped.repeatLines);
    checkIsOneSounding(sounding, columns, model);
    const ascent = dropDescent(sounding, columns, model);
    const rows = dropAboveTop(ascent, columns, model);
    const units = { ...setup.units, staticTemperature: (columns[1] as Column).unit };
    const levels = orderLevels(rows.flatMap((row) => readLevel(row, columns, model, units) ?? []));
    // This comes before the check, because it may explain why there are too few levels.
    setup.tell(...describeLevelsAboveTop(ascent.length - rows.length, model, setup.units));
    checkLevelCount(levels, ascent.at(-1)?.line ?? table.headerLine);

    const day = buildDay(basename(table.name), levels.map(omitLineNumber));
    const span = formatInterval(day.span.from, day.span.to, setup.units.pressureAltitude);
    const skippedCounts = [
      rows.length > levels.length && `; ${formatCount(rows.length - levels.length, 'row')} skipped`,
      read.dropouts > 0 && `; ${formatCount(read.dropouts, 'dropout')}`,
    ].filter((part) => part !== false);
    setup.tell(
      `The day has ${formatCount(levels.length, 'level')}${day.hasHeights ? ' with heights' : ''}, from hp ${span}${skippedCounts.join('')}.`,
    );
    const descent = sounding.length - ascent.length;
    const notes = [
      descent > 0 &&
        `The balloon bursts in line ${ascent.at(-1)?.line}, and its descent of ${formatCount(descent, 'row')} is left out.`,
      (table.skipped.endLine !== undefined || sounding.length < read.rows.length) &&
        `The sounding ends at line ${sounding.at(-1)?.line}, and the rest of the file is not read.`,
      ...describeSkippedSummaries(table.skipped),
      ...describeUnusedHeights(table, columns),
      ...checkHeights(day.levels, model, setup.units.geopotentialAltitude),
    ];
    setup.tell(...notes.filter((note) => note !== false));
    return day;
  });
}

function describeLevelsAboveTop(count: number, { atmosphere }: Model, units: Units): string[] {
  if (count === 0) return [];
  const top = formatQuantity(atmosphere.top, units.pressureAltitude);
  return [`Left out ${formatCount(count, 'level')} above the top of the atmosphere, hp ${top}.`];
}

function checkLevelCount(levels: readonly { line: number }[], lastLine: number): void {
  const firstExcessLevel = levels[MAX_LEVELS];
  if (firstExcessLevel) {
    refuseDay(
      `Line ${firstExcessLevel.line} exceeds the limit of ${formatThousands(MAX_LEVELS)} levels.`,
    );
  }
  if (levels.length < 2) {
    refuseDay(
      `A day needs two levels or more, but the file ends at line ${lastLine} with ${formatCount(levels.length, 'level')}.`,
    );
  }
}
