import { type Uncertainty, checkAmount } from '../calculator/parse/read-uncertainty.js';
import { InputError } from '../calculator/present/input-error.js';
import { formatList } from '../calculator/present/prose.js';
import { PreparedQuestion } from '../calculator/question/prepare.js';
import { readKey, refuseValue } from '../calculator/setup/read-key.js';
import { type Setup, withStaticError } from '../calculator/setup/setup.js';
import { Day } from '../core/atmosphere/day.js';
import { DEFAULT_MODEL, Model } from '../core/atmosphere/model.js';
import { Calibration } from '../core/calibration.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import { STANDARD_AIR, airOfDay } from '../core/solver/assumptions.js';

/** Options for `solve`, `solveAir`, `solveTunnel`, `prepare` and `sweep`. */
export interface SolveOptions {
  /**
   * The physical constants and atmosphere layers, from `createModel`. The default model has the
   * constants of NASA's AeroFcn manual.
   */
  readonly model?: Model;
  /** A temperature profile, from `createDay`. Use it instead of the input `temperatureOffset`. */
  readonly day?: Day;
  /**
   * An airspeed calibration, from `createCalibration`. Without a calibration, indicated airspeed is
   * assumed to equal calibrated airspeed.
   */
  readonly calibration?: Calibration;
  /**
   * If true, the calibration's correction is attributed to an error at the static port, so the
   * altitude is corrected too. This option needs `calibration`.
   */
  readonly staticError?: boolean;
  /**
   * The uncertainty of one or more inputs, by key, in SI units. With this option the result
   * includes `uncertainties` and `contributions`. `sweep` does not accept it.
   *
   * @example
   * solve({ pressureAltitude: 3000, mach: 0.8 }, { uncertainty: { mach: 0.01 } });
   */
  readonly uncertainty?: { readonly [K in Key]?: number };
}

const DEFAULT_SETUP: Setup = { model: DEFAULT_MODEL, air: STANDARD_AIR, units: SI_UNITS };
const OPTION_KEYS = ['model', 'day', 'calibration', 'staticError', 'uncertainty'];

/** Checks a caller's options, and converts them to the setup that the calculator uses. */
export function readSetup(options: Model | SolveOptions | undefined): Setup {
  if (options === undefined) return DEFAULT_SETUP;
  if (options instanceof Model) return { ...DEFAULT_SETUP, model: options };
  const isOptions =
    typeof options === 'object' &&
    options !== null &&
    Object.keys(options).every((key) => OPTION_KEYS.includes(key));
  const {
    model = DEFAULT_MODEL,
    day,
    calibration,
    staticError,
  } = isOptions ? options : { model: null };
  if (!(model instanceof Model)) {
    const message = `Pass a model from createModel(), or options with the keys ${formatList(OPTION_KEYS)}.`;
    throw new InputError('invalid-model', message);
  }
  if (day !== undefined && !(day instanceof Day)) {
    throw new InputError('invalid-day', 'The day must come from createDay().');
  }
  if (calibration !== undefined && !(calibration instanceof Calibration)) {
    throw new InputError(
      'invalid-calibration',
      'The calibration must come from createCalibration().',
    );
  }
  const applied = calibration && { table: calibration, hasStaticError: false };
  return {
    model,
    air: airOfDay(day),
    calibration: staticError ? withStaticError(applied) : applied,
    units: SI_UNITS,
  };
}

/**
 * Returns an entry for each input, or undefined if the options contain no uncertainty.
 *
 * @internal
 */
export function readUncertainties(
  options: Model | SolveOptions | undefined,
  { inputParameters }: PreparedQuestion,
): PreparedQuestion['uncertainties'] {
  const amounts = options instanceof Model ? undefined : options?.uncertainty;
  if (amounts === undefined) return undefined;
  if (typeof amounts !== 'object' || amounts === null) {
    refuseValue('uncertainty', 'an object of numbers by key');
  }
  let uncertainties: (Uncertainty | undefined)[] | undefined;
  for (const key in amounts) {
    const parameter = readKey(key);
    const amount = amounts[parameter.key];
    if (amount === undefined) continue;
    if (!Number.isFinite(amount)) refuseValue(`the uncertainty of ${key}`, 'a finite number');
    checkAmount(amount);
    if (!inputParameters.includes(parameter)) {
      throw new InputError(
        'invalid-givens',
        `${key} has an uncertainty, but is not one of the inputs.`,
      );
    }
    uncertainties ??= inputParameters.map(() => undefined);
    uncertainties[inputParameters.indexOf(parameter)] = { amount, isRelative: false };
  }
  return uncertainties;
}
