import type { Atmosphere, Gas } from './atmosphere.js';
import { LARGEST_SEAM } from './layer.js';
import type { Span } from './span.js';

/** The properties of still air that other givens reduce to. */
export type AirProperty =
  | 'staticTemperature'
  | 'staticPressure'
  | 'staticDensity'
  | 'kinematicViscosity'
  | 'geopotentialAltitude';

/** An altitude may be zero, so its miss is measured against this many metres. */
export const ALTITUDE_SCALE = 1e4;

export function propertyIn(atmosphere: Atmosphere, key: AirProperty, air: Gas): number {
  switch (key) {
    case 'staticTemperature':
      return air.temperature;
    case 'staticPressure':
      return air.pressure;
    case 'staticDensity':
      return atmosphere.density(air);
    case 'kinematicViscosity':
      return atmosphere.kinematicViscosity(air);
    case 'geopotentialAltitude':
      return air.altitude;
  }
}

/**
 * Density and kinematic viscosity reverse only where the air cools very fast; the others never do.
 */
export function mayTurn(key: AirProperty, span: Span): boolean {
  return span.isSteep && (key === 'staticDensity' || key === 'kinematicViscosity');
}

/** What a property can be in a span. */
export interface Bounds {
  readonly span: Span;
  /** Beyond these it is nowhere in the span, nor in the seams at its ends. */
  readonly least: number;
  readonly most: number;
  /** Between these it is met exactly once, and well clear of the ends. */
  readonly clearAbove: number;
  readonly clearBelow: number;
}

export function boundsIn(atmosphere: Atmosphere, key: AirProperty, span: Span): Bounds {
  const ends = [span.bottom, span.top].map((air) => propertyIn(atmosphere, key, air));
  // A seam moves T and P, and so ν by up to 3.5 times as much. A steep span changes by a few
  // percent.
  const share = mayTurn(key, span) ? 0.1 : 10 * LARGEST_SEAM;
  const margin = (end: number): number =>
    share * (key === 'geopotentialAltitude' ? ALTITUDE_SCALE : end);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  return {
    span,
    least: least - margin(least),
    most: most + margin(most),
    clearAbove: least + margin(least),
    clearBelow: most - margin(most),
  };
}
