import { type Band, isInside } from '../atmosphere/ranges.js';
import type { Given } from '../parameters.js';
import type { Assumptions } from './assumptions.js';
import { asMeasured, givensFault } from './givens.js';
import { valuesFault } from './limits.js';
import { type Outcome, noSolution } from './solution.js';
import { solveThree } from './three-givens.js';
import { solveTwo } from './two-givens.js';

/** The solver's one entry: two givens, two and the offset, or three that find the offset. */
export function solveGivens(givens: readonly Given[], assumptions: Assumptions): Outcome {
  const { model, within } = assumptions;
  const fault = givensFault(givens.map(({ parameter }) => parameter)) ?? valuesFault(givens, model);
  if (fault) return noSolution(fault);
  const found = solveOnAnyDay(givens, assumptions);
  const outcome = within ? keepWithin(found, within) : found;
  const { solutions, bands, cautions } = outcome;
  for (const band of bands) cautions.push({ code: 'in-band', band });
  if (solutions[0]?.mach === 0) cautions.unshift({ code: 'zero-speed' });
  return outcome;
}

function solveOnAnyDay(givens: readonly Given[], assumptions: Assumptions): Outcome {
  const offset = givens.find(({ parameter }) => parameter.role === 'offset');
  const day = assumptions.model.day(offset?.value ?? 0);
  const proper = givens.filter((given) => given !== offset);

  const measured = asMeasured(proper);
  if (measured) return solveThree(assumptions, ...measured);
  const outcome = solveTwo(assumptions, day, ...(proper as [Given, Given]));
  if (
    day.offset !== 0 &&
    proper.some(({ parameter }) => parameter.key === 'geopotentialAltitude')
  ) {
    outcome.cautions.push({ code: 'true-altitude' });
  }
  return outcome;
}

function keepWithin(outcome: Outcome, within: Band): Outcome {
  if (outcome.solutions.length + outcome.bands.length === 0) return outcome;
  const solutions = outcome.solutions.filter(({ pressureAltitude }) =>
    isInside(within, pressureAltitude),
  );
  const bands = outcome.bands
    .map(({ from, to }) => ({ from: Math.max(from, within.from), to: Math.min(to, within.to) }))
    .filter(({ from, to }) => from < to);
  const kept = { solutions, bands, cautions: outcome.cautions };
  if (solutions.length > 0) return kept;
  return {
    ...kept,
    reason: bands.length > 0 ? { code: 'only-bands' } : { code: 'none-within', band: within },
  };
}
