import type { Atmosphere, Gas } from '../atmosphere/atmosphere.js';
import type { Model } from '../atmosphere/model.js';
import type { InputValue } from '../quantities/definition.js';
import { MAX_MACH } from '../quantities/limits.js';

// Converts between M² and each input that depends on speed. All values are in SI units.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** Calibrated and equivalent airspeed are absent because they are converted to pressures first. */
export type MachSourceKey =
  | 'mach'
  | 'trueAirspeed'
  | 'dynamicPressure'
  | 'reynoldsNumber'
  | 'specificEnergy'
  | 'totalTemperature'
  | 'impactPressure'
  | 'totalPressure';

/** An input that gives the Mach number once the air is known, such as an airspeed or a total. */
export interface MachSource {
  readonly key: MachSourceKey;
  readonly value: number;
  /** The recovery factor r in Tt = T (1 + r (γ − 1)/2 M²). It is 1 except for a probe. */
  readonly recovery: number;
}

export const AT_REST = { key: 'mach', value: 0, recovery: 1 } as const;

/** Returns M² in this air. The result is negative if a total is below its static counterpart. */
export function machSquaredIn(
  atmosphere: Atmosphere,
  air: Gas,
  { key, value, recovery }: MachSource,
): number {
  switch (key) {
    case 'mach':
      return value * value;
    case 'trueAirspeed': // V = M a (equation 16).
      return (value * value) / atmosphere.speedOfSoundSquaredIn(air);
    case 'dynamicPressure': // q = ρ V²/2 = γ P M²/2 (equation 15).
      return (2 * value) / (atmosphere.gamma * air.pressure);
    case 'reynoldsNumber': {
      // Re = ρ V l/μ (equation 23).
      const speed =
        (value * atmosphere.kinematicViscosity(air)) / atmosphere.constants.reynoldsLength;
      return (speed * speed) / atmosphere.speedOfSoundSquaredIn(air);
    }
    case 'specificEnergy': {
      // Es = H + V²/(2 g) (equation 24).
      const speedSquared = 2 * atmosphere.gravity(air.altitude) * (value - air.altitude);
      return speedSquared / atmosphere.speedOfSoundSquaredIn(air);
    }
    case 'totalTemperature': // Tt = T (1 + r (γ − 1)/2 M²) (equation 22, with a recovery factor).
      return (
        (2 * (value - air.temperature)) / ((atmosphere.gamma - 1) * recovery * air.temperature)
      );
    case 'impactPressure':
      return atmosphere.pitot.machSquared(value / air.pressure);
    case 'totalPressure': // qc = Pt − P (equation 14).
      return atmosphere.pitot.machSquared((value - air.pressure) / air.pressure);
  }
}

/** Returns the source's value at a given M². This is the inverse of {@link machSquaredIn}. */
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

/**
 * Returns whether the quantity is a total. M² then comes from a difference, so it can be negative
 * and is imprecise near zero speed.
 */
export function isTotal(key: MachSourceKey): boolean {
  return key === 'totalPressure' || key === 'totalTemperature' || key === 'specificEnergy';
}

/**
 * Clamps an M² that is within rounding error of Mach 0 or Mach 100 to that limit. Returns NaN if M²
 * is further out of range.
 */
export function clampMachSquared(machSquared: number, key: MachSourceKey): number {
  const highest = MAX_MACH * MAX_MACH;
  if (machSquared > highest) return machSquared < highest * (1 + 5e-10) ? highest : NaN;
  if (machSquared < 1e-13 && isTotal(key)) return machSquared > -1e-10 ? 0 : NaN;
  return machSquared;
}

/** Converts an input to a Mach source. `probeRecovery` applies only to a probe temperature. */
export function toMachSource(
  model: Model,
  { parameter, value }: InputValue,
  probeRecovery: number,
): MachSource {
  return {
    key: parameter.group as MachSourceKey,
    value: parameter.restates?.convert(value, model) ?? value,
    recovery: parameter.key === 'probeTemperature' ? probeRecovery : 1,
  };
}
