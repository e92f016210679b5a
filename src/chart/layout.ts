import { scaleLinear, scaleLog } from 'd3-scale';
import type { Chart, Curve, Point, Variable } from './chart.js';

// What the terminal chart and the SVG share. A position runs from 0 to 1 along its axis.

export interface Tick {
  readonly position: number;
  readonly label: string;
}

export interface Axis {
  readonly ticks: readonly Tick[];
  /** Positions of grid lines that have no label. */
  readonly minor: readonly number[];
  position(value: number): number;
}

export interface PanelLayout {
  readonly variables: readonly Variable[];
  readonly y: Axis;
  /** With positions in place of values. */
  readonly curves: readonly Curve[];
}

export interface Layout {
  readonly x: Axis;
  readonly panels: readonly PanelLayout[];
}

/** How many ticks an axis has room for, given the length of their longest label. */
export type Room = (labelLength: number) => number;

export function layOut(chart: Chart, xRoom: Room, yRoom: Room): Layout {
  const pointsOf = (curves: readonly Curve[]): Point[] => curves.flatMap(({ runs }) => runs.flat());
  const allCurves = chart.panels.flatMap(({ curves }) => curves);
  const x = linearAxis(boundsOf(pointsOf(allCurves).map((point) => point.x)), xRoom);
  const panels = chart.panels.map(({ variables, curves }) => {
    const bounds = boundsOf(pointsOf(curves).map((point) => point.y));
    const y = chart.isLog ? logAxis(bounds, yRoom) : linearAxis(bounds, yRoom);
    const place = (point: Point): Point => ({ x: x.position(point.x), y: y.position(point.y) });
    return {
      variables,
      y,
      curves: curves.map((curve) => ({ ...curve, runs: curve.runs.map((run) => run.map(place)) })),
    };
  });
  return { x, panels };
}

/** One curve of each style. A lone curve needs no legend, unless it is of a family. */
export function legendOf({ panels, family }: Chart): Curve[] {
  const byStyle = new Map(
    panels.flatMap(({ curves }) => curves).map((curve) => [curve.style, curve]),
  );
  return byStyle.size > 1 || family ? [...byStyle.values()].sort((a, b) => a.style - b.style) : [];
}

/** `Calibrated airspeed (kt)`, with short names where the labels would not fit. */
export function axisTitle(variables: readonly Variable[], fits: (text: string) => boolean): string {
  const unit = variables[0]?.unit ? ` (${variables[0].unit})` : '';
  const long =
    variables.map(({ label, noun }, index) => (index === 0 ? label : noun)).join(', ') + unit;
  return fits(long) ? long : variables.map(({ name }) => name).join(', ') + unit;
}

type Bounds = readonly [low: number, high: number];

/** The least and greatest value, moved apart if nothing but rounding is between them. */
function boundsOf(values: readonly number[]): Bounds {
  if (values.length === 0) return [1, 10];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  if (high - low > 1e-9 * Math.abs(high) + 1e-290) return [low, high];
  const margin = Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 10;
  return [low - margin, high + margin];
}

/**
 * Of the round ticks that have room, those that leave the least of the axis empty; then the most.
 */
function linearAxis(bounds: Bounds, room: Room): Axis {
  const candidates = [12, 10, 8, 6, 5, 4, 3, 2].map((count) => {
    const scale = scaleLinear(bounds, [0, 1]).nice(count);
    const values = scale.ticks(count);
    const labels = labelsOf(values);
    const ticks = values.map((value, index) => ({
      position: scale(value),
      label: labels[index] as string,
    }));
    const fits =
      count === 2 || ticks.length <= room(Math.max(...labels.map(({ length }) => length)));
    return { scale, ticks, used: fits ? scale(bounds[1]) - scale(bounds[0]) : 0 };
  });
  const { scale, ticks } = candidates.reduce((best, next) =>
    next.used > best.used + 1e-9 ? next : best,
  );
  return { ticks, minor: [], position: (value) => scale(value) };
}

function logAxis([least, high]: Bounds, room: Room): Axis {
  const low = Math.max(least, 1e-300);
  if (high / low < 10) {
    // Within a decade, powers of ten would leave the axis bare.
    const values = scaleLinear([low, high], [0, 1]).ticks(Math.max(2, room(0) / 2));
    const scale = scaleLog([low / 1.02, high * 1.02], [0, 1]);
    const ticks = labelsOf(values).map((label, index) => ({
      position: scale(values[index] as number),
      label,
    }));
    return { ticks, minor: [], position: (value) => scale(value) };
  }

  const first = Math.floor(Math.log10(low));
  const decades = Math.ceil(Math.log10(high)) - first;
  const step = Math.ceil(decades / Math.max(1, room(0) - 1));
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

/** Labels of one form, all with the decimals that the step between them needs. */
function labelsOf(values: readonly number[]): string[] {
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

/** The points at rising shares of the way along a curve, by the length drawn. */
export function pointsAlong({ runs }: Curve, shares: readonly number[]): Point[] {
  const pieces = runs.flatMap((run) =>
    run.map((to, index) => {
      const from = run[index - 1] ?? to;
      return { from, to, length: Math.hypot(to.x - from.x, to.y - from.y) };
    }),
  );
  const total = pieces.reduce((sum, { length }) => sum + length, 0);
  const points: Point[] = [];
  let passed = 0;
  for (const { from, to, length } of pieces) {
    for (
      let share;
      (share = shares[points.length]) !== undefined && share * total <= passed + length;
    ) {
      points.push(between(from, to, (share * total - passed) / length || 0));
    }
    passed += length;
  }
  return points;
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Fills rows with items from the left, as words fill lines. */
export function inRows<T>(items: readonly T[], widthOf: (item: T) => number, width: number): T[][] {
  const rows: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + widthOf(item) > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(item);
    used += widthOf(item);
  }
  return rows;
}
