import type { Gas } from './atmosphere.js';

// Water vapour over liquid water, by Buck's formula (1996 revision). The formula is fitted from −40
// to 50 °C, and is extrapolated outside that range.

const ICE_POINT = 273.15;

/** The coefficients of Buck's formula, e = A exp((B − t/D) t/(C + t)), with t in °C and e in Pa. */
const [A, B, C, D] = [611.21, 18.678, 257.14, 234.5];

/** 1 − Mw/Md, where Mw and Md are the molar masses of water and dry air. */
const MOLAR_MASS_DEFICIT = 0.378;

/** Returns the saturation vapour pressure in Pa at a temperature in K. */
export function saturationPressure(temperature: number): number {
  const t = temperature - ICE_POINT;
  return t <= -C ? 0 : A * Math.exp(((B - t / D) * t) / (C + t));
}

/**
 * Returns the dew point in K for a vapour pressure in Pa, or null for dry air. This inverts {@link
 * saturationPressure} by taking the smaller root of a quadratic in t.
 */
export function dewPointOf(vapourPressure: number): number | null {
  if (vapourPressure === 0) return null;
  const log = Math.log(vapourPressure / A);
  return ICE_POINT + (2 * C * log) / (B - log + Math.sqrt((B - log) ** 2 - (4 * C * log) / D));
}

/**
 * Returns the virtual temperature in K, Tv = T/(1 − 0.378 e/P), for a vapour pressure e in Pa. Dry
 * air at Tv has the same density and speed of sound as the moist air.
 */
export function virtualTemperatureOf(
  { temperature, pressure }: Gas,
  vapourPressure: number,
): number {
  return temperature / (1 - (MOLAR_MASS_DEFICIT * vapourPressure) / pressure);
}
