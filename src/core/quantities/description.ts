import type { Kind } from '../units.js';

/** How a quantity is named, explained and printed. */
export interface QuantityDescription {
  /** The short name, for commands and headings. */
  readonly name: string;
  readonly label: string;
  /** Other common names. They are also recognised as column headings in a log. */
  readonly aliases?: readonly string[];
  /** Names that are accepted only when typed, because they are ambiguous as column headings. */
  readonly symbols?: readonly string[];
  /** Names that refer to this quantity only in a tunnel, because they are ambiguous in flight. */
  readonly tunnelNames?: readonly string[];
  /** The text that the menu shows when the user types `?`. */
  readonly explanation: string;
  /**
   * An example that uses or finds this quantity, for the menu's finder. Numbers without a unit are
   * in flight-test units.
   */
  readonly example: string;
  readonly kind: Kind;
  /** The number of decimals in the standard format, or `E` for scientific notation. */
  readonly decimals: 1 | 2 | 3 | 4 | 'E';
  /** Whether the value depends on the model's `reynoldsLength`. */
  readonly usesLength?: boolean;
  /** Whether the formula has the constants of air built in, whatever the model's gas is. */
  readonly assumesAir?: boolean;
}
