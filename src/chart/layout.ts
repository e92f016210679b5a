import { minAndMax } from '../core/statistics.js';
import { type Axis, type TickCapacity, createAxis } from './axis.js';
import type { Chart, Curve, ChartPoint, ChartVariable } from './chart.js';

// This file has the layout code that the terminal chart and the SVG chart share.

export interface PanelLayout {
  readonly variables: readonly ChartVariable[];
  readonly y: Axis;
  /** The curves and regions, with their values converted to positions from 0 to 1. */
  readonly curves: readonly Curve[];
  readonly regions: readonly (readonly ChartPoint[])[];
}

interface ChartLayout {
  readonly x: Axis;
  readonly panels: readonly PanelLayout[];
}

export function layOut(chart: Chart, xRoom: TickCapacity, yRoom: TickCapacity): ChartLayout {
  const allPoints = (curves: readonly Curve[]): ChartPoint[] =>
    curves.flatMap(({ runs, points = [] }) => [...runs.flat(), ...points]);
  const allCurves = chart.panels.flatMap(({ curves }) => curves);
  // A margin is added, because the frame would half hide a marker or guide line on its edge.
  const axisValues = (curves: readonly Curve[], axis: keyof ChartPoint): number[] => {
    const values = allPoints(curves).map((point) => point[axis]);
    const [least, most] = minAndMax(values);
    const margin = (most - least) / 100;
    return curves.some(({ points }) => points) ? [least - margin, most + margin] : values;
  };
  const xValues = axisValues(allCurves, 'x');
  const x = createAxis(chart.x.isClock ? 'clock' : 'linear', xValues, chart.xRange, xRoom);
  const panels = chart.panels.map(({ variables, curves, regions = [] }) => {
    const yValues = axisValues(curves, 'y');
    const y = createAxis(chart.isLog ? 'log' : 'linear', yValues, chart.yRange, yRoom);
    const toPosition = (point: ChartPoint): ChartPoint => ({
      x: x.position(point.x),
      y: y.position(point.y),
    });
    return {
      variables,
      y,
      curves: curves.map((curve) => mapCurve(curve, toPosition)),
      regions: regions.map((region) => region.map(toPosition)),
    };
  });
  return { x, panels };
}

/** Returns the curve with each of its points converted to other coordinates. */
export function mapCurve(curve: Curve, convert: (point: ChartPoint) => ChartPoint): Curve {
  return {
    ...curve,
    runs: curve.runs.map((run) => run.map(convert)),
    points: curve.points?.map((marker) => ({ ...marker, ...convert(marker) })),
  };
}

/**
 * Returns one curve of each style. A single curve needs no legend, unless it belongs to a family or
 * is a contour, whose quantity is on neither axis.
 */
export function legendCurves({ panels, family }: Chart): Curve[] {
  const byStyle = new Map(
    panels.flatMap(({ curves }) => curves).map((curve) => [curve.style, curve]),
  );
  const curves = [...byStyle.values()].sort((a, b) => a.style - b.style);
  return curves.length > 1 || family || curves[0]?.role === 'contour' ? curves : [];
}

/**
 * Returns a title such as `Calibrated airspeed (kt)`, with short names if the labels do not fit.
 */
export function axisTitle(
  variables: readonly ChartVariable[],
  fits: (text: string) => boolean,
): string {
  const unit = variables[0]?.unit ? ` (${variables[0].unit})` : '';
  const long =
    variables.map(({ label, noun }, index) => (index === 0 ? label : noun)).join(', ') + unit;
  return fits(long) ? long : variables.map(({ name }) => name).join(', ') + unit;
}

/**
 * Returns the points at the given fractions of a curve's drawn length. The fractions must ascend.
 */
export function pointsAlong(
  { runs }: Pick<Curve, 'runs'>,
  fractions: readonly number[],
): ChartPoint[] {
  const pieces = runs.flatMap((run) =>
    run.map((to, index) => {
      const from = run[index - 1] ?? to;
      return { from, to, length: Math.hypot(to.x - from.x, to.y - from.y) };
    }),
  );
  const total = pieces.reduce((sum, { length }) => sum + length, 0);
  const points: ChartPoint[] = [];
  let passed = 0;
  for (const { from, to, length } of pieces) {
    while (points.length < fractions.length) {
      const distance = (fractions[points.length] as number) * total;
      const isOnPiece = distance <= passed + length;
      if (!isOnPiece) break;
      points.push(interpolatePoint(from, to, (distance - passed) / length || 0));
    }
    passed += length;
  }
  return points;
}

export function interpolatePoint(from: ChartPoint, to: ChartPoint, fraction: number): ChartPoint {
  return { x: from.x + fraction * (to.x - from.x), y: from.y + fraction * (to.y - from.y) };
}
