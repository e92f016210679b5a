import type { Units } from '../../core/quantities/parameters.js';
import {
  type AppliedCalibration,
  type AssumedAir,
  type Assumptions,
  TUNNEL,
  isSameAir,
} from '../../core/solver/assumptions.js';
import { createInputFault } from '../../core/solver/input-fault.js';
import { describeFault, throwIfFault } from '../present/fault-text.js';
import { InputError } from '../present/input-error.js';
import type { UnitChoice } from './unit-choice.js';

// A setup is everything that a question depends on apart from its inputs. The other files in this
// folder validate its parts.

/** The solver's assumptions, with the units in which the user reads and writes values. */
export interface Setup extends Assumptions {
  readonly units: Units;
  /** Which of the units the user chose. If it is absent, they are all defaults. */
  readonly unitChoice?: UnitChoice | undefined;
}

/** Whether two setups have the same constants, air and calibration. */
export function isSameSetup(one: Setup, other: Setup): boolean {
  return (
    one.model === other.model &&
    isSameAir(one.air, other.air) &&
    one.calibration?.table === other.calibration?.table &&
    one.calibration?.hasStaticError === other.calibration?.hasStaticError
  );
}

/**
 * Returns the tunnel's air, to replace the air that was requested.
 *
 * @throws InputError if a day was also requested, because a tunnel has no day.
 */
export function switchToTunnel(requested: AssumedAir): AssumedAir {
  if (requested.kind === 'day') throwIfFault(createInputFault('not-in-tunnel', []));
  return TUNNEL;
}

/**
 * Attributes the calibration's correction to an error in the static pressure.
 *
 * @throws InputError if there is no calibration.
 */
export function withStaticError(calibration: AppliedCalibration | undefined): AppliedCalibration {
  if (calibration) return { ...calibration, hasStaticError: true };
  throw new InputError('invalid-givens', describeFault(createInputFault('static-error', [])));
}
