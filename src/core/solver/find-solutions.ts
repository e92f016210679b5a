import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { type Band, isInside } from '../atmosphere/ranges.js';
import type { Reason } from '../diagnostics.js';
import type { InputValue } from '../quantities/definition.js';
import { type Assumptions, getDayAtmosphere } from './assumptions.js';
import { findDay } from './find-day.js';
import { addReadings, readInstruments } from './instruments.js';
import { solveOnDay } from './known-day.js';
import { solveMoist } from './moist-air.js';
import type { Problem } from './problem.js';
import type { Question } from './question.js';
import { type Outcome, noSolution } from './solution.js';
import { solveInTunnel } from './tunnel.js';
import { getDayForInputs, findFaultBeforeSetting, findFirstValueFault } from './value-fault.js';

// The entry point of the solver. It first replaces instrument readings with the equivalent
// parameters (instruments.ts), and then uses one of three methods:
// - If the day is known, one equation gives the altitude (known-day.ts).
// - If the inputs determine the day, it is found along with the flight condition (find-day.ts).
// - In a wind tunnel there is no day and no altitude (tunnel.ts).
//
// Moist air is solved as dry air first, and then corrected (moist-air.ts).

/**
 * Returns every flight condition that fits the inputs. `question.fault` must be undefined. A value
 * that is out of range is returned as the outcome's `reason`.
 */
export function findSolutions(
  question: Question,
  inputs: readonly InputValue[],
  assumptions: Assumptions,
): Outcome {
  if (question.hasReadings) return solveFromReadings(question, inputs, assumptions);
  const day = question.hasOffset
    ? getDayForInputs(inputs, assumptions)
    : getDayAtmosphere(assumptions);
  const fault = findFirstValueFault(inputs, day);
  if (fault) return noSolution(fault);
  const stateVariables = question.hasOffset ? inputs.filter(isNotOffset) : inputs;
  return solveProblem(
    question,
    { inputs: stateVariables, recovery: 1, datum: undefined, assumptions },
    day,
  );
}

function solveFromReadings(
  question: Question,
  inputs: readonly InputValue[],
  assumptions: Assumptions,
): Outcome {
  const problem =
    findFaultBeforeSetting(inputs, question, assumptions) ??
    readInstruments(inputs, question, assumptions);
  if ('code' in problem) return noSolution(problem);
  const outcome = solveProblem(question, problem, problem.day);
  for (const solution of outcome.solutions) addReadings(solution, question, problem.instruments);
  return outcome;
}

function isNotOffset({ parameter }: InputValue): boolean {
  return parameter.role !== 'offset';
}

function solveProblem(question: Question, problem: Problem, day: DayAtmosphere): Outcome {
  const {
    moisture,
    assumptions: { within },
  } = problem;
  const all = moisture
    ? solveMoist(problem, moisture, (air) => solveDry(question, air, day))
    : solveDry(question, problem, day);
  const outcome = within ? keepWithin(all, within) : all;
  const { solutions, bands, cautions } = outcome;
  if (question.hasSpeed && solutions[0]?.mach === 0) cautions.unshift({ code: 'zero-speed' });
  for (const band of bands) cautions.push({ code: 'in-band', band });
  return outcome;
}

function solveDry({ air, findsDay }: Question, problem: Problem, day: DayAtmosphere): Outcome {
  if (air === 'tunnel') return solveInTunnel(problem);
  return findsDay ? findDay(problem) : solveOnDay(problem, day);
}

function keepWithin(outcome: Outcome, within: Band): Outcome {
  if (outcome.solutions.length + outcome.bands.length === 0) return outcome;
  const solutions = outcome.solutions.filter(({ pressureAltitude }) =>
    isInside(within, pressureAltitude),
  );
  const bands = outcome.bands
    .map(({ from, to }) => ({ from: Math.max(from, within.from), to: Math.min(to, within.to) }))
    .filter(({ from, to }) => from < to);
  if (solutions.length > 0) return { ...outcome, solutions, bands };
  const reason: Reason =
    bands.length > 0 ? { code: 'only-bands' } : { code: 'none-within', band: within };
  return { ...outcome, solutions, bands, reason };
}
