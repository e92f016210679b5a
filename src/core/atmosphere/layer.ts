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

// In this file, `hydrostatic` is g0′/R in K/m.

/** Equation 3. */
export function temperatureIn(layer: Layer, altitude: number): number {
  return layer.temperature + layer.gradient * (altitude - layer.altitude);
}

/** Equations 5 and 6. log1p keeps 5 exact as the gradient nears zero. */
export function pressureIn(layer: Layer, altitude: number, hydrostatic: number): number {
  const { gradient } = layer;
  const rise = (altitude - layer.altitude) / layer.temperature;
  const stretched = gradient === 0 ? rise : Math.log1p(gradient * rise) / gradient;
  return layer.pressure * Math.exp(-hydrostatic * stretched);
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
  return altitudeOfStretched(layer, -Math.log(ratio) / decay);
}

/**
 * Where kinematic viscosity is `ratio` times its value at the base, in a layer that is not steep.
 * In s = ln(T/Tb)/Lb its logarithm is straight but for Sutherland's T + S, which bends it a little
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
  let stretched = target / (growth - (gradient * base) / (base + sutherland));
  // Each step squares the error, so one of 1e-7 in ln T leaves only rounding.
  for (let step = Infinity; Math.abs(gradient * step) > 1e-7; stretched -= step) {
    const temperature = base * Math.exp(gradient * stretched);
    const miss =
      growth * stretched - Math.log((temperature + sutherland) / (base + sutherland)) - target;
    step = miss / (growth - (gradient * temperature) / (temperature + sutherland));
  }
  return altitudeOfStretched(layer, stretched);
}

/** The inverse of the stretching in {@link pressureIn}. */
function altitudeOfStretched(layer: Layer, stretched: number): number {
  const { gradient } = layer;
  const rise = gradient === 0 ? stretched : Math.expm1(gradient * stretched) / gradient;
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
