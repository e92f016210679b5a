import { findIndexAtOrBelow } from '../interpolate.js';
import {
  type Air,
  type Atmosphere,
  MIN_TEMPERATURE,
  ALTITUDE_TOLERANCE,
  snapToZero,
} from './atmosphere.js';
import { temperatureIn, thicknessIn } from './layer.js';
import type { Day } from './day.js';
import { type Segment, dValueIn, offsetIn } from './segment.js';
import { SlabStack } from './slab-stack.js';
import type { Slab, Zone } from './slab.js';

// The atmosphere on a standard or non-standard day. hp is pressure altitude and H is true
// geopotential altitude, both in m.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** A pressure altitude whose true altitude is known, from an altimeter setting. Both are in m. */
export interface Datum {
  readonly pressureAltitude: number;
  readonly elevation: number;
}

/** Newton's method needs only three or four iterations, because dH/dhp changes slowly. */
const MAX_ITERATIONS = 8;

/**
 * Convergence is quadratic on a scale of kilometres, so only rounding error remains after a step of
 * this many metres.
 */
const CONVERGED_STEP = 1e-4;

/**
 * A seam cannot affect an altitude this many metres from a layer's base. A seam shifts the true
 * altitude by 0.3 m at most.
 */
const SEAM_CLEARANCE = 1;

/**
 * An atmosphere combined with one day's temperatures. It gives the air at any pressure altitude.
 */
export class DayAtmosphere {
  readonly atmosphere: Atmosphere;
  readonly segments: readonly Segment[];
  /** The day's temperature profile, or undefined if the offset is the same at every altitude. */
  readonly profile: Day | undefined;
  readonly isStandard: boolean;
  /** The height in m that is added to every true altitude to match a datum. */
  readonly shift: number;
  private builtStack: SlabStack | undefined;

  constructor(atmosphere: Atmosphere, segments: readonly Segment[], profile?: Day, shift = 0) {
    this.atmosphere = atmosphere;
    this.segments = segments;
    this.profile = profile;
    this.isStandard = !profile && (segments[0] as Segment).offset === 0;
    this.shift = shift;
    this.builtStack = undefined;
  }

  /** The altitude range divided into slabs for searching. The slabs are built on first use. */
  get slabs(): readonly Slab[] {
    return this.stack.slabs;
  }

  get stack(): SlabStack {
    this.builtStack ??= new SlabStack(this);
    return this.builtStack;
  }

  /**
   * Returns the same day with its true altitudes shifted to match a datum. A sounding with measured
   * heights is not shifted, because those heights are more accurate.
   */
  withDatum(datum: Datum | undefined): DayAtmosphere {
    if (!datum || this.profile?.hasHeights) return this;
    const shift = this.shift + datum.elevation - this.altitudeAt(datum.pressureAltitude);
    return new DayAtmosphere(this.atmosphere, this.segments, this.profile, shift);
  }

  airAt(pressureAltitude: number): Air {
    const layer = this.atmosphere.layerAt(pressureAltitude);
    const isAtBase = Math.abs(pressureAltitude - layer.altitude) <= ALTITUDE_TOLERANCE;
    const altitude = isAtBase ? layer.altitude : pressureAltitude;
    return this.airIn({ layer, segment: this.segmentAt(altitude) }, altitude);
  }

  /**
   * Returns the air at a pressure altitude inside a zone: T = Tstd + ΔT, P = Pb exp(−(g0′/R)
   * ∫dH/Tstd) and H = hp + D-value.
   */
  airIn({ layer, segment }: Zone, pressureAltitude: number): Air {
    const thickness = thicknessIn(layer, pressureAltitude);
    const offset = offsetIn(segment, pressureAltitude);
    const dValue = dValueIn(segment, layer, pressureAltitude, layer.thickness + thickness);
    return {
      pressureAltitude,
      altitude: snapToZero(pressureAltitude + dValue + this.shift),
      temperature: temperatureIn(layer, pressureAltitude) + offset,
      pressure: layer.pressure * Math.exp(-this.atmosphere.hydrostatic * thickness), // Equations 5 and 6.
      offset,
    };
  }

