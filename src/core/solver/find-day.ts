import { MIN_TEMPERATURE } from '../atmosphere/atmosphere.js';
import { temperatureIn, thicknessIn } from '../atmosphere/layer.js';
import { findInputValue } from '../quantities/definition.js';
import { MAX_OFFSET } from '../quantities/limits.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import { explainNotInAtmosphere } from './reasons.js';
import type { FlowState } from './relations.js';
import { type Outcome, withSolutions, mergeOutcomes, noSolution, solutionAt } from './solution.js';
import { solveStates } from './solve-states.js';

// Solves for the temperature offset along with the flight condition. This needs three inputs, or
// two inputs that describe still air.

/** An offset within this many kelvin of zero or of its limit differs only by rounding error. */
const OFFSET_TOLERANCE = 1e-9;

export function findDay(problem: Problem): Outcome {
  return solveStates(problem, locateState);
}

/** Returns a solution at each pressure altitude that has the state's pressure. */
function locateState(problem: Problem, state: FlowState): Outcome {
  const { inputs, assumptions } = problem;
  const inputAltitude = findInputValue(inputs, 'pressureAltitude');
  if (inputAltitude !== undefined) return solveAtPressureAltitude(problem, state, inputAltitude);

  const equation = new PropertyEquation(
    assumptions.model.standardDay,
    'staticPressure',
    state.pressure,
  );
  const outcomes = equation
    .altitudes()
    .map((altitude) => solveAtPressureAltitude(problem, state, altitude));
  return mergeOutcomes(outcomes) ?? noSolution(explainNotInAtmosphere(equation, inputs));
}

function solveAtPressureAltitude(
  { inputs, datum, assumptions: { model } }: Problem,
  state: FlowState,
  pressureAltitude: number,
): Outcome {
  const { pressure, temperature, machSquared } = state;
  const layer = model.atmosphere.layerAt(pressureAltitude);
  const difference = temperature - temperatureIn(layer, pressureAltitude);
  if (temperature < MIN_TEMPERATURE) return noSolution({ code: 'below-absolute-zero', inputs });
  if (Math.abs(difference) > MAX_OFFSET + OFFSET_TOLERANCE) {
    return noSolution({ code: 'offset-too-large', offset: difference });
  }

  const offset = Math.abs(difference) < OFFSET_TOLERANCE ? 0 : difference;
  // Without a datum, the D-value is offset × thickness, so there is no need to build the day.
  const altitude = datum
    ? model.day(offset).withDatum(datum).altitudeAt(pressureAltitude)
    : pressureAltitude + offset * (layer.thickness + thicknessIn(layer, pressureAltitude));
  return withSolutions([
    solutionAt(model, { pressureAltitude, altitude, temperature, pressure, offset }, machSquared),
  ]);
}
