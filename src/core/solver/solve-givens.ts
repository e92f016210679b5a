import { type Band, isInside } from '../atmosphere/ranges.js';
import type { Given } from '../parameters.js';
import { asMeasured, checkGivens, checkValue, pairFault } from './givens.js';
import * as say from './messages.js';
import type { Setting } from './setting.js';
import type { Result } from './solution.js';
import { solveThree } from './three-givens.js';
import { solveTwo } from './two-givens.js';

/**
 * The solver's one entry: two givens, two and the offset, or three that find the offset.
 *
 * @throws InputError for a set of givens that is invalid or a value that is out of range.
 */
export function solveGivens(givens: readonly Given[], setting: Setting): Result {
  const [first, second] = givens;
  const isPlainPair =
    givens.length === 2 &&
    first?.parameter.role !== 'offset' &&
    second?.parameter.role !== 'offset';
  let result: Result;
  if (isPlainPair && first && second && !pairFault(first.parameter, second.parameter)) {
    const day = setting.model.standardDay;
    checkValue(first, day, setting.units);
    checkValue(second, day, setting.units);
    result = solveTwo(setting, day, first, second);
  } else {
    result = solveOnAnyDay(givens, setting);
  }

  if (setting.within) result = keepWithin(result, setting.within, setting);
  for (const band of result.bands) result.cautions.push(say.inBand(band, setting.units));
  if (result.solutions[0]?.mach === 0) result.cautions.unshift(say.ZERO_SPEED);
  return result;
}

function solveOnAnyDay(givens: readonly Given[], setting: Setting): Result {
  checkGivens(givens.map(({ parameter }) => parameter));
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
