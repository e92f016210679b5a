import { ALTITUDE_SCALE } from '../atmosphere/air-properties.js';
import type { Air } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import type { Span } from '../atmosphere/span.js';
import type { Equation } from './search.js';
import { type Speed, isTotal, machSquaredIn, speedValueIn } from './speeds.js';

/**
 * More than the residual can swing between two turns in a piece of a layer, in an eighth of it, and
 * so on.
 */
const SWINGS = [1e-3, 1e-5, 1e-7];
const PARTS = 8;

/** The equation "at the Mach number that `lead` gives in this air, `other` has its value". */
export class TwoSpeeds implements Equation {
  readonly tolerance = 1e-13;
  readonly day: Day;
  private readonly lead: Speed;
  private readonly other: Speed;
  private readonly scale: number;

  constructor(day: Day, lead: Speed, other: Speed) {
    this.day = day;
    this.lead = lead;
    this.other = other;
    this.scale = Math.abs(other.value) + (other.key === 'specificEnergy' ? ALTITUDE_SCALE : 0);
  }

  spans(): readonly Span[] {
    const { day } = this;
    const { spans, isPlain } = day.laidOut;
    const isProbe = this.lead.recovery * this.other.recovery !== 1;
    if (!this.mayTurnIn() || (isPlain && !isProbe)) return spans;
    // To a probe that recovers only part of the rise, even standard air can seem adiabatic.
    return this.refined(
      isPlain ? spans.flatMap((span) => day.laidOut.split(span, 2 * PARTS)) : spans,
      0,
    );
  }

  /** At one dynamic pressure, Mach number rises with altitude, qc with it, and Pt falls. */
  mayTurnIn(): boolean {
    const { lead, other } = this;
    return !(
      lead.key === 'dynamicPressure' &&
      (other.key === 'impactPressure' || other.key === 'totalPressure')
    );
  }

  rootIn(): undefined {
    return undefined;
  }

  residual(air: Air): number {
    const { other } = this;
    const { atmosphere } = this.day;
    const machSquared = machSquaredIn(atmosphere, air, this.lead);
    const miss = speedValueIn(atmosphere, air, other, machSquared) - other.value;
    // From a total, qc is known only to the last digits of P, however small qc itself is.
    if (
      other.key === 'impactPressure' &&
      isTotal(this.lead.key) &&
      Math.abs(miss) < 1e-14 * air.pressure
    ) {
      return 0;
    }
    return miss / this.scale;
  }

  /**
   * Even a short piece can hold two turns, as for Pt with Tt near Mach 1 in air that is nearly
   * adiabatic. They hide roots only where the residual is small all the way, so that is cut finer.
   */
  private refined(spans: readonly Span[], depth: number): readonly Span[] {
    const swing = SWINGS[depth];
    if (swing === undefined) return spans;
    const isSmall = (air: Air): boolean => Math.abs(this.residual(air)) < swing;
    return spans.flatMap((span) =>
      span.gradient !== 0 && isSmall(span.bottom) && isSmall(span.top)
        ? this.refined(this.day.laidOut.split(span, PARTS), depth + 1)
        : span,
    );
  }
}
