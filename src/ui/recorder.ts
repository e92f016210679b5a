import { isSameConstants } from '../core/atmosphere/constants.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Profile } from '../core/atmosphere/profile.js';
import { CaseLog } from '../formats/log/case-log.js';
import type { StoredLog } from '../formats/log/read-log.js';
import { isRefusal } from '../io/file-error.js';
import type { Target } from '../io/safe-write.js';
import { CASE_HEADING, type ShownCase, caseRows } from '../present/case-text.js';
import { cautionLine } from '../present/caution-text.js';
import { constantsListing } from '../present/constants-text.js';
import { counted } from '../present/format-number.js';
import { printable } from '../present/printable.js';
import { savedState } from '../session/saved-state.js';
import type { Session } from '../session/session.js';
import type { Dialog } from '../terminal/dialog.js';

/** Puts cases in the log, after the constants and the day whenever those have changed. */
export class Recorder {
  readonly log: CaseLog;
  /** The cases that are in no saved log. */
  unsaved = 0;
  private recordedModel: Model | undefined;
  private recordedDay: Profile | undefined;
  private readonly session: Session;
  private readonly dialog: Dialog;

  constructor(session: Session, dialog: Dialog, resumed?: StoredLog) {
    this.session = session;
    this.dialog = dialog;
    this.log = new CaseLog(resumed);
    if (resumed && !this.log.origin) this.unsaved = resumed.counts.cases;
  }

  /**
   * Call this before showing the cases, so that none is seen that is not on disk. A text is a
   * paragraph.
   */
  async record(items: readonly (ShownCase | string)[]): Promise<void> {
    const paragraphs = [
      ...this.changes(),
      ...items.map((item) => (typeof item === 'string' ? item : this.textOf(item))),
    ];
    this.unsaved += items.filter((item) => typeof item !== 'string').length;
    try {
      this.log.append(`${paragraphs.join('\n\n')}\n\n`, savedState(this.session));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await this.dialog.caution(
        `${error.message} Until you save with option 9, this case is only in memory.`,
      );
    }
  }

  /** Brings the state in the scratch log up to date, if there is one. */
  keepState(): void {
    try {
      if (this.log.scratchPath !== undefined) this.log.append('', savedState(this.session));
    } catch (error) {
      // It goes out with the next case, which says so if it cannot.
      if (!isRefusal(error)) throw error;
    }
  }

  save(target: Target): Promise<void> {
    return this.log.save(target, savedState(this.session));
  }

  /** A listing of the constants starts afresh, with no day. */
  private changes(): string[] {
    const { model, profile, constantUnits } = this.session;
    const isNew =
      !this.recordedModel || !isSameConstants(this.recordedModel.constants, model.constants);
    const changes = isNew ? [constantsListing(model.constants, constantUnits).join('\n')] : [];
    if (profile !== this.recordedDay || (profile && isNew)) {
      changes.push(
        `Day: ${profile ? `${printable(profile.name)}, ${counted(profile.levels.length, 'level')}` : 'the standard, with any offset that a case shows'}`,
      );
    }
    [this.recordedModel, this.recordedDay] = [model, profile];
    return changes;
  }

  private textOf(shown: ShownCase): string {
    const { title, solution, cautions } = shown;
    const { units, format } = this.session;
    return [
      title,
      CASE_HEADING,
      ...caseRows(solution, shown, { units, format }),
      ...cautions.map(cautionLine),
    ].join('\n');
  }
}
