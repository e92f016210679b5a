import { Pitot } from '../pitot.js';
import { type Constants, hydrostaticConstant } from './constants.js';
import { type Layer, altitudeOfTemperature, pressureIn, temperatureIn } from './layer.js';

/** The range, in geometric metres. */
const LOWEST = -5000;
const HIGHEST = 86000;

/** Where a layer cools towards absolute zero, the atmosphere ends at this temperature, in K. */
export const COLDEST = 1e-3;

/** A micrometre, so that a base or an end written in other units still counts as reached. */
export const SLACK = 1e-6;

/** The still air at one altitude on one day. SI. */
export interface Air {
  readonly pressureAltitude: number;
  /** The true geopotential altitude. */
  readonly altitude: number;
  readonly temperature: number;
  readonly pressure: number;
}

/** The equations of still air, with what follows from the constants worked out once. */
export class Atmosphere {
  readonly constants: Constants;
  readonly layers: readonly Layer[];
  readonly pitot: Pitot;
  readonly gamma: number;
  /** R = R* / M0. */
  readonly gasConstant: number;
  /** g0′/R. */
  readonly hydrostatic: number;
  /** Γ r0, the geopotential altitude of infinity (equations 11 and 12). */
  readonly geopotentialRadius: number;
  readonly seaLevelPressure: number;
  readonly seaLevelDensity: number;
  readonly seaLevelSpeedOfSound: number;
  /** The range, in pressure altitude. */
  readonly bottom: number;
  readonly top: number;
  /** The highest temperature in the range. */
  readonly warmest: number;

  constructor(constants: Constants) {
    this.constants = constants;
    // A plain copy: V8 reads the frozen original more slowly.
    this.layers = [...constants.layers];
    this.gamma = constants.gamma;
    this.pitot = new Pitot(constants.gamma);
    this.gasConstant = constants.gasConstant / constants.molecularWeight;
    this.hydrostatic = hydrostaticConstant(constants);
    this.geopotentialRadius =
      (constants.gravity / constants.geopotentialGravity) * constants.earthRadius;

    const seaLevel = this.airAt(0, 0);
    this.seaLevelPressure = seaLevel.pressure;
    this.seaLevelDensity = this.density(seaLevel);
    this.seaLevelSpeedOfSound = Math.sqrt(this.speedOfSoundSquared(seaLevel.temperature));

    // Rounded outwards to a centimetre, so that the ends themselves survive a change of units.
    const bottom = Math.floor(this.geopotentialAltitude(LOWEST) * 100) / 100;
    const top = Math.ceil(this.geopotentialAltitude(HIGHEST) * 100) / 100;
    const highest = this.layerAt(Infinity);
    this.bottom = stopAtAbsoluteZero(this.layerAt(bottom), bottom);
    this.top = stopAtAbsoluteZero(highest, Math.max(top, highest.altitude));

    const temperatures = this.layers.flatMap((layer, index) => {
      const from = Math.max(index === 0 ? -Infinity : layer.altitude, this.bottom);
      const to = Math.min(this.layers[index + 1]?.altitude ?? Infinity, this.top);
      return from > to ? [] : [temperatureIn(layer, from), temperatureIn(layer, to)];
    });
    this.warmest = Math.max(...temperatures);
  }

  /** The layer whose base is at or below the altitude. The first also serves below its base. */
  layerAt(pressureAltitude: number): Layer {
    const { layers } = this;
    let index = 0;
    while (
      index < layers.length - 1 &&
      pressureAltitude + SLACK >= (layers[index + 1] as Layer).altitude
    ) {
      index++;
    }
    return layers[index] as Layer;
  }

  /** The air on a day `offset` kelvin warmer than standard. */
  airAt(pressureAltitude: number, offset: number): Air {
    const layer = this.layerAt(pressureAltitude);
    const isAtBase = Math.abs(pressureAltitude - layer.altitude) <= SLACK;
    return this.airIn(layer, isAtBase ? layer.altitude : pressureAltitude, offset);
  }

  airIn(layer: Layer, pressureAltitude: number, offset: number): Air {
    const pressure = pressureIn(layer, pressureAltitude, this.hydrostatic);
    return {
      pressureAltitude,
      altitude: pressureAltitude + this.lift(pressure, offset),
      temperature: temperatureIn(layer, pressureAltitude) + offset,
      pressure,
    };
  }

  /** How much higher a pressure lies because the column of air beneath it is warmer. */
  lift(pressure: number, offset: number): number {
    if (offset === 0) return 0;
    return (offset / this.hydrostatic) * Math.log(this.seaLevelPressure / pressure);
  }

  /** Equation 7. */
  density(air: Air): number {
    return air.pressure / (this.gasConstant * air.temperature);
  }

  /** Equation 8. */
  speedOfSoundSquared(temperature: number): number {
    return this.gamma * this.gasConstant * temperature;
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
  kinematicViscosity(air: Air): number {
    return this.viscosity(air.temperature) / this.density(air);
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

/** The altitude, or else where the layer reaches absolute zero on its way there. */
function stopAtAbsoluteZero(layer: Layer, altitude: number): number {
  if (temperatureIn(layer, altitude) >= COLDEST) return altitude;
  return altitudeOfTemperature(layer, COLDEST);
}
