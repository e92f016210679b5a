import { isSameConstants } from '../core/atmosphere/constants.js';
import type { Model } from '../core/atmosphere/model.js';
import { CaseLog } from '../formats/case-log.js';
import { isRefusal } from '../io/file-error.js';
import type { Session } from '../session/session.js';
import type { Dialog } from '../terminal/dialog.js';
import { CASE_HEADING, type ShownCase, caseRows, cautionLine } from '../text/case-text.js';
import { constantsListing } from '../text/constants-text.js';

/** Puts cases in the log, after the constants whenever those have changed. */
export class Recorder {
  readonly log = new CaseLog();
  private recordedModel: Model | undefined;
  private readonly session: Session;
  private readonly dialog: Dialog;

  constructor(session: Session, dialog: Dialog) {
    this.session = session;
    this.dialog = dialog;
  }

  /**
   * Call this before showing the cases, so that none is seen that is not on disk. A text is a
   * paragraph.
   */
  async record(items: readonly (ShownCase | string)[]): Promise<void> {
    const { model, constantUnits } = this.session;
    const isNew =
      !this.recordedModel || !isSameConstants(this.recordedModel.constants, model.constants);
    const constants = isNew ? [constantsListing(model.constants, constantUnits).join('\n')] : [];
    this.recordedModel = model;

    const paragraphs = [
      ...constants,
      ...items.map((item) => (typeof item === 'string' ? item : this.textOf(item))),
    ];
    try {
      this.log.append(`${paragraphs.join('\n\n')}\n\n`);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await this.dialog.caution(
        `${error.message} Until you save with option 9, this case is only in memory.`,
      );
    }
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
