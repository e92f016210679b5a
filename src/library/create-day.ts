import { didYouMean } from '../calculator/present/did-you-mean.js';
import { formatThousands } from '../calculator/present/format-number.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import {
  type DayLevel,
  MAX_LEVELS,
  buildDay,
  validateLevel,
  buildNamedDay,
  refuseDay,
} from '../calculator/setup/check-day.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Day } from '../core/atmosphere/day.js';
import { DAY_NAMES, type DayName } from '../core/atmosphere/standard-days.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import { readSetup } from './options.js';

/**
 * Creates a day for the `day` option. A day is a profile of temperature against altitude that
 * replaces the standard one.
 *
 * @example
 * solve({ pressureAltitude: 3000, mach: 0.8 }, { day: createDay('hot') });
 *
 * @param source The name of a MIL-STD-210A day, or a list of levels in SI units, in any order.
 * @param model The model that converts the levels' pressures to pressure altitudes.
 * @throws InputError with the code `invalid-day` if the name is unknown or the levels are invalid.
 */
export function createDay(source: DayName | readonly DayLevel[], model?: Model): Day {
  if (typeof source === 'string') {
    if (DAY_NAMES.includes(source)) return buildNamedDay(source);
    refuseDay(
      `Unknown day ${quoteText(source)}.${didYouMean(source, DAY_NAMES)} Use ${formatList(DAY_NAMES, 'or')}.`,
    );
  }
  if (!(source?.length >= 2 && source.length <= MAX_LEVELS)) {
    refuseDay(`A day needs a name, or from 2 to ${formatThousands(MAX_LEVELS)} levels.`);
  }
  const { model: checked } = readSetup(model);
  const levels = Array.from(source, (level, index) =>
    validateLevel(level, `level ${index + 1}`, checked, SI_UNITS),
  );
  return buildDay(
    'levels',
    levels.sort((a, b) => a.pressureAltitude - b.pressureAltitude),
  );
}
