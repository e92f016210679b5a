import type { AirProperty } from '../atmosphere/air-properties.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { InputValue } from '../quantities/definition.js';
import { type MachSource, type MachSourceKey, isTotal } from './mach-source.js';
import { PropertyEquation } from './property-equation.js';
import type { Equation } from './search.js';
import { TwoSpeedEquation } from './two-speeds.js';

// Reduces a pair of inputs to one equation in altitude.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** What the inputs say about altitude: an equation to solve, or the pressure altitude itself. */
export type AltitudeConstraint = Equation | number;

/** Converts an input that describes still air to the equivalent air property, on any day. */
export function toAirProperty(
  model: Model,
  { parameter, value }: InputValue,
): { key: AirProperty; value: number } {
  return {
    key: parameter.group as AirProperty,
    value: parameter.restates?.convert(value, model) ?? value,
  };
}

export function toAltitudeConstraint(
  model: Model,
  day: DayAtmosphere,
  input: InputValue,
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

/** Returns the equation for a total at zero speed, where it equals its static counterpart. */
export function equationAtRest(day: DayAtmosphere, { key, value }: MachSource): Equation {
  if (key === 'specificEnergy') return new PropertyEquation(day, 'geopotentialAltitude', value);
  return new PropertyEquation(
    day,
    key === 'totalPressure' ? 'staticPressure' : 'staticTemperature',
    value,
  );
}

/**
 * When both inputs are speeds, the one that is earlier in this list is the lead, which gives the
 * Mach number at each trial altitude. Inputs that always give a real Mach number come first, and
 * the two that need iteration come last.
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

/** Returns whether `one` comes before `other` in `LEAD_ORDER`. */
export function shouldLead(one: MachSource, other: MachSource): boolean {
  return LEAD_ORDER.indexOf(one.key) < LEAD_ORDER.indexOf(other.key);
}

/**
 * Returns the speed that gives the final Mach number more accurately. Near zero speed a total is
 * almost equal to its static part, so few of its digits depend on the speed.
 */
export function pickBetterConditioned(lead: MachSource, other: MachSource): MachSource {
  return isTotal(lead.key) && !isTotal(other.key) ? other : lead;
}

/**
 * Returns the equation in altitude for two speeds. Many pairs determine one property of the air
 * directly, which avoids a general search.
 */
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
      // Tt − T = (γ − 1)/2 M² T (equation 22), where M² T = V²/(γ R) (equations 8 and 16).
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
