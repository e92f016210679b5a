import { scaleLinear, scaleLog } from 'd3-scale';
import { DAY_SECONDS, formatClockTime, timeOfDay } from '../calculator/present/clock-text.js';
import type { AxisRange } from './chart.js';

// This file chooses round tick values for an axis. A position along an axis runs from 0 to 1.

interface Tick {
  readonly position: number;
  readonly label: string;
}

export interface Axis {
  readonly ticks: readonly Tick[];
  /** Positions of grid lines that have no label. */
  readonly minor: readonly number[];
  position(value: number): number;
}

/** Returns how many ticks fit on an axis, given the length of the longest label. */
export type TickCapacity = (labelLength: number) => number;

const SCALES = { linear: linearAxis, log: logAxis, clock: clockAxis };

/** The possible intervals between the ticks of a time-of-day axis, in seconds. */
const CLOCK_STEPS = [0.01, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30].concat(
  [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => 60 * minutes),
);

/**
 * Creates an axis that covers the values. If a range is given, the axis covers exactly that range.
 */
export function createAxis(
  scale: keyof typeof SCALES,
  values: readonly number[],
  range: AxisRange | undefined,
  capacity: TickCapacity,
): Axis {
  const axis = SCALES[scale](findBounds(range ?? values), capacity);
  if (!range) return axis;
  const [start, end] = range.map((value) => axis.position(value)) as [number, number];
  const cropped = (position: number): number => (position - start) / (end - start);
  const isShown = (position: number): boolean => position > -1e-9 && position < 1 + 1e-9;
  return {
    ticks: axis.ticks
      .map(({ position, label }) => ({ position: cropped(position), label }))
      .filter(({ position }) => isShown(position)),
    minor: axis.minor.map(cropped).filter(isShown),
    position: (value) => cropped(axis.position(value)),
  };
}

/** Returns the minimum and maximum, moved apart if they differ only by rounding error. */
function findBounds(values: readonly number[]): AxisRange {
  if (values.length === 0) return [1, 10];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  if (high - low > 1e-9 * Math.abs(high) + 1e-290) return [low, high];
  const margin = Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 10;
  return [low - margin, high + margin];
}

/**
 * Creates a linear axis. Of the sets of round ticks that fit, it uses the set that leaves the least
 * of the axis empty. In a tie, it uses the set with the most ticks.
 */
function linearAxis(bounds: AxisRange, capacity: TickCapacity): Axis {
  const [low, high] = bounds;
  // A sensor at rest reads slightly below zero, which should not add a whole step to the axis.
  const isNoise = low < 0 && -low < 0.03 * high;
  const candidates = [12, 10, 8, 6, 5, 4, 3, 2].map((count) => {
    const scale = scaleLinear([isNoise ? 0 : low, high], [0, 1]).nice(count);
    const values = scale.ticks(count);
    if (isNoise) scale.domain([low, scale.domain()[1] as number]);
    const labels = formatTickLabels(values);
    const ticks = values.map((value, index) => ({
      position: scale(value),
      label: labels[index] as string,
    }));
    const fits =
      count === 2 || ticks.length <= capacity(Math.max(...labels.map(({ length }) => length)));
    return { scale, ticks, used: fits ? scale(bounds[1]) - scale(bounds[0]) : 0 };
  });
  const { scale, ticks } = candidates.reduce((best, next) =>
    next.used > best.used + 1e-9 ? next : best,
  );
  return { ticks, minor: [], position: (value) => scale(value) };
}

function logAxis([least, high]: AxisRange, capacity: TickCapacity): Axis {
  const low = Math.max(least, 1e-300);
  if (high / low < 10) {
    // Within one decade, ticks at powers of ten would leave the axis almost unlabelled.
    const values = scaleLinear([low, high], [0, 1]).ticks(Math.max(2, capacity(0) / 2));
    const scale = scaleLog([low / 1.02, high * 1.02], [0, 1]);
    const ticks = formatTickLabels(values).map((label, index) => ({
      position: scale(values[index] as number),
      label,
    }));
    return { ticks, minor: [], position: (value) => scale(value) };
  }

  const first = Math.floor(Math.log10(low));
  const decades = Math.ceil(Math.log10(high)) - first;
  const step = Math.ceil(decades / Math.max(1, capacity(0) - 1));
  const span = Math.ceil(decades / step) * step;
  const position = (value: number): number => (Math.log10(Math.max(value, low)) - first) / span;
  const isPlain = first >= -3 && first + span <= 5;
  const ticks = Array.from({ length: span / step + 1 }, (_, index) => {
    const label = `1e${first + index * step}`;
    return { position: (index * step) / span, label: isPlain ? String(Number(label)) : label };
  });
  const multiples = span <= 8 ? [2, 3, 4, 5, 6, 7, 8, 9] : [];
  const minor = Array.from({ length: span }, (_, decade) =>
    multiples.map((n) => (decade + Math.log10(n)) / span),
  );
  return { ticks, minor: minor.flat(), position };
}

/** Formats tick labels in one notation, with as many decimals as the step between them needs. */
function formatTickLabels(values: readonly number[]): string[] {
  const largest = Math.max(...values.map(Math.abs));
  if (largest >= 1e6 || largest < 1e-3) {
    return values.map((value) =>
      value === 0 ? '0' : Number(value.toPrecision(12)).toExponential().replace('+', ''),
    );
  }
  const step = Math.abs((values[1] ?? 0) - (values[0] ?? 0)) || largest;
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-3));
  return values.map((value) => value.toFixed(decimals));
}

function clockAxis([low, high]: AxisRange, capacity: TickCapacity): Axis {
  const formatLabel = (time: number, step: number): string => {
    const text = formatClockTime(timeOfDay(time), step < 0.1 ? 2 : step < 1 ? 1 : 0);
    return step < 60 ? text : text.slice(0, -3);
  };
  const countIntervals = (step: number): number => Math.ceil(high / step) - Math.floor(low / step);
  const step =
    CLOCK_STEPS.find(
      (candidate) =>
        countIntervals(candidate) + 1 <= Math.min(12, capacity(formatLabel(0, candidate).length)),
    ) ?? DAY_SECONDS * Math.ceil((high - low) / DAY_SECONDS / 4);
  const [start, count] = [Math.floor(low / step) * step, countIntervals(step)];
  const ticks = Array.from({ length: count + 1 }, (_, index) => ({
    position: index / count,
    label: formatLabel(start + index * step, step),
  }));
  return { ticks, minor: [], position: (value) => (value - start) / (count * step) };
}
