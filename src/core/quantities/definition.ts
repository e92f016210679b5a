import type { Model } from '../atmosphere/model.js';
import type { Calibration, SpeedSpan } from '../calibration.js';
import type { Kind, Unit, UnitSet } from '../units.js';
import type { Limits } from './limits.js';
import type { Key, Solution } from './solution.js';

// What there is to say of one quantity. Every list of quantities elsewhere is derived from these.

/**
 * Where a quantity comes from, which decides when it is shown.
 * - `manual`: one of the manual's 18.
 * - `day`: one of the three that describe a day.
 * - `ratio`: a property of the air over its value at sea level.
 * - `reading`: in a solution only if it is given, or follows from another that is.
 */
export type Category = 'manual' | 'day' | 'ratio' | 'reading';

/**
 * What a quantity says about a flight condition.
 * - `altitude` and `air` depend on the altitude alone.
 * - `speed` is zero at rest; `total` equals its static counterpart at rest.
 * - `offset` describes the day.
 * - `moisture` says how much water the air holds.
 * - `accessory` says only how to take a reading.
 */
export type Role = 'altitude' | 'air' | 'speed' | 'total' | 'offset' | 'moisture' | 'accessory';

/** What a reading can need beside it: another given, or an option. */
export type Companion = Key | 'calibration' | 'tunnel';

export interface Definition {
  /** The short name, for commands and headings. */
  readonly name: string;
  readonly label: string;
  /** Familiar names, which are also known as the headings of a log. */
  readonly aliases?: readonly string[];
  /** Names that serve only for typing, since in a heading they could be anything. */
  readonly symbols?: readonly string[];
  /** Names that mean it only in a tunnel, and could be something else in flight. */
  readonly tunnelNames?: readonly string[];
  /** What the menu says of it when asked with `?`. */
  readonly explanation: string;
  /** A case that gives or finds it, which the menu's finder offers. Bare numbers are in flight-test units. */
  readonly example: string;
  readonly kind: Kind;
  readonly category: Category;
  readonly role: Role;
  /** Decimals in the standard format, or always scientific. */
  readonly decimals: 1 | 2 | 3 | 4 | 'E';
  readonly limits: Limits;
  /** What is met in practice, in SI. A bare number outside it is probably in another unit. */
  readonly plausible?: { readonly least: number; readonly most: number };
  /** Its unit in a set, where that is not the set's unit for its kind. */
  readonly unitInSet?: (set: UnitSet) => Unit;
  /** The unit that a bare number shows by its size alone, if it does. */
  readonly unitOfBare?: (value: number) => Unit | undefined;
  /** The parameter that says exactly the same thing, in which the solver works. */
  readonly restates?: {
    readonly key: Key;
    readonly convert: (value: number, model: Model) => number;
  };
  /** The parameter that takes the place of a ratio or a reading among the givens. */
  readonly standsFor?: {
    readonly key: Key;
    /** Left out only where the solver has to convert it itself. */
    readonly convert?: (value: number, instruments: Instruments) => number | ReadingFailure;
    /** Whether it reads as that parameter where nothing corrects it, as `ias` does with no calibration. */
    readonly isUncorrected?: boolean;
  };
  /** The companions without which it cannot be given. */
  readonly needs?: readonly Companion[];
  /** The givens of which it needs one beside it, where `needs` would ask for all. */
  readonly needsOneOf?: readonly Key[];
  /** For a measure of moisture, the pressure of the vapour in air at this temperature. */
  readonly vapourPressure?: (value: number, temperature: number) => number;
  /** How a reading that is not given is worked out. */
  readonly derived?: {
    /** A solution has it whenever one of these is known. */
    readonly from: readonly Companion[];
    /** The groups that it is worked out from, where that is more than its own. */
    readonly uses?: readonly Key[];
    /**
     * Whether `--show` can ask for it though nothing in `from` is known, as any flight has a p0.
     */
    readonly isAlwaysKnown?: boolean;
    readonly valueIn: (solution: Solution, instruments: Instruments) => number | null;
  };
}

/** A definition in its place in the table. */
export interface Parameter extends Definition {
  readonly key: Key;
  /** One key for all that say the same thing: that of `cas`, `ias` and `qc` is `impactPressure`. */
  readonly group: Key;
}

/** A parameter with its value in SI. */
export interface Given {
  readonly parameter: Parameter;
  readonly value: number;
}

/** What the conversion of a reading may depend on. */
export interface Instruments {
  readonly model: Model;
  readonly calibration: Calibration | undefined;
  /** As they were given, with the companions. */
  readonly inputs: readonly Given[];
  /** The altimeter's setting, as given or as found. NaN if there is none. */
  setting: number;
  /** The standard altitude of the setting, which is hp − hi. */
  settingAltitude: number;
  /** The pressure altitude that the static port senses, where that is not the true one. */
  sensedAltitude: number | undefined;
}

/** Why a reading within its limits still stands for no value. */
export type ReadingFailure = { readonly code: 'above-calibration'; readonly span: SpeedSpan };

export function findInputValue(inputs: readonly Given[], key: Key): number | undefined {
  for (const { parameter, value } of inputs) if (parameter.key === key) return value;
  return undefined;
}
