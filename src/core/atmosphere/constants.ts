import { type Kind, fromUnit, unitInSet } from '../units.js';
import type { Layer, LayerOptions } from './layer.js';

/** The primary constants of the AeroFcn manual (NASA TM-104237), in SI units. */
export interface Constants {
  /** γ, the ratio of specific heats. */
  readonly gamma: number;
  /** R*, the universal gas constant, in J/(kmol·K). */
  readonly gasConstant: number;
  /** M0, the mean molecular weight of air at sea level, in kg/kmol. */
  readonly molecularWeight: number;
  /** l, the characteristic length in the Reynolds number, in m. */
  readonly reynoldsLength: number;
  /** β, the coefficient in Sutherland's law, in kg/(m·s·K^½). */
  readonly viscosityConstant: number;
  /** S, Sutherland's constant, in K. */
  readonly sutherlandConstant: number;
  /** The layers of the atmosphere, lowest first. There are 1 to 20 layers. */
  readonly layers: readonly Layer[];
  /** r0, the effective radius of the Earth, in m. */
  readonly earthRadius: number;
  /** g0, the gravitational acceleration at sea level, in m/s². */
  readonly gravity: number;
  /** g0′, the acceleration that defines the geopotential metre, in m/s². */
  readonly geopotentialGravity: number;
}

export type ScalarKey = Exclude<keyof Constants, 'layers'>;

export interface ConstantInfo {
  readonly label: string;
  readonly symbol: string;
  readonly kind: Kind;
}

// prettier-ignore
export const SCALARS: Readonly<Record<ScalarKey, ConstantInfo>> = {
  gamma:               { symbol: 'gamma', kind: 'none',                  label: 'Ratio of specific heats of air' },
  gasConstant:         { symbol: 'R*',    kind: 'gasConstant',           label: 'Gas constant' },
  molecularWeight:     { symbol: 'M0',    kind: 'none',                  label: 'Molecular air mean weight, sea level' },
  reynoldsLength:      { symbol: 'l',     kind: 'length',                label: 'Reynolds number characteristic length' },
  viscosityConstant:   { symbol: 'beta',  kind: 'viscosityConstant',     label: 'Coefficient of viscosity constant' },
  sutherlandConstant:  { symbol: 'S',     kind: 'temperatureDifference', label: "Sutherland's constant" },
  earthRadius:         { symbol: 'r0',    kind: 'length',                label: 'Effective Earth radius' },
  gravity:             { symbol: 'g0',    kind: 'acceleration',          label: 'Acceleration due to gravity, sea level' },
  geopotentialGravity: { symbol: "g0'",   kind: 'acceleration',          label: 'Geopotential gravity length constant' },
};

// prettier-ignore
export const BREAKPOINTS: Readonly<Record<keyof Layer, ConstantInfo>> = {
  altitude:    { symbol: 'Hb',   kind: 'length',      label: 'Geopotential altitude breakpoints' },
  temperature: { symbol: 'TM,b', kind: 'temperature', label: 'Temperature atmospheric breakpoints' },
  pressure:    { symbol: 'Pb',   kind: 'pressure',    label: 'Pressure atmospheric breakpoints' },
  gradient:    { symbol: 'LM,b', kind: 'gradient',    label: 'Temperature gradients in atmosphere' },
};

export const SCALAR_KEYS = Object.keys(SCALARS) as ScalarKey[];
export const BREAKPOINT_KEYS = Object.keys(BREAKPOINTS) as (keyof Layer)[];
export const MAX_LAYERS = 20;

/** Returns the hydrostatic constant g0′/R in K/m, as in d(ln P)/dH = −(g0′/R)/T. */
export function hydrostaticConstant(constants: Record<ScalarKey, number>): number {
  return (constants.geopotentialGravity * constants.molecularWeight) / constants.gasConstant;
}

export function isSameConstants(a: Constants, b: Constants): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function fromEnglishUnits(value: number, kind: Kind): number {
  return fromUnit(value, unitInSet(kind, 'english'));
}

const MANUAL_LAYERS: readonly Layer[] = [
  { altitude: 0, temperature: 288.15, pressure: 2116.2199995, gradient: -0.0065 },
  { altitude: 11000, temperature: 216.65, pressure: 472.6799016, gradient: 0 },
  { altitude: 20000, temperature: 216.65, pressure: 114.3437577, gradient: 0.001 },
  { altitude: 32000, temperature: 228.65, pressure: 18.1287947, gradient: 0.0028 },
  { altitude: 47000, temperature: 270.65, pressure: 2.3161984, gradient: 0 },
  { altitude: 51000, temperature: 270.65, pressure: 1.3980314, gradient: -0.0028 },
  { altitude: 71000, temperature: 214.65, pressure: 0.0826313, gradient: -0.002 },
  { altitude: 84500, temperature: 187.65, pressure: 0.0083153, gradient: -0.002 },
].map((layer) => ({ ...layer, pressure: fromEnglishUnits(layer.pressure, 'pressure') }));

export const PRESET_NAMES = ['manual', 'us1976'] as const;

/**
 * `manual` has the constants of NASA TM-104237, and `us1976` has the constants of the U.S. Standard
 * Atmosphere, 1976.
 */
export type PresetName = (typeof PRESET_NAMES)[number];

type Preset = Record<ScalarKey, number> & { layers: readonly LayerOptions[] };

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  manual: {
    gamma: 1.4,
    gasConstant: fromEnglishUnits(1545.31812, 'gasConstant'),
    molecularWeight: 28.9644,
    reynoldsLength: fromEnglishUnits(1, 'length'),
    viscosityConstant: fromEnglishUnits(7.3025e-7, 'viscosityConstant'),
    sutherlandConstant: 110.4,
    layers: MANUAL_LAYERS,
    earthRadius: fromEnglishUnits(2.0855532e7, 'length'),
    gravity: fromEnglishUnits(32.1741, 'acceleration'),
    geopotentialGravity: fromEnglishUnits(32.1741, 'acceleration'),
  },
  us1976: {
    gamma: 1.4,
    gasConstant: 8314.32,
    molecularWeight: 28.9644,
    reynoldsLength: fromEnglishUnits(1, 'length'),
    viscosityConstant: 1.458e-6,
    sutherlandConstant: 110.4,
    layers: MANUAL_LAYERS.map((layer, index) => ({
      ...layer,
      pressure: index === 0 ? 101325 : undefined,
    })),
    earthRadius: 6356766,
    gravity: 9.80665,
    geopotentialGravity: 9.80665,
  },
};
