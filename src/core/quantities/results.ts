import type { Atmosphere } from '../atmosphere/atmosphere.js';
import type { QuantityDescription } from './description.js';
import type { FlightCondition } from './flight-condition.js';

// The quantities that are only results. The solver cannot work backwards from them, so they cannot
// be inputs. Each is computed only when it is requested by name. To add a quantity, add its
// definition to RESULT_DEFINITIONS.

export interface ResultDefinition extends QuantityDescription {
  /** The values that the formula reads. They decide which questions can show the result. */
  readonly uses: readonly (keyof FlightCondition)[];
  /** Computes the result in SI units. */
  readonly formula: (condition: FlightCondition, atmosphere: Atmosphere) => number;
}

// prettier-ignore
export const RESULT_DEFINITIONS = {
  /** In m/s². */
  localGravity: {
    name: 'gravity', label: 'Local gravity',
    explanation: 'Local gravity is the acceleration due to gravity at the true altitude. It ignores latitude.',
    example: 'z=30km --show gravity',
    kind: 'acceleration', decimals: 4, uses: ['geopotentialAltitude'],
    formula: ({ geopotentialAltitude }, atmosphere) => atmosphere.gravity(geopotentialAltitude),
  },
  /** In W/(m·K). */
  thermalConductivity: {
    name: 'conductivity', label: 'Thermal conductivity',
    explanation: 'The thermal conductivity of dry air depends only on the temperature.',
    example: 'FL350 --show conductivity',
    kind: 'conductivity', decimals: 'E', uses: ['staticTemperature'], assumesAir: true,
    formula: thermalConductivity,
  },
  /** In m. */
  meanFreePath: {
    name: 'mfp', label: 'Mean free path',
    explanation: 'The mean free path is the average distance that a molecule of dry air travels between collisions.',
    example: 'z=80km --show mfp',
    kind: 'length', decimals: 'E', uses: ['staticPressure', 'staticTemperature'], assumesAir: true,
    formula: meanFreePath,
  },
  /** Based on the model's `reynoldsLength`, which is one foot by default. */
  knudsenNumber: {
    name: 'knudsen', label: 'Knudsen number',
    explanation: 'The Knudsen number is the mean free path divided by the Reynolds length. Above about 0.01, the air is rarefied.',
    example: 'z=80km --length 0.5m --show knudsen',
    kind: 'none', decimals: 'E', uses: ['staticPressure', 'staticTemperature'], assumesAir: true, usesLength: true,
    formula: (air, { constants }) => meanFreePath(air) / constants.reynoldsLength,
  },
} satisfies Record<string, ResultDefinition>;

/** The library key of a quantity that is only a result. */
export type ResultKey = keyof typeof RESULT_DEFINITIONS;

/**
 * Returns the thermal conductivity of dry air in W/(m·K), from the U.S. Standard Atmosphere, 1976:
 * k = 2.64638e-3 T^1.5/(T + 245.4 × 10^(−12/T)).
 */
function thermalConductivity({ staticTemperature: temperature }: FlightCondition): number {
  return (2.64638e-3 * temperature ** 1.5) / (temperature + 245.4 * 10 ** (-12 / temperature));
}

/** R* in J/(kmol·K), NA per kmol and σ in m, as the U.S. Standard Atmosphere, 1976 gives them. */
const GAS_CONSTANT = 8314.32;
const AVOGADRO_CONSTANT = 6.022169e26;
const COLLISION_DIAMETER = 3.65e-10;

/**
 * Returns the mean free path of dry air in m, from the U.S. Standard Atmosphere, 1976:
 * L = R* T/(√2 π σ² NA P).
 */
function meanFreePath({ staticPressure, staticTemperature }: FlightCondition): number {
  const numberDensity = (AVOGADRO_CONSTANT * staticPressure) / (GAS_CONSTANT * staticTemperature);
  return 1 / (Math.SQRT2 * Math.PI * COLLISION_DIAMETER ** 2 * numberDensity);
}
