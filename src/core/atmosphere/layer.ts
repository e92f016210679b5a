import { MAX_NEWTON_ITERATIONS } from '../secant.js';

// The equations of one atmospheric layer, in which temperature is linear in geopotential altitude
// H. All values are in SI units, and `hydrostatic` is g0′/R in K/m.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** A layer of the atmosphere, defined by the values (breakpoints) at its base. */
export interface Layer {
  /** Hb, the geopotential altitude of the base, in m. */
  readonly altitude: number;
  /** Tb, the temperature at the base, in K. */
  readonly temperature: number;
  /** Pb, the pressure at the base, in Pa. */
  readonly pressure: number;
  /** Lb, the temperature gradient dT/dH, in K/m. */
  readonly gradient: number;
}

/** A layer whose base temperature and pressure are derived from the layer below if omitted. */
export type LayerOptions = Pick<Layer, 'altitude' | 'gradient'> & Partial<Layer>;

/** A layer of a complete model, with its base's thickness computed once. */
export interface ModelLayer extends Layer {
  /** The integral of dH/T from sea level to the base, in m/K. See {@link thicknessIn}. */
  readonly thickness: number;
}

/** Returns temperature in K, T = Tb + Lb (H − Hb) (equation 3). */
export function temperatureIn(layer: Layer, altitude: number): number {
  return layer.temperature + layer.gradient * (altitude - layer.altitude);
}

/**
 * Returns the integral of dH/T from the base, in m/K. This is ln(T/Tb)/Lb, or (H − Hb)/Tb in an
 * isothermal layer. It is called thickness because it is how much thicker the column of air becomes
 * for each kelvin of warming. `log1p` keeps it accurate as Lb approaches zero.
 */
export function thicknessIn(layer: Layer, altitude: number): number {
  const { gradient } = layer;
  const rise = (altitude - layer.altitude) / layer.temperature;
  return gradient === 0 ? rise : Math.log1p(gradient * rise) / gradient;
}

/**
 * Returns pressure in Pa from the hydrostatic equation.
 * - With a gradient, P = Pb (Tb/T)^(g0′/(R Lb)) (equation 5).
 * - In an isothermal layer, P = Pb exp(−g0′ (H − Hb)/(R Tb)) (equation 6).
 */
export function pressureIn(layer: Layer, altitude: number, hydrostatic: number): number {
  return layer.pressure * Math.exp(-hydrostatic * thicknessIn(layer, altitude));
}

/** Returns the altitude in m that has a temperature, H = Hb + (T − Tb)/Lb (equation 25). */
export function altitudeOfTemperature(layer: Layer, temperature: number): number {
  return layer.altitude + (temperature - layer.temperature) / layer.gradient;
}

/**
 * Returns the altitude in m at which pressure or density is `ratio` times its value at the base.
 *
 * @param decay g0′/R for pressure (equations 26 and 27), or g0′/R + Lb for density (equations 28
 *   and 29).
 */
export function altitudeOfRatio(layer: Layer, ratio: number, decay: number): number {
  return altitudeOfThickness(layer, -Math.log(ratio) / decay);
}

/**
 * Returns the altitude in m at which kinematic viscosity is `ratio` times its value at the base.
 * The layer must not be steep (see `Slab.isSteep`).
 *
 * ln ν is linear in the thickness ln(T/Tb)/Lb, except for the T + S term of Sutherland's law. That
 * term adds a slight curvature of constant sign, so Newton's method needs two or three steps.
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
    // Convergence is quadratic, so only rounding error remains after a step of 1e-7 in ln T.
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
    below = { altitude, temperature, pressure, gradient };
    return below;
  });
}

/**
 * Removes the base temperature and pressure from every layer but the first, so they are derived.
 */
export function withDerivedBreakpoints(layers: readonly LayerOptions[]): LayerOptions[] {
  return layers.map((layer, index) =>
    index === 0 ? layer : { altitude: layer.altitude, gradient: layer.gradient },
  );
}

/**
 * A seam is a small jump in temperature or pressure at a layer's base, caused by rounded
 * breakpoints. This is the largest relative jump that counts as a seam.
 */
export const LARGEST_SEAM = 1e-4;

/** Returns the relative jumps in temperature and pressure at the base of the upper layer. */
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

/** Returns whether two layers are the same layer, or meet with a jump no larger than a seam. */
export function areContinuous(below: Layer, above: Layer, hydrostatic: number): boolean {
  if (below === above) return true;
  const { temperature, pressure } = stepsBetween(below, above, hydrostatic);
  return Math.max(temperature, pressure) <= LARGEST_SEAM;
}
