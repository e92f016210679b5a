import type { Day } from '../atmosphere/day.js';
import { type Band, isInside } from '../atmosphere/ranges.js';
import type { Reason } from '../facts.js';
import type { Given } from '../quantities/definition.js';
import { isStaticPressure } from '../quantities/parameters.js';
import type { Solution } from '../quantities/solution.js';
import { type Assumptions, dayOf } from './assumptions.js';
import { findDay } from './find-day.js';
import { readInstruments, showReadings } from './instruments.js';
import { solveOnDay } from './known-day.js';
import type { Problem } from './problem.js';
import { type Question, questionOf } from './question.js';
import { type Outcome, noSolution } from './solution.js';
import { dayOfGivens, valuesFault } from './value-fault.js';

/** The solver's one entry. Input that it cannot accept comes back as the reason. */
export function solveGivens(givens: readonly Given[], assumptions: Assumptions): Outcome {
  return answer(questionOf(givens, assumptions), givens, assumptions);
}

/** For one of many cases that ask the same question. */
export function answer(
  question: Question,
  givens: readonly Given[],
  assumptions: Assumptions,
): Outcome {
  if (question.fault) return noSolution(question.fault);
  const day = question.hasOffset ? dayOfGivens(givens, assumptions) : dayOf(assumptions);
  const fault = valuesFault(givens, day);
  if (fault) return noSolution(fault);

  if (!question.hasReadings) {
    const proper = question.hasOffset ? givens.filter(isNoOffset) : givens;
    return solveProblem(
      question,
      { givens: proper, recovery: 1, datum: undefined, assumptions },
      day,
    );
  }
  const problem = readInstruments(givens, question, assumptions);
  if ('code' in problem) return noSolution(problem);
  const outcome = solveProblem(question, problem, day.withDatum(problem.datum));
  showReadings(outcome, question, problem.instruments);
  return outcome;
}

function isNoOffset({ parameter }: Given): boolean {
  return parameter.role !== 'offset';
}

function solveProblem(question: Question, problem: Problem, day: Day): Outcome {
  const { within } = problem.assumptions;
  const all = question.findsDay ? findDay(problem) : solveOnDay(problem, day);
  const outcome = within ? keepWithin(all, within) : all;
  const { solutions, bands, cautions } = outcome;
  if (question.hasSpeed && solutions[0]?.mach === 0) cautions.unshift({ code: 'zero-speed' });
  if (question.hasTrueAltitude && !day.isStandard) cautions.push({ code: 'true-altitude' });
  if (bands.length > 0) cautions.push(...bands.map((band) => ({ code: 'in-band', band }) as const));
  if (question.findsDayFromPitot && solutions.some(isSupersonic)) {
    cautions.push({ code: 'behind-shock' });
  }
  if (day.profile) cautionBeyond(day.profile.span, outcome);
  return outcome;
}

function isSupersonic({ mach }: Solution): boolean {
  return mach > 1;
}

function cautionBeyond(band: Band, { solutions, cautions }: Outcome): void {
  if (solutions.some(({ pressureAltitude }) => !isInside(band, pressureAltitude))) {
    cautions.push({ code: 'beyond-day', band });
  }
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

/** Puts the givens back exactly, in place of the same values as rounding has left them. */
export function restoreGivens(
  solution: Solution,
  givens: readonly Given[],
  { hasStaticError }: Assumptions,
): Solution {
  for (const { parameter, value } of givens) {
    if (!(hasStaticError && isStaticPressure(parameter))) solution[parameter.key] = value;
  }
  return solution;
}
