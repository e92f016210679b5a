import { type AirProperty, propertyIn } from '../atmosphere/air-properties.js';
import type { Atmosphere, Gas } from '../atmosphere/atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { InputValue } from '../quantities/definition.js';
import { isSpeedParameter } from '../quantities/parameters.js';
import { toAirProperty } from './equations.js';
import { type MachSource, type MachSourceKey, toMachSource, speedValueIn } from './mach-source.js';

// A relation is the equation that one input imposes on pressure, temperature and Mach number. It
// holds on any day. All values are in SI units.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** An input, reduced to one of the eleven quantities that depend only on P, T and M. */
export interface Relation {
  readonly key: Exclude<AirProperty | MachSourceKey, 'geopotentialAltitude' | 'specificEnergy'>;
  readonly value: number;
  readonly recovery: number;
}

/** A partly solved flight condition. Values that are not known yet are NaN. */
export interface FlowState extends Gas {
  pressure: number;
  temperature: number;
  machSquared: number;
}

/** The three unknowns, as bit flags. */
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

/** Converts an input to a relation. The input must not be a true altitude. */
export function toRelation(model: Model, input: InputValue, recovery: number): Relation {
  if (isSpeedParameter(input.parameter)) return toMachSource(model, input, recovery) as Relation;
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

/**
 * Solves a relation for pressure in Pa. At fixed T and M, each quantity that depends on pressure is
 * proportional to it, except ν, which is inversely proportional.
 */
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

/** Solves a relation for temperature in K, given the state's pressure and Mach number. */
export function temperatureFrom(
  atmosphere: Atmosphere,
  { key, value, recovery }: Relation,
  { pressure, machSquared }: FlowState,
): number {
  const { gamma, gasConstant, constants } = atmosphere;
  switch (key) {
    case 'staticDensity': // ρ = P/(R T) (equation 7).
      return pressure / (gasConstant * value);
    case 'trueAirspeed': // V² = M² γ R T (equations 8 and 16).
      return atmosphere.temperatureOfSpeedOfSound(value) / machSquared;
    case 'totalTemperature':
      return value / atmosphere.totalTemperatureRatio(recovery * machSquared);
    case 'kinematicViscosity':
      return atmosphere.temperatureOfKinematicViscosity(value, pressure);
    case 'reynoldsNumber': {
      // Sutherland's law and Re = ρ V l/μ (equations 9 and 23) give the quadratic T² = c (T + S).
      const flow = pressure * Math.sqrt((gamma * machSquared) / gasConstant);
      const c = (flow * constants.reynoldsLength) / (constants.viscosityConstant * value);
      return c / 2 + Math.sqrt(c) * Math.sqrt(c / 4 + constants.sutherlandConstant);
    }
    default:
      return value;
  }
}

/** Creates a state. Its true altitude is NaN, because that is unknown until the day is known. */
export function createState(pressure: number, temperature: number, machSquared: number): FlowState {
  return { altitude: NaN, pressure, temperature, machSquared };
}
