import type { CaseRecord } from './case-record.js';
import type { Setting } from './case-request.js';

/** The single cases of a session. Their numbers rise, and have gaps where cases were undone. */
export class Cases {
  /** The cases whose values are known, in order. */
  records: readonly CaseRecord[];
  /** The numbers of all the cases, including those that a resumed log has only as text. */
  private numbers: readonly number[];
  /** The cases that have been removed and can be restored. */
  private removed: readonly CaseRecord[] = [];

  constructor(records: readonly CaseRecord[] = [], numbers: readonly number[] = []) {
    this.records = records;
    this.numbers = numbers;
  }

  get count(): number {
    return this.numbers.length;
  }

  /** The highest case number, or 0 if there are no cases. */
  get lastNumber(): number {
    return this.numbers.at(-1) ?? 0;
  }

  /** The last case, if its values are known. */
  get last(): CaseRecord | undefined {
    const last = this.records.at(-1);
    return last?.number === this.lastNumber ? last : undefined;
  }

  has(number: number): boolean {
    return this.numbers.includes(number);
  }

  find(number: number | undefined): CaseRecord | undefined {
    return this.records.findLast((record) => record.number === number);
  }

  add(record: CaseRecord): void {
    this.records = [...this.records, record];
    this.numbers = [...this.numbers, record.number];
    this.removed = [];
  }

  /** Replaces the case that has the same number. */
  replace(record: CaseRecord): void {
    this.records = this.records.map((old) => (old.number === record.number ? record : old));
  }

  remove(number: number): void {
    const record = this.find(number);
    if (record) this.removed = [...this.removed, record];
    this.records = this.records.filter((other) => other !== record);
    this.numbers = this.numbers.filter((other) => other !== number);
  }

  restore(number: number): void {
    const restored = this.removed.filter((record) => record.number === number);
    this.removed = this.removed.filter((record) => record.number !== number);
    this.records = [...this.records, ...restored].sort((a, b) => a.number - b.number);
    this.numbers = [...this.numbers, number].sort((a, b) => a - b);
  }

  /** Records that a setting has changed, so that it overrides the options of the cases so far. */
  override(setting: Setting, lastNumber = Infinity): void {
    const mark = (record: CaseRecord): CaseRecord => {
      const { number, options, overridden } = record;
      if (number > lastNumber || options.length === 0 || overridden.includes(setting)) {
        return record;
      }
      return { ...record, overridden: [...overridden, setting] };
    };
    this.records = this.records.map(mark);
    this.removed = this.removed.map(mark);
  }
}
