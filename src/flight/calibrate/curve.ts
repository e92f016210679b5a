import { leastSquares } from '../../core/least-squares.js';
import { minAndMax, mean } from '../../core/statistics.js';
import { KNOT, type Unit, fromUnit, toUnit } from '../../core/units.js';
import { formatBrief } from '../../calculator/present/format-number.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { SAME_AIRSPEED } from './read-card.js';
import type { TestPoint } from './test-point.js';

// This file fits the airspeed correction against indicated airspeed, for each configuration.

export const MAX_DEGREE = 3;

/** With at least this many points, the default curve is a parabola instead of a line. */
const POINTS_FOR_PARABOLA = 5;

/**
 * The tolerance of 14 CFR 25.1323 is a fraction of the calibrated airspeed or a fixed speed,
 * whichever is larger.
 */
export const TOLERANCE = { fraction: 0.03, speed: 5 * KNOT };

/** Speeds closer than this differ only by rounding error. */
const ROUNDING = 1e-6;

/** An indicated airspeed and its correction, both in m/s. */
interface CorrectionSample {
  readonly ias: number;
  readonly dv: number;
}

interface CorrectionCurve {
  /** The polynomial for dv in ascending powers of ias, with both in m/s. */
  readonly coefficients: readonly number[];
  /** `from` and `to` are the lowest and highest airspeeds that were flown. */
  readonly from: number;
  readonly to: number;
  /** The root mean square of the residuals. */
  readonly rms: number;
}

/** The test points flown in one aircraft configuration, such as one flap setting. */
export interface Configuration {
  readonly name: string;
  /** The configuration's points that have a correction. */
  readonly points: readonly TestPoint[];
  /** Undefined if the points have too few different airspeeds for the curve's degree. */
  readonly curve: CorrectionCurve | undefined;
}

/** Groups the points by configuration, in order of first appearance, and fits each curve. */
export function fitConfigurations(
  points: readonly TestPoint[],
  degree: number | undefined,
): Configuration[] {
  const byName = new Map<string, TestPoint[]>();
  for (const point of points) {
    if (point.values.dv === undefined) continue;
    const group = byName.get(point.flown.config);
    if (group) group.push(point);
    else byName.set(point.flown.config, [point]);
  }
  return [...byName].map(([name, configPoints]) => ({
    name,
    points: configPoints,
    curve: fitCurve(
      configPoints.map(({ values }) => values as CorrectionSample),
      degree,
    ),
  }));
}

function fitCurve(
  samples: readonly CorrectionSample[],
  requestedDegree: number | undefined,
): CorrectionCurve | undefined {
  const speeds = samples.map(({ ias }) => ias);
  // If only two airspeeds were flown repeatedly, a parabola would fit nothing but their scatter.
  const suitsParabola =
    samples.length >= POINTS_FOR_PARABOLA && countDistinct(speeds, SAME_AIRSPEED) > 2;
  const degree = requestedDegree ?? (suitsParabola ? 2 : 1);
  if (countDistinct(speeds, ROUNDING) <= degree) return undefined;

  const [from, to] = minAndMax(speeds);
  const powers = Array.from({ length: degree + 1 }, (_, power) =>
    speeds.map((speed) => (speed / to) ** power),
  );
  const coefficients = leastSquares(
    powers,
    samples.map(({ dv }) => dv),
  )?.map((factor, power) => factor / to ** power);
  if (!coefficients) return undefined;
  const rms = Math.sqrt(
    mean(samples.map(({ ias, dv }) => (dv - correctionAt({ coefficients }, ias)) ** 2)),
  );
  return { coefficients, from, to, rms };
}

/** Counts the distinct speeds, where distinct speeds are more than `gap` apart. */
function countDistinct(speeds: readonly number[], gap: number): number {
  let [count, last] = [0, -Infinity];
  for (const speed of speeds.toSorted((a, b) => a - b)) {
    if (speed - last > gap) [count, last] = [count + 1, speed];
  }
  return count;
}

export function correctionAt(
  { coefficients }: Pick<CorrectionCurve, 'coefficients'>,
  ias: number,
): number {
  return coefficients.reduceRight((sum, factor) => sum * ias + factor, 0);
}

export function isOutsideTolerance({ values: { dv = 0, cas = 0 } }: TestPoint): boolean {
  return Math.abs(dv) > Math.max(TOLERANCE.fraction * cas, TOLERANCE.speed);
}

/**
 * Returns the rows of a table for `--calibration`, in the given unit. The rows are the two ends of
 * the curve and every multiple of 5 between them.
 *
 * @throws InputError unless there is exactly one curve, it covers a range of airspeeds, and its
 * calibrated airspeed rises throughout.
 */
export function buildCalibrationRows(
  configurations: readonly Configuration[],
  unit: Unit,
): [ias: number, cas: number][] {
  const [only, second] = configurations;
  if (second) {
    const names = formatList(
      configurations.slice(0, 20).map(({ name }) => quoteText(name)),
      'or',
    );
    refuseInput(`--save writes one configuration. Choose ${names} with --config.`);
  }
  const curve = only?.curve;
  if (!curve || curve.to - curve.from < ROUNDING) {
    refuseInput(
      '--save needs corrections at two or more different airspeeds. A curve of degree 2 needs three, and degree 3 needs four. Add points, or lower --degree.',
    );
  }
  const [from, to] = [toUnit(curve.from, unit), toUnit(curve.to, unit)];
  const speeds = [from];
  for (let speed = 5 * Math.floor(from / 5 + 1 + ROUNDING); speed < to - 5 * ROUNDING; speed += 5) {
    speeds.push(speed);
  }
  const rows = [...speeds, to].map((ias): [number, number] => [
    ias,
    ias + toUnit(correctionAt(curve, fromUnit(ias, unit)), unit),
  ]);
  const firstNonRising = rows.find(([, cas], index) => cas <= (rows[index - 1]?.[1] ?? 0));
  if (firstNonRising) {
    refuseInput(
      `The curve's calibrated airspeed does not rise at ias ${formatBrief(firstNonRising[0])} ${unit.name}, so the curve cannot be used as a calibration. Check the points, or lower --degree.`,
    );
  }
  return rows;
}
