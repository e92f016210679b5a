import { didYouMean } from '../../calculator/present/did-you-mean.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { assumedDayText, extent } from '../../calculator/present/mention.js';
import { printable, quoted } from '../../calculator/present/printable.js';
import { listed } from '../../calculator/present/prose.js';
import { spelledOut } from '../../calculator/question/likely-unit.js';
import { columnPicker } from '../../commands/pick-columns.js';
import { unitsOfSet } from '../../core/quantities/parameters.js';
import { UNIT_SETS } from '../../core/units.js';
import { readCalibration } from '../../files/formats/calibration-file.js';
import { fileToRead } from '../../io/input.js';
import type { Context } from '../context.js';
import { askDay, changeDayTo } from '../options/day-questions.js';
// These functions run `day`, `units` and `calibration` at the main prompt.

export async function setDay(context: Context, rest: readonly string[]): Promise<void> {
  const { dialog, session } = context;
  if (rest.length === 0) await askDay(context);
  else await dialog.show(...(await changeDayTo(session, rest.join(' '), columnPicker(dialog))));
  await dialog.show(
    `Later cases use ${assumedDayText(session.setup, session.units) ?? 'the standard day'}.`,
  );
}

export function setUnits({ dialog, session }: Context, rest: readonly string[]): Promise<void> {
  const name = rest.join('-').toLowerCase();
  const set = UNIT_SETS.find((one) => one === (name === 'si' ? 'metric' : name));
  if (!set) {
    refuseInput(
      `${quoted(name)} is not a unit set.${didYouMean(name, UNIT_SETS)} Use ${listed(UNIT_SETS, 'or')}.`,
    );
  }
  session.changeUnits(unitsOfSet(set), true);
  const { geopotentialAltitude, trueAirspeed, staticPressure, staticTemperature } = session.units;
  const names = [geopotentialAltitude, trueAirspeed, staticPressure, staticTemperature].map(
    spelledOut,
  );
  return dialog.show(`The units are now ${listed(names)}.`);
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
    const tell = (...messages: readonly string[]): number => notes.push(...messages.map(printable));
    const read = await readCalibration(fileToRead(name), config, {
      units: session.units,
      lacks: ['decimal'],
      pickColumn: columnPicker(dialog),
      tell,
    });
    session.changeCalibration({ ...read, hasStaticError });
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
    `${calibration.name} calibrates ias from ${extent(from, to, units.indicatedAirspeed)}${error}.`,
  );
}
