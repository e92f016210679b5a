import { ignoreInputError } from '../../calculator/present/input-error.js';
import { findNearest } from '../../core/solver/solution.js';
import type { HeldCondition } from './case-record.js';
import {
  type Pair,
  findListedParameter,
  solvePair,
  toCaseInputs,
  withInputs,
  withSolution,
} from './pair.js';
import type { Settings } from './settings.js';

// A typed case replaces the flight condition that options 1 to 3 hold. The case remembers the old
// condition, so that `undo` can put it back.

export function captureCondition(pair: Pair, settings: Settings): HeldCondition {
  return {
    inputs: toCaseInputs(pair, settings),
    altitude: pair.values.pressureAltitude,
    lastCaseNumber: pair.lastCaseNumber,
    typedCaseNumber: pair.typedCaseNumber,
  };
}

/**
 * Returns the pair with the values of an earlier flight condition. The selected parameters stay, so
 * that option 2 asks the same questions.
 */
export function restoreCondition(pair: Pair, condition: HeldCondition, settings: Settings): Pair {
  const { inputs, altitude, lastCaseNumber, typedCaseNumber } = condition;
  const values = { ...pair.values, geopotentialAltitude: altitude, pressureAltitude: altitude };
  const held = withInputs({ ...pair, values, lastCaseNumber, typedCaseNumber }, inputs, settings);
  // The condition is solved again, because it may never have been computed with these settings.
  const solutions = ignoreInputError(() => solvePair(held, settings).outcome.solutions) ?? [];
  const solution = findNearest(solutions, altitude);
  // Without a solution, only the condition's own inputs have values, so they are selected again.
  if (!solution) return held;

  const selected = pair.inputs.map((input) => {
    const listed = findListedParameter(input, settings);
    const same = held.inputs.find((one) => findListedParameter(one, settings) === listed);
    return same ?? { parameter: input.parameter, isEnteredAsAlt: input.isEnteredAsAlt };
  });
  return withSolution({ ...held, inputs: selected }, solution, settings);
}
