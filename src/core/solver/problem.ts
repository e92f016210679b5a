import type { Datum } from '../atmosphere/day-atmosphere.js';
import type { Given } from '../quantities/definition.js';
import type { Assumptions } from './assumptions.js';

/** Givens as the two methods take them: valid, in range, and with no ratio, reading or offset. */
export interface Problem {
  /** A probe's temperature stays, since only the Mach number turns it into a total one. */
  readonly inputs: readonly Given[];
  /** The probe's recovery factor. */
  readonly recovery: number;
  readonly moisture?: Given | undefined;
  readonly datum: Datum | undefined;
  readonly assumptions: Assumptions;
}
