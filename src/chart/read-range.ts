import { UNITS, convertUnit } from '../core/units.js';
import { readClockRange } from '../calculator/parse/read-clock.js';
import { type Quantity, readQuantity } from '../calculator/parse/read-quantity.js';
import { splitRange } from '../calculator/parse/read-term.js';
import { findUnit, findUnitKind } from '../calculator/parse/read-unit.js';
import { DAY_SECONDS } from '../calculator/present/clock-text.js';
import { InputError, withErrorLocation } from '../calculator/present/input-error.js';
import type { ChartOptions, AxisRange, ChartVariable } from './chart.js';

/** The chart options as typed. The ranges stay as text until the units of the axes are known. */
export interface ChartOptionsRequest {
  readonly isLog?: boolean | undefined;
  readonly title?: string | undefined;
  readonly xRange?: string | undefined;
  readonly yRange?: string | undefined;
}

/** @param firstX The first value on the x axis, which decides the day of a range of times. */
export function readChartOptions(
  request: ChartOptionsRequest,
  x: ChartVariable,
  ys: readonly ChartVariable[],
  firstX = 0,
): ChartOptions {
  const { isLog = false, title } = request;
  const typedRange = readRange('--x-range', request.xRange, x);
  const xRange = typedRange && x.isClock ? findFirstOccurrence(typedRange, firstX) : typedRange;
  const yRange = readRange('--y-range', request.yRange, ys[0] as ChartVariable);
  if (isLog && yRange && yRange[0] <= 0) {
    throw new InputError('invalid-value', 'With --log, --y-range must start above zero.');
  }
  return { isLog, title, xRange, yRange };
}

/** Reads a range such as `0..60000`, `0..20km` or `09:15..09:40`, in the variable's own unit. */
function readRange(
  flag: string,
  text: string | undefined,
  variable: ChartVariable,
): AxisRange | undefined {
  if (text === undefined) return undefined;
  return withErrorLocation(`${flag} ${text}`, () => {
    const ends = splitRange(text, variable.isClock ? '09:15..09:40' : '0..60000');
    const [low, high] = variable.isClock ? readTimes(ends) : readAmounts(ends, variable);
    if (!(low < high)) {
      throw new InputError(
        'invalid-value',
        'The range must go from low to high. Put the lower end first.',
      );
    }
    return [low, high];
  });
}

function readTimes(ends: readonly string[]): AxisRange {
  const range = readClockRange(ends);
  if (!range) {
    throw new InputError(
      'invalid-value',
      'This axis shows the time of day, so write times such as 09:15..09:40.',
    );
  }
  return range;
}

/**
 * A time axis keeps counting after midnight, so a range of times occurs on it once a day. This
 * returns the first occurrence that is not over when the log starts. A range that crosses midnight may
 * begin on the day before the log.
 */
function findFirstOccurrence([low, high]: AxisRange, start: number): AxisRange {
  const earliestDay = low < DAY_SECONDS && high > DAY_SECONDS ? -1 : 0;
  const day = Math.max(earliestDay, Math.ceil((start - high) / DAY_SECONDS));
  return [low + day * DAY_SECONDS, high + day * DAY_SECONDS];
}

function readAmounts(ends: readonly string[], variable: ChartVariable): AxisRange {
  const kind = variable.kind ?? findUnitKind(variable.unit) ?? 'none';
  const axisUnit = findUnit(variable.unit, kind) ?? UNITS.none[0];
  const [low, high] = ends.map((end) => readQuantity(end, kind)) as [Quantity, Quantity];
  const unit = high.unit ?? low.unit ?? axisUnit;
  return [
    convertUnit(low.value, low.unit ?? unit, axisUnit),
    convertUnit(high.value, unit, axisUnit),
  ];
}
