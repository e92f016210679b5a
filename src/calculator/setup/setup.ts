import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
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
  /** Which of the units the user chose, if that was recorded. */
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
 * Returns the setup without the parts of a default calibration that do not apply. The table applies
 * if `ias` is an input or a named result. The static error applies only if `ias` is an input.
 */
export function limitDefaultCalibration(
  setup: Setup,
  inputs: readonly Parameter[],
  named: readonly Parameter[] = [],
): Setup {
  const { calibration } = setup;
  if (!calibration?.isDefault || inputs.includes(PARAMETER.indicatedAirspeed)) return setup;
  const isShown = named.includes(PARAMETER.indicatedAirspeed);
  return { ...setup, calibration: isShown ? { ...calibration, hasStaticError: false } : undefined };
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
