/** What was wrong with the input. */
export type InputErrorCode =
  | 'unknown-name'
  | 'unknown-unit'
  | 'invalid-givens'
  | 'invalid-value'
  | 'out-of-range'
  | 'invalid-model'
  | 'invalid-sweep';

/** Thrown for input that cannot be accepted. The message names the cause and is fit to show. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: InputErrorCode;

  constructor(code: InputErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
