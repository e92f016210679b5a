import { DEFAULT_MODEL, Model } from '../core/atmosphere/model.js';
import { Profile } from '../core/atmosphere/profile.js';
import { Calibration } from '../core/calibration.js';
import type { Assumptions } from '../core/solver/assumptions.js';
import { InputError } from '../present/input-error.js';
import { listed } from '../present/prose.js';

/** What is assumed besides the givens. */
export interface SolveOptions {
  /** From `createModel`. The default has the manual's constants. */
  readonly model?: Model;
  /** From `createDay`. It takes the place of `temperatureOffset`. */
  readonly day?: Profile;
  /** From `createCalibration`. Without it, indicated airspeed is taken as calibrated. */
  readonly calibration?: Calibration;
  /** Puts the calibration's correction down to the static port, which corrects the altitude too. */
  readonly staticError?: boolean;
}

const DEFAULT_ASSUMPTIONS: Assumptions = { model: DEFAULT_MODEL };
const OPTION_KEYS = ['model', 'day', 'calibration', 'staticError'];

export function assumptionsOf(options: Model | SolveOptions | undefined): Assumptions {
  if (options === undefined) return DEFAULT_ASSUMPTIONS;
  if (options instanceof Model) return { model: options };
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
  if (day !== undefined && !(day instanceof Profile)) {
    throw new InputError('invalid-day', 'The day must come from createDay().');
  }
  if (calibration !== undefined && !(calibration instanceof Calibration)) {
    throw new InputError(
      'invalid-calibration',
      'The calibration must come from createCalibration().',
    );
  }
  return { model, profile: day, calibration, hasStaticError: staticError };
}
