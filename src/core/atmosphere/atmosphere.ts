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

// The equations of still air for one set of constants. All values are in SI units.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** The altitude range of the model, in geometric metres. */
const MIN_GEOMETRIC_ALTITUDE = -5000;
const MAX_GEOMETRIC_ALTITUDE = 86000;

/** If a layer cools towards absolute zero, the atmosphere ends at this temperature, in K. */
export const MIN_TEMPERATURE = 1e-3;

/**
 * Altitudes within one micrometre count as equal, so that a layer base or an end of the range is
 * still recognised after a unit conversion.
 */
export const ALTITUDE_TOLERANCE = 1e-6;

/** Turns an altitude that differs from zero only by rounding into exactly zero. */
export function snapToZero(altitude: number): number {
  return Math.abs(altitude) < 1e-8 ? 0 : altitude;
}

/** The properties of the air that the flow equations need, in SI units. */
export interface Gas {
  /** The true geopotential altitude. */
  readonly altitude: number;
  readonly temperature: number;
  readonly pressure: number;
  /** The virtual temperature of moist air, which replaces T in density and speed of sound. */
  readonly virtualTemperature?: number | undefined;
}

/** The still air at one altitude on one day. */
export interface Air extends Gas {
  readonly pressureAltitude: number;
  /** The temperature offset ΔT from the standard day, in K. */
  readonly offset: number;
}

/** The atmosphere of one set of constants. The constructor computes the derived constants once. */
export class Atmosphere {
  readonly constants: Constants;
  readonly layers: readonly ModelLayer[];
  /** Whether every layer meets the next with a jump no larger than `LARGEST_SEAM`. */
  readonly isContinuous: boolean;
  readonly pitot: Pitot;
  readonly gamma: number;
  /** The specific gas constant R = R* / M0, in J/(kg·K). */
  readonly gasConstant: number;
  /** The hydrostatic constant g0′/R, in K/m. */
  readonly hydrostatic: number;
  /** Γ r0 in m, where Γ = g0/g0′. It is the limit of H as Z grows (equations 11 and 12). */
  readonly geopotentialRadius: number;
  readonly seaLevelPressure: number;
  readonly seaLevelTemperature: number;
  readonly seaLevelDensity: number;
  readonly seaLevelSpeedOfSound: number;
  /** The ends of the model's range, as pressure altitudes in m. */
  readonly bottom: number;
  readonly top: number;
  /** The lowest and highest temperatures in the range, in K. */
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

    // The ends are rounded outwards to a centimetre, to keep them in range after a unit conversion.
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

  /** Returns the layer that contains an altitude. The first layer also extends below its base. */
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

  /** Returns the static pressure in Pa at a pressure altitude in m. It is the same on every day. */
  pressureAt(pressureAltitude: number): number {
    return pressureIn(this.layerAt(pressureAltitude), pressureAltitude, this.hydrostatic);
  }

  /** Returns density in kg/m³ from the perfect gas law, ρ = P/(R T) (equation 7). */
  density(air: Gas): number {
    return air.pressure / (this.gasConstant * (air.virtualTemperature ?? air.temperature));
  }

  /** Returns the square of the speed of sound in m²/s², a² = γ R T (equation 8). */
  speedOfSoundSquared(temperature: number): number {
    return this.gamma * this.gasConstant * temperature;
  }

  /** Returns a² in m²/s² (equation 8), using the virtual temperature if the air is moist. */
  speedOfSoundSquaredIn(air: Gas): number {
    return this.speedOfSoundSquared(air.virtualTemperature ?? air.temperature);
  }

  /** Returns the temperature in K for a speed of sound in m/s, T = a²/(γ R) (equation 8). */
  temperatureOfSpeedOfSound(speedOfSound: number): number {
    return (speedOfSound * speedOfSound) / (this.gamma * this.gasConstant);
  }

  /**
   * Returns dynamic viscosity in kg/(m·s) from Sutherland's law, μ = β T^1.5/(T + S) (equation 9).
   */
  viscosity(temperature: number): number {
    const { viscosityConstant, sutherlandConstant } = this.constants;
    return (
      (viscosityConstant * temperature * Math.sqrt(temperature)) /
      (temperature + sutherlandConstant)
    );
  }

  /**
   * Returns the temperature in K for a dynamic viscosity in kg/(m·s). Sutherland's law (equation 9)
   * is a cubic in √T with one real root, which Cardano's formula gives.
   */
  temperatureOfViscosity(viscosity: number): number {
    const third = viscosity / (3 * this.constants.viscosityConstant);
    const w = (1.5 * this.constants.sutherlandConstant) / (third * third);
    const u = Math.cbrt(1 + w + Math.sqrt(w) * Math.sqrt(2 + w));
    const root = third * (1 + u + 1 / u);
    return root * root;
  }

  /** Returns kinematic viscosity in m²/s, ν = μ/ρ (equation 10). */
  kinematicViscosity(air: Gas): number {
    return this.viscosity(air.temperature) / this.density(air);
  }

  /**
   * Returns the temperature in K for a kinematic viscosity in m²/s and a pressure in Pa.
   *
   * Equations 7, 9 and 10 give T^2.5/(T + S) = ν P/(β R). The logarithm of the left side is concave
   * in ln T, with a slope between 1.5 and 2.5, so Newton's method converges from any start.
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
      // Convergence is quadratic, so only rounding error remains after a step of 1e-8.
      if (!(Math.abs(step) > 1e-8)) break;
    }
    return temperature;
  }

  /** Returns the total temperature ratio Tt/T = 1 + (γ − 1)/2 M² (equation 22). */
  totalTemperatureRatio(machSquared: number): number {
    return 1 + ((this.gamma - 1) / 2) * machSquared;
  }

  /**
   * Returns impact pressure in Pa for a calibrated airspeed Vc in m/s (equations 20 and 21):
   * qc = P0 (f(Vc/a0) − 1), where f(M) is the pitot ratio Pt/P, and P0 and a0 are sea-level values.
   */
  impactPressure(calibratedAirspeed: number): number {
    const ratio = calibratedAirspeed / this.seaLevelSpeedOfSound;
    return this.seaLevelPressure * this.pitot.impactRatio(ratio * ratio);
  }

  /** Converts geopotential to geometric altitude in m, Z = r0 H/(Γ r0 − H) (equation 11). */
  geometricAltitude(altitude: number): number {
    return (this.constants.earthRadius * altitude) / (this.geopotentialRadius - altitude);
  }

  /** Converts geometric to geopotential altitude in m, H = Γ r0 Z/(r0 + Z) (equation 11). */
  geopotentialAltitude(geometric: number): number {
    return (this.geopotentialRadius * geometric) / (this.constants.earthRadius + geometric);
  }

  /**
   * Returns gravitational acceleration in m/s² at a geopotential altitude H in m: g = g0
   * (r0/(r0 + Z))² = g0 (1 − H/(Γ r0))² (equation 13).
   */
  gravity(altitude: number): number {
    const ratio = 1 - altitude / this.geopotentialRadius;
    return this.constants.gravity * ratio * ratio;
  }
}

/**
 * Returns `altitude`, or the point at which the layer cools to `MIN_TEMPERATURE` if the layer
 * reaches that temperature first.
 */
function stopAtAbsoluteZero(layer: Layer, altitude: number): number {
  if (temperatureIn(layer, altitude) >= MIN_TEMPERATURE) return altitude;
  return altitudeOfTemperature(layer, MIN_TEMPERATURE);
}
