import { type Uncertainty, checkAmount } from '../calculator/parse/read-uncertainty.js';
import { InputError } from '../calculator/present/input-error.js';
import { listed } from '../calculator/present/prose.js';
import { PreparedQuestion } from '../calculator/question/prepare.js';
import { readKey, refuseValue } from '../calculator/setup/read-key.js';
import { type Setup, withStaticError } from '../calculator/setup/setup.js';
import { Day } from '../core/atmosphere/day.js';
import { DEFAULT_MODEL, Model } from '../core/atmosphere/model.js';
import { Calibration } from '../core/calibration.js';
import { SI_UNITS } from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import { STANDARD_AIR, airOfDay } from '../core/solver/assumptions.js';

/** What is assumed besides the givens. */
export interface SolveOptions {
  /** From `createModel`. The default has the manual's constants. */
  readonly model?: Model;
  /** From `createDay`. It takes the place of `temperatureOffset`. */
  readonly day?: Day;
  /** From `createCalibration`. Without it, indicated airspeed is taken as calibrated. */
  readonly calibration?: Calibration;
  /** Puts the calibration's correction down to the static port, which corrects the altitude too. */
  readonly staticError?: boolean;
  /** How far some of the givens may be off, in SI. The result then has `uncertainties`. `sweep` takes none. */
  readonly uncertainty?: { readonly [K in Key]?: number };
}

const DEFAULT_SETUP: Setup = { model: DEFAULT_MODEL, air: STANDARD_AIR, units: SI_UNITS };
const OPTION_KEYS = ['model', 'day', 'calibration', 'staticError', 'uncertainty'];

export function setupOf(options: Model | SolveOptions | undefined): Setup {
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
    const message = `Pass a model from createModel(), or options with the keys ${listed(OPTION_KEYS)}.`;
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

/** @internal One for each given, or undefined if the options have none. */
export function uncertaintiesOf(
  options: Model | SolveOptions | undefined,
  { given }: PreparedQuestion,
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
    if (!given.includes(parameter)) {
      throw new InputError(
        'invalid-givens',
        `${key} has an uncertainty, but is not one of the inputs.`,
      );
    }
    uncertainties ??= given.map(() => undefined);
    uncertainties[given.indexOf(parameter)] = { amount, isShare: false };
  }
  return uncertainties;
}
