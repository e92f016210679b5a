import type { BigIntStats } from 'node:fs';
import { CASE_HEADING, type ShownCase, caseRows } from '../calculator/present/case-text.js';
import { cautionLine } from '../calculator/present/caution-text.js';
import { constantsListing } from '../calculator/present/constants-text.js';
import { counted } from '../calculator/present/format-number.js';
import { printable } from '../calculator/present/printable.js';
import { type Setup, isSameSetup } from '../calculator/setup/setup.js';
import { isSameConstants } from '../core/atmosphere/constants.js';
import type { Day } from '../core/atmosphere/day.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Calibration } from '../core/calibration.js';
import { chosenDay } from '../core/solver/assumptions.js';
import { CaseLog } from '../files/formats/log/case-log.js';
import type { StoredLog } from '../files/formats/log/read-log.js';
import { LOG_NAME } from '../files/formats/log/scratch-files.js';
import type { LogCounts } from '../files/formats/log/titles.js';
import type { Chunks } from '../io/chunks.js';
import { isRefusal } from '../io/file-error.js';
import { isUnchanged, statsOf } from '../io/paths.js';
import { type Target, writeSafely } from '../io/safe-write.js';
import type { Dialog } from '../terminal/dialog.js';
import { type CaseRecord, shownCase } from './session/case-record.js';
import { type SavedCase, savedCase, savedState } from './session/saved-state.js';
import type { Session } from './session/session.js';
/** Puts cases in the log, after the constants, the day and the calibration whenever those have changed. */
export class Recorder {
  readonly log: CaseLog;
  /** The cases that are in no saved log. */
  unsaved = 0;
  private recorded: { model?: Model; day?: Day | undefined; table?: Calibration | undefined } = {};
  /** What was in force when there was last nothing to lose. */
  private safeSetup: Setup;
  /** The tables that this session has saved, as they were then. */
  private readonly tables: (BigIntStats | undefined)[] = [];
  private readonly session: Session;
  private readonly dialog: Dialog;

  constructor(session: Session, dialog: Dialog, resumed?: StoredLog) {
    this.session = session;
    this.dialog = dialog;
    this.safeSetup = session.setup;
    this.log = new CaseLog(resumed);
    if (resumed && !this.log.origin) this.unsaved = resumed.counts.cases;
  }

  /** Where the log is saved unless another name is given. */
  get logName(): string {
    return this.log.origin?.path ?? LOG_NAME;
  }

  /** Call this before showing the case, so that none is seen that is not on disk. */
  recordCase(record: CaseRecord, setup: Setup): Promise<void> {
    this.unsaved++;
    return this.append(
      [...this.changes(setup), this.textOf(shownCase(record))],
      [savedCase(record)],
    );
  }

  /** Logs a set before it is shown. A text in place of a case says why a case was skipped. */
  recordSet(number: number, items: Iterable<ShownCase | string>): Promise<void> {
    const paragraphs = [
      ...this.changes({ ...this.session.setup, calibration: undefined }),
      `Multiple Case Set ${number}`,
    ];
    for (const item of items) {
      if (typeof item !== 'string') this.unsaved++;
      paragraphs.push(typeof item === 'string' ? item : this.textOf(item));
    }
    return this.append(paragraphs, []);
  }

  /** Brings the state in the scratch log up to date. It starts one if there is work in the setup to lose. */
  keepState(): void {
    if (this.log.scratchPath === undefined && isSameSetup(this.safeSetup, this.session.setup)) {
      return;
    }
    try {
      this.log.append('', savedState(this.session), []);
    } catch (error) {
      // A failure is not reported here. The state is written again with the next case, which
      // reports it.
      if (!isRefusal(error)) throw error;
    }
  }

  /** Returns what the file then holds. */
  async save(target: Target): Promise<LogCounts> {
    const counts = await this.log.save(target, savedState(this.session));
    this.unsaved = 0;
    this.safeSetup = this.session.setup;
    return counts;
  }

  async saveTable(target: Target, chunks: Chunks): Promise<void> {
    await writeSafely(target, chunks);
    this.tables.push(statsOf(target.name));
  }

  isOwnTable(name: string): boolean {
    return this.tables.some((stats) => isUnchanged(stats, statsOf(name)));
  }

  private async append(
    paragraphs: readonly string[],
    records: readonly SavedCase[],
  ): Promise<void> {
    try {
      this.log.append(`${paragraphs.join('\n\n')}\n\n`, savedState(this.session), records);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await this.dialog.caution(`${error.message} Until you save, this case is only in memory.`);
    }
  }

  /** A listing of the constants starts afresh, with no day. */
  private changes({ model, air, calibration }: Setup): string[] {
    const day = chosenDay(air);
    const { recorded, session } = this;
    const isNew = !recorded.model || !isSameConstants(recorded.model.constants, model.constants);
    const changes = isNew
      ? [constantsListing(model.constants, session.settings.constantUnits).join('\n')]
      : [];
    if (day !== recorded.day || (day && isNew)) {
      const text = day
        ? `${printable(day.name)}, ${counted(day.levels.length, 'level')}`
        : 'the standard, with any offset that a case shows';
      changes.push(`Day: ${text}`);
    }
    if (calibration && calibration.table !== recorded.table) {
      changes.push(
        `Calibration: ${calibration.name}, ${counted(calibration.table.rows.length, 'row')}`,
      );
    }
    this.recorded = { model, day, table: calibration?.table ?? recorded.table };
    return changes;
  }

  private textOf(shown: ShownCase): string {
    const { title, solution, cautions } = shown;
    const { units, format } = this.session.settings;
    return [
      title,
      CASE_HEADING,
      ...caseRows(solution, shown, { units, format }),
      ...cautions.map(cautionLine),
    ].join('\n');
  }
}
