import type { Reason } from '../facts.js';
import type { Given } from '../quantities/definition.js';
import { PARAMETER, parametersOf } from '../quantities/parameters.js';
import { followsFrom } from './families.js';
import type { Problem } from './problem.js';
import type { State } from './relations.js';
import { type Outcome, found, noSolution, solutionAt } from './solution.js';
import { solveStates } from './solve-states.js';

// Air that is not the atmosphere's: any pressure and temperature, with no altitude and no day.

/** Values that stand in for whatever fewer than three givens leave open. Nothing that is shown depends on them. */
const STAND_INS: readonly Given[] = [
  { parameter: PARAMETER.staticTemperature, value: 288.15 },
  { parameter: PARAMETER.staticPressure, value: 101325 },
  { parameter: PARAMETER.mach, value: 0.5 },
];

export function solveInTunnel(problem: Problem): Outcome {
  const { givens } = problem;
  if (givens.length === 3) return solveStates(problem, unplaced);

  // One stand-in may clash with the givens where another does not, as a static pressure above a total one does.
  const outcomes = completions(givens).map((all) => solveInTunnel({ ...problem, givens: all }));
  const [solution] = outcomes.flatMap(({ solutions }) => solutions);
  if (solution) return found([solution]);
  const reason = outcomes[0]?.reason as Reason;
  return noSolution('givens' in reason ? { ...reason, givens } : reason);
}

/** Each way to add one stand-in that says something new. */
function completions(givens: readonly Given[]): Given[][] {
  const follows = followsFrom(parametersOf(givens));
  return STAND_INS.filter(({ parameter }) => !follows(parameter)).map((standIn) => [
    ...givens,
    standIn,
  ]);
}

function unplaced(
  { givens, assumptions }: Problem,
  { pressure, temperature, machSquared }: State,
): Outcome {
  if (!(pressure > 0)) return noSolution({ code: 'no-condition', givens });
  if (!(temperature > 0)) return noSolution({ code: 'below-absolute-zero', givens });
  const air = { pressureAltitude: NaN, altitude: NaN, offset: 0, pressure, temperature };
  return found([solutionAt(assumptions.model, air, machSquared)]);
}
