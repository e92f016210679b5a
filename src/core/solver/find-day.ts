import { COLDEST } from '../atmosphere/atmosphere.js';
import { temperatureIn, thicknessIn } from '../atmosphere/layer.js';
import { givenValue } from '../quantities/definition.js';
import { LARGEST_OFFSET } from '../quantities/limits.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import { notInAtmosphere } from './reasons.js';
import type { State } from './relations.js';
import { type Outcome, found, merged, noSolution, solutionAt } from './solution.js';
import { solveStates } from './solve-states.js';

// Three givens, or two of the air, which find the temperature offset along with the rest.

/** An offset this near to zero or to its limit, in K, is off by rounding alone. */
const ROUNDING = 1e-9;

export function findDay(problem: Problem): Outcome {
  return solveStates(problem, placed);
}

/** A state at each altitude that has its pressure. */
function placed(problem: Problem, state: State): Outcome {
  const { givens, assumptions } = problem;
  const given = givenValue(givens, 'pressureAltitude');
  if (given !== undefined) return placedAt(problem, state, given);

  const equation = new PropertyEquation(
    assumptions.model.standardDay,
    'staticPressure',
    state.pressure,
  );
  const outcomes = equation.altitudes().map((altitude) => placedAt(problem, state, altitude));
  return merged(outcomes) ?? noSolution(notInAtmosphere(equation, givens));
}

function placedAt(
  { givens, datum, assumptions: { model } }: Problem,
  state: State,
  pressureAltitude: number,
): Outcome {
  const { pressure, temperature, machSquared } = state;
  const layer = model.atmosphere.layerAt(pressureAltitude);
  const difference = temperature - temperatureIn(layer, pressureAltitude);
  if (temperature < COLDEST) return noSolution({ code: 'below-absolute-zero', givens });
  if (Math.abs(difference) > LARGEST_OFFSET + ROUNDING) {
    return noSolution({ code: 'offset-too-large', offset: difference });
  }

  const offset = Math.abs(difference) < ROUNDING ? 0 : difference;
  // Without a datum the D-value is plain, and there is no need to make the day.
  const altitude = datum
    ? model.day(offset).withDatum(datum).altitudeAt(pressureAltitude)
    : pressureAltitude + offset * (layer.thickness + thicknessIn(layer, pressureAltitude));
  return found([
    solutionAt(model, { pressureAltitude, altitude, temperature, pressure, offset }, machSquared),
  ]);
}
