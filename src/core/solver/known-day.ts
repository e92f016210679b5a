import { type Air, COLDEST } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { isInside } from '../atmosphere/ranges.js';
import type { Slab } from '../atmosphere/slab.js';
import type { Reason } from '../facts.js';
import type { Given } from '../quantities/definition.js';
import { PARAMETER, isOfAir, isOfSpeed } from '../quantities/parameters.js';
import type { Solution } from '../quantities/solution.js';
import { bandsNear, bandsOf } from './bands.js';
import {
  type Place,
  betterConditioned,
  equationAtRest,
  equationOfSpeeds,
  leads,
  placeOfAir,
} from './equations.js';
import {
  AT_REST,
  type MachSource,
  admitted,
  isTotal,
  machSourceOf,
  machSquaredIn,
} from './mach-source.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import { impossibleSpeed, notInAtmosphere } from './reasons.js';
import { type Equation, search } from './search.js';
import { type Outcome, found, noSolution, solutionAt } from './solution.js';

// A pair, or one given of the air, on a day that is known: one equation in altitude, and a speed
// that gives the Mach number once the altitude is found.

interface Pair {
  readonly problem: Problem;
  readonly day: DayAtmosphere;
  readonly speed: MachSource;
  /** The given that the speed comes from. */
  readonly ofSpeed: Given;
}

export function solveOnDay(problem: Problem, day: DayAtmosphere): Outcome {
  const { givens, recovery, assumptions } = problem;
  const { model } = assumptions;
  const isInOrder = givens.length === 1 || isOfSpeed((givens[1] as Given).parameter);
  const first = givens[isInOrder ? 0 : 1] as Given;
  const second = givens[isInOrder ? 1 : 0];
  const speed = second ? machSourceOf(model, second, recovery) : AT_REST;
  if (!second || isOfAir(first.parameter)) {
    const pair = { problem, day, speed, ofSpeed: second ?? first };
    return solveAt(pair, placeOfAir(model, day, first));
  }

  const other = machSourceOf(model, first, recovery);
  if (isAtRest(speed)) return solveAtRest({ problem, day, speed: AT_REST, ofSpeed: second }, other);
  if (isAtRest(other)) return solveAtRest({ problem, day, speed: AT_REST, ofSpeed: first }, speed);
  const lead = leads(speed, other) ? speed : other;
  const follower = lead === speed ? other : speed;
  const final = betterConditioned(lead, follower);
  const pair = { problem, day, speed: final, ofSpeed: final === speed ? second : first };
  return solveBySearch(pair, equationOfSpeeds(day, lead, follower));
}

function isAtRest({ key, value }: MachSource): boolean {
  return value === 0 && !isTotal(key);
}

function solveAtRest(pair: Pair, other: MachSource): Outcome {
  const { problem, day } = pair;
  if (isTotal(other.key)) return solveBySearch(pair, equationAtRest(day, other));
  if (other.value !== 0) return noSolution({ code: 'moving-at-rest', givens: problem.givens });

  const { bottom, top } = day.atmosphere;
  const { restingAltitude = 0 } = problem.assumptions;
  const altitude = restingAltitude >= bottom && restingAltitude <= top ? restingAltitude : 0;
  const outcome = solveAt(pair, altitude);
  outcome.cautions.push({ code: 'assumed-altitude', altitude });
  return outcome;
}

function solveAt(pair: Pair, place: Place): Outcome {
  if (typeof place !== 'number') return solveBySearch(pair, place);
  const air = pair.day.airAt(place);
  const solution = solutionIn(pair, air);
  return solution ? found([solution]) : noSolution(whyNotIn(pair, air));
}

function solveBySearch(pair: Pair, equation: Equation): Outcome {
  const { day, speed } = pair;
  const { roots, flats } =
    equation instanceof PropertyEquation ? equation.find() : search(equation);
  if (roots.length === 1 && flats.length === 0 && !isOfTemperature(equation)) {
    const solution = solutionIn(pair, roots[0] as Air);
    if (solution) return found([solution]);
  }
  const bands = bandsOf(day, flats, speed);
  const outcome: Outcome = { solutions: [], bands, cautions: [], reason: undefined };

  if (flats.length === 0 && isOfTemperature(equation)) {
    for (const band of bandsNear(day, equation.value, speed)) {
      outcome.cautions.push({ code: 'near-band', band });
    }
  }

  for (const air of roots) {
    if (bands.length > 0 && bands.some((band) => isInside(band, air.pressureAltitude))) continue;
    const solution = solutionIn(pair, air);
    if (solution) outcome.solutions.push(solution);
  }
  if (outcome.solutions.length === 0) {
    outcome.reason = bands.length > 0 ? { code: 'only-bands' } : whyNot(pair, equation, roots[0]);
  }
  return outcome;
}

function isOfTemperature(equation: Equation): equation is PropertyEquation {
  return equation instanceof PropertyEquation && equation.key === 'staticTemperature';
}

function solutionIn({ problem, day, speed }: Pair, air: Air): Solution | undefined {
  const machSquared = admitted(machSquaredIn(day.atmosphere, air, speed), speed.key);
  if (!(machSquared >= 0 && air.temperature > COLDEST / 2)) return undefined;
  return solutionAt(problem.assumptions.model, air, machSquared);
}

function whyNot(pair: Pair, equation: Equation, candidate: Air | undefined): Reason {
  const { day, speed } = pair;
  const { givens } = pair.problem;
  if (equation instanceof PropertyEquation) {
    if (candidate) return whyNotIn(pair, candidate);
    const ofAir = givens.filter(({ parameter }) => isOfAir(parameter));
    return notInAtmosphere(equation, ofAir.length > 0 ? ofAir : givens);
  }
  // Two totals can agree at an altitude where both imply a negative M². That is no flight
  // condition, so it is dropped.
  if (candidate && machSquaredIn(day.atmosphere, candidate, speed) > 0) {
    return whyNotIn(pair, candidate);
  }
  const [lowest, highest] = [day.slabs[0] as Slab, day.slabs.at(-1) as Slab];
  const band = { from: lowest.bottom.pressureAltitude, to: highest.top.pressureAltitude };
  return { code: 'no-altitude', givens, band };
}

function whyNotIn({ problem, day, speed, ofSpeed }: Pair, air: Air): Reason {
  if (air.temperature < COLDEST) {
    const offset = { parameter: PARAMETER.temperatureOffset, value: air.offset };
    const ofAir = problem.givens.filter(({ parameter }) => isOfAir(parameter));
    return { code: 'below-absolute-zero', givens: [...ofAir, offset] };
  }
  return impossibleSpeed(
    air,
    air.pressureAltitude,
    ofSpeed,
    machSquaredIn(day.atmosphere, air, speed),
  );
}
