import type { Air } from '../atmosphere/atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Band } from '../atmosphere/ranges.js';
import type { Caution, Reason } from '../diagnostics.js';
import type { Solution } from '../quantities/solution.js';
import { PropertyEquation } from './property-equation.js';
import { isApartFromNext } from './search.js';

// Computes a full solution from the air and the Mach number, and builds the solver's outcomes.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** The result of solving: every flight condition that fits the inputs, or why there is none. */
export interface Outcome {
  /** Every solution in range, lowest first. */
  readonly solutions: Solution[];
  /** The ranges of pressure altitude in which every point fits the inputs. */
  readonly bands: Band[];
  readonly cautions: Caution[];
  /** The reason why there is no solution. It is set only when `solutions` is empty. */
  reason: Reason | undefined;
}

export function withSolutions(solutions: Solution[]): Outcome {
  return { solutions, bands: [], cautions: [], reason: undefined };
}

export function noSolution(reason: Reason): Outcome {
  return { solutions: [], bands: [], cautions: [], reason };
}

/**
 * Computes every parameter, in SI units, from the air and M².
 * - True airspeed: V = M a (equation 16).
 * - Dynamic pressure: q = ρ V²/2 (equation 15).
 * - Calibrated airspeed: the speed that gives the same qc at sea level (equations 20 and 21).
 * - Equivalent airspeed: Ve = V √(ρ/ρ0) (equation 19).
 * - Total pressure: Pt = P + qc (equation 14).
 * - Reynolds number: Re = ρ V l/μ (equation 23).
 * - Kinematic viscosity: ν = μ/ρ (equation 10).
 * - Specific energy: Es = H + V²/(2 g), with the local g (equation 24).
 *
 * The other formulas are in `Atmosphere` and `Pitot`.
 */
export function solutionAt(model: Model, air: Air, machSquared: number): Solution {
  const { atmosphere } = model;
  const { pitot } = atmosphere;
  const { altitude, pressure, temperature, offset } = air;
  const mach = Math.sqrt(machSquared);
  const speedOfSound = Math.sqrt(atmosphere.speedOfSoundSquaredIn(air));
  const speed = mach * speedOfSound;
  const density = atmosphere.density(air);
  const densityRatio = density / atmosphere.seaLevelDensity;
  const viscosity = atmosphere.viscosity(temperature);
  const impactPressure = pressure * pitot.impactRatio(machSquared);
  const calibratedMachSquared = pitot.machSquared(impactPressure / atmosphere.seaLevelPressure);
  return {
    geopotentialAltitude: altitude,
    mach,
    trueAirspeed: speed,
    dynamicPressure: 0.5 * density * speed * speed,
    calibratedAirspeed: atmosphere.seaLevelSpeedOfSound * Math.sqrt(calibratedMachSquared),
    equivalentAirspeed: speed * Math.sqrt(densityRatio),
    impactPressure,
    totalPressure: pressure + impactPressure,
    totalTemperature: temperature * atmosphere.totalTemperatureRatio(machSquared),
    reynoldsNumber: (density * speed * atmosphere.constants.reynoldsLength) / viscosity,
    speedOfSound,
    staticDensity: density,
    staticPressure: pressure,
    staticTemperature: temperature,
    dynamicViscosity: viscosity,
    kinematicViscosity: viscosity / density,
    geometricAltitude: atmosphere.geometricAltitude(altitude),
    specificEnergy: altitude + (speed * speed) / (2 * atmosphere.gravity(altitude)),
    pressureAltitude: air.pressureAltitude,
    densityAltitude:
      offset === 0 && air.virtualTemperature === undefined
        ? air.pressureAltitude
        : densityAltitude(model, density, air.pressureAltitude),
    temperatureOffset: offset,
    pressureRatio: pressure / atmosphere.seaLevelPressure,
    temperatureRatio: temperature / atmosphere.seaLevelTemperature,
    densityRatio,
  };
}

/**
 * Returns the standard-day altitude in m that has a density in kg/m³, or null if there is none. A
 * custom model can have several such altitudes, and the one closest to `near` is returned.
 */
export function densityAltitude(model: Model, density: number, near: number): number | null {
  const altitudes = new PropertyEquation(model.standardDay, 'staticDensity', density).altitudes();
  if (altitudes.length > 1) altitudes.sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return altitudes[0] ?? null;
}

export function findNearest<T extends { pressureAltitude: number }>(
  candidates: readonly T[],
  pressureAltitude: number,
): T | undefined {
  const distance = (candidate: T): number =>
    Math.abs(candidate.pressureAltitude - pressureAltitude);
  let best = candidates[0];
  for (const candidate of candidates) {
    if (best && distance(candidate) < distance(best)) best = candidate;
  }
  return best;
}

/** Merges the solutions, lowest first. If there are none, it returns the first outcome. */
export function mergeOutcomes(outcomes: readonly Outcome[]): Outcome | undefined {
  if (outcomes.length < 2) return outcomes[0];
  const solutions = outcomes.flatMap((outcome) => outcome.solutions);
  return solutions.length > 0
    ? withSolutions(solutions.sort(byAltitude).filter(isApartFromNext))
    : outcomes[0];
}

function byAltitude(a: Solution, b: Solution): number {
  return a.pressureAltitude - b.pressureAltitude;
}
