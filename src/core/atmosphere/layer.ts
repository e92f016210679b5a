import { MAX_NEWTON_ITERATIONS } from '../secant.js';

/** A layer of the atmosphere, by the breakpoints at its base. SI. */
export interface Layer {
  /** Hb, geopotential metres. */
  readonly altitude: number;
  /** Tb, K. */
  readonly temperature: number;
  /** Pb, Pa. */
  readonly pressure: number;
  /** Lb, K/m. */
  readonly gradient: number;
}

/** A layer whose temperature and pressure may be left to follow from the layer below. */
export type LayerOptions = Pick<Layer, 'altitude' | 'gradient'> & Partial<Layer>;

/** A layer in its place in a model. */
export interface ModelLayer extends Layer {
  /** The integral of dH/T from sea level to its base, m/K. See thicknessIn. */
  readonly thickness: number;
}

// In this file, `hydrostatic` is g0′/R in K/m.

/** Equation 3. */
export function temperatureIn(layer: Layer, altitude: number): number {
  return layer.temperature + layer.gradient * (altitude - layer.altitude);
}

/**
 * The integral of dH/T from the base, in m/K: how much thicker the air gets for each kelvin. log1p
 * keeps it exact as the gradient nears zero.
 */
export function thicknessIn(layer: Layer, altitude: number): number {
  const { gradient } = layer;
  const rise = (altitude - layer.altitude) / layer.temperature;
  return gradient === 0 ? rise : Math.log1p(gradient * rise) / gradient;
}

/** Equations 5 and 6. */
export function pressureIn(layer: Layer, altitude: number, hydrostatic: number): number {
  return layer.pressure * Math.exp(-hydrostatic * thicknessIn(layer, altitude));
}

/** Equation 25. */
export function altitudeOfTemperature(layer: Layer, temperature: number): number {
  return layer.altitude + (temperature - layer.temperature) / layer.gradient;
}

/**
 * Where a quantity has fallen to `ratio` of its value at the base. `decay` is g0′/R for pressure
 * (equations 26 and 27) and g0′/R + Lb for density (28 and 29).
 */
export function altitudeOfRatio(layer: Layer, ratio: number, decay: number): number {
  return altitudeOfThickness(layer, -Math.log(ratio) / decay);
}

/**
 * Where kinematic viscosity is `ratio` times its value at the base, in a layer that is not steep.
 * In the thickness, ln(T/Tb)/Lb, its logarithm is straight but for Sutherland's T + S, which bends it a little
 * and always one way, so Newton's method needs two or three steps.
 */
export function altitudeOfKinematicViscosity(
  layer: Layer,
  ratio: number,
  hydrostatic: number,
  sutherland: number,
): number {
  const { temperature: base, gradient } = layer;
  const growth = hydrostatic + 2.5 * gradient;
  const target = Math.log(ratio);
  let thickness = target / (growth - (gradient * base) / (base + sutherland));
  for (let steps = 0; steps < MAX_NEWTON_ITERATIONS && gradient !== 0; steps++) {
    const temperature = base * Math.exp(gradient * thickness);
    const residual =
      growth * thickness - Math.log((temperature + sutherland) / (base + sutherland)) - target;
    const step = residual / (growth - (gradient * temperature) / (temperature + sutherland));
    thickness -= step;
    // Each step squares the error, so one of 1e-7 in ln T leaves only rounding.
    if (Math.abs(gradient * step) <= 1e-7) break;
  }
  return altitudeOfThickness(layer, thickness);
}

/** The inverse of {@link thicknessIn}. */
function altitudeOfThickness(layer: Layer, thickness: number): number {
  const { gradient } = layer;
  const rise = gradient === 0 ? thickness : Math.expm1(gradient * thickness) / gradient;
  return layer.altitude + layer.temperature * rise;
}

/** Fills in each missing temperature and pressure from the layer below. */
export function completeLayers(layers: readonly LayerOptions[], hydrostatic: number): Layer[] {
  let below: Layer | undefined;
  return layers.map(({ altitude, temperature, pressure, gradient }) => {
    temperature ??= below ? temperatureIn(below, altitude) : NaN;
    pressure ??= below ? pressureIn(below, altitude, hydrostatic) : NaN;
    return (below = { altitude, temperature, pressure, gradient });
  });
}

/** The layers with every temperature and pressure but the first left to be derived. */
export function joined(layers: readonly LayerOptions[]): LayerOptions[] {
  return layers.map((layer, index) =>
    index === 0 ? layer : { altitude: layer.altitude, gradient: layer.gradient },
  );
}

/** A relative step at a base up to this size is a seam, left by rounded breakpoints. */
export const LARGEST_SEAM = 1e-4;

/** The relative steps in temperature and pressure from one layer to the next. */
export function stepsBetween(
  below: Layer,
  above: Layer,
  hydrostatic: number,
): { temperature: number; pressure: number } {
  return {
    temperature: Math.abs(above.temperature / temperatureIn(below, above.altitude) - 1),
    pressure: Math.abs(above.pressure / pressureIn(below, above.altitude, hydrostatic) - 1),
  };
}

/** Whether two layers are one, or meet with no more than a seam. */
export function areContinuous(below: Layer, above: Layer, hydrostatic: number): boolean {
  if (below === above) return true;
  const { temperature, pressure } = stepsBetween(below, above, hydrostatic);
  return Math.max(temperature, pressure) <= LARGEST_SEAM;
}
