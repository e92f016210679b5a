import type { Setting } from './case-options.js';
import type { CaseRecord } from './case-record.js';

/** The single cases of a session. */
export class Cases {
  /** How many there are, counting those of a resumed log that did not record their values. */
  count: number;
  records: CaseRecord[];
  /** For each setting that has been changed, the number of cases that have come since. */
  sinceChange: Partial<Record<Setting, number>> = {};

  constructor(records: readonly CaseRecord[] = [], count = 0) {
    this.records = [...records];
    this.count = count;
  }

  /** The last case, if its values are known. */
  get last(): CaseRecord | undefined {
    const last = this.records.at(-1);
    return last?.number === this.count ? last : undefined;
  }

  add(record: CaseRecord): void {
    this.records.push(record);
    this.recount(record.number);
  }

  /** Keeps only so many cases. */
  takeBack(count: number): void {
    this.records = this.records.filter(({ number }) => number <= count);
    this.recount(count);
  }

  noteChange(setting: Setting): void {
    this.sinceChange = { ...this.sinceChange, [setting]: 0 };
  }

  /** Whether a setting has been changed since the last case. */
  isChanged(setting: Setting): boolean {
    return this.sinceChange[setting] === 0;
  }

  private recount(count: number): void {
    const entries = Object.entries(this.sinceChange).map(([setting, since]) => [
      setting,
      Math.max(0, since + count - this.count),
    ]);
    this.sinceChange = Object.fromEntries(entries) as Cases['sinceChange'];
    this.count = count;
  }
}
