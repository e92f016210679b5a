import { type AirProperty, type PropertyBounds, computeBounds } from './air-properties.js';
import { type Air, type Atmosphere, MIN_TEMPERATURE } from './atmosphere.js';
import { type ModelLayer, areContinuous, temperatureIn } from './layer.js';
import { type Segment, offsetIn } from './segment.js';
import type { Slab, Zone } from './slab.js';

/** The distance over which slopes are sampled, in metres. */
export const SLOPE_STEP = 0.01;

/**
 * In a standard layer, no residual has more than one turning point. A residual can have more where
 * the lapse rate exceeds this fraction of g0′/R (7.5 K/km), or where an offset distorts the power
 * laws. Such a zone is divided into several slabs.
 */
const STEEP_FRACTION = 0.22;

/** The largest change in ln T across one slab of a divided zone. */
const MAX_LOG_TEMPERATURE_CHANGE = 0.03;

/** The parts of `DayAtmosphere` that the stack uses. */
interface DayView {
  readonly atmosphere: Atmosphere;
  readonly segments: readonly Segment[];
  readonly isStandard: boolean;
  airIn(zone: Zone, pressureAltitude: number): Air;
}

/** A day's whole altitude range, divided into slabs for root finding, lowest first. */
export class SlabStack {
  readonly slabs: Slab[] = [];
  /** Whether each slab is a whole layer of the model, at its standard temperature. */
  readonly hasOnlyStandardLayers: boolean;
  private readonly day: DayView;
  private readonly bounds = new Map<AirProperty, readonly PropertyBounds[]>();

  constructor(day: DayView) {
    this.day = day;
    const { segments } = day;
    const { layers, bottom, top } = day.atmosphere;
    // The first layer and the first segment also extend below their starts.
    let [layerIndex, segmentIndex, from] = [0, 0, -Infinity];
    while (from <= top) {
      const zone = {
        layer: layers[layerIndex] as ModelLayer,
        segment: segments[segmentIndex] as Segment,
      };
      const nextLayer = layers[layerIndex + 1]?.altitude ?? Infinity;
      const nextSegment = segments[segmentIndex + 1]?.from ?? Infinity;
      const to = Math.min(nextLayer, nextSegment);
      this.addZone(zone, Math.max(from, bottom), Math.min(to, top));
      if (to === nextLayer) layerIndex++;
      if (to === nextSegment) segmentIndex++;
      from = to;
    }
    this.hasOnlyStandardLayers = day.isStandard && !this.slabs.some(({ isSteep }) => isSteep);
  }

  /** Returns a property's bounds in each slab, which let a search skip most slabs. */
  boundsOf(key: AirProperty): readonly PropertyBounds[] {
    let bounds = this.bounds.get(key);
    if (!bounds) {
      bounds = this.slabs.map((slab) => computeBounds(this.day.atmosphere, key, slab));
      this.bounds.set(key, bounds);
    }
    return bounds;
  }

  /** Splits a slab into `count` parts of equal height. */
  split(slab: Slab, count: number): Slab[] {
    const { bottom, top, belowBottom } = slab;
    const height = top.pressureAltitude - bottom.pressureAltitude;
    const parts: Slab[] = [];
    for (let part = 1; part <= count; part++) {
      const from = parts.at(-1)?.top;
      const to =
        part === count
          ? top
          : this.day.airIn(slab, bottom.pressureAltitude + (height * part) / count);
      parts.push(this.slab(slab, from ?? bottom, to, from ?? belowBottom));
    }
    return parts;
  }

  private addZone(zone: Zone, from: number, to: number): void {
    const { day, slabs } = this;
    const cuts = from > to ? [] : this.findCuts(zone, from, to);
    for (let piece = 1; piece < cuts.length; piece++) {
      const [start, end] = [cuts[piece - 1] as number, cuts[piece] as number];
      const below = slabs.at(-1);
      const isJoined =
        below?.top.pressureAltitude === start &&
        areContinuous(below.layer, zone.layer, day.atmosphere.hydrostatic);
      slabs.push(
        this.slab(
          zone,
          day.airIn(zone, start),
          day.airIn(zone, end),
          isJoined ? below.top : undefined,
        ),
      );
    }
  }

  /** Returns the altitudes that bound a zone's slabs, or none if it is all below absolute zero. */
  private findCuts(zone: Zone, start: number, end: number): number[] {
    const { layer, segment } = zone;
    const gradient = gradientIn(zone);
    const standardAt = (altitude: number): number => temperatureIn(layer, altitude);
    const temperatureAt = (altitude: number): number =>
      standardAt(altitude) + offsetIn(segment, altitude);
    const altitudeAt = (temperature: number): number =>
      start + (temperature - temperatureAt(start)) / gradient;

    if (Math.max(temperatureAt(start), temperatureAt(end)) < MIN_TEMPERATURE) return [];
    const from = temperatureAt(start) < MIN_TEMPERATURE ? altitudeAt(MIN_TEMPERATURE) : start;
    const to = temperatureAt(end) < MIN_TEMPERATURE ? altitudeAt(MIN_TEMPERATURE) : end;
    if (this.day.isStandard && !this.isSteep(zone, to)) return [from, to];

    // Pressure depends on the standard temperature, so a zone must be divided where the standard
    // temperature changes, even if the day's own temperature is constant.
    const change = Math.log(temperatureAt(to) / temperatureAt(from));
    const standardChange = segment.slope === 0 ? 0 : Math.log(standardAt(to) / standardAt(from));
    const isEvenlySpaced = Math.abs(standardChange) > Math.abs(change);
    const pieces = Math.ceil(
      Math.abs(isEvenlySpaced ? standardChange : change) / MAX_LOG_TEMPERATURE_CHANGE,
    );
    const cuts = [from];
    for (let piece = 1; piece < pieces; piece++) {
      const ratio = piece / pieces;
      cuts.push(
        isEvenlySpaced
          ? from + ratio * (to - from)
          : altitudeAt(temperatureAt(from) * Math.exp(change * ratio)),
      );
    }
    return [...cuts, to];
  }

  private slab(zone: Zone, bottom: Air, top: Air, belowBottom: Air | undefined): Slab {
    const [from, to] = [bottom.pressureAltitude, top.pressureAltitude];
    const step = Math.min(SLOPE_STEP, (to - from) / 2);
    return {
      layer: zone.layer,
      segment: zone.segment,
      bottom,
      aboveBottom: this.day.airIn(zone, from + step),
      belowTop: this.day.airIn(zone, to - step),
      top,
      belowBottom,
      gradient: gradientIn(zone),
      isSteep: this.isSteep(zone, from) || this.isSteep(zone, to),
    };
  }

  /** The limit is lower on a cold day, where the same gradient is a larger fraction of T. */
  private isSteep(zone: Zone, altitude: number): boolean {
    const standard = temperatureIn(zone.layer, altitude);
    const ratio = Math.max(1, standard / (standard + offsetIn(zone.segment, altitude)));
    return gradientIn(zone) * ratio <= -STEEP_FRACTION * this.day.atmosphere.hydrostatic;
  }
}

function gradientIn({ layer, segment }: Zone): number {
  return layer.gradient + segment.slope;
}
