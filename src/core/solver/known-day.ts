import { type Air, MIN_TEMPERATURE } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { isInside } from '../atmosphere/ranges.js';
import type { Slab } from '../atmosphere/slab.js';
import type { Reason } from '../diagnostics.js';
import type { InputValue } from '../quantities/definition.js';
import { PARAMETER, isAirParameter, isSpeedParameter } from '../quantities/parameters.js';
import type { Solution } from '../quantities/solution.js';
import { findNearbyBands, findBands } from './bands.js';
import {
  type AltitudeConstraint,
  pickBetterConditioned,
  equationAtRest,
  equationOfSpeeds,
  shouldLead,
  toAltitudeConstraint,
} from './equations.js';
import {
  AT_REST,
  type MachSource,
  clampMachSquared,
  isTotal,
  toMachSource,
  machSquaredIn,
} from './mach-source.js';
import type { Problem } from './problem.js';
import { PropertyEquation } from './property-equation.js';
import { explainImpossibleSpeed, explainNotInAtmosphere } from './reasons.js';
import { type Equation, search } from './search.js';
import { type Outcome, withSolutions, noSolution, solutionAt } from './solution.js';

// Solves on a known day, from a pair of inputs or from one input that describes still air. One
// equation gives the altitude, and a speed then gives the Mach number at that altitude.

interface PairProblem {
  readonly problem: Problem;
  readonly day: DayAtmosphere;
  readonly speed: MachSource;
  /** The input that `speed` was made from. */
  readonly speedInput: InputValue;
}

export function solveOnDay(problem: Problem, day: DayAtmosphere): Outcome {
  const { inputs, recovery, assumptions } = problem;
  const { model } = assumptions;
  const isInOrder = inputs.length === 1 || isSpeedParameter((inputs[1] as InputValue).parameter);
  const first = inputs[isInOrder ? 0 : 1] as InputValue;
  const second = inputs[isInOrder ? 1 : 0];
  const speed = second ? toMachSource(model, second, recovery) : AT_REST;
  if (!second || isAirParameter(first.parameter)) {
    const pair = { problem, day, speed, speedInput: second ?? first };
    return solveAt(pair, toAltitudeConstraint(model, day, first));
  }

  const other = toMachSource(model, first, recovery);
  if (isAtRest(speed)) {
    return solveAtRest({ problem, day, speed: AT_REST, speedInput: second }, other);
  }
  if (isAtRest(other)) {
    return solveAtRest({ problem, day, speed: AT_REST, speedInput: first }, speed);
  }
  const lead = shouldLead(speed, other) ? speed : other;
  const follower = lead === speed ? other : speed;
  const final = pickBetterConditioned(lead, follower);
  const pair = { problem, day, speed: final, speedInput: final === speed ? second : first };
  return solveBySearch(pair, equationOfSpeeds(day, lead, follower));
}

function isAtRest({ key, value }: MachSource): boolean {
  return value === 0 && !isTotal(key);
}

function solveAtRest(pair: PairProblem, other: MachSource): Outcome {
  const { problem, day } = pair;
  if (isTotal(other.key)) return solveBySearch(pair, equationAtRest(day, other));
  if (other.value !== 0) return noSolution({ code: 'moving-at-rest', inputs: problem.inputs });

  const { bottom, top } = day.atmosphere;
  const { restingAltitude = 0 } = problem.assumptions;
  const altitude = restingAltitude >= bottom && restingAltitude <= top ? restingAltitude : 0;
  const outcome = solveAt(pair, altitude);
  outcome.cautions.push({ code: 'assumed-altitude', altitude });
  return outcome;
}

function solveAt(pair: PairProblem, constraint: AltitudeConstraint): Outcome {
  if (typeof constraint !== 'number') return solveBySearch(pair, constraint);
  const air = pair.day.airAt(constraint);
  const solution = solveInAir(pair, air);
  return solution ? withSolutions([solution]) : noSolution(explainNoSolutionInAir(pair, air));
}

function solveBySearch(pair: PairProblem, equation: Equation): Outcome {
  const { day, speed } = pair;
  const { roots, flatSlabs } =
    equation instanceof PropertyEquation ? equation.find() : search(equation);
  if (roots.length === 1 && flatSlabs.length === 0 && !isTemperatureEquation(equation)) {
    const solution = solveInAir(pair, roots[0] as Air);
    if (solution) return withSolutions([solution]);
  }
  const bands = findBands(day, flatSlabs, speed);
  const outcome: Outcome = { solutions: [], bands, cautions: [], reason: undefined };

  if (flatSlabs.length === 0 && isTemperatureEquation(equation)) {
    for (const band of findNearbyBands(day, equation.value, speed)) {
      outcome.cautions.push({ code: 'near-band', band });
    }
  }

  for (const air of roots) {
    if (bands.length > 0 && bands.some((band) => isInside(band, air.pressureAltitude))) continue;
    const solution = solveInAir(pair, air);
    if (solution) outcome.solutions.push(solution);
  }
  if (outcome.solutions.length === 0) {
    outcome.reason =
      bands.length > 0 ? { code: 'only-bands' } : explainNoSolution(pair, equation, roots[0]);
  }
  return outcome;
}

function isTemperatureEquation(equation: Equation): equation is PropertyEquation {
  return equation instanceof PropertyEquation && equation.key === 'staticTemperature';
}

function solveInAir({ problem, day, speed }: PairProblem, air: Air): Solution | undefined {
  const machSquared = clampMachSquared(machSquaredIn(day.atmosphere, air, speed), speed.key);
  if (!(machSquared >= 0 && air.temperature > MIN_TEMPERATURE / 2)) return undefined;
  return solutionAt(problem.assumptions.model, air, machSquared);
}

function explainNoSolution(
  pair: PairProblem,
  equation: Equation,
  candidate: Air | undefined,
): Reason {
  const { day, speed } = pair;
  const { inputs } = pair.problem;
  if (equation instanceof PropertyEquation) {
    if (candidate) return explainNoSolutionInAir(pair, candidate);
    const airInputs = inputs.filter(({ parameter }) => isAirParameter(parameter));
    return explainNotInAtmosphere(equation, airInputs.length > 0 ? airInputs : inputs);
  }
  // Two totals can agree at an altitude where both imply a negative M². Such a root is not a flight
  // condition, so it is ignored.
  if (candidate && machSquaredIn(day.atmosphere, candidate, speed) > 0) {
    return explainNoSolutionInAir(pair, candidate);
  }
  const [lowest, highest] = [day.slabs[0] as Slab, day.slabs.at(-1) as Slab];
  const band = { from: lowest.bottom.pressureAltitude, to: highest.top.pressureAltitude };
  return { code: 'no-altitude', inputs, band };
}

function explainNoSolutionInAir(
  { problem, day, speed, speedInput }: PairProblem,
  air: Air,
): Reason {
  if (air.temperature < MIN_TEMPERATURE) {
    const offset = { parameter: PARAMETER.temperatureOffset, value: air.offset };
    const airInputs = problem.inputs.filter(({ parameter }) => isAirParameter(parameter));
    return { code: 'below-absolute-zero', inputs: [...airInputs, offset] };
  }
  return explainImpossibleSpeed(
    air,
    air.pressureAltitude,
    speedInput,
    machSquaredIn(day.atmosphere, air, speed),
  );
}
