import { CASE_HEADING, type ShownCase, formatCaseRows } from '../calculator/present/case-text.js';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { listConstants } from '../calculator/present/constants-text.js';
import { formatCount } from '../calculator/present/format-number.js';
import { toPrintable } from '../calculator/present/printable.js';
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
import { isUserError } from '../io/file-error.js';
import { fingerprintFile, tryStat } from '../io/paths.js';
import { type WriteTarget, writeSafely } from '../io/safe-write.js';
import type { Dialog } from '../terminal/dialog.js';
import { type CaseRecord, toShownCase } from './session/case-record.js';
import { type SavedCase, savedCase, savedState } from './session/saved-state.js';
import type { Session } from './session/session.js';

/** The constants, day and calibration that the log listed most recently. */
interface LoggedSetup {
  readonly model?: Model;
  readonly day?: Day | undefined;
  readonly table?: Calibration | undefined;
}

/**
 * Writes cases to the log. Before a case, it lists the constants, day and calibration if they have
 * changed.
 */
export class Recorder {
  readonly log: CaseLog;
  /**
   * The setup that the log had listed after each case or set of this run. `undo` returns to the
   * previous entry.
   */
  private readonly loggedSetups: LoggedSetup[] = [];
  /** The setup at the start of the run, or at the last save. */
  private savedSetup: Setup;
  /** The file stamps of the CSV tables that this session has saved. */
  private readonly savedTableStamps: (string | undefined)[] = [];
  private readonly session: Session;
  private readonly dialog: Dialog;

  constructor(session: Session, dialog: Dialog, resumed?: StoredLog) {
    this.session = session;
    this.dialog = dialog;
    this.savedSetup = session.setup;
    this.log = new CaseLog(resumed);
  }

  /** The default file name for saving the log. */
  get logName(): string {
    return this.log.name ?? LOG_NAME;
  }

  /**
   * Logs a case. Call this before showing the case, so that every case that the user sees is
   * already on disk.
   */
  recordCase(record: CaseRecord, setup: Setup): Promise<void> {
    const saved = savedCase(record, this.session.cases.records);
    return this.append(
      [...this.describeSetupChanges(setup), this.formatCase(toShownCase(record))],
      [saved],
    );
  }

  /** Logs a set before it is shown. An item that is a string explains why a case was skipped. */
  recordSet(number: number, items: Iterable<ShownCase | string>): Promise<void> {
    const paragraphs = [
      ...this.describeSetupChanges({ ...this.session.setup, calibration: undefined }),
      `Multiple Case Set ${number}`,
    ];
    for (const item of items) {
      paragraphs.push(typeof item === 'string' ? item : this.formatCase(item));
    }
    return this.append(paragraphs, []);
  }

  /**
   * Removes the last case from the session and the log. Returns false if there is no case, or if
   * the last case belongs to a set.
   */
  undoLastCase(): boolean {
    const counts = this.log.removeLastCase();
    if (!counts) return false;
    this.loggedSetups.pop();
    this.session.cases.takeBack(counts.singles);
    tryWrite(() => this.log.rewriteScratch(savedState(this.session)));
    return true;
  }

  /**
   * Updates the state in the scratch log. If there is no scratch log yet, one is created only when
   * the setup has unsaved changes.
   */
  updateScratchLog(): void {
    if (this.log.scratchPath === undefined && isSameSetup(this.savedSetup, this.session.setup)) {
      return;
    }
    // A failure is not reported here, because the next case writes the state again and reports any
    // failure.
    tryWrite(() => this.log.append('', savedState(this.session), []));
  }

  /**
   * Rewrites the scratch log if another program has changed or removed a file that held the work.
   * Returns the cautions to show.
   */
  repair(): string[] {
    const { log } = this;
    const { saved, scratch } = log.findLostFiles();
    if (saved === undefined && scratch === undefined) return [];
    const failure = tryWrite(() => log.rewriteScratch(savedState(this.session)));
    const loss =
      saved === undefined
        ? `The scratch log ${toPrintable(scratch ?? '')} has been removed or truncated.`
        : `${toPrintable(saved)} has been changed or removed, so it no longer counts as saved.`;
    return [
      failure === undefined
        ? `${loss} Your work has been written again to ${toPrintable(log.scratchPath ?? '')}.`
        : `${loss} ${failure} Until you save, your work is only in memory.`,
    ];
  }

  /** Saves the log, and returns the numbers of cases and sets in the saved file. */
  async save(target: WriteTarget): Promise<LogCounts> {
    const counts = await this.log.save(target, savedState(this.session));
    this.savedSetup = this.session.setup;
    return counts;
  }

  async saveTable(target: WriteTarget, chunks: Chunks): Promise<void> {
    await writeSafely(target, chunks);
    this.savedTableStamps.push(fingerprintFile(tryStat(target.name)));
  }

  isOwnTable(name: string): boolean {
    const stamp = fingerprintFile(tryStat(name));
    return stamp !== undefined && this.savedTableStamps.includes(stamp);
  }

  private async append(
    paragraphs: readonly string[],
    records: readonly SavedCase[],
  ): Promise<void> {
    const failure = tryWrite(() =>
      this.log.append(`${paragraphs.join('\n\n')}\n\n`, savedState(this.session), records),
    );
    if (failure !== undefined) {
      await this.dialog.caution(`${failure} Until you save, this case is only in memory.`);
    }
  }

  /**
   * Returns the paragraphs that describe changes to the setup. A listing of the constants implies
   * the standard day, so any other day is named again after it.
   */
  private describeSetupChanges({ model, air, calibration }: Setup): string[] {
    const [logged, day] = [this.loggedSetups.at(-1) ?? {}, chosenDay(air)];
    const isNew = !logged.model || !isSameConstants(logged.model.constants, model.constants);
    const changes = isNew
      ? [listConstants(model.constants, this.session.settings.constantUnits).join('\n')]
      : [];
    if (day !== logged.day || (day && isNew)) {
      const text = day
        ? `${toPrintable(day.name)}, ${formatCount(day.levels.length, 'level')}`
        : 'the standard, with any offset that a case shows';
      changes.push(`Day: ${text}`);
    }
    if (calibration && calibration.table !== logged.table) {
      changes.push(
        `Calibration: ${calibration.name}, ${formatCount(calibration.table.rows.length, 'row')}`,
      );
    }
    this.loggedSetups.push({ model, day, table: calibration?.table ?? logged.table });
    return changes;
  }

  private formatCase(shown: ShownCase): string {
    const { title, solution, cautions } = shown;
    const { units, format } = this.session.settings;
    return [
      title,
      CASE_HEADING,
      ...formatCaseRows(solution, shown, { units, format }),
      ...cautions.map(formatCautionLine),
    ].join('\n');
  }
}

/** Runs `write`. Returns the error message if the file could not be written. */
function tryWrite(write: () => void): string | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    if (!isUserError(error)) throw error;
    return error.message;
  }
}
