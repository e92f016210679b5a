import type { CaseRecord } from './session/case-record.js';
import type { Session } from './session/session.js';
import type { Dialog } from '../terminal/dialog.js';
import type { Recorder } from './recorder.js';

/** The objects that every menu option needs. */
export interface Context {
  readonly dialog: Dialog;
  readonly session: Session;
  readonly recorder: Recorder;
  readonly menuState: MenuState;
}

/** The state of the main menu itself. Unlike the session, it is not saved. */
interface MenuState {
  /** The case that has just been shown, and the text in which the status line repeats it. */
  answer?: { readonly record: CaseRecord; readonly text: string } | undefined;
}

/** A line to put on the main prompt for the user to edit. */
export interface Prefill {
  readonly line: string;
}

/** The action that an answer at the main prompt starts. */
export interface Action {
  readonly run: (context: Context) => Promise<'ended' | Prefill | void>;
  /**
   * The option that becomes the default after this action. If omitted, the default does not change.
   */
  readonly next?: number;
  /**
   * The form of the main menu after this action. If omitted, the whole menu is shown when it fits.
   */
  readonly menuAfter?: 'brief' | 'whole';
  /** Whether a case that is typed at one of the action's questions ends the action and runs. */
  readonly yieldsToCase?: boolean;
}
