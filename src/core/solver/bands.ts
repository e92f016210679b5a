import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import type { Band } from '../atmosphere/ranges.js';
import type { Slab } from '../atmosphere/slab.js';
import { MAX_MACH } from '../quantities/limits.js';
import { type XYPoint, findBracketedRoot } from '../secant.js';
import { type MachSource, clampMachSquared, machSquaredIn } from './mach-source.js';
import { MIN_ROOT_SEPARATION } from './search.js';

// A band is a range of altitude in which every point fits the inputs. Bands occur in isothermal
// layers, when the inputs determine only the temperature.

/** A temperature within this fraction of an isothermal layer's was probably meant to equal it. */
const NEAR_ISOTHERMAL = 1e-3;

/** Returns the parts of these slabs in which the speed is possible, merging adjacent parts. */
export function findBands(day: DayAtmosphere, slabs: readonly Slab[], speed: MachSource): Band[] {
  const bands: Band[] = [];
  for (const slab of slabs) {
    const part = clipToMachRange(day, slab, speed);
    if (!part) continue;
    const below = bands.at(-1)?.to === part.from ? bands.pop() : undefined;
    bands.push({ from: below?.from ?? part.from, to: part.to });
  }
  return bands;
}

/**
 * Returns the part of an isothermal slab in which the Mach number is in range. M² is monotonic in
 * such a slab, so it crosses each limit at most once.
 */
function clipToMachRange(day: DayAtmosphere, slab: Slab, speed: MachSource): Band | undefined {
  const { bottom, top } = slab;
  const { atmosphere } = day;
  const from = { x: bottom.pressureAltitude, y: machSquaredIn(atmosphere, bottom, speed) };
  const to = { x: top.pressureAltitude, y: machSquaredIn(atmosphere, top, speed) };

  const clipEnd = (end: XYPoint, opposite: XYPoint): number => {
    if (clampMachSquared(end.y, speed.key) >= 0) return end.x;
    const limit = end.y < 0 ? 0 : MAX_MACH * MAX_MACH;
    if (!((end.y - limit) * (opposite.y - limit) < 0)) return NaN;
    const excess = (x: number): number =>
      machSquaredIn(atmosphere, day.airIn(slab, x), speed) - limit;
    return findBracketedRoot(
      excess,
      { x: from.x, y: from.y - limit },
      { x: to.x, y: to.y - limit },
      1e-9,
    );
  };
  const part = { from: clipEnd(from, to), to: clipEnd(to, from) };
  // A band that has shrunk to one altitude is at the end of a slab, where the search has already
  // found that altitude as a root.
  return part.to - part.from >= MIN_ROOT_SEPARATION ? part : undefined;
}

/** Returns the bands of the isothermal slabs that have almost this temperature. */
export function findNearbyBands(
  day: DayAtmosphere,
  temperature: number,
  speed: MachSource,
): Band[] {
  const slabs: Slab[] = [];
  for (const slab of day.slabs) {
    if (
      slab.gradient === 0 &&
      Math.abs(temperature / slab.bottom.temperature - 1) <= NEAR_ISOTHERMAL
    ) {
      slabs.push(slab);
    }
  }
  return findBands(day, slabs, speed);
}
