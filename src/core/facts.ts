import type { Band } from './atmosphere/ranges.js';
import type { SpeedSpan } from './calibration.js';
import type { Companion, Given, Parameter, ReadingFailure } from './quantities/definition.js';
import type { LimitViolation } from './quantities/limits.js';

// What the solver has to say besides its solutions: a stable code with its numbers, in SI.
// calculator/present words them.

/** What a reader of the solutions should know. */
export type Caution =
  | { readonly code: 'zero-speed' | 'true-altitude' | 'behind-shock' }
  | { readonly code: 'condensation'; readonly limit: number; readonly isAir: boolean }
  | {
      readonly code: 'uneven-uncertainty' | 'no-uncertainty';
      readonly parameters: readonly Parameter[];
    }
  | { readonly code: 'assumed-altitude'; readonly altitude: number }
  | { readonly code: 'in-band' | 'near-band' | 'beyond-day'; readonly band: Band }
  | { readonly code: 'below-calibration' | 'no-indicated-airspeed'; readonly span: SpeedSpan };

/** Why a right answer may not be the one that was meant. The library raises none of these. */
export interface Doubt {
  readonly code: 'altitude-from-temperature' | 'perfect-gas' | 'temperature-aloft';
}

/** Why parameters, whatever their values, cannot be the givens. */
export interface GivensFault {
  readonly code: 'invalid-givens';
  readonly why:
    | 'repeated'
    | 'too-few'
    | 'too-many'
    | 'no-speed'
    | 'restated'
    | 'two-places'
    | 'dependent'
    | 'true-altitude'
    | 'offset-found'
    | 'day-found'
    | 'day-with-offset'
    | 'no-companion'
    | 'none-of-companions'
    | 'only-in-tunnel'
    | 'not-in-tunnel'
    | 'air-unknown'
    | 'static-error';
  /** The parameters that are at fault. */
  readonly parameters: readonly Parameter[];
  /** The companions that they lack. */
  readonly missing?: readonly Companion[];
}

/** Why no flight condition can have a value, whatever the other givens are. */
export type ValueFault =
  | { readonly code: 'invalid-value'; readonly given: Given }
  | ({ readonly code: 'out-of-range'; readonly given: Given } & LimitViolation);

export type SweepFault = { readonly code: 'invalid-sweep' } & (
  | { readonly why: 'ranges' | 'not-finite' | 'step' | 'list' }
  | { readonly why: 'order'; readonly min: number; readonly max: number }
  | { readonly why: 'count'; readonly count: number; readonly most: number }
);

/** Input that is refused. Among many cases it only skips one. */
export type Fault = GivensFault | ValueFault | SweepFault;

/** Why there is no solution. */
export type Reason =
  | GivensFault
  | ValueFault
  | { readonly code: 'only-bands' | 'no-setting' }
  | (ReadingFailure & { readonly given: Given })
  | { readonly code: 'no-condition' | 'open-at-rest'; readonly givens: readonly Given[] }
  | { readonly code: 'none-within' | 'off-branch'; readonly band: Band }
  | { readonly code: 'moving-at-rest' | 'below-absolute-zero'; readonly givens: readonly Given[] }
  | { readonly code: 'no-altitude'; readonly givens: readonly Given[]; readonly band: Band }
  | { readonly code: 'supersaturated'; readonly given: Given; readonly temperature: number }
  | { readonly code: 'too-much-vapour'; readonly given: Given; readonly pressure: number }
  | NotInAtmosphere
  | { readonly code: 'too-fast'; readonly altitude: number | undefined }
  | TotalBelowStatic
  | { readonly code: 'offset-too-large'; readonly offset: number };

/** The givens need a property of the air to have a value that it has nowhere. */
export interface NotInAtmosphere {
  readonly code: 'not-in-atmosphere';
  readonly givens: readonly Given[];
  readonly needed: Given;
  readonly least: number;
  readonly most: number;
}

export interface TotalBelowStatic {
  readonly code: 'total-below-static';
  readonly total: Given;
  /** What the total would be at rest. */
  readonly atRest: number;
  readonly altitude: number | undefined;
}

export function isFault(reason: Reason): reason is GivensFault | ValueFault {
  const { code } = reason;
  return code === 'invalid-givens' || code === 'invalid-value' || code === 'out-of-range';
}

/** Whether the values are refused for no more than that the atmosphere has no such air. */
export function isOutsideAtmosphere({ code }: Reason): boolean {
  return code === 'not-in-atmosphere' || code === 'offset-too-large' || code === 'no-altitude';
}
