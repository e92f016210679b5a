import { ALTITUDE_SCALE } from '../atmosphere/air-properties.js';
import type { Air } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Slab } from '../atmosphere/slab.js';
import { type MachSource, isTotal, machSquaredIn, speedValueIn } from './mach-source.js';
import type { Equation } from './search.js';

/**
 * Between two turns that lie close together the residual changes very little. These are bounds on that
 * change in a slab, in an eighth of one and in a sixty-fourth. Where the residual is further from
 * zero than the bound, such turns cannot hide a root, and the slab need not be cut again.
 */
const MAX_RESIDUAL_CHANGES = [1e-3, 1e-5, 1e-7];
const PARTS = 8;

/** The equation "at the Mach number that `lead` gives in this air, `other` has its value". */
export class TwoSpeedEquation implements Equation {
  readonly tolerance = 1e-13;
  readonly day: DayAtmosphere;
  private readonly lead: MachSource;
  private readonly other: MachSource;
  private readonly scale: number;

  constructor(day: DayAtmosphere, lead: MachSource, other: MachSource) {
    this.day = day;
    this.lead = lead;
    this.other = other;
    this.scale = Math.abs(other.value) + (other.key === 'specificEnergy' ? ALTITUDE_SCALE : 0);
  }

  slabs(): readonly Slab[] {
    const { day } = this;
    const { slabs, hasOnlyStandardLayers: isPlain } = day.stack;
    const isProbe = this.lead.recovery * this.other.recovery !== 1;
    if (!this.mayTurnIn() || (isPlain && !isProbe)) return slabs;
    // A residual can turn twice where the air cools about as fast as motion heats it. For a probe
    // that recovers only part of the heating, that happens even in standard air, so its layers are
    // cut up too.
    return this.refine(
      isPlain ? slabs.flatMap((slab) => day.stack.split(slab, 2 * PARTS)) : slabs,
      0,
    );
  }

  /**
   * Dynamic pressure with qc or Pt never turns: at a fixed q the Mach number rises with altitude,
   * so qc only rises and Pt only falls.
   */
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
    const difference = speedValueIn(atmosphere, air, other, machSquared) - other.value;
    // From a total, qc is known only to the last digits of P, however small qc itself is.
    if (
      other.key === 'impactPressure' &&
      isTotal(this.lead.key) &&
      Math.abs(difference) < 1e-14 * air.pressure
    ) {
      return 0;
    }
    return difference / this.scale;
  }

  /**
   * Even a short piece can hold two turns, as for Pt with Tt near Mach 1 in air that is nearly
   * adiabatic. They hide roots only where the residual is small all the way, so that is cut finer.
   */
  private refine(slabs: readonly Slab[], depth: number): readonly Slab[] {
    const maxChange = MAX_RESIDUAL_CHANGES[depth];
    if (maxChange === undefined) return slabs;
    const isSmall = (air: Air): boolean => Math.abs(this.residual(air)) < maxChange;
    return slabs.flatMap((slab) =>
      slab.gradient !== 0 && isSmall(slab.bottom) && isSmall(slab.top)
        ? this.refine(this.day.stack.split(slab, PARTS), depth + 1)
        : slab,
    );
  }
}
