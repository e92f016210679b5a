import { quoted } from './printable.js';

/** What was wrong with the input. */
export type InputErrorCode =
  | 'unknown-name'
  | 'unknown-unit'
  | 'invalid-givens'
  | 'invalid-value'
  | 'out-of-range'
  | 'invalid-model'
  | 'invalid-sweep'
  | 'invalid-calibration'
  | 'invalid-day'
  | 'invalid-legs';

/** Thrown for input that cannot be accepted. The message names the cause and is fit to show. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: InputErrorCode;

  constructor(code: InputErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Runs a reader, and puts the place that it read in front of its complaint. */
export function naming<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `In ${quoted(place)}: ${error.message}`);
  }
}

/** Refuses input whose fault has no code of its own. */
export function refuseInput(message: string): never {
  throw new InputError('invalid-value', message);
}

/** What an attempt returns, or undefined if its input is refused. */
export function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
