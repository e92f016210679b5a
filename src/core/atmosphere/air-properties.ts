import type { Atmosphere, Gas } from './atmosphere.js';
import { LARGEST_SEAM } from './layer.js';
import type { Slab } from './slab.js';

/** The properties of still air that the solver reduces other inputs to. */
export type AirProperty =
  | 'staticTemperature'
  | 'staticPressure'
  | 'staticDensity'
  | 'kinematicViscosity'
  | 'geopotentialAltitude';

/** An altitude can be zero, so its error is taken relative to this length, in metres. */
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
 * Returns whether a property can have a turning point inside a slab. Density and kinematic
 * viscosity can, but only where temperature falls very fast with altitude.
 */
export function mayTurn(key: AirProperty, slab: Slab): boolean {
  return slab.isSteep && (key === 'staticDensity' || key === 'kinematicViscosity');
}

/** The range of values that a property takes in a slab. */
export interface PropertyBounds {
  readonly slab: Slab;
  /** The property is between `least` and `most` throughout the slab and the seams at its ends. */
  readonly least: number;
  readonly most: number;
  /** A value between `clearAbove` and `clearBelow` occurs exactly once, well inside the slab. */
  readonly clearAbove: number;
  readonly clearBelow: number;
}

export function computeBounds(
  atmosphere: Atmosphere,
  key: AirProperty,
  slab: Slab,
): PropertyBounds {
  const ends = [slab.bottom, slab.top].map((air) => propertyIn(atmosphere, key, air));
  // The bounds need a margin. T and P jump at a seam, and ν jumps by up to 3.5 times as much. In a
  // steep slab, a turning point can take the property a few percent beyond its end values.
  const relativeMargin = mayTurn(key, slab) ? 0.1 : 10 * LARGEST_SEAM;
  const margin = (end: number): number =>
    relativeMargin * (key === 'geopotentialAltitude' ? ALTITUDE_SCALE : end);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  return {
    slab,
    least: least - margin(least),
    most: most + margin(most),
    clearAbove: least + margin(least),
    clearBelow: most - margin(most),
  };
}
