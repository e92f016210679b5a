import type { Air } from '../atmosphere/atmosphere.js';
import type { Day, Span } from '../atmosphere/day.js';
import { ALTITUDE_SCALE } from '../atmosphere/properties.js';
import type { Equation } from './search.js';
import { type Speed, isTotal, machSquaredIn, speedValueIn } from './speeds.js';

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
    return this.day.spans;
  }

  mayTurnIn(): boolean {
    return true;
  }

  rootIn(): undefined {
    return undefined;
  }

  residual(air: Air): number {
    const { other } = this;
    const { atmosphere } = this.day;
    const machSquared = machSquaredIn(atmosphere, air, this.lead);
    const miss = speedValueIn(atmosphere, air, other.key, machSquared) - other.value;
    // From a total, qc is known only to the last digits of P, however small qc itself is.
    if (
      other.key === 'impactPressure' &&
      isTotal(this.lead.key) &&
      Math.abs(miss) < 1e-14 * air.pressure
    )
      return 0;
    return miss / this.scale;
  }
}
