import { measureExcess } from '../../core/envelope/envelope.js';
import type { Solution } from '../../core/quantities/solution.js';
import { toUnit } from '../../core/units.js';
import { formatCautionLine } from '../present/caution-text.js';
import { formatBrief, formatThousands, formatValue } from '../present/format-number.js';
import { formatQuantity } from '../present/phrases.js';
import { quoteText } from '../present/printable.js';
import type { TypedLimit } from './envelope-request.js';
import { describeLimit, nameOf } from './envelope-text.js';

/** With more points than this, the points are treated as the trace of a flight. */
const MAX_LABELLED_POINTS = 50;

/** A test point, or one row of a flight log. */
export interface EnvelopePoint {
  readonly label: string;
  readonly solution: Solution;
  /** The point's line in its file, if it is from a file. */
  readonly line?: number;
}

/** The points that are outside one limit. */
interface Violation {
  count: number;
  worst: EnvelopePoint;
}

/**
 * Compares points with the limits, in constant memory. A point is judged by its own values, so a
 * point that has its own temperature is not moved to the envelope's day.
 */
export class PointCheck {
  private readonly limits: readonly TypedLimit[];
  private readonly first: EnvelopePoint[] = [];
  private readonly violations = new Map<TypedLimit, Violation>();
  private count = 0;

  constructor(limits: readonly TypedLimit[]) {
    this.limits = limits;
  }

  /** The points, or undefined if there are so many that they are a trace. */
  get points(): readonly EnvelopePoint[] | undefined {
    return this.count > MAX_LABELLED_POINTS ? undefined : this.first;
  }

  /** The point that is furthest outside each limit. */
  get worstPoints(): EnvelopePoint[] {
    return [...this.violations.values()].map(({ worst }) => worst);
  }

  add(point: EnvelopePoint): void {
    if (this.count++ < MAX_LABELLED_POINTS) this.first.push(point);
    for (const limit of this.findExceeded(point)) {
      const violation = this.violations.get(limit) ?? { count: 0, worst: point };
      violation.count++;
      if (measureExcess(limit, point.solution) > measureExcess(limit, violation.worst.solution)) {
        violation.worst = point;
      }
      this.violations.set(limit, violation);
    }
  }

  isOutside(point: EnvelopePoint): boolean {
    return this.findExceeded(point).length > 0;
  }

  /** Returns a caution for each point that is outside or, for a trace, for each limit. */
  listCautions(): string[] {
    const texts = this.points
      ? this.points.filter((one) => this.isOutside(one)).map((one) => this.describePoint(one))
      : [...this.violations].map(([limit, violation]) => this.describeViolation(limit, violation));
    return texts.map(formatCautionLine);
  }

  private findExceeded({ solution }: EnvelopePoint): TypedLimit[] {
    return this.limits.filter((limit) => measureExcess(limit, solution) > 0);
  }

  private describePoint(point: EnvelopePoint): string {
    const causes = this.findExceeded(point).map(
      (limit) =>
        `${describeReading(limit, point)} is ${limit.side === 'max' ? 'above' : 'below'} ${describeAppliedLimit(limit)}`,
    );
    return `Point ${quoteText(point.label)} is outside the limits: ${causes.join(', and ')}.`;
  }

  private describeViolation(limit: TypedLimit, { count, worst }: Violation): string {
    const location =
      worst.line === undefined ? `at point ${quoteText(worst.label)}` : `in line ${worst.line}`;
    return `${formatThousands(count)} of ${formatThousands(this.count)} points ${count === 1 ? 'is' : 'are'} outside ${describeAppliedLimit(limit)}. The worst is ${describeReading(limit, worst)}, ${location}.`;
  }
}

/** Describes a limit, and adds the calibrated airspeed if it was given as an indicated airspeed. */
function describeAppliedLimit(limit: TypedLimit): string {
  const { parameter, value, typed } = limit;
  if (parameter === typed.parameter) return describeLimit(limit);
  return `${describeLimit(limit)} (${parameter.name} ${formatQuantity(value, typed.unit)})`;
}

/** Returns the point's value of the limited quantity, with enough digits to differ from the limit. */
function describeReading({ parameter, value, typed }: TypedLimit, point: EnvelopePoint): string {
  const [limit, reading] = [value, point.solution[parameter.key] as number].map((si) =>
    toUnit(si, typed.unit),
  ) as [number, number];
  const rounded = formatValue(reading, parameter, 'standard');
  const isDistinct = rounded !== formatValue(limit, parameter, 'standard');
  return `${nameOf(parameter)} ${isDistinct ? rounded : formatBrief(reading)} ${typed.unit.name}`.trim();
}
