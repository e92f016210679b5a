import { type Given, givenValue } from '../quantities/definition.js';
import { HIGHEST_MACH } from '../quantities/limits.js';
import { isOfSpeed } from '../quantities/parameters.js';
import { AT_REST, isTotal, machSourceOf, machSquaredIn } from './mach-source.js';
import type { Problem } from './problem.js';
import { impossibleSpeed } from './reasons.js';
import { MACH, type Relation, type State, isSpeed, relationOf, unknownsOf } from './relations.js';
import { type Outcome, merged, noSolution } from './solution.js';
import { statesOf } from './states.js';

/** Two values this near, as a share, are one but for rounding. */
const SAME_VALUE = 1e-9;

/** Makes solutions of a pressure, a temperature and a Mach number, or says why it cannot. */
type Finish = (problem: Problem, state: State) => Outcome;

/** Solves three givens, or two of the air, with no help from the atmosphere. */
export function solveStates(problem: Problem, finish: Finish): Outcome {
  const { givens, recovery, assumptions } = problem;
  const { model } = assumptions;
  const [first, second, third] = [givens[0] as Given, givens[1] as Given, givens[2]];
  let relations = [
    relationOf(model, first, recovery),
    relationOf(model, second, recovery),
    third ? relationOf(model, third, recovery) : AT_REST,
  ];
  if (third && relations.some(isZero)) {
    // A speed of zero says that the Mach number is zero, and nothing of the air.
    if (relations.some((one) => isSpeed(one) && !isTotal(one.key) && !isZero(one))) {
      return noSolution({
        code: 'moving-at-rest',
        givens: givens.filter(({ parameter }) => parameter.role === 'speed'),
      });
    }
    relations = [...relations.filter((one) => !isZero(one)), AT_REST];
  }

  const isAtRest = relations.includes(AT_REST);
  const isOpen = relations.length < 3 || (isAtRest && saysOneThingAtRest(relations));
  const states = isOpen ? [] : statesOf(model.atmosphere, relations);
  const outcomes = states.map((state) => impossibility(problem, state) ?? finish(problem, state));
  return (
    merged(outcomes) ?? noSolution({ code: isAtRest ? 'open-at-rest' : 'no-condition', givens })
  );
}

function impossibility(problem: Problem, state: State): Outcome | undefined {
  const { givens } = problem;
  const { pressure, temperature, machSquared } = state;
  const isInRange = machSquared >= 0 && machSquared <= HIGHEST_MACH * HIGHEST_MACH;
  if (isInRange && Number.isFinite(pressure + temperature)) return undefined;
  const speed = isInRange ? undefined : givens.find((one) => isOutOfRange(problem, state, one));
  if (!speed) return noSolution({ code: 'no-condition', givens });
  return noSolution(
    impossibleSpeed(state, givenValue(givens, 'pressureAltitude'), speed, machSquared),
  );
}

/** At rest a total is its static counterpart, so the two may be one and the same value. */
function saysOneThingAtRest([one, other]: readonly Relation[]): boolean {
  if (!one || !other || (unknownsOf(one) & ~MACH) !== (unknownsOf(other) & ~MACH)) return false;
  return Math.abs(one.value / other.value - 1) < SAME_VALUE;
}

function isZero({ value }: Relation): boolean {
  return value === 0;
}

/** Whether this is the given from which the state has its impossible Mach number. */
function isOutOfRange({ assumptions, recovery }: Problem, state: State, given: Given): boolean {
  const { atmosphere } = assumptions.model;
  if (!isOfSpeed(given.parameter)) return false;
  return (
    machSquaredIn(atmosphere, state, machSourceOf(assumptions.model, given, recovery)) ===
    state.machSquared
  );
}
