import { findIndexAtOrBelow } from '../interpolate.js';
import {
  type Air,
  type Atmosphere,
  COLDEST,
  ALTITUDE_TOLERANCE,
  snapToZero,
} from './atmosphere.js';
import { temperatureIn, thicknessIn } from './layer.js';
import type { Day } from './day.js';
import { type Segment, dValueIn, offsetIn } from './segment.js';
import { SlabStack } from './slab-stack.js';
import type { Slab, Zone } from './slab.js';

/** What an altimeter setting says of the true altitude: at this pressure altitude it is known. */
export interface Datum {
  readonly pressureAltitude: number;
  readonly elevation: number;
}

/** Newton's method needs three or four, since dH/dhp changes slowly. */
const MAX_ITERATIONS = 8;

/** Each step squares the error, over a scale of kilometres; one this short leaves only rounding. */
const CONVERGED_STEP = 1e-4;

/**
 * How far from a layer's base, in metres, is safe from its seam. A seam moves the true altitude by
 * 0.3 m at most.
 */
const SEAM_CLEARANCE = 1;

/** An atmosphere with its weather: the air at any pressure altitude. */
export class DayAtmosphere {
  readonly atmosphere: Atmosphere;
  readonly segments: readonly Segment[];
  /** Undefined if the offset is the same everywhere. */
  readonly profile: Day | undefined;
  readonly isStandard: boolean;
  /** Added to every true altitude, to meet a datum. */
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

  /** The range cut up for searching, which is done when it is first needed. */
  get slabs(): readonly Slab[] {
    return this.stack.slabs;
  }

  get stack(): SlabStack {
    return (this.builtStack ??= new SlabStack(this));
  }

  /**
   * The same day, shifted to pass through a datum. A sounding's own heights are better, so such a
   * day is not shifted.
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

  /** The true altitude at the bottom or the top of the range. */
  endOfRange(isTop: boolean): number {
    const end = isTop ? this.atmosphere.top : this.atmosphere.bottom;
    if (this.isStandard) return end + this.shift;
    if (this.isAboveAbsoluteZero) return this.altitudeAt(end);
    return (isTop ? (this.slabs.at(-1) as Slab).top : (this.slabs[0] as Slab).bottom).altitude;
  }

  /**
   * The pressure altitude of a true altitude, by Newton's method on dH/dhp = T/Tstd. It is undefined
   * wherever there could be none or several, which takes a search.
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
      if (Math.abs(step) < CONVERGED_STEP)
        return this.isClearOfBoundaries(guess, segment) ? guess : undefined;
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
   * The temperatures at a profile's levels were checked when it was made. Beyond them the first and
   * the last offset carry on, and only those could take the model's coldest air below absolute zero.
   */
  private get isAboveAbsoluteZero(): boolean {
    const { segments } = this;
    const [first, last] = [segments[0] as Segment, segments[segments.length - 1] as Segment];
    return this.atmosphere.coldest + Math.min(first.offset, last.offset) > COLDEST;
  }

  /** The true altitude. */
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
