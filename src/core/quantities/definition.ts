import type { Model } from '../atmosphere/model.js';
import type { Calibration, SpeedSpan } from '../calibration.js';
import type { Unit, UnitSet } from '../units.js';
import type { QuantityDescription } from './description.js';
import type { Limits } from './limits.js';
import type { Key, Solution } from './solution.js';

// The types that describe a quantity. Every other list of quantities is derived from definitions.

/**
 * The category of a quantity, which decides when it is shown.
 * - `manual`: one of the manual's 18 parameters.
 * - `day`: pressure altitude, density altitude or temperature offset.
 * - `ratio`: a property of the air divided by its standard sea-level value.
 * - `reading`: an instrument value. A solution has it only if it is an input or follows from one.
 * - `result`: a quantity that cannot be an input. A solution has it only if it is requested by name.
 */
export type Category = 'manual' | 'day' | 'ratio' | 'reading' | 'result';

/**
 * What a quantity says about a flight condition.
 * - `altitude` and `air` depend only on the altitude.
 * - `speed` is zero at rest.
 * - `total` equals its static counterpart at rest.
 * - `offset` describes the day's temperature.
 * - `moisture` says how much water the air holds.
 * - `accessory` only says how to interpret another reading.
 */
type Role = 'altitude' | 'air' | 'speed' | 'total' | 'offset' | 'moisture' | 'accessory';

/** Another input, or an option, that a reading needs in order to be used. */
export type Companion = Key | 'calibration' | 'tunnel';

export interface Definition extends QuantityDescription {
  readonly category: Category;
  readonly role: Role;
  readonly limits: Limits;
  /** The usual range, in SI. A number without a unit outside it is probably in another unit. */
  readonly plausible?: { readonly least: number; readonly most: number };
  /** Returns this quantity's unit in a set, if that differs from the set's unit for its kind. */
  readonly unitInSet?: (set: UnitSet) => Unit;
  /** Infers the unit of a number from its magnitude, or returns undefined if that is ambiguous. */
  readonly inferUnit?: (value: number) => Unit | undefined;
  /** The equivalent parameter that the solver works with, such as `qc` for `cas`. */
  readonly restates?: {
    readonly key: Key;
    readonly convert: (value: number, model: Model) => number;
  };
  /** The parameter that replaces this ratio or reading in the inputs before solving. */
  readonly substitutesFor?: {
    readonly key: Key;
    /** Converts to that parameter. It is omitted only if the solver must do the conversion. */
    readonly convert?: (value: number, instruments: Instruments) => number | ReadingFailure;
    /** Whether the two are equal if no correction applies, as `ias` is with no calibration. */
    readonly isUncorrected?: boolean;
  };
  /** The companions that are all required when this quantity is an input. */
  readonly needs?: readonly Companion[];
  /** Other inputs, at least one of which is required when this quantity is an input. */
  readonly needsOneOf?: readonly Key[];
  /**
   * Whether the quantity appears only where the user names it. It is then not among the default
   * results, and is not recognised as a column heading. To show it, `needs` must be known.
   */
  readonly isOnlyOnRequest?: boolean;
  /** For a moisture quantity, returns the vapour pressure in Pa at an air temperature in K. */
  readonly vapourPressure?: (value: number, temperature: number) => number;
  /** How to compute this reading when it is not an input. */
  readonly derived?: {
    /** A solution includes the reading whenever one of these companions is known. */
    readonly from: readonly Companion[];
    /** The groups that the reading is computed from. The default is the reading's own group. */
    readonly uses?: readonly Key[];
    /**
     * Whether `--show` can request the reading even if nothing in `from` is known. For example,
     * every flight condition has a stagnation pressure.
     */
    readonly isAlwaysKnown?: boolean;
    readonly valueIn: (solution: Solution, instruments: Instruments) => number | null;
  };
}

/** A definition together with its key and group. */
export interface Parameter extends Definition {
  readonly key: Key;
  /** The key shared by equivalent quantities: `impactPressure` for `cas`, `ias` and `qc`. */
  readonly group: Key;
}

/** One input to the solver: a parameter and its value in SI units. */
export interface InputValue {
  readonly parameter: Parameter;
  readonly value: number;
}

/** Everything that the conversion of a reading can depend on. */
export interface Instruments {
  readonly model: Model;
  readonly calibration: Calibration | undefined;
  /** The original inputs, including the companions. */
  readonly inputs: readonly InputValue[];
  /** The field elevation in m. It is zero if it is not an input. */
  readonly elevation: number;
  /** The altimeter setting in Pa, either given or computed. It is NaN if there is none. */
  setting: number;
  /** The pressure altitude of the setting in m, which equals hp − hi. */
  settingAltitude: number;
  /** The pressure altitude that the static port senses, if the port has a position error. */
  sensedAltitude: number | undefined;
}

/** The reason why a reading that is within its limits cannot be converted. */
export type ReadingFailure = { readonly code: 'above-calibration'; readonly span: SpeedSpan };

export function findInputValue(inputs: readonly InputValue[], key: Key): number | undefined {
  for (const { parameter, value } of inputs) if (parameter.key === key) return value;
  return undefined;
}
