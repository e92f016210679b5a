import type { Unit } from '../../core/units.js';
import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { formatCount, formatThousands } from '../../calculator/present/format-number.js';
import { formatApproximate } from '../../calculator/present/phrases.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { capitalize, formatList } from '../../calculator/present/prose.js';
import { type Configuration, isOutsideTolerance } from './curve.js';
import { type FlownPoint, type TestPoint, pointName } from './test-point.js';

/**
 * Each list in the report names at most this many points, and counts the rest. The note column
 * still has every failure and caution.
 */
const MAX_LISTED = 10;

const SHAPES = ['a constant', 'a line', 'a parabola', 'a cubic'];

/** Returns a line for each point that has no result, and a line for each caution. */
export function reportPointProblems(
  points: readonly TestPoint[],
  maxCautions = MAX_LISTED,
): string[] {
  const describeLocation = (flown: FlownPoint, line: number | undefined): string =>
    `${pointName(flown)}, line ${line}`;
  const failures = points.flatMap(({ flown, failure }) =>
    failure ? `No result for ${describeLocation(flown, failure.line)}: ${failure.text}` : [],
  );
  const cautions = points.flatMap(({ flown, cautions: texts }) =>
    texts.map((text) =>
      formatCautionLine(
        flown.line === undefined
          ? text
          : `${capitalize(describeLocation(flown, flown.line))}: ${text}`,
      ),
    ),
  );
  const truncate = (lines: readonly string[], limit: number, noun: string): string[] => [
    ...lines.slice(0, limit),
    ...(lines.length > limit
      ? [`See the note column for ${formatCount(lines.length - limit, noun)}.`]
      : []),
  ];
  return [
    ...truncate(failures, MAX_LISTED, 'more failed point'),
    ...truncate(cautions, maxCautions, 'more caution'),
  ];
}

/** Returns a line that counts the points whose winds could not be compared with other winds. */
export function reportUncheckedPoints(count: number): string[] {
  if (count === 0) return [];
  return [
    `${formatCount(count, 'point')} could not be checked for a mistyped leg, because too few other points at a similar altitude have winds that agree. Compare the legs with your notes.`,
  ];
}

/** Returns lines that say how well each curve fits and which points are outside the tolerance. */
export function reportCurves(configurations: readonly Configuration[], unit: Unit): string[] {
  if (configurations.length === 0) return [];
  const fits = configurations.map(({ name, points, curve }) => {
    const subject = name === '' ? 'The curve' : `The curve of configuration ${toPrintable(name)}`;
    if (!curve) {
      return `${subject} cannot be fitted: there are too few different airspeeds in its ${formatCount(points.length, 'point')}.`;
    }
    const fit = `${SHAPES[curve.coefficients.length - 1]} fitted to ${formatCount(points.length, 'point')}`;
    // An exact fit leaves only rounding error, which is shown as zero.
    return `${subject} is ${fit}, with an RMS residual of ${formatApproximate(curve.rms < 1e-9 ? 0 : curve.rms, unit)}.`;
  });
  const outside = configurations.flatMap(({ points }) => points.filter(isOutsideTolerance));
  const names = outside
    .slice(0, MAX_LISTED)
    .map(
      ({ flown, values }) =>
        `${pointName(flown)} (${formatApproximate(values.dv as number, unit)})`,
    );
  const outsideList = formatList(
    outside.length > MAX_LISTED
      ? [...names, `${formatThousands(outside.length - MAX_LISTED)} more`]
      : names,
  );
  const tolerance = 'the tolerance of 14 CFR 25.1323, the larger of 3 % and 5 kt';
  return [
    ...fits,
    `${outsideList ? `Outside ${tolerance}: ${outsideList}` : `Every point is within ${tolerance}`}. This is only a comparison, not a finding of compliance.`,
    'The tolerance applies from 1.23 times the stall speed, or from 1.3 times for light aircraft under the former 23.1323. The tolerance excludes instrument error, but dv includes it.',
  ];
}
