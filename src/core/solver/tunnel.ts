import type { Reason } from '../diagnostics.js';
import type { InputValue } from '../quantities/definition.js';
import { PARAMETER, parametersOf } from '../quantities/parameters.js';
import { createDerivabilityTest } from './families.js';
import type { Problem } from './problem.js';
import type { FlowState } from './relations.js';
import { type Outcome, withSolutions, noSolution, solutionAt } from './solution.js';
import { solveStates } from './solve-states.js';

// Solves in a wind tunnel, where the air can have any pressure and temperature. There is no
// altitude and no day.

/**
 * These placeholder values complete a set of fewer than three inputs. No result that is shown
 * depends on them.
 */
const PLACEHOLDERS: readonly InputValue[] = [
  { parameter: PARAMETER.staticTemperature, value: 288.15 },
  { parameter: PARAMETER.staticPressure, value: 101325 },
  { parameter: PARAMETER.mach, value: 0.5 },
];

export function solveInTunnel(problem: Problem): Outcome {
  const { inputs } = problem;
  if (inputs.length === 3) return solveStates(problem, solveWithoutAltitude);

  // Every placeholder is tried, because one can conflict with the inputs where another does not.
  // For example, the placeholder static pressure can exceed a given total pressure.
  const outcomes = addEachPlaceholder(inputs).map((all) =>
    solveInTunnel({ ...problem, inputs: all }),
  );
  const [solution] = outcomes.flatMap(({ solutions }) => solutions);
  if (solution) return withSolutions([solution]);
  const reason = outcomes[0]?.reason as Reason;
  return noSolution('inputs' in reason ? { ...reason, inputs } : reason);
}

/** Returns one extended list of inputs for each placeholder that the inputs do not determine. */
function addEachPlaceholder(inputs: readonly InputValue[]): InputValue[][] {
  const follows = createDerivabilityTest(parametersOf(inputs));
  return PLACEHOLDERS.filter(({ parameter }) => !follows(parameter)).map((placeholder) => [
    ...inputs,
    placeholder,
  ]);
}

function solveWithoutAltitude(
  { inputs, assumptions }: Problem,
  { pressure, temperature, machSquared }: FlowState,
): Outcome {
  if (!(pressure > 0)) return noSolution({ code: 'no-condition', inputs });
  if (!(temperature > 0)) return noSolution({ code: 'below-absolute-zero', inputs });
  const air = { pressureAltitude: NaN, altitude: NaN, offset: 0, pressure, temperature };
  return withSolutions([solutionAt(assumptions.model, air, machSquared)]);
}
