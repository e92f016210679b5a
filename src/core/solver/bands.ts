import type { Day } from '../atmosphere/day.js';
import type { Band } from '../atmosphere/ranges.js';
import type { Span } from '../atmosphere/span.js';
import { HIGHEST_MACH } from '../quantities/limits.js';
import { type Point, secantRoot } from '../secant.js';
import { SAME_ROOT } from './search.js';
import { type Speed, admitted, machSquaredIn } from './speeds.js';

/** A temperature this near an isothermal layer's was probably meant to be it. */
const NEAR = 1e-3;

/** The parts of these spans in which the speed is possible, with neighbours joined. */
export function bandsOf(day: Day, spans: readonly Span[], speed: Speed): Band[] {
  const bands: Band[] = [];
  for (const span of spans) {
    const part = possiblePart(day, span, speed);
    if (!part) continue;
    const below = bands.at(-1)?.to === part.from ? bands.pop() : undefined;
    bands.push({ from: below?.from ?? part.from, to: part.to });
  }
  return bands;
}

/** At one temperature M² moves one way with altitude, so it passes each of its limits only once. */
function possiblePart(day: Day, span: Span, speed: Speed): Band | undefined {
  const { bottom, top } = span;
  const { atmosphere } = day;
  const from = { x: bottom.pressureAltitude, y: machSquaredIn(atmosphere, bottom, speed) };
  const to = { x: top.pressureAltitude, y: machSquaredIn(atmosphere, top, speed) };

  const endNear = (end: Point, opposite: Point): number => {
    if (admitted(end.y, speed.key) >= 0) return end.x;
    const limit = end.y < 0 ? 0 : HIGHEST_MACH * HIGHEST_MACH;
    if (!((end.y - limit) * (opposite.y - limit) < 0)) return NaN;
    const excess = (x: number): number =>
      machSquaredIn(atmosphere, day.airIn(span, x), speed) - limit;
    return secantRoot(excess, { x: from.x, y: from.y - limit }, { x: to.x, y: to.y - limit }, 1e-9);
  };
  const part = { from: endNear(from, to), to: endNear(to, from) };
  // What is cut down to one altitude is the end of a span, and so already a root.
  return part.to - part.from >= SAME_ROOT ? part : undefined;
}

/** The bands of the isothermal spans that have very nearly this temperature. */
export function bandsNear(day: Day, temperature: number, speed: Speed): Band[] {
  const spans: Span[] = [];
  for (const span of day.spans) {
    if (span.gradient === 0 && Math.abs(temperature / span.bottom.temperature - 1) <= NEAR) {
      spans.push(span);
    }
  }
  return bandsOf(day, spans, speed);
}
