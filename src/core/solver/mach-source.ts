import type { Atmosphere, Gas } from '../atmosphere/atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { Given } from '../quantities/definition.js';
import { HIGHEST_MACH } from '../quantities/limits.js';

/** Calibrated and equivalent airspeed are not among them, since each only restates a pressure. */
export type MachSourceKey =
  | 'mach'
  | 'trueAirspeed'
  | 'dynamicPressure'
  | 'reynoldsNumber'
  | 'specificEnergy'
  | 'totalTemperature'
  | 'impactPressure'
  | 'totalPressure';

/** A given that yields the Mach number once the air is known: an airspeed, but also a total temperature. */
export interface MachSource {
  readonly key: MachSourceKey;
  readonly value: number;
  /** The share of the rise to total temperature that is in the value: 1 but for a probe. */
  readonly recovery: number;
}

export const AT_REST = { key: 'mach', value: 0, recovery: 1 } as const;

/** M² in this air. It is negative where a total is below its static counterpart. */
export function machSquaredIn(
  atmosphere: Atmosphere,
  air: Gas,
  { key, value, recovery }: MachSource,
): number {
  switch (key) {
    case 'mach':
      return value * value;
    case 'trueAirspeed': // Equation 16.
      return (value * value) / atmosphere.speedOfSoundSquaredIn(air);
    case 'dynamicPressure': // Equation 15.
      return (2 * value) / (atmosphere.gamma * air.pressure);
    case 'reynoldsNumber': {
      // Equation 23.
      const speed =
        (value * atmosphere.kinematicViscosity(air)) / atmosphere.constants.reynoldsLength;
      return (speed * speed) / atmosphere.speedOfSoundSquaredIn(air);
    }
    case 'specificEnergy': {
      // Equation 24.
      const speedSquared = 2 * atmosphere.gravity(air.altitude) * (value - air.altitude);
      return speedSquared / atmosphere.speedOfSoundSquaredIn(air);
    }
    case 'totalTemperature': // Equation 22.
      return (
        (2 * (value - air.temperature)) / ((atmosphere.gamma - 1) * recovery * air.temperature)
      );
    case 'impactPressure':
      return atmosphere.pitot.machSquared(value / air.pressure);
    case 'totalPressure': // Equation 14.
      return atmosphere.pitot.machSquared((value - air.pressure) / air.pressure);
  }
}

/** The inverse of {@link machSquaredIn}. */
export function speedValueIn(
  atmosphere: Atmosphere,
  air: Gas,
  { key, recovery }: MachSource,
  machSquared: number,
): number {
  switch (key) {
    case 'mach':
      return Math.sqrt(machSquared);
    case 'trueAirspeed':
      return Math.sqrt(machSquared * atmosphere.speedOfSoundSquaredIn(air));
    case 'dynamicPressure':
      return (atmosphere.gamma / 2) * air.pressure * machSquared;
    case 'reynoldsNumber': {
      const speed = Math.sqrt(machSquared * atmosphere.speedOfSoundSquaredIn(air));
      return (speed * atmosphere.constants.reynoldsLength) / atmosphere.kinematicViscosity(air);
    }
    case 'specificEnergy': {
      const speedSquared = machSquared * atmosphere.speedOfSoundSquaredIn(air);
      return air.altitude + speedSquared / (2 * atmosphere.gravity(air.altitude));
    }
    case 'totalTemperature':
      return air.temperature * atmosphere.totalTemperatureRatio(recovery * machSquared);
    case 'impactPressure':
      return air.pressure * atmosphere.pitot.impactRatio(machSquared);
    case 'totalPressure':
      return air.pressure * (1 + atmosphere.pitot.impactRatio(machSquared));
  }
}

/** Whether M² comes from a difference, and so is negative for some values and noisy near rest. */
export function isTotal(key: MachSourceKey): boolean {
  return key === 'totalPressure' || key === 'totalTemperature' || key === 'specificEnergy';
}

/** M² with the rounding at the two ends of its range removed, or NaN if it is out of range. */
export function clampMachSquared(machSquared: number, key: MachSourceKey): number {
  const highest = HIGHEST_MACH * HIGHEST_MACH;
  if (machSquared > highest) return machSquared < highest * (1 + 5e-10) ? highest : NaN;
  if (machSquared < 1e-13 && isTotal(key)) return machSquared > -1e-10 ? 0 : NaN;
  return machSquared;
}

/** @param probeRecovery Serves only a probe's temperature. */
export function toMachSource(
  model: Model,
  { parameter, value }: Given,
  probeRecovery: number,
): MachSource {
  return {
    key: parameter.group as MachSourceKey,
    value: parameter.restates?.convert(value, model) ?? value,
    recovery: parameter.key === 'probeTemperature' ? probeRecovery : 1,
  };
}
