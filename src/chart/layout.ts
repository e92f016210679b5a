import { extremes } from '../core/statistics.js';
import { type Axis, type Room, axisFor } from './axis.js';
import type { Chart, Curve, Point, Variable } from './chart.js';

// This file has the layout code that the terminal chart and the SVG chart share.

export interface PanelLayout {
  readonly variables: readonly Variable[];
  readonly y: Axis;
  /** The curves, with their values converted to positions from 0 to 1. */
  readonly curves: readonly Curve[];
}

export interface ChartLayout {
  readonly x: Axis;
  readonly panels: readonly PanelLayout[];
}

export function layOut(chart: Chart, xRoom: Room, yRoom: Room): ChartLayout {
  const pointsOf = (curves: readonly Curve[]): Point[] =>
    curves.flatMap(({ runs, points = [] }) => [...runs.flat(), ...points]);
  const allCurves = chart.panels.flatMap(({ curves }) => curves);
  // A margin is added, because the frame would half hide a marker or guide line on its edge.
  const valuesOf = (curves: readonly Curve[], axis: keyof Point): number[] => {
    const values = pointsOf(curves).map((point) => point[axis]);
    const [least, most] = extremes(values);
    const margin = (most - least) / 100;
    return curves.some(({ points }) => points) ? [least - margin, most + margin] : values;
  };
  const xValues = valuesOf(allCurves, 'x');
  const x = axisFor(chart.x.isClock ? 'clock' : 'linear', xValues, chart.xRange, xRoom);
  const panels = chart.panels.map(({ variables, curves }) => {
    const yValues = valuesOf(curves, 'y');
    const y = axisFor(chart.isLog ? 'log' : 'linear', yValues, chart.yRange, yRoom);
    const place = (point: Point): Point => ({ x: x.position(point.x), y: y.position(point.y) });
    return {
      variables,
      y,
      curves: curves.map((curve) => ({
        ...curve,
        runs: curve.runs.map((run) => run.map(place)),
        points: curve.points?.map(place),
      })),
    };
  });
  return { x, panels };
}

/**
 * Returns one curve of each style. A single curve needs no legend, unless it belongs to a family.
 */
export function legendOf({ panels, family }: Chart): Curve[] {
  const byStyle = new Map(
    panels.flatMap(({ curves }) => curves).map((curve) => [curve.style, curve]),
  );
  return byStyle.size > 1 || family ? [...byStyle.values()].sort((a, b) => a.style - b.style) : [];
}

/**
 * Returns a title such as `Calibrated airspeed (kt)`, with short names if the labels do not fit.
 */
export function axisTitle(variables: readonly Variable[], fits: (text: string) => boolean): string {
  const unit = variables[0]?.unit ? ` (${variables[0].unit})` : '';
  const long =
    variables.map(({ label, noun }, index) => (index === 0 ? label : noun)).join(', ') + unit;
  return fits(long) ? long : variables.map(({ name }) => name).join(', ') + unit;
}

/**
 * Returns the points at the given fractions of a curve's drawn length. The fractions must ascend.
 */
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
