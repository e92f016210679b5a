import { lastAtOrBelow } from '../interpolate.js';
import { type Air, type Atmosphere, COLDEST, SLACK, cleaned } from './atmosphere.js';
import { temperatureIn, thicknessIn } from './layer.js';
import { Layout } from './layout.js';
import type { Profile } from './profile.js';
import { type Segment, liftIn, offsetIn } from './segment.js';
import type { Span, Zone } from './span.js';

/** What an altimeter setting says of the true altitude: at this pressure altitude it is known. */
export interface Datum {
  readonly pressureAltitude: number;
  readonly elevation: number;
}

/** Newton's method needs three or four, since dH/dhp changes slowly. */
const MOST_STEPS = 8;

/** Each step squares the error, over a scale of kilometres; one this short leaves only rounding. */
const LAST_STEP = 1e-4;

/** A seam moves the true altitude by 0.3 m at most. */
const CLEAR_OF_SEAM = 1;

/** An atmosphere with its weather: the air at any pressure altitude. */
export class Day {
  readonly atmosphere: Atmosphere;
  readonly segments: readonly Segment[];
  /** Undefined if the offset is the same everywhere. */
  readonly profile: Profile | undefined;
  readonly isStandard: boolean;
  /** Added to every true altitude, to meet a datum. */
  readonly shift: number;
  private layout: Layout | undefined;

  constructor(atmosphere: Atmosphere, segments: readonly Segment[], profile?: Profile, shift = 0) {
    this.atmosphere = atmosphere;
    this.segments = segments;
    this.profile = profile;
    this.isStandard = !profile && (segments[0] as Segment).offset === 0;
    this.shift = shift;
    this.layout = undefined;
  }

  /** The range cut up for searching, which is done when it is first needed. */
  get spans(): readonly Span[] {
    return this.laidOut.spans;
  }

  get laidOut(): Layout {
    return (this.layout ??= new Layout(this));
  }

  /** Heights that were measured come before a datum. */
  withDatum(datum: Datum | undefined): Day {
    if (!datum || this.profile?.hasHeights) return this;
    const shift = this.shift + datum.elevation - this.altitudeAt(datum.pressureAltitude);
    return new Day(this.atmosphere, this.segments, this.profile, shift);
  }

  airAt(pressureAltitude: number): Air {
    const layer = this.atmosphere.layerAt(pressureAltitude);
    const isAtBase = Math.abs(pressureAltitude - layer.altitude) <= SLACK;
    const altitude = isAtBase ? layer.altitude : pressureAltitude;
    return this.airIn({ layer, segment: this.segmentAt(altitude) }, altitude);
  }

  airIn({ layer, segment }: Zone, pressureAltitude: number): Air {
    const thickness = thicknessIn(layer, pressureAltitude);
    const offset = offsetIn(segment, pressureAltitude);
    const lift = liftIn(segment, layer, pressureAltitude, layer.thickness + thickness);
    return {
      pressureAltitude,
      altitude: cleaned(pressureAltitude + lift + this.shift),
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
    return (isTop ? (this.spans.at(-1) as Span).top : (this.spans[0] as Span).bottom).altitude;
  }

  /**
   * The pressure altitude of a true altitude, by Newton's method on dH/dhp = T/Tstd. It is undefined
   * wherever there could be none or several, which takes a search.
   */
  pressureAltitudeOf(altitude: number): number | undefined {
    const { atmosphere, segments } = this;
    const target = altitude - this.shift;
    if (this.isStandard) {
      return this.shift === 0 || (target >= atmosphere.bottom && target <= atmosphere.top)
        ? target
        : undefined;
    }
    if (!atmosphere.isJoined || !this.isAboveAbsoluteZero) return undefined;

    const segment = segments[lastAtOrBelow(segments, target, trueStartOf)] as Segment;
    let guess = target - segment.lift;
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const layer = atmosphere.layerAt(guess);
      const lift = liftIn(segment, layer, guess, layer.thickness + thicknessIn(layer, guess));
      const slope = segment.liftSlope ?? offsetIn(segment, guess) / temperatureIn(layer, guess);
      const step = (guess + lift - target) / (1 + slope);
      guess -= step;
      if (Math.abs(step) < LAST_STEP) return this.isClear(guess, segment) ? guess : undefined;
    }
    return undefined;
  }

  private isClear(pressureAltitude: number, segment: Segment): boolean {
    const { atmosphere } = this;
    const [low, high] = [pressureAltitude - CLEAR_OF_SEAM, pressureAltitude + CLEAR_OF_SEAM];
    return (
      low > atmosphere.bottom &&
      high < atmosphere.top &&
      atmosphere.layerAt(low) === atmosphere.layerAt(high) &&
      (this.segmentAt(pressureAltitude + SLACK) === segment ||
        this.segmentAt(pressureAltitude - SLACK) === segment)
    );
  }

  /** A profile's own temperatures are, so only the offsets beyond it are in doubt. */
  private get isAboveAbsoluteZero(): boolean {
    const { segments } = this;
    const [first, last] = [segments[0] as Segment, segments[segments.length - 1] as Segment];
    return this.atmosphere.coldest + Math.min(first.offset, last.offset) > COLDEST;
  }

  /** The true altitude. */
  altitudeAt(pressureAltitude: number): number {
    const layer = this.atmosphere.layerAt(pressureAltitude);
    const thickness = layer.thickness + thicknessIn(layer, pressureAltitude);
    const lift = liftIn(this.segmentAt(pressureAltitude), layer, pressureAltitude, thickness);
    return cleaned(pressureAltitude + lift + this.shift);
  }

  private segmentAt(pressureAltitude: number): Segment {
    const { segments } = this;
    return segments[lastAtOrBelow(segments, pressureAltitude, startOf)] as Segment;
  }
}

const startOf = ({ from }: Segment): number => from;
const trueStartOf = ({ from, lift }: Segment): number => from + lift;
