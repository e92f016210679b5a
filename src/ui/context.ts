import type { Session } from './session/session.js';
import type { Dialog } from '../terminal/dialog.js';
import type { Recorder } from './recorder.js';

/** What each option of the menu works with. */
export interface Context {
  readonly dialog: Dialog;
  readonly session: Session;
  readonly recorder: Recorder;
}

/** A line to be put on the main prompt, for the user to edit. */
export interface Prefill {
  readonly line: string;
}

/** What an answer at the main prompt does. */
export interface Action {
  readonly run: (context: Context) => Promise<'ended' | Prefill | void>;
  /** The default that follows it, if it moves the default on. */
  readonly next?: number;
  /** The form of the main menu after it. Otherwise that is whole if there is room. */
  readonly menuAfter?: 'brief' | 'whole';
}
