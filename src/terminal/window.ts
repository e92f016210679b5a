import { isOutputTerminal } from '../io/standard-output.js';

export interface WindowSize {
  readonly columns: number;
  readonly rows: number;
}

/** The terminal's size now, or the classic 80 × 24 if there is no terminal or it does not say. */
export function windowSize(): WindowSize {
  return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
}

/** Whether standard output is a terminal that understands cursor codes. */
export function isCapableTerminal(): boolean {
  return isOutputTerminal() && process.env.TERM !== 'dumb';
}
