import {
  type Uncertainty,
  formatTypedUncertainty,
} from '../../calculator/parse/read-uncertainty.js';
import type { TypedOption, TypedTerm } from '../../calculator/parse/term.js';
import { toUnitExactly } from '../../calculator/present/format-number.js';
import { formatQuantity } from '../../calculator/present/phrases.js';
import type { SolvedCase } from '../../calculator/question/solved-case.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { InputValue } from '../../core/quantities/definition.js';
import { PARAMETER, parametersOf } from '../../core/quantities/parameters.js';
import type { Unit } from '../../core/units.js';

/** An input as the user meant it. A flight level is always a pressure altitude. */
export interface CaseInput extends InputValue {
  readonly unit: Unit;
  readonly uncertainty?: Uncertainty | undefined;
  /**
   * Whether this is a flight level that was entered for `alt`. This affects only how the input is
   * listed and shown.
   */
  readonly isEnteredAsAlt?: boolean | undefined;
}

/** The parts of a setup that may have come from files, which can change or disappear later. */
export type CaseSetup = Pick<Setup, 'model' | 'air' | 'calibration'>;

/** The session's settings that an option on a case's line can replace. */
export const SETTINGS = ['day', 'constants', 'length', 'units', 'calibration'] as const;
export type Setting = (typeof SETTINGS)[number];

/** Everything that the user asked for in a single case. `with`, the log and `resume` all read this. */
export interface CaseRequest {
  readonly inputs: readonly CaseInput[];
  /** The settings that the case was solved with. Logs from the early releases do not have them. */
  readonly setup: CaseSetup | undefined;
  /** The options on the case's own line. Every other setting came from the session. */
  readonly options: readonly TypedOption[];
  /** The session's settings that were changed after the case, and so override its options. */
  readonly overridden: readonly Setting[];
}

/** A single case typed at the main prompt, before the rest of its options are read. */
export interface TypedCase {
  /** The inputs, including those inherited from the last case. */
  readonly words: readonly string[];
  /** The inputs already read, if the line changes the last case. */
  readonly terms?: readonly TypedTerm[];
  /** The session's setup, with whatever the last case's options read from files. */
  readonly setup: Setup;
  /** All the options, including those inherited from the last case. */
  readonly options: readonly TypedOption[];
  /** The options that are not part of `setup` yet. */
  readonly toRead: readonly TypedOption[];
  readonly notes: readonly string[];
}

/** Returns the inputs of a case that was typed. */
export function readInputs({ prepared, values }: SolvedCase): CaseInput[] {
  return prepared.terms.map(({ parameter, unit, uncertainty, sense }, index) => ({
    parameter,
    unit,
    uncertainty,
    value: values[index] as number,
    ...(sense === 'flight-level' && {
      parameter: PARAMETER.pressureAltitude,
      isEnteredAsAlt: true,
    }),
  }));
}

/** Returns the term with which a later case reuses one of this case's inputs. */
export function toTerm(input: CaseInput, { inputs }: CaseRequest): TypedTerm {
  const { geopotentialAltitude, altimeterSetting } = PARAMETER;
  const { parameter, unit, uncertainty, isEnteredAsAlt } = input;
  const value = toUnitExactly(input.value, unit);
  // `alt` may later be read as another kind of altitude. If the case already has an altimeter
  // setting, the altitude was stated to be a true altitude, and only its full key says so.
  const isAlt = parameter === geopotentialAltitude;
  const isTrueAltitude = isAlt && parametersOf(inputs).includes(altimeterSetting);
  const name = isTrueAltitude ? parameter.key : parameter.name;
  const plusMinus = uncertainty ? `±${formatTypedUncertainty(uncertainty, unit)}` : '';
  return {
    parameter,
    name,
    unit,
    value,
    uncertainty,
    sense: isAlt && !isTrueAltitude ? 'any-altitude' : undefined,
    notes: [],
    // The word appears in any line that is suggested if the new case is refused.
    words: [`${name}=${value}${unit.name}${plusMinus}`],
    resolution: 0,
    ...(isEnteredAsAlt && {
      parameter: geopotentialAltitude,
      name: geopotentialAltitude.name,
      sense: 'flight-level',
    }),
  };
}

/** Formats an input as `cas 250 kt` or `cas 250 kt ± 2`. */
export function formatCaseInput({ parameter, value, unit, uncertainty }: CaseInput): string {
  const plusMinus = uncertainty ? ` ± ${formatTypedUncertainty(uncertainty, unit)}` : '';
  return `${parameter.name} ${formatQuantity(value, unit)}${plusMinus}`;
}
