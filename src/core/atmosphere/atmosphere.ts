import { Pitot } from '../pitot.js';
import { MAX_NEWTON_ITERATIONS } from '../secant.js';
import { type Constants, hydrostaticConstant } from './constants.js';
import {
  type Layer,
  type ModelLayer,
  altitudeOfTemperature,
  areContinuous,
  pressureIn,
  temperatureIn,
} from './layer.js';

/** The range, in geometric metres. */
const MIN_GEOMETRIC_ALTITUDE = -5000;
const MAX_GEOMETRIC_ALTITUDE = 86000;

/** Where a layer cools towards absolute zero, the atmosphere ends at this temperature, in K. */
export const COLDEST = 1e-3;

/** A micrometre, so that a base or an end written in other units still counts as reached. */
export const ALTITUDE_TOLERANCE = 1e-6;

/** Turns an altitude that differs from zero only by rounding into exactly zero. */
export function snapToZero(altitude: number): number {
  return Math.abs(altitude) < 1e-8 ? 0 : altitude;
}

/** What the equations of flow need of the air. SI. */
export interface Gas {
  /** The true geopotential altitude. */
  readonly altitude: number;
  readonly temperature: number;
  readonly pressure: number;
  /** In moist air, what takes the temperature's place in the density and the speed of sound. */
  readonly virtualTemperature?: number | undefined;
}

/** The still air at one altitude on one day. */
export interface Air extends Gas {
  readonly pressureAltitude: number;
  /** K above standard. */
  readonly offset: number;
}

/** The equations of still air, with what follows from the constants worked out once. */
export class Atmosphere {
  readonly constants: Constants;
  readonly layers: readonly ModelLayer[];
  /** Whether each layer meets the next with no more than a seam. */
  readonly isContinuous: boolean;
  readonly pitot: Pitot;
  readonly gamma: number;
  /** R = R* / M0. */
  readonly gasConstant: number;
  /** g0′/R. */
  readonly hydrostatic: number;
  /** Γ r0, the geopotential altitude of infinity (equations 11 and 12). */
  readonly geopotentialRadius: number;
  readonly seaLevelPressure: number;
  readonly seaLevelTemperature: number;
  readonly seaLevelDensity: number;
  readonly seaLevelSpeedOfSound: number;
  /** The range, in pressure altitude. */
  readonly bottom: number;
  readonly top: number;
  /** The lowest and highest temperature in the range. */
  readonly coldest: number;
  readonly warmest: number;

  constructor(constants: Constants) {
    this.constants = constants;
    this.gamma = constants.gamma;
    this.pitot = new Pitot(constants.gamma);
    this.gasConstant = constants.gasConstant / constants.molecularWeight;
    this.hydrostatic = hydrostaticConstant(constants);
    this.geopotentialRadius =
      (constants.gravity / constants.geopotentialGravity) * constants.earthRadius;

    const { layers } = constants;
    const atSeaLevel = layers.findLast(
      ({ altitude }, index) => index === 0 || altitude <= ALTITUDE_TOLERANCE,
    ) as Layer;
    const pressure = pressureIn(atSeaLevel, 0, this.hydrostatic);
    const temperature = temperatureIn(atSeaLevel, 0);
    this.seaLevelPressure = pressure;
    this.seaLevelTemperature = temperature;
    this.seaLevelDensity = this.density({ altitude: 0, pressure, temperature });
    this.seaLevelSpeedOfSound = Math.sqrt(this.speedOfSoundSquared(temperature));

    // The fields are listed one by one, so that every layer has the same shape. V8 runs much slower
    // on a mix of shapes.
    this.layers = layers.map((layer) => ({
      altitude: layer.altitude,
      temperature: layer.temperature,
      pressure: layer.pressure,
      gradient: layer.gradient,
      thickness: Math.log(pressure / layer.pressure) / this.hydrostatic,
    }));
    this.isContinuous = layers.every((layer, index) =>
      areContinuous(layers[index - 1] ?? layer, layer, this.hydrostatic),
    );

    // Rounded outwards to a centimetre, so that the ends themselves survive a change of units.
    const bottom = Math.floor(this.geopotentialAltitude(MIN_GEOMETRIC_ALTITUDE) * 100) / 100;
    const top = Math.ceil(this.geopotentialAltitude(MAX_GEOMETRIC_ALTITUDE) * 100) / 100;
    const highest = this.layerAt(Infinity);
    this.bottom = stopAtAbsoluteZero(this.layerAt(bottom), bottom);
    this.top = stopAtAbsoluteZero(highest, Math.max(top, highest.altitude));

    const temperatures = this.layers.flatMap((layer, index) => {
      const from = Math.max(index === 0 ? -Infinity : layer.altitude, this.bottom);
      const to = Math.min(this.layers[index + 1]?.altitude ?? Infinity, this.top);
      return from > to ? [] : [temperatureIn(layer, from), temperatureIn(layer, to)];
    });
    this.coldest = Math.min(...temperatures);
    this.warmest = Math.max(...temperatures);
  }

