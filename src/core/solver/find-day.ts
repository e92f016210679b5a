import { COLDEST } from '../atmosphere/atmosphere.js';
import { temperatureIn, thicknessIn } from '../atmosphere/layer.js';
import { type Given, givenValue } from '../quantities/definition.js';
import { HIGHEST_MACH, LARGEST_OFFSET } from '../quantities/limits.js';
import { isOfSpeed } from '../quantities/parameters.js';
import type { Solution } from '../quantities/solution.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import { impossibleSpeed, notInAtmosphere } from './reasons.js';
import { MACH, type Relation, type State, isSpeed, relationOf, unknownsOf } from './relations.js';
import { isApartFromNext } from './search.js';
import { type Outcome, found, noSolution, solutionAt } from './solution.js';
import { AT_REST, isTotal, machSquaredIn, speedOf } from './speeds.js';
import { statesOf } from './states.js';

// Three givens, or two of the air, which find the temperature offset along with the rest.

/** An offset this near to zero or to its limit, in K, is off by rounding alone. */
const ROUNDING = 1e-9;

export function findDay(problem: Problem): Outcome {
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

  const isOpen = relations.includes(AT_REST) && saysOneThingAtRest(relations);
  const states = relations.length === 3 && !isOpen ? statesOf(model.atmosphere, relations) : [];
  if (states.length === 1) return placed(problem, states[0] as State);
  const outcomes = states.map((state) => placed(problem, state));
  return (
    merged(outcomes) ??
    noSolution({ code: relations.includes(AT_REST) ? 'open-at-rest' : 'no-condition', givens })
  );
}

/** Every solution, lowest first; or if there is none, the first reason. */
function merged(outcomes: readonly Outcome[]): Outcome | undefined {
  if (outcomes.length < 2) return outcomes[0];
  const solutions = outcomes.flatMap((outcome) => outcome.solutions);
  return solutions.length > 0
    ? found(solutions.sort(byAltitude).filter(isApartFromNext))
    : outcomes[0];
}

/** At rest a total is its static counterpart, so the two may be one and the same value. */
function saysOneThingAtRest([one, other]: readonly Relation[]): boolean {
  if (!one || !other || (unknownsOf(one) & ~MACH) !== (unknownsOf(other) & ~MACH)) return false;
  return Math.abs(one.value / other.value - 1) < ROUNDING;
}

function isZero({ value }: Relation): boolean {
  return value === 0;
}

function byAltitude(a: Solution, b: Solution): number {
  return a.pressureAltitude - b.pressureAltitude;
}

/** A state at each altitude that has its pressure. */
function placed(problem: Problem, state: State): Outcome {
  const { givens, assumptions } = problem;
  const { pressure, temperature, machSquared } = state;
  const given = givenValue(givens, 'pressureAltitude');
  if (!(machSquared >= 0 && machSquared <= HIGHEST_MACH * HIGHEST_MACH)) {
    const speed = givens.find((one) => isOutOfRange(problem, state, one));
    return noSolution(
      speed ? impossibleSpeed(state, given, speed, machSquared) : { code: 'no-condition', givens },
    );
  }
  if (!Number.isFinite(pressure + temperature)) return noSolution({ code: 'no-condition', givens });
  if (given !== undefined) return placedAt(problem, state, given);

  const equation = new PropertyEquation(assumptions.model.standardDay, 'staticPressure', pressure);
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
  // Without a datum the lift is plain, and there is no need to make the day.
  const altitude = datum
    ? model.day(offset).withDatum(datum).altitudeAt(pressureAltitude)
    : pressureAltitude + offset * (layer.thickness + thicknessIn(layer, pressureAltitude));
  return found([
    solutionAt(model, { pressureAltitude, altitude, temperature, pressure, offset }, machSquared),
  ]);
}

/** Whether this is the given from which the state has its impossible Mach number. */
function isOutOfRange({ assumptions, recovery }: Problem, state: State, given: Given): boolean {
  const { atmosphere } = assumptions.model;
  if (!isOfSpeed(given.parameter)) return false;
  return (
    machSquaredIn(atmosphere, state, speedOf(assumptions.model, given, recovery)) ===
    state.machSquared
  );
}
