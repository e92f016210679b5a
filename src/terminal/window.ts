import { isOutputTerminal } from '../io/standard-output.js';

export interface WindowSize {
  readonly columns: number;
  readonly rows: number;
}

/**
 * Returns the terminal's current size, or 80 × 24 if there is no terminal or the size is unknown.
 */
export function windowSize(): WindowSize {
  return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
}

/** Returns whether standard output is a terminal that understands cursor codes. */
export function isCapableTerminal(): boolean {
  return isOutputTerminal() && process.env.TERM !== 'dumb';
}
