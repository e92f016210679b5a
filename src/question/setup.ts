import type { Units } from '../core/quantities/parameters.js';
import type { Assumptions } from '../core/solver/assumptions.js';

/** What the solver assumes, with the units in which the user reads and writes. */
export interface Setup extends Assumptions {
  readonly units: Units;
}
