import { ALL_PARAMETERS } from '../../../core/quantities/parameters.js';
import type { Key } from '../../../core/quantities/solution.js';

// When a table has several altitudes, speeds or temperatures, each reader uses the first that is
// available in its list here. The lists differ on purpose. ranking.ts chooses among columns that
// hold the same quantity.

type Preference<Group extends string = 'altitude' | 'speed' | 'temperature'> = Readonly<
  Record<Group, readonly Key[]>
>;

/** A log may hold any quantity. An indicated airspeed ranks low because it is uncorrected. */
// prettier-ignore
export const LOG_PREFERENCE: Preference = {
  altitude: withSubstitutes('pressureAltitude', 'staticPressure', 'indicatedAltitude', 'geopotentialAltitude', 'geometricAltitude'),
  speed: withSubstitutes(
    'calibratedAirspeed', 'impactPressure', 'mach', 'equivalentAirspeed', 'dynamicPressure', 'totalPressure',
    'trueAirspeed', 'indicatedAirspeed', 'reynoldsNumber', 'specificEnergy',
  ),
  temperature: withSubstitutes('staticTemperature', 'totalTemperature', 'probeTemperature', 'temperatureOffset'),
};

/** In a wind tunnel, the reservoir pressure can be combined with static pressure or Mach number. */
export const TUNNEL_PREFERENCE: readonly Key[] = [
  ...LOG_PREFERENCE.altitude,
  ...LOG_PREFERENCE.temperature,
  'mach',
  'stagnationPressure',
  ...LOG_PREFERENCE.speed,
];

/** A test card holds what the instruments showed, so its `cas` is an indicated airspeed too. */
export const CARD_PREFERENCE: Preference = {
  altitude: ['pressureAltitude', 'staticPressure', 'indicatedAltitude', 'geopotentialAltitude'],
  speed: ['indicatedAirspeed', 'calibratedAirspeed', 'impactPressure', 'totalPressure'],
  temperature: ['staticTemperature', 'totalTemperature', 'probeTemperature', 'temperatureOffset'],
};

/** A day's levels are located by pressure. Their heights are optional. */
export const DAY_PREFERENCE: Preference<'altitude' | 'temperature' | 'height'> = {
  altitude: ['pressureAltitude', 'staticPressure'],
  temperature: ['staticTemperature'],
  height: ['geopotentialAltitude', 'geometricAltitude'],
};

/** `--pick` asks which of these an unknown column holds. What recorders often log comes first. */
// prettier-ignore
export const PICK_PREFERENCE: Preference = {
  altitude: ['pressureAltitude', 'indicatedAltitude', 'geometricAltitude', 'staticPressure'],
  speed: ['indicatedAirspeed', 'calibratedAirspeed', 'trueAirspeed', 'mach', 'impactPressure', 'totalPressure'],
  temperature: ['staticTemperature', 'totalTemperature'],
};

/** Returns the keys, followed by any unlisted ratio or reading that substitutes for one of them. */
function withSubstitutes(...keys: Key[]): readonly Key[] {
  const others = ALL_PARAMETERS.filter(
    ({ substitutesFor }) => substitutesFor && keys.includes(substitutesFor.key),
  );
  return [...new Set([...keys, ...others.map(({ key }) => key)])];
}
