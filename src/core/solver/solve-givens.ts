import * as say from './messages.js';
import { type Band, isInside } from '../atmosphere/ranges.js';
import { InputError } from '../errors.js';
import type { Given } from '../parameters.js';
import { asMeasured, checkGivens, isValidPair } from './givens.js';
import { checkValue } from './limits.js';
import type { Setting } from './setting.js';
import { type Result, noSolution } from './solution.js';
import { solveThree } from './three-givens.js';
import { solveTwo } from './two-givens.js';

/**
 * The solver's one entry: two givens, two and the offset, or three that find the offset.
 *
 * @throws InputError for a set of givens that is invalid or a value that is out of range.
 */
export function solveGivens(givens: readonly Given[], setting: Setting): Result {
  if (givens.length === 2) return solvePair(givens[0] as Given, givens[1] as Given, setting);
  checkGivens(givens.map(({ parameter }) => parameter));
  return finished(solveOnAnyDay(givens, setting), setting);
}

/**
 * For one of many cases whose parameters have passed {@link checkGivens}. A value out of range is
 * then a reason to skip the case, not to stop.
 */
export function solveOrSkip(givens: readonly Given[], setting: Setting): Result {
  try {
    return givens.length === 2
      ? solveGivens(givens, setting)
      : finished(solveOnAnyDay(givens, setting), setting);
  } catch (error) {
    if (error instanceof InputError) return noSolution(error.message);
    throw error;
  }
}

/** The commonest call by far, which needs no list. */
export function solvePair(first: Given, second: Given, setting: Setting): Result {
  if (!isValidPair(first.parameter, second.parameter)) {
    checkGivens([first.parameter, second.parameter]);
  }
  const day = setting.model.standardDay;
  checkValue(first, day, setting.units);
  checkValue(second, day, setting.units);
  return finished(solveTwo(setting, day, first, second), setting);
}

function finished(found: Result, setting: Setting): Result {
  const result = setting.within ? keepWithin(found, setting.within, setting) : found;
  const { solutions, bands, cautions } = result;
  for (const band of bands) cautions.push(say.inBand(band, setting.units));
  if (solutions[0]?.mach === 0) cautions.unshift(say.ZERO_SPEED);
  return result;
}

function solveOnAnyDay(givens: readonly Given[], setting: Setting): Result {
  const { model, units } = setting;
  const offset = givens.find(({ parameter }) => parameter.role === 'offset');
  if (offset) checkValue(offset, model.standardDay, units);
  const day = model.day(offset?.value ?? 0);
  const proper = givens.filter((given) => given !== offset);
  for (const given of proper) checkValue(given, day, units);

  const measured = asMeasured(proper);
  if (measured) return solveThree(setting, ...measured);
  const result = solveTwo(setting, day, ...(proper as [Given, Given]));
  if (
    day.offset !== 0 &&
    proper.some(({ parameter }) => parameter.key === 'geopotentialAltitude')
  ) {
    result.cautions.push(say.TRUE_ALTITUDE);
  }
  return result;
}

function keepWithin(result: Result, within: Band, { units }: Setting): Result {
  if (result.solutions.length + result.bands.length === 0) return result;
  const solutions = result.solutions.filter(({ pressureAltitude }) =>
    isInside(within, pressureAltitude),
  );
  const bands = result.bands
    .map(({ from, to }) => ({ from: Math.max(from, within.from), to: Math.min(to, within.to) }))
    .filter(({ from, to }) => from < to);
  const kept = { solutions, bands, cautions: result.cautions };
  if (solutions.length > 0) return kept;
  return { ...kept, reason: bands.length > 0 ? say.ONLY_BANDS : say.noneWithin(within, units) };
}
