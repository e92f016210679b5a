import { type AirProperty, propertyIn } from '../atmosphere/air-properties.js';
import type { Atmosphere, Gas } from '../atmosphere/atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Given } from '../quantities/definition.js';
import { isOfSpeed } from '../quantities/parameters.js';
import { toAirProperty } from './equations.js';
import { type MachSource, type MachSourceKey, toMachSource, speedValueIn } from './mach-source.js';

// What one given says of the pressure, the temperature and the Mach number, whatever the day.

/** One of the eleven things that a given can say. */
export interface Relation {
  readonly key: Exclude<AirProperty | MachSourceKey, 'geopotentialAltitude' | 'specificEnergy'>;
  readonly value: number;
  readonly recovery: number;
}

/** A flight condition while it is being worked out. */
export interface FlowState extends Gas {
  pressure: number;
  temperature: number;
  machSquared: number;
}

/** The three unknowns, as bits. */
export const PRESSURE = 1;
export const TEMPERATURE = 2;
export const MACH = 4;

export function unknownsOf({ key }: Relation): number {
  switch (key) {
    case 'staticPressure':
      return PRESSURE;
    case 'staticTemperature':
      return TEMPERATURE;
    case 'mach':
      return MACH;
    case 'staticDensity':
    case 'kinematicViscosity':
      return PRESSURE | TEMPERATURE;
    case 'dynamicPressure':
    case 'impactPressure':
    case 'totalPressure':
      return PRESSURE | MACH;
    case 'trueAirspeed':
    case 'totalTemperature':
      return TEMPERATURE | MACH;
    case 'reynoldsNumber':
      return PRESSURE | TEMPERATURE | MACH;
  }
}

export function isSpeed(relation: Relation): relation is Relation & MachSource {
  return (unknownsOf(relation) & MACH) !== 0;
}

/** The relation that a given states. A true altitude states none. */
export function toRelation(model: Model, input: Given, recovery: number): Relation {
  if (isOfSpeed(input.parameter)) return toMachSource(model, input, recovery) as Relation;
  const { key, value } = toAirProperty(model, input);
  return { key, value, recovery } as Relation;
}

export function relationValueIn(
  atmosphere: Atmosphere,
  relation: Relation,
  state: FlowState,
): number {
  return isSpeed(relation)
    ? speedValueIn(atmosphere, state, relation, state.machSquared)
    : propertyIn(atmosphere, relation.key as AirProperty, state);
}

/** Each value is proportional to the pressure, but for ν, which is so inversely. */
export function pressureFrom(atmosphere: Atmosphere, relation: Relation, state: FlowState): number {
  if (relation.key === 'staticPressure') return relation.value;
  const { temperature, machSquared } = state;
  const atOnePascal = relationValueIn(
    atmosphere,
    relation,
    createState(1, temperature, machSquared),
  );
  const ratio = relation.value / atOnePascal;
  return relation.key === 'kinematicViscosity' ? 1 / ratio : ratio;
}

export function temperatureFrom(
  atmosphere: Atmosphere,
  { key, value, recovery }: Relation,
  { pressure, machSquared }: FlowState,
): number {
  const { gamma, gasConstant, constants } = atmosphere;
  switch (key) {
    case 'staticDensity': // Equation 7.
      return pressure / (gasConstant * value);
    case 'trueAirspeed': // Equation 16.
      return atmosphere.temperatureOfSpeedOfSound(value) / machSquared;
    case 'totalTemperature':
      return value / atmosphere.totalTemperatureRatio(recovery * machSquared);
    case 'kinematicViscosity':
      return atmosphere.temperatureOfKinematicViscosity(value, pressure);
    case 'reynoldsNumber': {
      // Equations 9 and 23 make T² = c (T + S).
      const flow = pressure * Math.sqrt((gamma * machSquared) / gasConstant);
      const c = (flow * constants.reynoldsLength) / (constants.viscosityConstant * value);
      return c / 2 + Math.sqrt(c) * Math.sqrt(c / 4 + constants.sutherlandConstant);
    }
    default:
      return value;
  }
}

/** The true altitude is in no relation, and is not known until the day is. */
export function createState(pressure: number, temperature: number, machSquared: number): FlowState {
  return { altitude: NaN, pressure, temperature, machSquared };
}
