import type { Air } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import { profileValue } from '../atmosphere/properties.js';
import type { Band } from '../atmosphere/ranges.js';
import { type Given, PARAMETER, type Units, amount, extent, mention, noun } from '../parameters.js';
import { capitalized, listed } from '../wording.js';
import { HIGHEST_MACH, LARGEST_OFFSET } from './limits.js';
import type { Profile } from './profiles.js';
import type { Speed } from './speeds.js';

// The solver's cautions and reasons, in the user's units.

export const ZERO_SPEED = 'Zero speed: this is a standstill.';

export const TRUE_ALTITUDE =
  'With a temperature offset, geopotential altitude (alt) is the true altitude. ' +
  'A flight level or an altimeter reading is pressure altitude (hp).';

function altitudes({ from, to }: Band, units: Units): string {
  return extent(from, to, units.geopotentialAltitude);
}

function mentionAll(givens: readonly Given[], units: Units): string {
  return listed(givens.map((given) => mention(given, units)));
}

export function restingAt(pressureAltitude: number, units: Units): string {
  const altitude = amount(pressureAltitude, units.geopotentialAltitude);
  return `These values fix no altitude, so ${altitude} is assumed.`;
}

export function inBand(band: Band, units: Units): string {
  return `Every altitude in the band from ${altitudes(band, units)} fits these values.`;
}

export function nearBand(band: Band, units: Units): string {
  return (
    `The temperature is within 0.1 % of that in the isothermal band from ${altitudes(band, units)}; ` +
    'if the values are rounded, the flight may be anywhere in that band.'
  );
}

export const ONLY_BANDS = 'These values fix no single altitude; give an altitude or a pressure.';

export function movingAtRest(givens: readonly Given[], units: Units): string {
  return `${capitalized(mentionAll(givens, units))} contradict each other: only one is a standstill.`;
}

export function noAltitude(day: Day, givens: readonly Given[], units: Units): string {
  const range = { from: day.lowest.pressureAltitude, to: day.highest.pressureAltitude };
  return `No altitude from ${altitudes(range, units)} has both ${mentionAll(givens, units)}.`;
}

export function noneWithin(within: Band, units: Units): string {
  return `Every solution lies outside the span from ${altitudes(within, units)}.`;
}

/** For a property of the air that has this value nowhere. */
export function neverMet(
  day: Day,
  profile: Profile,
  givens: readonly Given[],
  units: Units,
): string {
  const parameter = PARAMETER[profile.key];
  const cause = capitalized(mentionAll(givens, units));
  if (profile.value <= 0 && parameter.role === 'air') {
    return `${cause} would need a ${noun(parameter)} of ${amount(0, units[profile.key])} or less.`;
  }
  const values = day.spans
    .flatMap(({ bottom, top }) => [bottom, top])
    .map((air) => profileValue(day.atmosphere, profile.key, air));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const has =
    profile.value > least && profile.value < most
      ? 'steps over that value between two layers'
      : `has only ${extent(least, most, units[profile.key])}`;
  const needed = Number.isFinite(profile.value)
    ? mention({ parameter, value: profile.value }, units)
    : `a greater ${noun(parameter)}`;
  return givens.some((given) => given.parameter === parameter)
    ? `${capitalized(needed)} is not in this atmosphere, which ${has}.`
    : `${cause} would need ${needed}, and this atmosphere ${has}.`;
}

/** For air in which the speed gives no Mach number in range. */
export function impossibleSpeed(air: Air, speed: Speed, machSquared: number, units: Units): string {
  const place = amount(air.pressureAltitude, units.geopotentialAltitude);
  if (!(machSquared < 0)) {
    return `At ${place} these values need more than Mach ${HIGHEST_MACH}, the limit.`;
  }
  const total = capitalized(
    mention({ parameter: PARAMETER[speed.key], value: speed.value }, units),
  );
  if (speed.key === 'specificEnergy') {
    return `${total} is below the altitude, ${amount(air.altitude, units.specificEnergy)}.`;
  }
  const [name, value] =
    speed.key === 'totalPressure' ? ['pressure', air.pressure] : ['temperature', air.temperature];
  return `${total} is below the static ${name}, ${amount(value, units[speed.key])} at ${place}.`;
}

export function belowAbsoluteZero(givens: readonly Given[], units: Units): string {
  return `${capitalized(mentionAll(givens, units))} would put the air below absolute zero.`;
}

export function offsetTooLarge(offset: number, units: Units): string {
  const unit = units.temperatureOffset;
  return (
    `The air would be ${amount(Math.abs(offset), unit)} ${offset > 0 ? 'warmer' : 'colder'} than standard, ` +
    `and the limit is ${amount(LARGEST_OFFSET, unit)}. Check the temperature's unit.`
  );
}
