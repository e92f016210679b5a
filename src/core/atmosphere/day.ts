import { type AirProperty, type Reach, reachOf } from './air-properties.js';
import { type Air, type Atmosphere, COLDEST } from './atmosphere.js';
import {
  LARGEST_SEAM,
  type Layer,
  altitudeOfTemperature,
  stepsBetween,
  temperatureIn,
} from './layer.js';
import type { Span } from './span.js';

/** The distance over which slopes are sampled, in metres. */
export const PROBE = 0.01;

/**
 * In a standard layer no residual turns more than once. It can where the air cools faster than this
 * share of g0′/R (7.5 K/km), or where an offset bends the power laws; such a layer is cut up.
 */
const STEEP = 0.22;

/** The change in ln T across one piece of a layer that is cut up. */
const PIECE = 0.03;

/** An atmosphere with one temperature offset, laid out for searching. */
export class Day {
  readonly atmosphere: Atmosphere;
  readonly offset: number;
  private readonly reaches = new Map<AirProperty, readonly Reach[]>();
  private laidOut: readonly Span[] | undefined;

  constructor(atmosphere: Atmosphere, offset: number) {
    this.atmosphere = atmosphere;
    this.offset = offset;
  }

  /** The whole range, from the ground up. */
  get spans(): readonly Span[] {
    return (this.laidOut ??= this.layOut());
  }

  get lowest(): Air {
    return (this.spans[0] as Span).bottom;
  }

  get highest(): Air {
    return (this.spans[this.spans.length - 1] as Span).top;
  }

  /** What a property can be in each span, which lets a search pass most of them by. */
  reachesOf(key: AirProperty): readonly Reach[] {
    let reaches = this.reaches.get(key);
    if (!reaches) {
      reaches = this.spans.map((span) => reachOf(this.atmosphere, key, span));
      this.reaches.set(key, reaches);
    }
    return reaches;
  }

  airIn(layer: Layer, pressureAltitude: number): Air {
    return this.atmosphere.airIn(layer, pressureAltitude, this.offset);
  }

  /** A span in equal parts. */
  split({ layer, bottom, top, belowBottom }: Span, count: number): Span[] {
    const height = top.pressureAltitude - bottom.pressureAltitude;
    const parts: Span[] = [];
    for (let part = 1; part <= count; part++) {
      const from = parts.at(-1)?.top;
      const to =
        part === count ? top : this.airIn(layer, bottom.pressureAltitude + (height * part) / count);
      parts.push(this.span(layer, from ?? bottom, to, from ?? belowBottom));
    }
    return parts;
  }

  private span(layer: Layer, bottom: Air, top: Air, belowBottom: Air | undefined): Span {
    const [from, to] = [bottom.pressureAltitude, top.pressureAltitude];
    const probe = Math.min(PROBE, (to - from) / 2);
    const [aboveBottom, belowTop] = [
      this.airIn(layer, from + probe),
      this.airIn(layer, to - probe),
    ];
    return {
      layer,
      bottom,
      aboveBottom,
      belowTop,
      top,
      belowBottom,
      isSteep: this.isSteep(layer, to),
    };
  }

  /** A cold day makes the same gradient a larger share of the temperature. */
  private isSteep(layer: Layer, altitude: number): boolean {
    const standard = temperatureIn(layer, altitude);
    const share = Math.max(1, standard / (standard + this.offset));
    return layer.gradient * share <= -STEEP * this.atmosphere.hydrostatic;
  }

  private layOut(): Span[] {
    const { layers, hydrostatic } = this.atmosphere;
    const spans: Span[] = [];
    for (const [index, layer] of layers.entries()) {
      const cuts = this.cutsIn(layer, index === 0 ? -Infinity : layer.altitude, layers[index + 1]);
      for (let piece = 1; piece < cuts.length; piece++) {
        const [from, to] = [cuts[piece - 1] as number, cuts[piece] as number];
        const below = spans.at(-1);
        const isJoined =
          below?.top.pressureAltitude === from && meet(below.layer, layer, hydrostatic);
        spans.push(
          this.span(
            layer,
            this.airIn(layer, from),
            this.airIn(layer, to),
            isJoined ? below.top : undefined,
          ),
        );
      }
    }
    return spans;
  }

  /** The altitudes that bound the pieces of a layer: none if no part of it is in range. */
  private cutsIn(layer: Layer, base: number, next: Layer | undefined): number[] {
    const { atmosphere, offset } = this;
    const temperatureAt = (altitude: number): number => temperatureIn(layer, altitude) + offset;
    const altitudeAt = (temperature: number): number =>
      altitudeOfTemperature(layer, temperature - offset);

    let from = Math.max(base, atmosphere.bottom);
    let to = Math.min(next?.altitude ?? Infinity, atmosphere.top);
    if (from > to || Math.max(temperatureAt(from), temperatureAt(to)) < COLDEST) return [];
    if (temperatureAt(from) < COLDEST) from = altitudeAt(COLDEST);
    if (temperatureAt(to) < COLDEST) to = altitudeAt(COLDEST);

    const isPlain = offset === 0 && !this.isSteep(layer, to);
    const change = Math.log(temperatureAt(to) / temperatureAt(from));
    const pieces = isPlain ? 1 : Math.ceil(Math.abs(change) / PIECE);
    const cuts = [from];
    for (let piece = 1; piece < pieces; piece++) {
      cuts.push(altitudeAt(temperatureAt(from) * Math.exp((change * piece) / pieces)));
    }
    return [...cuts, to];
  }
}

function meet(below: Layer, above: Layer, hydrostatic: number): boolean {
  if (below === above) return true;
  const { temperature, pressure } = stepsBetween(below, above, hydrostatic);
  return Math.max(temperature, pressure) <= LARGEST_SEAM;
}
