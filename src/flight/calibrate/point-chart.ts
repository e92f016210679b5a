import type { Chart, Curve, ChartPoint, ChartVariable } from '../../chart/chart.js';
import { minAndMax } from '../../core/statistics.js';
import { type Unit, toUnit } from '../../core/units.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { labelInSentence } from '../../calculator/present/phrases.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { capitalize, formatList } from '../../calculator/present/prose.js';
import { type Configuration, TOLERANCE, correctionAt } from './curve.js';
import { type PointColumn, pointValue } from './point-columns.js';
import type { TestPoint } from './test-point.js';

/** If a card has more points than this, the chart draws an evenly spaced sample of them. */
const MAX_POINTS = 2000;

/** A curve is drawn as this many line segments. */
const CURVE_SEGMENTS = 40;

/**
 * Builds a chart of result columns against indicated airspeed. The panel for `dv` also shows the
 * fitted curves and the tolerance.
 */
export function buildCalibrationChart(
  configurations: readonly Configuration[],
  ys: readonly PointColumn[],
  x: PointColumn,
  source: string,
  title: string | undefined,
): Chart {
  const all = configurations.flatMap(({ points }) => points);
  const stride = Math.ceil(all.length / MAX_POINTS);
  const panels = ys.map((y) => {
    const curves = configurations.map(({ name, points, curve }, style): Curve => {
      const drawn = points.filter(
        ({ values }, index) => index % stride === 0 && values[y.name] !== undefined,
      );
      return {
        label: name === '' ? 'Test points' : `Configuration ${toPrintable(name)}`,
        style,
        runs:
          curve && y.name === 'dv'
            ? [sampleCurve(curve.from, curve.to, (ias) => correctionAt(curve, ias), x.unit)]
            : [],
        points: drawn.map((point) => ({ x: pointValue(point, x), y: pointValue(point, y) })),
      };
    });
    if (curves.every(({ points }) => points?.length === 0)) {
      refuseInput(`There is nothing to plot: no point has a value for ${y.name}.`);
    }
    const guides = y.name === 'dv' ? [buildToleranceCurve(all, curves.length, x.unit)] : [];
    return { variables: [toChartVariable(y)], curves: [...curves, ...guides] };
  });
  return {
    title: toPrintable(
      title ??
        `${capitalize(formatList(ys.map((y) => toChartVariable(y).noun)))} against indicated airspeed`,
    ),
    subtitle: toPrintable(source) + (stride > 1 ? `. One point in ${stride} is drawn` : ''),
    x: toChartVariable(x),
    panels,
    family: undefined,
    isLog: false,
  };
}

function toChartVariable({ name, label, unit }: PointColumn): ChartVariable {
  return { name, label, noun: labelInSentence({ label }), unit: unit.name };
}

/**
 * Builds the upper and lower tolerance lines. The percentage applies to cas, which is ias + dv, so
 * the upper line is slightly further from zero than the lower line.
 */
function buildToleranceCurve(points: readonly TestPoint[], style: number, unit: Unit): Curve {
  const [from, to] = minAndMax(points.map(({ values }) => values.ias as number));
  const { fraction, speed } = TOLERANCE;
  const edge = (sign: number): ChartPoint[] =>
    sampleCurve(
      from,
      to,
      (ias) => sign * Math.max((fraction * ias) / (1 - sign * fraction), speed),
      unit,
    );
  return { label: 'Tolerance: 3 % or 5 kt', style, runs: [edge(1), edge(-1)], role: 'guide' };
}

function sampleCurve(
  from: number,
  to: number,
  correction: (ias: number) => number,
  unit: Unit,
): ChartPoint[] {
  return Array.from({ length: CURVE_SEGMENTS + 1 }, (_, segment) => {
    const ias = from + ((to - from) * segment) / CURVE_SEGMENTS;
    return { x: toUnit(ias, unit), y: toUnit(correction(ias), unit) };
  });
}
