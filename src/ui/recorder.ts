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
import { CaseLog, type SaveReport } from '../files/formats/log/case-log.js';
import type { LogEntry } from '../files/formats/log/log-entries.js';
import type { StoredLog } from '../files/formats/log/read-log.js';
import { LOG_NAME } from '../files/formats/log/scratch-files.js';
import type { Chunks } from '../io/chunks.js';
import { isUserError } from '../io/file-error.js';
import { fingerprintFile, tryStat } from '../io/paths.js';
import { type WriteTarget, writeSafely } from '../io/safe-write.js';
import type { Dialog } from '../terminal/dialog.js';
import { type CaseRecord, toShownCase } from './session/case-record.js';
import { toSavedCases } from './session/saved-cases.js';
import { toSavedState } from './session/saved-state.js';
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
  /** The setup that the log had listed after each case or set of this run. */
  private readonly loggedSetups = new WeakMap<LogEntry, LoggedSetup>();
  private readonly startingSetup: Setup;
  /** The state in the file that the log was last saved to or resumed from, as JSON. */
  private savedState: string | undefined;
  /** The file stamps of the CSV tables that this session has saved. */
  private readonly savedTableStamps: (string | undefined)[] = [];
  private readonly session: Session;
  private readonly dialog: Dialog;

  constructor(session: Session, dialog: Dialog, resumed?: StoredLog) {
    this.session = session;
    this.dialog = dialog;
    this.startingSetup = session.setup;
    this.savedState = resumed && this.formatState();
    this.log = new CaseLog(
      {
        state: () => toSavedState(session),
        records: (firstNumber) => toSavedCases(session.cases.records, firstNumber),
      },
      resumed,
    );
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
    return this.append(setup, [this.formatCase(toShownCase(record))]);
  }

  /** Logs a set before it is shown. An item that is a string explains why a case was skipped. */
  recordSet(number: number, items: Iterable<ShownCase | string>): Promise<void> {
    const paragraphs = [`Multiple Case Set ${number}`];
    for (const item of items) {
      paragraphs.push(typeof item === 'string' ? item : this.formatCase(item));
    }
    this.session.history.clear();
    return this.append({ ...this.session.setup, calibration: undefined }, paragraphs);
  }

  /** Removes a single case from the session and the log. */
  async undo(number: number): Promise<void> {
    this.session.history.undo(number);
    await this.writeChange(() => this.log.remove(number), 'change');
  }

  /** Restores the case that was undone last, and returns its number. Returns undefined if none was. */
  async redo(): Promise<number | undefined> {
    const number = this.session.history.redo();
    if (number !== undefined) await this.writeChange(() => this.log.restore(number), 'case');
    return number;
  }

  /** Updates the state in the scratch log. A scratch log is created only for unsaved changes. */
  updateScratchLog(): void {
    if (this.log.scratchPath === undefined && !this.hasUnsavedState()) return;
    // A failure is not reported here, because the next case writes the state again and reports any
    // failure.
    tryWrite(() => this.log.updateState());
  }

  /**
   * Rewrites the scratch log if another program has changed or removed a file that held the work.
   * Returns the cautions to show.
   */
  repair(): string[] {
    const { log } = this;
    const { saved, scratch } = log.findLostFiles();
    if (saved === undefined && scratch === undefined) return [];
    const failure = tryWrite(() => log.rewriteScratch());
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
  async save(target: WriteTarget): Promise<SaveReport> {
    const report = await this.log.save(target);
    this.savedState = this.formatState();
    return report;
  }

  async saveTable(target: WriteTarget, chunks: Chunks): Promise<void> {
    await writeSafely(target, chunks);
    this.savedTableStamps.push(fingerprintFile(tryStat(target.name)));
  }

  isOwnTable(name: string): boolean {
    const stamp = fingerprintFile(tryStat(name));
    return stamp !== undefined && this.savedTableStamps.includes(stamp);
  }

  /**
   * Once there is a saved log, any change counts, because `resume` would otherwise continue from an
   * older state. Before that, only a change to the constants, day or calibration is worth a file.
   */
  private hasUnsavedState(): boolean {
    return this.savedState === undefined
      ? !isSameSetup(this.startingSetup, this.session.setup)
      : this.savedState !== this.formatState();
  }

  private formatState(): string {
    return JSON.stringify(toSavedState(this.session));
  }

  private async append(setup: Setup, paragraphs: readonly string[]): Promise<void> {
    const { log, loggedSetups } = this;
    const logged = (log.lastEntry && loggedSetups.get(log.lastEntry)) ?? {};
    const all = [...this.describeSetupChanges(setup, logged), ...paragraphs];
    await this.writeChange(() => log.append(`${all.join('\n\n')}\n\n`), 'case');
    const { model, air, calibration } = setup;
    const table = calibration?.table ?? logged.table;
    loggedSetups.set(log.lastEntry as LogEntry, { model, day: chosenDay(air), table });
  }

  private async writeChange(write: () => void, subject: 'case' | 'change'): Promise<void> {
    const failure = tryWrite(write);
    if (failure === undefined) return;
    await this.dialog.caution(`${failure} Until you save, this ${subject} is only in memory.`);
  }

  /**
   * Returns the paragraphs that describe changes to the setup. A listing of the constants implies
   * the standard day, so any other day is named again after it.
   */
  private describeSetupChanges({ model, air, calibration }: Setup, logged: LoggedSetup): string[] {
    const day = chosenDay(air);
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
