import type { FlownLeg } from '../../core/legs.js';
import { printable } from '../../calculator/present/printable.js';

/** One point of a test, as it was flown. */
export interface FlownPoint {
  readonly config: string;
  /** As on the card, or else its number. */
  readonly name: string;
  /** Where it starts on the card. Undefined if it was typed. */
  readonly line: number | undefined;
  /** Undefined if it has a reference altitude instead. */
  readonly legs: readonly FlownLeg[] | undefined;
  readonly reference: number | undefined;
  /** The means of its readings in SI, one for each term of the reduction. */
  readonly readings: readonly number[];
  /** Why it cannot be reduced, if its rows already show that. */
  readonly flaw: Failure | undefined;
}

export interface Failure {
  readonly text: string;
  readonly line: number | undefined;
}

/** What a point can yield, by the names of the columns. All are in SI but `from`, which is in degrees. */
export type PointValues = Partial<
  Record<
    'ias' | 'hp' | 'ts' | 'tas' | 'wind' | 'from' | 'scatter' | 'cas' | 'mach' | 'dv' | 'dh' | 'dp',
    number | undefined
  >
>;

/** A point with its results. */
export interface TestPoint {
  readonly flown: FlownPoint;
  /** The point's results, of which a point that has failed has none. */
  readonly values: PointValues;
  readonly cautions: string[];
  readonly failure: Failure | undefined;
}

/** "point 4 of configuration 30". */
export function pointName({ name, config }: FlownPoint): string {
  return printable(`point ${name}${config === '' ? '' : ` of configuration ${config}`}`);
}
