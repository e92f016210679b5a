import { interpolate, findIndexAtOrBelow } from '../interpolate.js';
import type { XYPoint } from '../secant.js';
import type { Atmosphere } from './atmosphere.js';
import { type Layer, temperatureIn, thicknessIn } from './layer.js';
import { type Segment, dValueIn } from './segment.js';

/** One level of a temperature profile, in SI units. */
export interface Level {
  readonly pressureAltitude: number;
  readonly staticTemperature: number;
  /** The true altitude, if it was measured. */
  readonly geopotentialAltitude?: number | undefined;
}

/**
 * A profile of temperature against pressure altitude, interpolated linearly between levels. Use
 * `createDay` to make one.
 */
export class Day {
  readonly name: string;
  /** There are at least two levels. Their pressure altitudes and any true altitudes increase. */
  readonly levels: readonly Level[];
  /** @internal */
  readonly hasHeights: boolean;

  /** @internal */
  constructor(name: string, levels: readonly Level[]) {
    this.name = name;
    this.levels = levels;
    this.hasHeights = levels.some((level) => level.geopotentialAltitude !== undefined);
  }

  /** The pressure altitudes of the lowest and highest levels, in m. */
  get span(): { from: number; to: number } {
    const { levels } = this;
    const [first, last] = [levels[0] as Level, levels[levels.length - 1] as Level];
    return { from: first.pressureAltitude, to: last.pressureAltitude };
  }
}

/**
 * Divides a profile into segments: one below the first level, one between each pair of adjacent
 * levels or layer bases, and one above the last level.
 */
export function buildSegments(atmosphere: Atmosphere, profile: Day): Segment[] {
  const dry = buildDrySegments(atmosphere, profile);
  const heights = profile.levels.flatMap(({ pressureAltitude: x, geopotentialAltitude }) =>
    geopotentialAltitude === undefined ? [] : [{ x, y: geopotentialAltitude - x }],
  );
  return anchorDValues(atmosphere, dry, heights.length > 0 ? heights : [{ x: 0, y: 0 }]);
}

/** Returns a day's segments with the D-values of dry air, taking the first level as zero. */
function buildDrySegments(atmosphere: Atmosphere, { levels, span }: Day): Segment[] {
  const temperatures = levels.map((level) => ({
    x: level.pressureAltitude,
    y: level.staticTemperature,
  }));
  const bases = atmosphere.layers.map(({ altitude }) => altitude);
  const inRange = [
    ...temperatures.map(({ x }) => x),
    ...bases.filter((x) => x > span.from && x < span.to),
  ].map((x) => Math.min(Math.max(x, atmosphere.bottom), atmosphere.top));
  const cuts = [...new Set(inRange)].sort((a, b) => a - b);

  const segments: Segment[] = [];
  let layerBelow: Layer | undefined;
  for (const [index, from] of cuts.entries()) {
    const layer = atmosphere.layerAt(from);
    const thickness = layer.thickness + thicknessIn(layer, from);
    const temperature = interpolate(temperatures, from);
    const offset = temperature - temperatureIn(layer, from);
    const to = cuts[index + 1];
    const slope =
      to === undefined
        ? 0
        : (interpolate(temperatures, to) - temperature) / (to - from) - layer.gradient;
    const dValue = layerBelow
      ? dValueIn(segments.at(-1) as Segment, layerBelow, from, thickness)
      : 0;
    if (!layerBelow) {
      segments.push({ from, offset, slope: 0, thickness, dValue, dValueSlope: undefined });
    }
    segments.push({ from, offset, slope, thickness, dValue, dValueSlope: undefined });
    layerBelow = layer;
  }
  return segments;
}

/**
 * Adjusts the segments to match known D-values. Between known points the D-value is interpolated
 * linearly. Beyond the outermost points it changes as it does in dry air.
 */
function anchorDValues(
  atmosphere: Atmosphere,
  dry: readonly Segment[],
  known: readonly XYPoint[],
): Segment[] {
  const [first, last] = [known[0] as XYPoint, known.at(-1) as XYPoint];
  const shiftAt = ({ x, y }: XYPoint): number => {
    const layer = atmosphere.layerAt(x);
    const segment = dry[findIndexAtOrBelow(dry, x, ({ from }) => from)] as Segment;
    return y - dValueIn(segment, layer, x, layer.thickness + thicknessIn(layer, x));
  };
  const [below, above] = [shiftAt(first), shiftAt(last)];
  return dry.map((segment, index) => {
    const { from, dValue } = segment;
    const to = dry[index + 1]?.from;
    if (index === 0 || from < first.x) return { ...segment, dValue: dValue + below };
    if (to === undefined || from >= last.x) return { ...segment, dValue: dValue + above };
    const measured = interpolate(known, from);
    return {
      ...segment,
      dValue: measured,
      dValueSlope: (interpolate(known, to) - measured) / (to - from),
    };
  });
}
