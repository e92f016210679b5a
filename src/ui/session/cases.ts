import type { CaseRecord } from './case-record.js';
import type { Setting } from './case-request.js';

/** The single cases of a session. */
export class Cases {
  /** The number of cases, including those that a resumed log has only as text. */
  count: number;
  records: CaseRecord[];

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
    this.count = record.number;
  }

  /** Keeps only the first `count` cases. */
  takeBack(count: number): void {
    this.records = this.records.filter(({ number }) => number <= count);
    this.count = count;
  }

  /** Records that a setting has changed, so that it overrides the options of the cases so far. */
  override(setting: Setting, lastNumber = Infinity): void {
    this.records = this.records.map((record) =>
      record.number <= lastNumber ? markOverridden(record, setting) : record,
    );
  }
}

function markOverridden(record: CaseRecord, setting: Setting): CaseRecord {
  const { options, overridden } = record;
  if (options.length === 0 || overridden.includes(setting)) return record;
  return { ...record, overridden: [...overridden, setting] };
}
