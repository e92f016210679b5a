import { type Air, COLDEST } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import { isInside } from '../atmosphere/ranges.js';
import type { Reason } from '../facts.js';
import { type Given, PARAMETER } from '../parameters.js';
import type { Assumptions } from './assumptions.js';
import { bandsNear, bandsOf } from './bands.js';
import {
  type Place,
  leads,
  placeAtRest,
  placeOfAir,
  placeOfSpeeds,
  sharperOf,
} from './equations.js';
import { isOfAir } from './givens.js';
import { PropertyEquation } from './property-equation.js';
import { impossibleSpeed, notInAtmosphere } from './reasons.js';
import { type Equation, search } from './search.js';
import { type Outcome, type Solution, noSolution, solutionAt } from './solution.js';
import { type Speed, admitted, isTotal, machSquaredIn, speedOf } from './speeds.js';

/** A pair, reduced to what it says of the altitude and what then gives the Mach number. */
interface Problem {
  readonly assumptions: Assumptions;
  readonly day: Day;
  readonly first: Given;
  readonly second: Given;
  readonly speed: Speed;
}

const AT_REST: Speed = { key: 'mach', value: 0 };

/** Solves a valid pair of values in range. */
export function solveTwo(assumptions: Assumptions, day: Day, first: Given, second: Given): Outcome {
  const { atmosphere } = day;
  if (isOfAir(second.parameter)) return solveTwo(assumptions, day, second, first);
  const speed = speedOf(atmosphere, second);
  if (isOfAir(first.parameter)) {
    return solveAt(
      { assumptions, day, first, second, speed },
      placeOfAir(assumptions.model, day, first),
    );
  }

  const other = speedOf(atmosphere, first);
  if (isAtRest(speed))
    return solveAtRest({ assumptions, day, first, second, speed: AT_REST }, other);
  if (isAtRest(other))
    return solveAtRest({ assumptions, day, first, second, speed: AT_REST }, speed);
  const lead = leads(speed, other) ? speed : other;
  const follower = lead === speed ? other : speed;
  const problem = { assumptions, day, first, second, speed: sharperOf(lead, follower) };
  return solveBySearch(problem, placeOfSpeeds(day, lead, follower));
}

function isAtRest({ key, value }: Speed): boolean {
  return value === 0 && !isTotal(key);
}

function solveAtRest(problem: Problem, other: Speed): Outcome {
  const { assumptions, day, first, second } = problem;
  if (isTotal(other.key)) return solveAt(problem, placeAtRest(day, other));
  if (other.value !== 0) return noSolution({ code: 'moving-at-rest', givens: [first, second] });

  const { bottom, top } = day.atmosphere;
  const { restingAltitude = 0 } = assumptions;
  const altitude = restingAltitude >= bottom && restingAltitude <= top ? restingAltitude : 0;
  const outcome = solveAt(problem, altitude);
  outcome.cautions.push({ code: 'assumed-altitude', altitude });
  return outcome;
}

function solveAt(problem: Problem, place: Place): Outcome {
  if (typeof place !== 'number') return solveBySearch(problem, place);
  const air = problem.day.atmosphere.airAt(place, problem.day.offset);
  const solution = solutionIn(problem, air);
  if (solution) return { solutions: [solution], bands: [], cautions: [] };
  return noSolution(whyNotIn(problem, air));
}

function solveBySearch(problem: Problem, equation: Equation): Outcome {
  const { day, speed } = problem;
  const { roots, flats } =
    equation instanceof PropertyEquation ? equation.find() : search(equation);
  const bands = bandsOf(day, flats, speed);
  const outcome: Outcome = { solutions: [], bands, cautions: [] };

  if (
    flats.length === 0 &&
    equation instanceof PropertyEquation &&
    equation.key === 'staticTemperature'
  ) {
    for (const band of bandsNear(day, equation.value, speed)) {
      outcome.cautions.push({ code: 'near-band', band });
    }
  }

  for (const air of roots) {
    if (bands.length > 0 && bands.some((band) => isInside(band, air.pressureAltitude))) continue;
    const solution = solutionIn(problem, air);
    if (solution) outcome.solutions.push(solution);
  }
  if (outcome.solutions.length === 0) {
    outcome.reason =
      bands.length > 0 ? { code: 'only-bands' } : whyNot(problem, equation, roots[0]);
  }
  return outcome;
}

function solutionIn({ assumptions, day, speed }: Problem, air: Air): Solution | undefined {
  const machSquared = admitted(machSquaredIn(day.atmosphere, air, speed), speed.key);
  if (!(machSquared >= 0 && air.temperature > COLDEST / 2)) return undefined;
  return solutionAt(assumptions.model, air, machSquared, day.offset);
}

function whyNot(problem: Problem, equation: Equation, candidate: Air | undefined): Reason {
  const { day, first, second, speed } = problem;
  if (equation instanceof PropertyEquation) {
    if (candidate) return whyNotIn(problem, candidate);
    return notInAtmosphere(equation, isOfAir(first.parameter) ? [first] : [first, second]);
  }
  // A root of two totals with a negative M² is no more than an artefact of the search.
  if (candidate && machSquaredIn(day.atmosphere, candidate, speed) > 0) {
    return whyNotIn(problem, candidate);
  }
  const band = { from: day.lowest.pressureAltitude, to: day.highest.pressureAltitude };
  return { code: 'no-altitude', givens: [first, second], band };
}

function whyNotIn({ day, first, speed }: Problem, air: Air): Reason {
  if (air.temperature < COLDEST) {
    const offset = { parameter: PARAMETER.temperatureOffset, value: day.offset };
    return { code: 'below-absolute-zero', givens: [first, offset] };
  }
  return impossibleSpeed(air, speed, machSquaredIn(day.atmosphere, air, speed));
}
