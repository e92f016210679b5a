import type { FlownLeg } from '../../core/legs.js';
import { toPrintable } from '../../calculator/present/printable.js';

/** One test point as it was flown, before its corrections are computed. */
export interface FlownPoint {
  readonly config: string;
  /** The point's name on the test card, or its sequence number if it has no name. */
  readonly name: string;
  /** The line of the card on which the point starts. Undefined for a typed point. */
  readonly line: number | undefined;
  /** Undefined if the point has a reference altitude instead of legs. */
  readonly legs: readonly FlownLeg[] | undefined;
  readonly reference: number | undefined;
  /** The mean instrument readings in SI, one for each term passed to `Reduction`. */
  readonly readings: readonly number[];
  /** Why the point cannot be reduced, if that is already clear from its rows. */
  readonly readFailure: PointFailure | undefined;
}

interface PointFailure {
  readonly text: string;
  readonly line: number | undefined;
}

/** A point's results by column name. All are in SI except `from`, which is in degrees. */
export type PointValues = Partial<
  Record<
    'ias' | 'hp' | 'ts' | 'tas' | 'wind' | 'from' | 'scatter' | 'cas' | 'mach' | 'dv' | 'dh' | 'dp',
    number | undefined
  >
>;

/** A point with its results. */
export interface TestPoint {
  readonly flown: FlownPoint;
  /** Empty if the point has failed. */
  readonly values: PointValues;
  readonly cautions: string[];
  readonly failure: PointFailure | undefined;
}

/** Returns a phrase such as "point 4 of configuration 30". */
export function pointName({ name, config }: FlownPoint): string {
  return toPrintable(`point ${name}${config === '' ? '' : ` of configuration ${config}`}`);
}
