import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { didYouMean } from '../../../calculator/present/did-you-mean.js';
import { counted, grouped } from '../../../calculator/present/format-number.js';
import { extent } from '../../../calculator/present/mention.js';
import { quoted } from '../../../calculator/present/printable.js';
import { listed } from '../../../calculator/present/prose.js';
import {
  MOST_LEVELS,
  checkedDay,
  namedDay,
  refuseDay,
} from '../../../calculator/setup/check-day.js';
import type { Day } from '../../../core/atmosphere/day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import { DAY_NAMES } from '../../../core/atmosphere/standard-days.js';
import type { Column } from '../../table/cell-reader.js';
import { assumedUnitsText } from '../../table/columns/bare-units.js';
import { summariesReport } from '../../table/sieve.js';
import { type FileSetup, readColumns, withColumns } from '../read-columns.js';
import { ascent, beforeBurst, firstAscent, levelIn, withoutLine } from './ascent.js';
import { A_DAY, DAY_TABLE, dayColumns, unusedHeights } from './day-columns.js';
import { inSoundingUnits } from './day-units.js';

/**
 * Returns the MIL-STD-210A day with this name, or reads a day from the file with this name. Returns
 * undefined for the standard day, which needs no profile.
 */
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
  return withColumns(name, A_DAY, { ...setup, ...DAY_TABLE }, async (opened) => {
    const { table } = opened;
    const columns = inSoundingUnits(table, await dayColumns(opened, setup), model, setup);
    setup.tell(...assumedUnitsText(table, columns));
    // Skipped rows do not count towards the limit on levels, so the limit on rows is higher.
    const read = await readColumns(table, columns, setup.mark, 10 * MOST_LEVELS);
    const flight = firstAscent(read.rows, table.skipped.repeatLines);
    const rows = beforeBurst(flight, columns, model);
    const units = { ...setup.units, staticTemperature: (columns[1] as Column).unit };
    const levels = ascent(rows.flatMap((row) => levelIn(row, columns, model, units) ?? []));
    const beyond = levels[MOST_LEVELS];
    if (beyond) {
      refuseDay(`Line ${beyond.line} exceeds the limit of ${grouped(MOST_LEVELS)} levels.`);
    }
    if (levels.length < 2) {
      const last = rows.at(-1)?.line ?? table.headerLine;
      refuseDay(
        `A day needs two levels or more, but the file ends at line ${last} with ${counted(levels.length, 'level')}.`,
      );
    }

    const day = checkedDay(basename(table.name), levels.map(withoutLine));
    const span = extent(day.span.from, day.span.to, setup.units.pressureAltitude);
    const passed = [
      rows.length > levels.length && `; ${counted(rows.length - levels.length, 'row')} skipped`,
      read.dropouts > 0 && `; ${counted(read.dropouts, 'dropout')}`,
    ].filter((part) => part !== false);
    setup.tell(
      `The day has ${counted(levels.length, 'level')}${day.hasHeights ? ' with heights' : ''}, from hp ${span}${passed.join('')}.`,
    );
    const descent = flight.length - rows.length;
    const notes = [
      descent > 0 &&
        `The balloon bursts in line ${rows.at(-1)?.line}, and its descent of ${counted(descent, 'row')} is left out.`,
      (table.skipped.endLine !== undefined || flight.length < read.rows.length) &&
        `The sounding ends at line ${flight.at(-1)?.line}, and the rest of the file is not read.`,
      ...summariesReport(table.skipped),
      ...unusedHeights(table, columns),
    ];
    setup.tell(...notes.filter((note) => note !== false));
    return day;
  });
}
