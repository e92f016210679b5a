import type { Datum } from '../atmosphere/day-atmosphere.js';
import type { InputValue } from '../quantities/definition.js';
import type { Assumptions } from './assumptions.js';

/**
 * The inputs in the form that the solving methods take. They are valid and in range, and include no
 * ratios, readings or temperature offset.
 */
export interface Problem {
  /** A probe temperature is the one reading left, because converting it needs the Mach number. */
  readonly inputs: readonly InputValue[];
  /** The probe's recovery factor. */
  readonly recovery: number;
  readonly moisture?: InputValue | undefined;
  readonly datum: Datum | undefined;
  readonly assumptions: Assumptions;
}
