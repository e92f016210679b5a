import { findUnitSet } from '../../calculator/parse/read-unit.js';
import { didYouMean } from '../../calculator/present/did-you-mean.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { describeAssumedDay, formatInterval } from '../../calculator/present/phrases.js';
import { toPrintable, quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { spellOutUnit } from '../../calculator/question/likely-unit.js';
import { createColumnPicker } from '../../commands/pick-columns.js';
import { type Units, unitsOfSet } from '../../core/quantities/parameters.js';
import { UNIT_SETS } from '../../core/units.js';
import { readCalibration } from '../../files/formats/calibration-file.js';
import { requireNamedFile } from '../../io/input.js';
import type { Context } from '../context.js';
import { askDay, changeDayTo } from '../options/day-questions.js';
import { formatPromptLine } from './typed-line.js';

// These functions run `day`, `units` and `calibration` at the main prompt.

export async function setDay(context: Context, rest: readonly string[]): Promise<void> {
  const { dialog, session } = context;
  if (rest.length === 0) await askDay(context);
  else {
    await dialog.show(...(await changeDayTo(session, rest.join(' '), createColumnPicker(dialog))));
  }
  await dialog.show(
    `Later cases use ${describeAssumedDay(session.setup, session.units) ?? 'the standard day'}.`,
  );
}

export function setUnits({ dialog, session }: Context, rest: readonly string[]): Promise<void> {
  const name = rest.join('-').toLowerCase();
  const set = findUnitSet(name);
  if (!set) {
    refuseInput(
      `${quoteText(name)} is not a unit set.${didYouMean(name, UNIT_SETS)} Use ${formatList(UNIT_SETS, 'or')}.`,
    );
  }
  session.changeUnits(unitsOfSet(set), true);
  return dialog.show(`The units are now ${describeUnits(session.units)}.`);
}

/** Lists the units of altitude, speed, pressure and temperature. */
export function describeUnits(units: Units): string {
  const { geopotentialAltitude, trueAirspeed, staticPressure, staticTemperature } = units;
  return formatList(
    [geopotentialAltitude, trueAirspeed, staticPressure, staticTemperature].map(spellOutUnit),
  );
}

export async function setCalibration(
  { dialog, session }: Context,
  rest: readonly string[],
): Promise<void> {
  const hasStaticError = rest.includes('--static-error');
  const words = rest
    .filter((word) => word !== '--static-error')
    .flatMap((word) => word.split(/(?<=^--config)=/));
  const configIndex = words.indexOf('--config');
  const [, config] = configIndex < 0 ? [] : words.splice(configIndex, 2);
  if (configIndex >= 0 && (config === undefined || words.length === 0)) {
    refuseInput('--config needs a file and a flap setting. Type: calibration FILE --config NAME.');
  }
  const name = words.join(' ');
  const notes: string[] = [];
  if (name.toLowerCase() === 'none') session.changeCalibration(undefined);
  else if (name !== '') {
    const tell = (...messages: readonly string[]): number =>
      notes.push(...messages.map(toPrintable));
    const read = await readCalibration(requireNamedFile(name), config, {
      units: session.units,
      unavailableFlags: ['decimal'],
      formatLine: formatPromptLine,
      pickColumn: createColumnPicker(dialog),
      tell,
    });
    session.changeCalibration({ ...read, hasStaticError });
    session.noteFile('calibration', name);
  } else if (hasStaticError) {
    refuseInput('--static-error needs a file. Type: calibration FILE --static-error.');
  }

  const { calibration, units } = session.settings;
  if (!calibration) {
    return dialog.show(
      'There is no calibration, so ias is taken as cas. To set one, type "calibration FILE".',
    );
  }
  const { from, to } = calibration.table.span;
  const error = calibration.hasStaticError ? ', and corrects the altitude too' : '';
  await dialog.show(
    ...notes,
    `${calibration.name} calibrates ias from ${formatInterval(from, to, units.indicatedAirspeed)}${error}.`,
  );
}
