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
import { stampOf, statsOf } from '../io/paths.js';
import { type Target, writeSafely } from '../io/safe-write.js';
import type { Dialog } from '../terminal/dialog.js';
import { type CaseRecord, shownCase } from './session/case-record.js';
import { type SavedCase, savedCase, savedState } from './session/saved-state.js';
import type { Session } from './session/session.js';

/** The parts of a setup that the log has last stated. */
interface Stated {
  readonly model?: Model;
  readonly day?: Day | undefined;
  readonly table?: Calibration | undefined;
}

/** Puts cases in the log, after the constants, the day and the calibration whenever those have changed. */
export class Recorder {
  readonly log: CaseLog;
  /** What the log had stated after each case or set of this run, so that `undo` can go back. */
  private readonly stated: Stated[] = [];
  /** What was in force when there was last nothing to lose. */
  private safeSetup: Setup;
  /** The stamps of the tables that this session has saved. */
  private readonly tables: (string | undefined)[] = [];
  private readonly session: Session;
  private readonly dialog: Dialog;

  constructor(session: Session, dialog: Dialog, resumed?: StoredLog) {
    this.session = session;
    this.dialog = dialog;
    this.safeSetup = session.setup;
    this.log = new CaseLog(resumed);
  }

  /** Where the log is saved unless another name is given. */
  get logName(): string {
    return this.log.name ?? LOG_NAME;
  }

  /** Call this before showing the case, so that none is seen that is not on disk. */
  recordCase(record: CaseRecord, setup: Setup): Promise<void> {
    const saved = savedCase(record, this.session.cases.records);
    return this.append([...this.changes(setup), this.textOf(shownCase(record))], [saved]);
  }

  /** Logs a set before it is shown. A text in place of a case says why that was skipped. */
  recordSet(number: number, items: Iterable<ShownCase | string>): Promise<void> {
    const paragraphs = [
      ...this.changes({ ...this.session.setup, calibration: undefined }),
      `Multiple Case Set ${number}`,
    ];
    for (const item of items) paragraphs.push(typeof item === 'string' ? item : this.textOf(item));
    return this.append(paragraphs, []);
  }

  /** Takes the last case out of the session and the log. Returns false if there is none, or it is of a set. */
  takeBack(): boolean {
    const counts = this.log.takeBack();
    if (!counts) return false;
    this.stated.pop();
    this.session.cases.takeBack(counts.singles);
    failureOf(() => this.log.writeAfresh(savedState(this.session)));
    return true;
  }

  /** Brings the state in the scratch log up to date. It starts one if there is work in the setup to lose. */
  keepState(): void {
    if (this.log.scratchPath === undefined && isSameSetup(this.safeSetup, this.session.setup)) {
      return;
    }
    // A failure is not reported here. The state is written again with the next case, which reports it.
    failureOf(() => this.log.append('', savedState(this.session), []));
  }

  /** Writes the scratch log again if a file that held the work is no longer ours, and returns what to say of that. */
  repair(): string[] {
    const { log } = this;
    const { saved, scratch } = log.findLosses();
    if (saved === undefined && scratch === undefined) return [];
    const failure = failureOf(() => log.writeAfresh(savedState(this.session)));
    const loss =
      saved === undefined
        ? `The scratch log ${printable(scratch ?? '')} has been removed or truncated.`
        : `${printable(saved)} has been changed or removed, so it no longer counts as saved.`;
    return [
      failure === undefined
        ? `${loss} Your work has been written again to ${printable(log.scratchPath ?? '')}.`
        : `${loss} ${failure} Until you save, your work is only in memory.`,
    ];
  }

  /** Returns what the file then holds. */
  async save(target: Target): Promise<LogCounts> {
    const counts = await this.log.save(target, savedState(this.session));
    this.safeSetup = this.session.setup;
    return counts;
  }

  async saveTable(target: Target, chunks: Chunks): Promise<void> {
    await writeSafely(target, chunks);
    this.tables.push(stampOf(statsOf(target.name)));
  }

  isOwnTable(name: string): boolean {
    const stamp = stampOf(statsOf(name));
    return stamp !== undefined && this.tables.includes(stamp);
  }

  private async append(
    paragraphs: readonly string[],
    records: readonly SavedCase[],
  ): Promise<void> {
    const failure = failureOf(() =>
      this.log.append(`${paragraphs.join('\n\n')}\n\n`, savedState(this.session), records),
    );
    if (failure !== undefined) {
      await this.dialog.caution(`${failure} Until you save, this case is only in memory.`);
    }
  }

  /** The paragraphs that state what has changed. A listing of the constants starts afresh, with no day. */
  private changes({ model, air, calibration }: Setup): string[] {
    const [stated, day] = [this.stated.at(-1) ?? {}, chosenDay(air)];
    const isNew = !stated.model || !isSameConstants(stated.model.constants, model.constants);
    const changes = isNew
      ? [constantsListing(model.constants, this.session.settings.constantUnits).join('\n')]
      : [];
    if (day !== stated.day || (day && isNew)) {
      const text = day
        ? `${printable(day.name)}, ${counted(day.levels.length, 'level')}`
        : 'the standard, with any offset that a case shows';
      changes.push(`Day: ${text}`);
    }
    if (calibration && calibration.table !== stated.table) {
      changes.push(
        `Calibration: ${calibration.name}, ${counted(calibration.table.rows.length, 'row')}`,
      );
    }
    this.stated.push({ model, day, table: calibration?.table ?? stated.table });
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

/** Why a file could not be written, if it could not. */
function failureOf(write: () => void): string | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.message;
  }
}
