import type { AirProperty } from '../atmosphere/air-properties.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Given } from '../quantities/definition.js';
import { type MachSource, type MachSourceKey, isTotal } from './mach-source.js';
import { PropertyEquation } from './property-equation.js';
import type { Equation } from './search.js';
import { TwoSpeedEquation } from './two-speeds.js';

/**
 * What a pair says of the altitude: an equation to search with, or the pressure altitude itself.
 */
export type AltitudeConstraint = Equation | number;

/** The property that a given of the air stands for, on any day. */
export function toAirProperty(
  model: Model,
  { parameter, value }: Given,
): { key: AirProperty; value: number } {
  return {
    key: parameter.group as AirProperty,
    value: parameter.restates?.convert(value, model) ?? value,
  };
}

export function toAltitudeConstraint(
  model: Model,
  day: DayAtmosphere,
  input: Given,
): AltitudeConstraint {
  const inputKey = input.parameter.key;
  if (inputKey === 'pressureAltitude' || (inputKey === 'densityAltitude' && day.isStandard)) {
    return input.value;
  }
  if (inputKey === 'geopotentialAltitude' && day.isStandard && day.shift === 0) return input.value;
  const { key, value } = toAirProperty(model, input);
  const direct = key === 'geopotentialAltitude' ? day.findPressureAltitude(value) : undefined;
  return direct ?? new PropertyEquation(day, key, value);
}

/** At rest, a total equals its static counterpart. */
export function equationAtRest(day: DayAtmosphere, { key, value }: MachSource): Equation {
  if (key === 'specificEnergy') return new PropertyEquation(day, 'geopotentialAltitude', value);
  return new PropertyEquation(
    day,
    key === 'totalPressure' ? 'staticPressure' : 'staticTemperature',
    value,
  );
}

/**
 * Of two speeds, the earlier leads: it gives the Mach number at each altitude tried. Those that
 * always give a real one come first, and the two that need iteration last.
 */
const LEAD_ORDER: readonly MachSourceKey[] = [
  'mach',
  'trueAirspeed',
  'dynamicPressure',
  'reynoldsNumber',
  'specificEnergy',
  'totalTemperature',
  'impactPressure',
  'totalPressure',
];

export function shouldLead(one: MachSource, other: MachSource): boolean {
  return LEAD_ORDER.indexOf(one.key) < LEAD_ORDER.indexOf(other.key);
}

/**
 * Which of two speeds gives the final Mach number more exactly. Near rest a total is almost all
 * static part, so little of it says anything of the speed.
 */
export function pickBetterConditioned(lead: MachSource, other: MachSource): MachSource {
  return isTotal(lead.key) && !isTotal(other.key) ? other : lead;
}

/** The equation of two speeds. Many pairs fix one property of the air, which spares the search. */
export function equationOfSpeeds(
  day: DayAtmosphere,
  lead: MachSource,
  other: MachSource,
): Equation {
  return reduceToProperty(day, lead, other) ?? new TwoSpeedEquation(day, lead, other);
}

function reduceToProperty(
  day: DayAtmosphere,
  lead: MachSource,
  { key, value, recovery }: MachSource,
): PropertyEquation | undefined {
  const { atmosphere } = day;
  const squared = lead.value * lead.value;
  const temperature = (fixed: number): PropertyEquation =>
    new PropertyEquation(day, 'staticTemperature', fixed);
  const pressure = (fixed: number): PropertyEquation =>
    new PropertyEquation(day, 'staticPressure', fixed);

  if (lead.key === 'mach') {
    if (key === 'trueAirspeed') {
      return temperature(atmosphere.temperatureOfSpeedOfSound(value / lead.value));
    }
    if (key === 'totalTemperature') {
      return temperature(value / atmosphere.totalTemperatureRatio(recovery * squared));
    }
    if (key === 'dynamicPressure') return pressure((2 * value) / (atmosphere.gamma * squared));
    if (key === 'impactPressure') return pressure(value / atmosphere.pitot.impactRatio(squared));
    if (key === 'totalPressure') {
      return pressure(value / (1 + atmosphere.pitot.impactRatio(squared)));
    }
  }
  if (lead.key === 'trueAirspeed') {
    if (key === 'totalTemperature') {
      // Equation 22, with M² T from equation 16.
      const rise = ((atmosphere.gamma - 1) / 2) * atmosphere.temperatureOfSpeedOfSound(lead.value);
      return temperature(value - recovery * rise);
    }
    if (key === 'dynamicPressure') {
      return new PropertyEquation(day, 'staticDensity', (2 * value) / squared);
    }
    if (key === 'reynoldsNumber') {
      return new PropertyEquation(
        day,
        'kinematicViscosity',
        (lead.value * atmosphere.constants.reynoldsLength) / value,
      );
    }
  }
  return lead.key === 'impactPressure' ? pressure(value - lead.value) : undefined;
}
