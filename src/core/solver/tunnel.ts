import type { Reason } from '../facts.js';
import type { Given } from '../quantities/definition.js';
import { PARAMETER, parametersOf } from '../quantities/parameters.js';
import { followsFrom } from './families.js';
import type { Problem } from './problem.js';
import type { FlowState } from './relations.js';
import { type Outcome, withSolutions, noSolution, solutionAt } from './solution.js';
import { solveStates } from './solve-states.js';

// Air that is not the atmosphere's: any pressure and temperature, with no altitude and no day.

/** Values that stand in for whatever fewer than three givens leave open. Nothing that is shown depends on them. */
const PLACEHOLDERS: readonly Given[] = [
  { parameter: PARAMETER.staticTemperature, value: 288.15 },
  { parameter: PARAMETER.staticPressure, value: 101325 },
  { parameter: PARAMETER.mach, value: 0.5 },
];

export function solveInTunnel(problem: Problem): Outcome {
  const { inputs } = problem;
  if (inputs.length === 3) return solveStates(problem, solveWithoutAltitude);

  // One stand-in may clash with the givens where another does not, as a static pressure above a total one does.
  const outcomes = addEachPlaceholder(inputs).map((all) =>
    solveInTunnel({ ...problem, inputs: all }),
  );
  const [solution] = outcomes.flatMap(({ solutions }) => solutions);
  if (solution) return withSolutions([solution]);
  const reason = outcomes[0]?.reason as Reason;
  return noSolution('givens' in reason ? { ...reason, givens: inputs } : reason);
}

/** Each way to add one stand-in that says something new. */
function addEachPlaceholder(inputs: readonly Given[]): Given[][] {
  const follows = followsFrom(parametersOf(inputs));
  return PLACEHOLDERS.filter(({ parameter }) => !follows(parameter)).map((placeholder) => [
    ...inputs,
    placeholder,
  ]);
}

function solveWithoutAltitude(
  { inputs, assumptions }: Problem,
  { pressure, temperature, machSquared }: FlowState,
): Outcome {
  if (!(pressure > 0)) return noSolution({ code: 'no-condition', givens: inputs });
  if (!(temperature > 0)) return noSolution({ code: 'below-absolute-zero', givens: inputs });
  const air = { pressureAltitude: NaN, altitude: NaN, offset: 0, pressure, temperature };
  return withSolutions([solutionAt(assumptions.model, air, machSquared)]);
}
