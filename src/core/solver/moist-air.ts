import type { Model } from '../atmosphere/model.js';
import { virtualTemperatureOf } from '../atmosphere/vapour.js';
import type { InputValue } from '../quantities/definition.js';
import { isSpeedParameter } from '../quantities/parameters.js';
import type { Solution } from '../quantities/solution.js';
import { AT_REST, clampMachSquared, toMachSource, machSquaredIn } from './mach-source.js';
import type { Problem } from './problem.js';
import { explainImpossibleSpeed } from './reasons.js';
import {
  type Outcome,
  densityAltitude,
  withSolutions,
  mergeOutcomes,
  noSolution,
  solutionAt,
} from './solution.js';

/** A dew point up to this factor above the temperature is rounding error from a unit conversion. */
const SATURATION_MARGIN = 1 + 1e-12;

/**
 * Solves in moist air. Pressure and temperature are found first, as if the air were dry. The speed
 * then gives the Mach number in the mixture of air and vapour.
 *
 * @param solveAir Solves a problem whose inputs describe only still air.
 */
export function solveMoist(
  problem: Problem,
  moisture: InputValue,
  solveAir: (problem: Problem) => Outcome,
): Outcome {
  const speed = problem.inputs.find(({ parameter }) => isSpeedParameter(parameter));
  const dry = solveAir({ ...problem, inputs: problem.inputs.filter((input) => input !== speed) });
  return (
    mergeOutcomes(dry.solutions.map((still) => addMoisture(problem, still, moisture, speed))) ?? dry
  );
}

function addMoisture(
  { assumptions: { model }, recovery }: Problem,
  still: Solution,
  input: InputValue,
  speedInput: InputValue | undefined,
): Outcome {
  const { pressureAltitude, staticPressure: pressure, staticTemperature: temperature } = still;
  const vapour = input.parameter.vapourPressure?.(input.value, temperature) ?? 0;
  const isAboveTemperature =
    input.parameter.kind === 'temperature' && input.value > temperature * SATURATION_MARGIN;
  if (isAboveTemperature) return noSolution({ code: 'supersaturated', input, temperature });
  if (vapour > pressure / 2) return noSolution({ code: 'too-much-vapour', input, pressure });

  const dry = {
    pressureAltitude,
    altitude: still.geopotentialAltitude,
    temperature,
    pressure,
    offset: still.temperatureOffset,
  };
  const air =
    vapour === 0 ? dry : { ...dry, virtualTemperature: virtualTemperatureOf(dry, vapour) };
  const speed = speedInput ? toMachSource(model, speedInput, recovery) : AT_REST;
  const machSquared = machSquaredIn(model.atmosphere, air, speed);
  const inRange = clampMachSquared(machSquared, speed.key);
  if (inRange >= 0) return withSolutions([solutionAt(model, air, inRange)]);
  return noSolution(
    explainImpossibleSpeed(air, pressureAltitude, speedInput ?? input, machSquared),
  );
}

/**
 * Returns the density altitude in m of the same air without moisture, which is what performance
 * charts use.
 */
export function dryDensityAltitude(
  model: Model,
  { staticPressure, staticTemperature, pressureAltitude }: Solution,
): number | null {
  const density = model.atmosphere.density({
    altitude: NaN,
    pressure: staticPressure,
    temperature: staticTemperature,
  });
  return densityAltitude(model, density, pressureAltitude);
}
