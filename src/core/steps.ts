import type { SweepFault } from './diagnostics.js';

/** The values min, min + delta, … up to max. `max` is included only if a step lands on it. */
export interface Steps {
  readonly min: number;
  readonly max: number;
  readonly delta: number;
}

/** A list of values that are computed on demand by index. */
export interface Sequence {
  readonly count: number;
  at(index: number): number;
}

export function findOrderFault(min: number, max: number): SweepFault | undefined {
  return max < min ? { code: 'invalid-sweep', why: 'order', min, max } : undefined;
}

export function findStepsFault({ min, max, delta }: Steps): SweepFault | undefined {
  if (![min, max, delta].every(Number.isFinite)) {
    return { code: 'invalid-sweep', why: 'not-finite' };
  }
  return (
    findOrderFault(min, max) ?? (delta > 0 ? undefined : { code: 'invalid-sweep', why: 'step' })
  );
}

export function findCountFault(count: number, most: number): SweepFault | undefined {
  return count <= most ? undefined : { code: 'invalid-sweep', why: 'count', count, most };
}

/**
 * The values of a sweep: evenly spaced steps, or an explicit list in any order. Descending steps
 * start at `max` and go down towards `min`.
 */
export type Series =
  (Steps & { readonly isDescending?: boolean }) | { readonly list: readonly number[] };

export function findSeriesFault(series: Series): SweepFault | undefined {
  if (!('list' in series)) return findStepsFault(series);
  const isValid = series.list.length > 0 && series.list.every(Number.isFinite);
  return isValid ? undefined : { code: 'invalid-sweep', why: 'list' };
}

/** Returns the values of a series. Check the series with `findSeriesFault` first. */
export function toSequence(series: Series): Sequence {
  if ('list' in series) {
    return { count: series.list.length, at: (index) => series.list[index] as number };
  }
  if (!series.isDescending) return toAscendingSequence(series);
  const mirrored = toAscendingSequence({ min: -series.max, max: -series.min, delta: series.delta });
  return { count: mirrored.count, at: (index) => 0 - mirrored.at(index) };
}

function toAscendingSequence({ min, max, delta }: Steps): Sequence {
  // Counting in integer multiples of the last decimal place avoids rounding error, so that
  // 0.1 + 2 × 0.1 is exactly 0.3 and −0.3 + 3 × 0.1 is exactly 0.
  const scale = findDecimalScale([min, max, delta]);
  if (scale !== undefined) {
    const [first, step] = [Math.round(min * scale), Math.round(delta * scale)];
    const count = Math.floor((Math.round(max * scale) - first) / step) + 1;
    return { count, at: (index) => (first + index * step) / scale };
  }
  const steps = (max - min) / delta;
  return {
    count: Math.floor(steps + 1e-9 + steps * 1e-14) + 1,
    at: (index) => Math.min(min + index * delta, max),
  };
}

/** Returns the smallest power of ten that turns every value into an exact integer, if any does. */
function findDecimalScale(values: readonly number[]): number | undefined {
  for (let scale = 1; scale <= 1e22; scale *= 10) {
    const isWhole = (value: number): boolean =>
      Math.abs(value * scale) < 1e14 && Math.round(value * scale) / scale === value;
    if (values.every(isWhole)) return scale;
  }
  return undefined;
}
