import type { Air, Atmosphere } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import { type Layer, altitudeOfRatio, altitudeOfTemperature } from '../atmosphere/layer.js';
import type { Equation } from './search.js';

/** The properties of still air that other givens reduce to. */
export type ProfileKey =
  | 'staticTemperature'
  | 'staticPressure'
  | 'staticDensity'
  | 'kinematicViscosity'
  | 'geopotentialAltitude';

/** Wide enough that an isothermal layer's temperature, written to ten digits, still finds it. */
const TEMPERATURE_TOLERANCE = 5e-10;

/** At Mach 100, P = Pt − qc keeps twelve digits. */
const TOLERANCE = 1e-11;

/** An altitude may be zero, so its miss is measured against this many metres. */
export const ALTITUDE_SCALE = 1e4;

export function profileValue(atmosphere: Atmosphere, key: ProfileKey, air: Air): number {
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

/** The equation "this property of the air has this value". */
export class Profile implements Equation {
  readonly key: ProfileKey;
  readonly value: number;
  readonly tolerance: number;
  readonly mayTurn: boolean;
  readonly rootIn: ((layer: Layer) => number) | undefined;
  private readonly atmosphere: Atmosphere;
  private readonly scale: number;

  constructor(day: Day, key: ProfileKey, value: number) {
    this.key = key;
    this.value = value;
    this.tolerance = key === 'staticTemperature' ? TEMPERATURE_TOLERANCE : TOLERANCE;
    this.rootIn = closedForm(day, key, value);
    this.mayTurn = this.rootIn === undefined;
    this.atmosphere = day.atmosphere;
    this.scale = key === 'geopotentialAltitude' ? ALTITUDE_SCALE : Math.abs(value);
  }

  residual(air: Air): number {
    return (profileValue(this.atmosphere, this.key, air) - this.value) / this.scale;
  }
}

function closedForm(day: Day, key: ProfileKey, value: number): Equation['rootIn'] {
  const { hydrostatic, gasConstant } = day.atmosphere;
  if (key === 'staticTemperature') {
    return (layer) => altitudeOfTemperature(layer, value - day.offset);
  }
  if (key === 'staticPressure') {
    return (layer) => altitudeOfRatio(layer, value / layer.pressure, hydrostatic);
  }
  if (key === 'staticDensity' && day.offset === 0) {
    return (layer) => {
      const ratio = (value * gasConstant * layer.temperature) / layer.pressure;
      return altitudeOfRatio(layer, ratio, hydrostatic + layer.gradient);
    };
  }
  return undefined;
}
