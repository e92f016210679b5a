import type { Reason } from '../../core/diagnostics.js';
import type { Unit } from '../../core/units.js';
import { formatCount } from '../present/format-number.js';
import { formatQuantity, formatInterval } from '../present/phrases.js';
import { describeReason } from '../present/reason-text.js';
import { type Case, type Sweep, type SweepAxis, steppedValue } from './sweep.js';
import { type CaseGroup, Tally, causeKey } from './tally.js';

/** After this many runs of skipped cases, further cases are counted but not described. */
const MAX_RUNS = 10;
const REMAINING_RUNS = 'the rest';

/** Collects the messages of a sweep: one for each run of skipped cases, and each caution once. */
export class SweepReport {
  readonly tally: Tally<Case>;
  private readonly sweep: Sweep;
  /** Identifies the current run of skipped cases by the number of its first case. */
  private run: string | undefined;

  constructor(sweep: Sweep) {
    this.sweep = sweep;
    this.tally = new Tally(sweep.prepared);
  }

  add(current: Case): void {
    const { tally, sweep } = this;
    const { number, outcome } = current;
    const { reason } = outcome;
    tally.addCautions(current, current.cautions);
    if (!reason || (number - 1) % sweep.inner.count === 0) this.run = undefined;
    if (!reason) return tally.addSolved(outcome);
    this.run ??= tally.failures.size < MAX_RUNS ? String(number) : REMAINING_RUNS;
    tally.addFailure(current, this.run, () => describeReason(reason, sweep.prepared.units));
  }

  /** The reason that the first case was skipped, if every case was skipped. */
  get reasonIfAllSkipped(): Reason | undefined {
    const [group] = this.tally.failures.values();
    return this.tally.solved === 0 ? group?.first.outcome.reason : undefined;
  }

  get cautions(): string[] {
    return [...this.tally.cautions.values()].map(({ text }) => text);
  }

  get skipped(): string[] {
    let previousCause: string | undefined;
    return [...this.tally.failures].map(([run, group]) => {
      if (run === REMAINING_RUNS) {
        return `Skipped ${formatCount(group.count, 'more case')} in other parts of the sweep.`;
      }
      const cause = causeKey(group.first.outcome.reason as Reason);
      const hasSameCause = cause === previousCause;
      previousCause = cause;
      return hasSameCause
        ? `${this.describe(group)}, for the same reason.`
        : `${this.describe(group)}. ${group.count > 1 ? 'In the first case: ' : ''}${group.text}`;
    });
  }

  private describe({ count, first, last }: CaseGroup<Case>): string {
    const { inner, outer, prepared } = this.sweep;
    const unitOf = ({ parameter }: SweepAxis): Unit => prepared.units[parameter.key];
    const [from, to] = [steppedValue(first, inner), steppedValue(last, inner)];
    const values =
      count === 1 ? formatQuantity(from, unitOf(inner)) : formatInterval(from, to, unitOf(inner));
    const held = outer
      ? ` at ${outer.parameter.name} ${formatQuantity(steppedValue(first, outer), unitOf(outer))}`
      : '';
    return `Skipped ${formatCount(count, 'case')}, ${inner.parameter.name} ${values}${held}`;
  }
}
