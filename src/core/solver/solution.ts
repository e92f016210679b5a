import type { Air } from '../atmosphere/atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Band } from '../atmosphere/ranges.js';
import type { Caution, Reason } from '../facts.js';
import type { Solution } from '../quantities/solution.js';
import { PropertyEquation } from './property-equation.js';
import { isApartFromNext } from './search.js';

/** Everything that the givens allow. */
export interface Outcome {
  /** Every solution in range, lowest first. */
  readonly solutions: Solution[];
  /** Stretches of pressure altitude that fit the givens throughout. */
  readonly bands: Band[];
  readonly cautions: Caution[];
  /** Present only when `solutions` is empty. */
  reason: Reason | undefined;
}

export function withSolutions(solutions: Solution[]): Outcome {
  return { solutions, bands: [], cautions: [], reason: undefined };
}

export function noSolution(reason: Reason): Outcome {
  return { solutions: [], bands: [], cautions: [], reason };
}

/** All the parameters, from the air and the Mach number. */
export function solutionAt(model: Model, air: Air, machSquared: number): Solution {
  const { atmosphere } = model;
  const { pitot } = atmosphere;
  const { altitude, pressure, temperature, offset } = air;
  const mach = Math.sqrt(machSquared);
  const speedOfSound = Math.sqrt(atmosphere.speedOfSoundSquaredIn(air));
  const speed = mach * speedOfSound; // Equation 16.
  const density = atmosphere.density(air);
  const densityRatio = density / atmosphere.seaLevelDensity;
  const viscosity = atmosphere.viscosity(temperature);
  const impactPressure = pressure * pitot.impactRatio(machSquared);
  const calibratedMachSquared = pitot.machSquared(impactPressure / atmosphere.seaLevelPressure);
  return {
    geopotentialAltitude: altitude,
    mach,
    trueAirspeed: speed,
    dynamicPressure: 0.5 * density * speed * speed, // 15
    calibratedAirspeed: atmosphere.seaLevelSpeedOfSound * Math.sqrt(calibratedMachSquared), // 20, 21
    equivalentAirspeed: speed * Math.sqrt(densityRatio), // 19
    impactPressure,
    totalPressure: pressure + impactPressure, // 14
    totalTemperature: temperature * atmosphere.totalTemperatureRatio(machSquared),
    reynoldsNumber: (density * speed * atmosphere.constants.reynoldsLength) / viscosity, // 23
    speedOfSound,
    staticDensity: density,
    staticPressure: pressure,
    staticTemperature: temperature,
    dynamicViscosity: viscosity,
    kinematicViscosity: viscosity / density, // 10
    geometricAltitude: atmosphere.geometricAltitude(altitude),
    specificEnergy: altitude + (speed * speed) / (2 * atmosphere.gravity(altitude)), // 24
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

/** A changed model may have one density at several altitudes; the nearest is the one meant. */
export function densityAltitude(model: Model, density: number, near: number): number | null {
  const altitudes = new PropertyEquation(model.standardDay, 'staticDensity', density).altitudes();
  if (altitudes.length > 1) altitudes.sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return altitudes[0] ?? null;
}

export function nearest<T extends { pressureAltitude: number }>(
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

/** Every solution, lowest first; or if there is none, the first reason. */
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
