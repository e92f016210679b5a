import type { CaseRecord } from './case-record.js';

/** The single cases of a session. */
export class Cases {
  /** How many there are, counting those of a resumed log that did not record their values. */
  count: number;
  readonly records: CaseRecord[];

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
}
