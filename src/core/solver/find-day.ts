import { COLDEST } from '../atmosphere/atmosphere.js';
import { temperatureIn } from '../atmosphere/layer.js';
import type { Reason } from '../facts.js';
import { type Given, givenValue, isOfSpeed } from '../parameters.js';
import { HIGHEST_MACH, LARGEST_OFFSET } from './limits.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import { impossibleSpeed, notInAtmosphere } from './reasons.js';
import { type Relation, type State, isSpeed, relationOf } from './relations.js';
import { isApartFromNext } from './search.js';
import { type Outcome, type Solution, found, noSolution, solutionAt } from './solution.js';
import { AT_REST, isTotal, machSquaredIn, speedOf } from './speeds.js';
import { statesOf } from './states.js';

// Three givens, or two of the air, which find the temperature offset along with the rest.

/** An offset this near to zero or to its limit, in K, is off by rounding alone. */
const ROUNDING = 1e-9;

export function findDay(problem: Problem): Outcome {
  const { givens, recovery, assumptions } = problem;
  const { model } = assumptions;
  let relations = givens.map((given) => relationOf(model, given, recovery));
  if (relations.length === 2) relations.push(AT_REST);
  else if (relations.some(isZero)) {
    // A speed of zero says that the Mach number is zero, and nothing of the air.
    if (relations.some((one) => isSpeed(one) && !isTotal(one.key) && !isZero(one))) {
      return noSolution({
        code: 'moving-at-rest',
        givens: givens.filter(({ parameter }) => parameter.role === 'speed'),
      });
    }
    relations = [...relations.filter((one) => !isZero(one)), AT_REST];
  }

  const states = relations.length === 3 ? statesOf(model.atmosphere, relations) : [];
  const solutions: Solution[] = [];
  let reason: Reason | undefined;
  for (const state of states) {
    const whyNot = addSolutions(solutions, problem, state);
    reason ??= whyNot;
  }
  if (solutions.length > 1) return found(solutions.sort(byAltitude).filter(isApartFromNext));
  if (solutions.length > 0) return found(solutions);
  const code = relations.includes(AT_REST) ? 'open-at-rest' : 'no-condition';
  return noSolution(reason ?? { code, givens });
}

function isZero({ value }: Relation): boolean {
  return value === 0;
}

function byAltitude(a: Solution, b: Solution): number {
  return a.pressureAltitude - b.pressureAltitude;
}

/** Puts a state at each altitude that has its pressure. Returns why it may fit at none. */
function addSolutions(solutions: Solution[], problem: Problem, state: State): Reason | undefined {
  const { givens, datum, assumptions } = problem;
  const { model } = assumptions;
  const { pressure, temperature, machSquared } = state;
  const given = givenValue(givens, 'pressureAltitude');
  if (!(machSquared >= 0 && machSquared <= HIGHEST_MACH * HIGHEST_MACH)) {
    const speed = givens.find((one) => isOutOfRange(problem, state, one)) as Given;
    return impossibleSpeed(state, given, speed, machSquared);
  }
  if (!Number.isFinite(pressure + temperature)) return { code: 'no-condition', givens };

  const equation = new PropertyEquation(model.standardDay, 'staticPressure', pressure);
  const altitudes = given === undefined ? equation.altitudes() : [given];
  if (altitudes.length === 0) return notInAtmosphere(equation, givens);
  let reason: Reason | undefined;
  for (const pressureAltitude of altitudes) {
    const layer = model.atmosphere.layerAt(pressureAltitude);
    const difference = temperature - temperatureIn(layer, pressureAltitude);
    if (temperature < COLDEST) reason ??= { code: 'below-absolute-zero', givens };
    else if (Math.abs(difference) > LARGEST_OFFSET + ROUNDING) {
      reason ??= { code: 'offset-too-large', offset: difference };
    } else {
      const offset = Math.abs(difference) < ROUNDING ? 0 : difference;
      const altitude = model.day(offset).withDatum(datum).altitudeAt(pressureAltitude);
      const air = { pressureAltitude, altitude, temperature, pressure, offset };
      solutions.push(solutionAt(model, air, machSquared));
    }
  }
  return reason;
}

/** Whether this is the given from which the state has its impossible Mach number. */
function isOutOfRange({ assumptions, recovery }: Problem, state: State, given: Given): boolean {
  const { atmosphere } = assumptions.model;
  if (!isOfSpeed(given.parameter)) return false;
  return (
    machSquaredIn(atmosphere, state, speedOf(atmosphere, given, recovery)) === state.machSquared
  );
}
