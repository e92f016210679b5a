import { ALTITUDE_SCALE } from '../atmosphere/air-properties.js';
import type { Air } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Slab } from '../atmosphere/slab.js';
import { type MachSource, isTotal, machSquaredIn, speedValueIn } from './mach-source.js';
import type { Equation } from './search.js';

/**
 * The residual changes very little between two turning points that are close together. These are
 * upper bounds on that change in a whole slab, an eighth of a slab and a sixty-fourth. Where the
 * residual is further from zero than the bound, no root can be hidden, so the slab is not divided.
 */
const MAX_RESIDUAL_CHANGES = [1e-3, 1e-5, 1e-7];
const PARTS = 8;

/**
 * The equation in altitude for two speeds. At each altitude `lead` gives the Mach number, and the
 * residual compares the value of `other` at that Mach number with its input value.
 */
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
    const { slabs, hasOnlyStandardLayers } = day.stack;
    const isProbe = this.lead.recovery * this.other.recovery !== 1;
    if (!this.mayTurnIn() || (hasOnlyStandardLayers && !isProbe)) return slabs;
    // A residual can have two turning points where the air cools with altitude about as fast as the
    // speed heats it. For a probe with partial recovery this happens even in standard air, so the
    // standard layers are divided too.
    return this.refine(
      hasOnlyStandardLayers ? slabs.flatMap((slab) => day.stack.split(slab, 2 * PARTS)) : slabs,
      0,
    );
  }

  /**
   * The residual of dynamic pressure with qc or Pt has no turning point. At a fixed q the Mach
   * number rises with altitude, so qc always rises and Pt always falls.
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
    // A qc that is computed from a total has the absolute rounding error of P, however small qc is.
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
   * Divides the slabs in which the residual is small at both ends. Even a thin slab can contain two
   * turning points, for example for Pt with Tt near Mach 1 in nearly adiabatic air. The turning
   * points can hide roots only where the residual is small throughout.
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