  /** The layer whose base is at or below the altitude. The first also serves below its base. */
  layerAt(pressureAltitude: number): ModelLayer {
    const { layers } = this;
    let index = 0;
    while (
      index < layers.length - 1 &&
      pressureAltitude + ALTITUDE_TOLERANCE >= (layers[index + 1] as Layer).altitude
    ) {
      index++;
    }
    return layers[index] as ModelLayer;
  }

  /** On any day. */
  pressureAt(pressureAltitude: number): number {
    return pressureIn(this.layerAt(pressureAltitude), pressureAltitude, this.hydrostatic);
  }

  /** Equation 7. */
  density(air: Gas): number {
    return air.pressure / (this.gasConstant * (air.virtualTemperature ?? air.temperature));
  }

  /** Equation 8. */
  speedOfSoundSquared(temperature: number): number {
    return this.gamma * this.gasConstant * temperature;
  }

  speedOfSoundSquaredIn(air: Gas): number {
    return this.speedOfSoundSquared(air.virtualTemperature ?? air.temperature);
  }

  /** Equation 8, solved for T. */
  temperatureOfSpeedOfSound(speedOfSound: number): number {
    return (speedOfSound * speedOfSound) / (this.gamma * this.gasConstant);
  }

  /** Equation 9. */
  viscosity(temperature: number): number {
    const { viscosityConstant, sutherlandConstant } = this.constants;
    return (
      (viscosityConstant * temperature * Math.sqrt(temperature)) /
      (temperature + sutherlandConstant)
    );
  }

  /**
   * Equation 9, solved for T. In √T it is a cubic with one real root, which Cardano's formula
   * gives.
   */
  temperatureOfViscosity(viscosity: number): number {
    const third = viscosity / (3 * this.constants.viscosityConstant);
    const w = (1.5 * this.constants.sutherlandConstant) / (third * third);
    const u = Math.cbrt(1 + w + Math.sqrt(w) * Math.sqrt(2 + w));
    const root = third * (1 + u + 1 / u);
    return root * root;
  }

  /** Equation 10. */
  kinematicViscosity(air: Gas): number {
    return this.viscosity(air.temperature) / this.density(air);
  }

  /**
   * Equations 7, 9 and 10, solved for T: T^2.5/(T + S) is known. Its logarithm is concave in ln T,
   * with a slope from 2.5 to 1.5, so Newton's method converges from anywhere.
   */
  temperatureOfKinematicViscosity(kinematicViscosity: number, pressure: number): number {
    const { viscosityConstant, sutherlandConstant } = this.constants;
    const target = (kinematicViscosity * pressure) / (viscosityConstant * this.gasConstant);
    let temperature = this.seaLevelTemperature;
    for (let steps = 0; steps < MAX_NEWTON_ITERATIONS; steps++) {
      const fraction = temperature / (temperature + sutherlandConstant);
      const step =
        Math.log(target / (fraction * temperature * Math.sqrt(temperature))) / (2.5 - fraction);
      temperature *= Math.exp(step);
      // Each step squares the error, so one of 1e-8 leaves only rounding.
      if (!(Math.abs(step) > 1e-8)) break;
    }
    return temperature;
  }

  /** Tt/T, the adiabatic heating of equation 22. */
  totalTemperatureRatio(machSquared: number): number {
    return 1 + ((this.gamma - 1) / 2) * machSquared;
  }

  /** Equations 20 and 21. */
  impactPressure(calibratedAirspeed: number): number {
    const ratio = calibratedAirspeed / this.seaLevelSpeedOfSound;
    return this.seaLevelPressure * this.pitot.impactRatio(ratio * ratio);
  }

  /** Equation 11. */
  geometricAltitude(altitude: number): number {
    return (this.constants.earthRadius * altitude) / (this.geopotentialRadius - altitude);
  }

  /** Equation 11, solved for H. */
  geopotentialAltitude(geometric: number): number {
    return (this.geopotentialRadius * geometric) / (this.constants.earthRadius + geometric);
  }

  /** Equation 13, with r0/(r0 + Z) written in H. */
  gravity(altitude: number): number {
    const ratio = 1 - altitude / this.geopotentialRadius;
    return this.constants.gravity * ratio * ratio;
  }
}

/**
 * Cuts the range short at the point where the layer cools to absolute zero, if it does so before
 * this altitude.
 */
function stopAtAbsoluteZero(layer: Layer, altitude: number): number {
  if (temperatureIn(layer, altitude) >= COLDEST) return altitude;
  return altitudeOfTemperature(layer, COLDEST);
}
