import * as say from './messages.js';
import { type Air, COLDEST } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import { isInside } from '../atmosphere/ranges.js';
import { type Given, PARAMETER } from '../parameters.js';
import { bandsNear, bandsOf } from './bands.js';
import { isOfAir } from './givens.js';
import { Profile } from './profiles.js';
import { type Place, leads, placeAtRest, placeOfAir, placeOfSpeeds, sharperOf } from './reduce.js';
import { type Equation, search } from './search.js';
import type { Setting } from './setting.js';
import { type Result, type Solution, noSolution, solutionAt } from './solution.js';
import { type Speed, admitted, isTotal, machSquaredIn, speedOf } from './speeds.js';

/** A pair, reduced to what it says of the altitude and what then gives the Mach number. */
interface Problem {
  readonly setting: Setting;
  readonly day: Day;
  readonly first: Given;
  readonly second: Given;
  readonly speed: Speed;
}

const AT_REST: Speed = { key: 'mach', value: 0 };

/** Solves a valid pair of values in range. */
export function solveTwo(setting: Setting, day: Day, first: Given, second: Given): Result {
  const { atmosphere } = day;
  if (isOfAir(second.parameter)) return solveTwo(setting, day, second, first);
  const speed = speedOf(atmosphere, second);
  if (isOfAir(first.parameter)) {
    return solveAt({ setting, day, first, second, speed }, placeOfAir(setting.model, day, first));
  }

  const other = speedOf(atmosphere, first);
  if (isAtRest(speed)) return solveAtRest({ setting, day, first, second, speed: AT_REST }, other);
  if (isAtRest(other)) return solveAtRest({ setting, day, first, second, speed: AT_REST }, speed);
  const lead = leads(speed, other) ? speed : other;
  const follower = lead === speed ? other : speed;
  const problem = { setting, day, first, second, speed: sharperOf(lead, follower) };
  return solveBySearch(problem, placeOfSpeeds(day, lead, follower));
}

function isAtRest({ key, value }: Speed): boolean {
  return value === 0 && !isTotal(key);
}

function solveAtRest(problem: Problem, other: Speed): Result {
  const { setting, day, first, second } = problem;
  if (isTotal(other.key)) return solveAt(problem, placeAtRest(day, other));
  if (other.value !== 0) return noSolution(say.movingAtRest([first, second], setting.units));

  const { bottom, top } = day.atmosphere;
  const { restingAltitude = 0 } = setting;
  const altitude = restingAltitude >= bottom && restingAltitude <= top ? restingAltitude : 0;
  const result = solveAt(problem, altitude);
  result.cautions.push(say.restingAt(altitude, setting.units));
  return result;
}

function solveAt(problem: Problem, place: Place): Result {
  if (typeof place !== 'number') return solveBySearch(problem, place);
  const air = problem.day.atmosphere.airAt(place, problem.day.offset);
  const solution = solutionIn(problem, air);
  if (solution) return { solutions: [solution], bands: [], cautions: [] };
  return noSolution(whyNotIn(problem, air));
}

function solveBySearch(problem: Problem, equation: Equation): Result {
  const { day, speed, setting } = problem;
  const { roots, flats } = equation instanceof Profile ? equation.find() : search(equation);
  const bands = bandsOf(day, flats, speed);
  const result: Result = { solutions: [], bands, cautions: [] };

  if (flats.length === 0 && equation instanceof Profile && equation.key === 'staticTemperature') {
    for (const band of bandsNear(day, equation.value, speed)) {
      result.cautions.push(say.nearBand(band, setting.units));
    }
  }

  for (const air of roots) {
    if (bands.length > 0 && bands.some((band) => isInside(band, air.pressureAltitude))) continue;
    const solution = solutionIn(problem, air);
    if (solution) result.solutions.push(solution);
  }
  if (result.solutions.length === 0) {
    result.reason = bands.length > 0 ? say.ONLY_BANDS : whyNot(problem, equation, roots[0]);
  }
  return result;
}

function solutionIn({ setting, day, speed }: Problem, air: Air): Solution | undefined {
  const machSquared = admitted(machSquaredIn(day.atmosphere, air, speed), speed.key);
  if (!(machSquared >= 0 && air.temperature > COLDEST / 2)) return undefined;
  return solutionAt(setting.model, air, machSquared, day.offset);
}

function whyNot(problem: Problem, equation: Equation, candidate: Air | undefined): string {
  const { day, first, second, speed, setting } = problem;
  if (equation instanceof Profile) {
    if (candidate) return whyNotIn(problem, candidate);
    return say.neverMet(
      day,
      equation,
      isOfAir(first.parameter) ? [first] : [first, second],
      setting.units,
    );
  }
  // A root of two totals with a negative M² is no more than an artefact of the search.
  if (candidate && machSquaredIn(day.atmosphere, candidate, speed) > 0) {
    return whyNotIn(problem, candidate);
  }
  return say.noAltitude(day, [first, second], setting.units);
}

function whyNotIn({ day, first, speed, setting }: Problem, air: Air): string {
  if (air.temperature < COLDEST) {
    const offset = { parameter: PARAMETER.temperatureOffset, value: day.offset };
    return say.belowAbsoluteZero([first, offset], setting.units);
  }
  return say.impossibleSpeed(air, speed, machSquaredIn(day.atmosphere, air, speed), setting.units);
}
