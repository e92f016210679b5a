import type { Gas } from './atmosphere.js';

// Water vapour over liquid water, by Buck's formula as he revised it in 1996. It is fitted from −40 to
// 50 °C, and is used as it stands beyond that.

const ICE_POINT = 273.15;

/** e = A exp((B − t/D) t/(C + t)), with t in °C and e in Pa. */
const [A, B, C, D] = [611.21, 18.678, 257.14, 234.5];

/** 1 − Mw/Md: how much lighter a mole of vapour is than one of dry air. */
const MOLAR_MASS_DEFICIT = 0.378;

/** The vapour pressure of air that is saturated at this temperature. */
export function saturationPressure(temperature: number): number {
  const t = temperature - ICE_POINT;
  return t <= -C ? 0 : A * Math.exp(((B - t / D) * t) / (C + t));
}

/** The inverse of {@link saturationPressure}, which is the smaller root of a quadratic in t. Dry air has none. */
export function dewPointOf(vapourPressure: number): number | null {
  if (vapourPressure === 0) return null;
  const log = Math.log(vapourPressure / A);
  return ICE_POINT + (2 * C * log) / (B - log + Math.sqrt((B - log) ** 2 - (4 * C * log) / D));
}

/** The temperature at which dry air would have the density, and the speed of sound, of this moist air. */
export function virtualTemperatureOf(
  { temperature, pressure }: Gas,
  vapourPressure: number,
): number {
  return temperature / (1 - (MOLAR_MASS_DEFICIT * vapourPressure) / pressure);
}
