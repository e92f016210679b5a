import { quoteText } from './printable.js';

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

/** Runs `read`. If it throws an InputError, adds the location to the start of the message. */
export function withErrorLocation<T>(location: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `In ${quoteText(location)}: ${error.message}`);
  }
}

/** Throws an InputError with the general code `invalid-value`. */
export function refuseInput(message: string): never {
  throw new InputError('invalid-value', message);
}

/** Returns the result of `attempt`, or undefined if it throws an InputError. */
export function ignoreInputError<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
