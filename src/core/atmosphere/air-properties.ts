import type { Atmosphere, Gas } from './atmosphere.js';
import { LARGEST_SEAM } from './layer.js';
import type { Slab } from './slab.js';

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
export function mayTurn(key: AirProperty, slab: Slab): boolean {
  return slab.isSteep && (key === 'staticDensity' || key === 'kinematicViscosity');
}

/** What a property can be in a slab. */
export interface PropertyBounds {
  readonly slab: Slab;
  /** The property lies between these two throughout the slab, and in the seams at its ends. */
  readonly least: number;
  readonly most: number;
  /** A value between these two is met exactly once in the slab, and well clear of its ends. */
  readonly clearAbove: number;
  readonly clearBelow: number;
}

export function computeBounds(
  atmosphere: Atmosphere,
  key: AirProperty,
  slab: Slab,
): PropertyBounds {
  const ends = [slab.bottom, slab.top].map((air) => propertyIn(atmosphere, key, air));
  // The bounds need a margin. A seam steps T and P, which moves ν by up to 3.5 times as much. In a
  // steep slab the property may turn inside, and so pass its values at the ends by a few percent.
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
