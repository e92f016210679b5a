import type { Day, Span } from '../atmosphere/day.js';
import type { Band } from '../atmosphere/ranges.js';
import { secantRoot } from '../secant.js';
import { SAME_ROOT } from './search.js';
import { type Speed, admitted, machSquaredIn } from './speeds.js';
import { HIGHEST_MACH } from './limits.js';

/** A temperature this near an isothermal layer's was probably meant to be it. */
const NEAR = 1e-3;

/** The parts of these spans in which the speed is possible, with neighbours joined. */
export function bandsOf(day: Day, spans: readonly Span[], speed: Speed): Band[] {
  const bands: Band[] = [];
  if (spans.length === 0) return bands;
  for (const span of spans) {
    const part = possiblePart(day, span, speed);
    if (!part) continue;
    const below = bands.at(-1)?.to === part.from ? bands.pop() : undefined;
    bands.push({ from: below?.from ?? part.from, to: part.to });
  }
  // What is cut down to one altitude is the end of a span, and so already a root.
  return bands.filter(({ from, to }) => to - from >= SAME_ROOT);
}

/** At one temperature M² moves one way with altitude, so it passes each of its limits only once. */
function possiblePart(day: Day, { layer, bottom, top }: Span, speed: Speed): Band | undefined {
  const { atmosphere } = day;
  const from = { x: bottom.pressureAltitude, y: machSquaredIn(atmosphere, bottom, speed) };
  const to = { x: top.pressureAltitude, y: machSquaredIn(atmosphere, top, speed) };

  const [low, high] = [from, to].map((end) => {
    if (admitted(end.y, speed.key) >= 0) return end.x;
    const opposite = end === from ? to : from;
    const limit = end.y < 0 ? 0 : HIGHEST_MACH * HIGHEST_MACH;
    if (!((end.y - limit) * (opposite.y - limit) < 0)) {
      return admitted(opposite.y, speed.key) >= 0 ? opposite.x : undefined;
    }
    const excess = (x: number): number =>
      machSquaredIn(atmosphere, day.airIn(layer, x), speed) - limit;
    return secantRoot(excess, { x: from.x, y: from.y - limit }, { x: to.x, y: to.y - limit }, 1e-9);
  });
  return low === undefined || high === undefined ? undefined : { from: low, to: high };
}

/** The bands of the isothermal spans that have very nearly this temperature. */
export function bandsNear(day: Day, temperature: number, speed: Speed): Band[] {
  const spans: Span[] = [];
  for (const span of day.spans) {
    if (span.layer.gradient === 0 && Math.abs(temperature / span.bottom.temperature - 1) <= NEAR)
      spans.push(span);
  }
  return bandsOf(day, spans, speed);
}
