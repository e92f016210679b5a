import type { Units } from '../core/quantities/parameters.js';
import { cautionText } from '../present/caution-text.js';
import { counted } from '../present/format-number.js';
import { amount, extent } from '../present/mention.js';
import { reasonText } from '../present/reason-text.js';
import type { Case, Sweep } from './sweep.js';

/** Further spans are only counted. */
const MOST_SPANS = 10;

interface SkippedSpan {
  readonly first: Case;
  last: Case;
}

/** Tallies the cases of a sweep, and describes the skipped ones span by span. */
export class SweepTally {
  solved = 0;
  /** Solved cases that have another solution too. */
  withOthers = 0;
  private skipped = 0;
  private readonly spans: SkippedSpan[] = [];
  private readonly cautions = new Set<string>();
  private readonly sweep: Sweep;
  private readonly units: Units;

  constructor(sweep: Sweep, units: Units) {
    this.sweep = sweep;
    this.units = units;
  }

  add(current: Case): void {
    for (const caution of current.outcome.cautions) {
      if (this.cautions.size < MOST_SPANS) this.cautions.add(cautionText(caution, this.units));
    }
    if (current.solution) {
      this.solved++;
      if (current.outcome.solutions.length > 1) this.withOthers++;
      return;
    }
    this.skipped++;
    const span = this.spans.at(-1);
    const startsCurve = (current.number - 1) % this.sweep.inner.count === 0;
    if (span?.last.number === current.number - 1 && !startsCurve) span.last = current;
    else if (this.spans.length < MOST_SPANS) this.spans.push({ first: current, last: current });
  }

  /** Each caution once. */
  distinctCautions(): string[] {
    return [...this.cautions];
  }

  skippedLines(): string[] {
    // A reason that differs from the one before only in its numbers is not told again.
    const reasonOf = ({ first: { outcome } }: SkippedSpan): string =>
      outcome.reason ? reasonText(outcome.reason, this.units) : '';
    const gistOf = (span?: SkippedSpan): string | undefined =>
      span && reasonOf(span).replace(/-?\d[-\d.e+]*/g, '');
    const lines = this.spans.map((span, index) => {
      if (gistOf(span) === gistOf(this.spans[index - 1])) {
        return `${this.describe(span)}, likewise.`;
      }
      return `${this.describe(span)}. ${sizeOf(span) > 1 ? 'The first: ' : ''}${reasonOf(span)}`;
    });
    const untold = this.skipped - this.spans.reduce((sum, span) => sum + sizeOf(span), 0);
    return untold > 0
      ? [...lines, `Skipped ${counted(untold, 'more case')} in other spans.`]
      : lines;
  }

  private describe(span: SkippedSpan): string {
    const { inner, outer } = this.sweep;
    const valueAt = ({ number }: Case): number => inner.at((number - 1) % inner.count);
    const unit = this.units[inner.parameter.key];
    const { first, last } = span;
    const values =
      first === last ? amount(valueAt(first), unit) : extent(valueAt(first), valueAt(last), unit);
    const curve = Math.floor((first.number - 1) / inner.count);
    const held = outer
      ? ` at ${outer.parameter.name} ${amount(outer.at(curve), this.units[outer.parameter.key])}`
      : '';
    return `Skipped ${counted(sizeOf(span), 'case')}, ${inner.parameter.name} ${values}${held}`;
  }
}

function sizeOf({ first, last }: SkippedSpan): number {
  return last.number - first.number + 1;
}