  /** Returns the true altitude at the bottom or the top of the range. */
  endOfRange(isTop: boolean): number {
    const end = isTop ? this.atmosphere.top : this.atmosphere.bottom;
    if (this.isStandard) return end + this.shift;
    if (this.isAboveAbsoluteZero) return this.altitudeAt(end);
    const air = isTop ? (this.slabs.at(-1) as Slab).top : (this.slabs[0] as Slab).bottom;
    return air.altitude;
  }

  /**
   * Returns the pressure altitude of a true altitude, by Newton's method on dH/dhp = T/Tstd.
   * Returns undefined where there could be no solution or several, and the caller must then search.
   */
  findPressureAltitude(altitude: number): number | undefined {
    const { atmosphere, segments } = this;
    const target = altitude - this.shift;
    if (this.isStandard) {
      return this.shift === 0 || (target >= atmosphere.bottom && target <= atmosphere.top)
        ? target
        : undefined;
    }
    if (!atmosphere.isContinuous || !this.isAboveAbsoluteZero) return undefined;

    const segment = segments[findIndexAtOrBelow(segments, target, trueStartOf)] as Segment;
    let guess = target - segment.dValue;
    for (let steps = 0; steps < MAX_ITERATIONS; steps++) {
      const layer = atmosphere.layerAt(guess);
      const dValue = dValueIn(segment, layer, guess, layer.thickness + thicknessIn(layer, guess));
      const slope = segment.dValueSlope ?? offsetIn(segment, guess) / temperatureIn(layer, guess);
      const step = (guess + dValue - target) / (1 + slope);
      guess -= step;
      if (Math.abs(step) < CONVERGED_STEP) {
        return this.isClearOfBoundaries(guess, segment) ? guess : undefined;
      }
    }
    return undefined;
  }

  private isClearOfBoundaries(pressureAltitude: number, segment: Segment): boolean {
    const { atmosphere } = this;
    const [low, high] = [pressureAltitude - SEAM_CLEARANCE, pressureAltitude + SEAM_CLEARANCE];
    return (
      low > atmosphere.bottom &&
      high < atmosphere.top &&
      atmosphere.layerAt(low) === atmosphere.layerAt(high) &&
      (this.segmentAt(pressureAltitude + ALTITUDE_TOLERANCE) === segment ||
        this.segmentAt(pressureAltitude - ALTITUDE_TOLERANCE) === segment)
    );
  }

  /**
   * Whether the whole day is above absolute zero. A profile's levels were checked when the profile
   * was created. The first and last offsets continue beyond the levels, so only those two offsets
   * need checking here.
   */
  private get isAboveAbsoluteZero(): boolean {
    const { segments } = this;
    const [first, last] = [segments[0] as Segment, segments[segments.length - 1] as Segment];
    return this.atmosphere.coldest + Math.min(first.offset, last.offset) > MIN_TEMPERATURE;
  }

  /** Returns the true geopotential altitude at a pressure altitude. */
  altitudeAt(pressureAltitude: number): number {
    const layer = this.atmosphere.layerAt(pressureAltitude);
    const thickness = layer.thickness + thicknessIn(layer, pressureAltitude);
    const dValue = dValueIn(this.segmentAt(pressureAltitude), layer, pressureAltitude, thickness);
    return snapToZero(pressureAltitude + dValue + this.shift);
  }

  private segmentAt(pressureAltitude: number): Segment {
    const { segments } = this;
    return segments[findIndexAtOrBelow(segments, pressureAltitude, startOf)] as Segment;
  }
}

const startOf = ({ from }: Segment): number => from;
const trueStartOf = ({ from, dValue }: Segment): number => from + dValue;
