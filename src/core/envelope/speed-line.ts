import { ALTITUDE_TOLERANCE } from '../atmosphere/atmosphere.js';
import type { Band } from '../atmosphere/ranges.js';
import type { InputValue } from '../quantities/definition.js';
import { MAX_MACH } from '../quantities/limits.js';
import { PARAMETER } from '../quantities/parameters.js';
import { type Assumptions, getDayAtmosphere } from '../solver/assumptions.js';
import { findSolutions } from '../solver/find-solutions.js';
import { analyseQuestion } from '../solver/question.js';

// A speed line is the curve, on a chart of pressure altitude against Mach number, along which a
// speed-like quantity such as cas, qbar or tt is constant. At any one altitude, each of these
// quantities rises with the Mach number, so a line has at most one point there.

/** A point on the chart. The altitude is in m. */
export interface FlightPoint {
  readonly mach: number;
  readonly pressureAltitude: number;
}

/** The lines at the two ends of the solver's range of speed. */
export const SLOWEST: InputValue = { parameter: PARAMETER.mach, value: 0 };
export const FASTEST: InputValue = { parameter: PARAMETER.mach, value: MAX_MACH };

/** A range of altitude is divided into this many steps, which is enough to draw a smooth line. */
const STEPS = 120;

/** A line's speed and altitude are true values, so no instrument correction applies to them. */
function withoutCalibration(assumptions: Assumptions): Assumptions {
  return { ...assumptions, calibration: undefined };
}

/**
 * Returns the line's Mach number as a function of pressure altitude. The function returns -Infinity
 * where even an aircraft at rest exceeds the value, as it can for a total temperature. It returns
 * Infinity where the value needs more than Mach 100.
 */
export function createMachFunction(
  speed: InputValue,
  assumptions: Assumptions,
): (pressureAltitude: number) => number {
  const parameter = PARAMETER.pressureAltitude;
  const uncalibrated = withoutCalibration(assumptions);
  const question = analyseQuestion([{ parameter }, speed], uncalibrated);
  return (value) => {
    const inputs = [{ parameter, value }, speed];
    const { solutions, reason } = findSolutions(question, inputs, uncalibrated);
    return solutions[0]?.mach ?? (reason?.code === 'too-fast' ? Infinity : -Infinity);
  };
}

/**
 * Returns the pressure altitudes at which two lines meet. Lines of quantities that restate each
 * other, such as eas and qbar, never cross. If the lines coincide throughout an isothermal layer,
 * the ends of the layer are returned.
 */
export function findCrossings(
  one: InputValue,
  other: InputValue,
  assumptions: Assumptions,
): number[] {
  const uncalibrated = withoutCalibration(assumptions);
  const question = analyseQuestion([one, other], uncalibrated);
  if (question.fault) return [];
  const { solutions, bands } = findSolutions(question, [one, other], uncalibrated);
  return [
    ...solutions.map(({ pressureAltitude }) => pressureAltitude),
    ...bands.flatMap(({ from, to }) => [from, to]),
  ];
}

/** Returns the pressure altitudes at which a line can have a corner: layer bases and day levels. */
export function listCornerAltitudes(assumptions: Assumptions): number[] {
  const { atmosphere, profile } = getDayAtmosphere(assumptions);
  return [
    ...atmosphere.layers.map(({ altitude }) => altitude),
    ...(profile?.levels ?? []).map(({ pressureAltitude }) => pressureAltitude),
  ];
}

/** Returns the ends of a band and the given altitudes between them, in ascending order. */
export function divideBand(band: Band, altitudes: readonly number[]): number[] {
  const kept = [band.from];
  for (const altitude of altitudes.toSorted((a, b) => a - b)) {
    // Altitudes that differ only by rounding error count as one.
    const clearance = Math.min(altitude - (kept.at(-1) as number), band.to - altitude);
    if (clearance > ALTITUDE_TOLERANCE) kept.push(altitude);
  }
  return [...kept, band.to];
}

/** Returns the altitudes at which to draw lines within a band, so that their corners are sharp. */
export function sampleAltitudes(band: Band, assumptions: Assumptions): number[] {
  const step = (band.to - band.from) / STEPS;
  const even = Array.from({ length: STEPS }, (_, index) => band.from + index * step);
  return divideBand(band, [...even, ...listCornerAltitudes(assumptions)]);
}

/**
 * Returns the points of a line within a band, lowest first. The Mach number is infinite where the
 * line does not exist. If the line ends at zero speed, that end is one of the points.
 */
export function traceSpeedLine(
  speed: InputValue,
  band: Band,
  assumptions: Assumptions,
): FlightPoint[] {
  const machAt = createMachFunction(speed, assumptions);
  const ends = findCrossings(speed, SLOWEST, assumptions);
  return divideBand(band, [...sampleAltitudes(band, assumptions), ...ends]).map(
    (pressureAltitude) => ({ mach: machAt(pressureAltitude), pressureAltitude }),
  );
}
