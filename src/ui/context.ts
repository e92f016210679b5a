import type { Session } from '../session/session.js';
import type { Dialog } from '../terminal/dialog.js';
import type { Recorder } from './recorder.js';

/** What each option of the menu works with. */
export interface Context {
  readonly dialog: Dialog;
  readonly session: Session;
  readonly recorder: Recorder;
}
