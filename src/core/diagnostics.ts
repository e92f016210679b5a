import type { Band } from './atmosphere/ranges.js';
import type { SpeedSpan } from './calibration.js';
import type { Companion, InputValue, Parameter, ReadingFailure } from './quantities/definition.js';
import type { LimitViolation } from './quantities/limits.js';

// The cautions and failures that the solver reports. Each has a stable code and the relevant
// numbers in SI units. `calculator/present` turns them into messages.

/** Something that the user should know about the solutions. */
export type Caution =
  | { readonly code: 'zero-speed' | 'true-altitude' | 'behind-shock' }
  | { readonly code: 'below-field'; readonly depth: number; readonly hasHeightInput: boolean }
  | { readonly code: 'condensation'; readonly limit: number; readonly isAir: boolean }
  | {
      readonly code: 'uneven-uncertainty' | 'no-uncertainty';
      readonly parameters: readonly Parameter[];
    }
  | { readonly code: 'assumed-altitude'; readonly altitude: number }
  | { readonly code: 'in-band' | 'near-band' | 'beyond-day'; readonly band: Band }
  | { readonly code: 'below-calibration' | 'no-indicated-airspeed'; readonly span: SpeedSpan };

/** A reason why a correct answer may not be what the user meant. The library reports none. */
export interface Warning {
  readonly code: 'altitude-from-temperature' | 'perfect-gas' | 'temperature-aloft' | 'not-air';
}

/** The reason why a set of parameters cannot be the inputs, whatever their values. */
export interface InputFault {
  readonly code: 'invalid-givens';
  readonly why:
    | 'result-only'
    | 'repeated'
    | 'too-few'
    | 'too-many'
    | 'no-speed'
    | 'restated'
    | 'two-altitudes'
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
  /** The other inputs or options that these parameters need. */
  readonly missing?: readonly Companion[];
}

/** The reason why no flight condition can have a value, whatever the other inputs are. */
export type ValueFault =
  | { readonly code: 'invalid-value'; readonly input: InputValue }
  | ({ readonly code: 'out-of-range'; readonly input: InputValue } & LimitViolation);

export type SweepFault = { readonly code: 'invalid-sweep' } & (
  | { readonly why: 'ranges' | 'not-finite' | 'step' | 'list' }
  | { readonly why: 'order'; readonly min: number; readonly max: number }
  | { readonly why: 'count'; readonly count: number; readonly most: number }
);

/** Invalid input. In a run of many cases, a fault skips only the case that has it. */
export type Fault = InputFault | ValueFault | SweepFault;

/** The reason why there is no solution. */
export type Reason =
  | InputFault
  | ValueFault
  | { readonly code: 'only-bands' | 'no-setting' }
  | (ReadingFailure & { readonly input: InputValue })
  | { readonly code: 'no-condition' | 'open-at-rest'; readonly inputs: readonly InputValue[] }
  | { readonly code: 'none-within' | 'off-branch'; readonly band: Band }
  | {
      readonly code: 'moving-at-rest' | 'below-absolute-zero';
      readonly inputs: readonly InputValue[];
    }
  | { readonly code: 'no-altitude'; readonly inputs: readonly InputValue[]; readonly band: Band }
  | { readonly code: 'supersaturated'; readonly input: InputValue; readonly temperature: number }
  | { readonly code: 'too-much-vapour'; readonly input: InputValue; readonly pressure: number }
  | NotInAtmosphere
  | { readonly code: 'too-fast'; readonly altitude: number | undefined }
  | TotalBelowStatic
  | { readonly code: 'offset-too-large'; readonly offset: number };

/** The inputs require a value of an air property that occurs nowhere in the atmosphere. */
export interface NotInAtmosphere {
  readonly code: 'not-in-atmosphere';
  readonly inputs: readonly InputValue[];
  readonly needed: InputValue;
  readonly least: number;
  readonly most: number;
}

export interface TotalBelowStatic {
  readonly code: 'total-below-static';
  readonly total: InputValue;
  /** The value that the total would have at zero speed. */
  readonly atRest: number;
  readonly altitude: number | undefined;
}

export function isFault(reason: Reason): reason is InputFault | ValueFault {
  const { code } = reason;
  return code === 'invalid-givens' || code === 'invalid-value' || code === 'out-of-range';
}

/** Returns whether the only problem is that the atmosphere contains no such air. */
export function isOutsideAtmosphere({ code }: Reason): boolean {
  return code === 'not-in-atmosphere' || code === 'offset-too-large' || code === 'no-altitude';
}
