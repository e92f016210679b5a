import type { Units } from '../../core/quantities/parameters.js';
import {
  type AppliedCalibration,
  type AssumedAir,
  type Assumptions,
  TUNNEL,
  isSameAir,
} from '../../core/solver/assumptions.js';
import { faultOf } from '../../core/solver/givens-fault.js';
import { faultText, refuseIf } from '../present/fault-text.js';
import { InputError } from '../present/input-error.js';

// What a question is asked under, apart from its inputs. The other files here check each part of it.

/** What the solver assumes, with the units in which the user reads and writes. */
export interface Setup extends Assumptions {
  readonly units: Units;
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

/** @throws InputError if a day was asked for too, since a tunnel has none. */
export function tunnelInPlaceOf(asked: AssumedAir): AssumedAir {
  if (asked.kind === 'day') refuseIf(faultOf('not-in-tunnel', []));
  return TUNNEL;
}

/** @throws InputError if there is no calibration whose correction could be the static port's. */
export function withStaticError(calibration: AppliedCalibration | undefined): AppliedCalibration {
  if (calibration) return { ...calibration, hasStaticError: true };
  throw new InputError('invalid-givens', faultText(faultOf('static-error', [])));
}
