import type { Caution, Warning } from '../../core/diagnostics.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { RESULT_ONLY, type Units } from '../../core/quantities/parameters.js';
import { formatSignificant } from './format-number.js';
import { formatAltitude, formatApproximate, formatQuantity, formatBand } from './phrases.js';
import { formatList } from './prose.js';

export function describeCaution(caution: Caution | Warning, units: Units): string {
  switch (caution.code) {
    case 'zero-speed':
      return 'Zero speed: the aircraft is at rest.';
    case 'true-altitude':
      return (
        'On a day that is not standard, geopotential altitude (alt) is the true altitude. ' +
        'A flight level or an altimeter reading is pressure altitude (hp).'
      );
    case 'behind-shock':
      return (
        'Above Mach 1, total pressure (pt) is the pitot pressure behind the shock. ' +
        "It is not the stagnation pressure ahead of the shock (p0), which is a tunnel's reservoir pressure."
      );
    case 'altitude-from-temperature':
      return 'The altitude is computed from the temperature alone, so it may be far from the actual altitude. Add hp if you know it.';
    case 'condensation':
      return (
        `Air begins to condense below ${formatSignificant(caution.limit, 3)} K in these conditions, but the results assume that it stays a gas.` +
        (caution.isAir
          ? ''
          : " That limit applies to air, not to this gas. Sutherland's law of viscosity fails at such low temperatures, so the Reynolds number may be many times too high.")
      );
    case 'temperature-aloft':
      return 'oat is taken as the temperature at the aircraft. If it is the temperature reported at the airfield, write tfield instead.';
    case 'perfect-gas':
      return 'Above 600 K air is not a perfect gas, so this total temperature is too high: in the stratosphere by about 1 % at Mach 3, 6 % at Mach 5 and 15 % at Mach 8.';
    case 'below-field':
      return (
        `The true altitude is ${formatApproximate(caution.depth, units.fieldElevation)} below the field elevation.` +
        (caution.hasHeightInput
          ? ''
          : ' Altitudes are measured from sea level. For a height above the field, write agl.')
      );
    case 'not-air':
      return `The model's gas is not air, but the formulas for ${listNames(RESULT_ONLY.filter(({ assumesAir }) => assumesAir))} apply only to air.`;
    case 'beyond-day':
      return `The day's levels span hp ${formatBand(caution.band, units)}; beyond them, the temperature offset of the nearest level is used.`;
    case 'below-calibration':
      return `The calibration starts at ias ${formatQuantity(caution.span.from, units.indicatedAirspeed)}; below that speed, it is interpolated linearly to zero.`;
    case 'no-indicated-airspeed':
      return `The calibration ends at ias ${formatQuantity(caution.span.to, units.indicatedAirspeed)}, so it gives no indicated airspeed here.`;
    case 'assumed-altitude':
      return `These values do not determine an altitude, so ${formatAltitude(caution.altitude, units)} is assumed.`;
    case 'uneven-uncertainty':
      return `The uncertainty of ${listNames(caution.parameters)} is only a rough estimate: varying the inputs by their uncertainty moves the result much further one way than the other, or gives a solution on one side only.`;
    case 'no-uncertainty':
      return `No uncertainty is given for ${listNames(caution.parameters)}: the number of solutions changes when the inputs vary by their uncertainty.`;
    case 'in-band':
      return `Every altitude in the band from ${formatBand(caution.band, units)} fits these values.`;
    case 'near-band':
      return (
        `The temperature is within 0.1 % of that in the isothermal band from ${formatBand(caution.band, units)}; ` +
        'if the values are rounded, the flight may be anywhere in that band.'
      );
  }
}

const MAX_NAMES = 6;

function listNames(parameters: readonly Parameter[]): string {
  const names = parameters.map(({ name }) => name);
  return formatList(
    names.length > MAX_NAMES
      ? [...names.slice(0, MAX_NAMES - 1), `${names.length - MAX_NAMES + 1} more`]
      : names,
  );
}

export function describeCautions(cautions: readonly (Caution | Warning)[], units: Units): string[] {
  return cautions.map((caution) => describeCaution(caution, units));
}

export function formatCautionLine(caution: string): string {
  return `Caution: ${caution}`;
}
