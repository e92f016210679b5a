import { type InputValue, findInputValue } from '../quantities/definition.js';
import { MAX_MACH } from '../quantities/limits.js';
import { isSpeedParameter } from '../quantities/parameters.js';
import { AT_REST, isTotal, toMachSource, machSquaredIn } from './mach-source.js';
import type { Problem } from './problem.js';
import { explainImpossibleSpeed } from './reasons.js';
import {
  MACH,
  type Relation,
  type FlowState,
  isSpeed,
  toRelation,
  unknownsOf,
} from './relations.js';
import { type Outcome, mergeOutcomes, noSolution } from './solution.js';
import { findStates } from './states.js';

/** Two values with a relative difference below this are equal except for rounding error. */
const SAME_VALUE_TOLERANCE = 1e-9;

/** Turns a pressure, temperature and Mach number into solutions, or into a reason for failure. */
type StateFinisher = (problem: Problem, state: FlowState) => Outcome;

/** Solves three inputs, or two that describe still air, without using the atmosphere's layers. */
export function solveStates(problem: Problem, finish: StateFinisher): Outcome {
  const { inputs, recovery, assumptions } = problem;
  const { model } = assumptions;
  const [first, second, third] = [inputs[0] as InputValue, inputs[1] as InputValue, inputs[2]];
  let relations = [
    toRelation(model, first, recovery),
    toRelation(model, second, recovery),
    third ? toRelation(model, third, recovery) : AT_REST,
  ];
  if (third && relations.some(isZero)) {
    // A speed of zero gives a Mach number of zero, but no information about the air.
    if (relations.some((one) => isSpeed(one) && !isTotal(one.key) && !isZero(one))) {
      return noSolution({
        code: 'moving-at-rest',
        inputs: inputs.filter(({ parameter }) => parameter.role === 'speed'),
      });
    }
    relations = [...relations.filter((one) => !isZero(one)), AT_REST];
  }

  const isAtRest = relations.includes(AT_REST);
  const isUnderdetermined = relations.length < 3 || (isAtRest && areRedundantAtRest(relations));
  const states = isUnderdetermined ? [] : findStates(model.atmosphere, relations);
  const outcomes = states.map(
    (state) => rejectImpossibleState(problem, state) ?? finish(problem, state),
  );
  return (
    mergeOutcomes(outcomes) ??
    noSolution({ code: isAtRest ? 'open-at-rest' : 'no-condition', inputs })
  );
}

function rejectImpossibleState(problem: Problem, state: FlowState): Outcome | undefined {
  const { inputs } = problem;
  const { pressure, temperature, machSquared } = state;
  const isInRange = machSquared >= 0 && machSquared <= MAX_MACH * MAX_MACH;
  if (isInRange && Number.isFinite(pressure + temperature)) return undefined;
  const speed = isInRange ? undefined : inputs.find((one) => isOutOfRange(problem, state, one));
  if (!speed) return noSolution({ code: 'no-condition', inputs });
  return noSolution(
    explainImpossibleSpeed(state, findInputValue(inputs, 'pressureAltitude'), speed, machSquared),
  );
}

/** At zero speed a total equals its static counterpart, so the two inputs may be redundant. */
function areRedundantAtRest([one, other]: readonly Relation[]): boolean {
  if (!one || !other || (unknownsOf(one) & ~MACH) !== (unknownsOf(other) & ~MACH)) return false;
  return Math.abs(one.value / other.value - 1) < SAME_VALUE_TOLERANCE;
}

function isZero({ value }: Relation): boolean {
  return value === 0;
}

/** Returns whether this input is the one that gave the state its out-of-range Mach number. */
function isOutOfRange(
  { assumptions, recovery }: Problem,
  state: FlowState,
  input: InputValue,
): boolean {
  const { atmosphere } = assumptions.model;
  if (!isSpeedParameter(input.parameter)) return false;
  return (
    machSquaredIn(atmosphere, state, toMachSource(assumptions.model, input, recovery)) ===
    state.machSquared
  );
}
