export const FOOT = 0.3048;
const INCH = 0.0254;
const MILE = 1609.344;
const NAUTICAL_MILE = 1852;
const HOUR = 3600;
export const KNOT = NAUTICAL_MILE / HOUR;
const RANKINE = 5 / 9;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
const SLUG = POUND_FORCE / FOOT;
/** The International Table British thermal unit, in J. */
const BTU = 1055.05585262;
const MILLIMETRE_OF_MERCURY = 133.3224;

/** The AeroFcn manual's R* and β assume 32.1741 lbm per slug, not the exact 32.17405. */
const MANUAL_POUND = SLUG / 32.1741;

export interface Unit {
  /** The name that is written in files and JSON. */
  readonly name: string;
  /** The name that is shown on screen, which follows the manual. */
  readonly label: string;
  /** SI = (value + zero) × scale. */
  readonly scale: number;
  readonly zero: number;
  readonly isMetric: boolean;
  /** Other accepted spellings. Case, spaces, punctuation and a leading "degrees" are ignored. */
  readonly spellings: readonly string[];
}

function unit<const Name extends string>(
  name: Name,
  scale: number,
  spellings = '',
  { label = name, zero = 0 }: { label?: string; zero?: number } = {},
): Unit & { readonly name: Name } {
  // Every metric unit except km/h is a power of ten times the SI unit.
  const isMetric = name === 'km/h' || scale === Number(`1e${Math.round(Math.log10(scale))}`);
  return { name, label, scale, zero, isMetric, spellings: spellings.split(' ').filter(Boolean) };
}

const TEMPERATURES = [
  unit('R', RANKINE, 'rankine', { label: 'deg R' }),
  unit('F', RANKINE, 'fahrenheit', { label: 'deg F', zero: 459.67 }),
  unit('K', 1, 'kelvin kelvins', { label: 'deg K' }),
  unit('C', 1, 'celsius celcius centigrade', { label: 'deg C', zero: 273.15 }),
] as const;

/** Every unit, by kind. The menu numbers the units in this order, so add a new unit at the end. */
export const UNITS = {
  none: [unit('', 1, '1 none nd n/a mach ratio unitless dimensionless')],
  length: [
    unit('ft', FOOT, "feet foot ' ftmsl ftbaro ftwgs geomft geopft"),
    unit('m', 1, 'meter meters metre metres mmsl gpm geomm geopm'),
    unit('mi', MILE, 'mile miles'),
    unit('nmi', NAUTICAL_MILE, 'nm'),
    unit('km', 1000, 'kilometer kilometers kilometre kilometres'),
    unit('mm', 1e-3, 'millimeter millimeters millimetre millimetres'),
    unit('cm', 1e-2, 'centimeter centimeters centimetre centimetres'),
    unit('in', INCH, 'inch inches "'),
    unit('kft', 1000 * FOOT),
  ],
  speed: [
    unit('kt', KNOT, 'kts kn knot', { label: 'knots' }),
    unit('ft/s', FOOT, 'fps ft/sec feet/s feet/sec'),
    unit('mph', MILE / HOUR, 'mi/h'),
    unit('m/s', 1, 'mps m/sec ms-1 meters/second metres/second'),
    unit('km/h', 1000 / HOUR, 'kph km/hr'),
    unit('km/s', 1000, 'km/sec'),
  ],
  pressure: [
    unit('psf', POUND_FORCE / FOOT ** 2, 'lb/ft2 psfa psfd', { label: 'lbf/ft2' }),
    unit('psi', POUND_FORCE / INCH ** 2, 'lb/in2 psia psid', { label: 'lbf/in2' }),
    unit('atm', 101325),
    unit('Pa', 1, 'pascal pascals', { label: 'N/m2' }),
    unit('inHg', 3386.389, '"Hg inchHg inchesHg'),
    unit('cmHg', 10 * MILLIMETRE_OF_MERCURY),
    unit('inH2O', 249.0889),
    unit('mbar', 100, 'mb mbs millibar millibars'),
    unit('hPa', 100, 'hectopascal hectopascals'),
    unit('kPa', 1000, 'kilopascal kilopascals'),
    unit('mmHg', MILLIMETRE_OF_MERCURY),
    unit('bar', 1e5, 'bars bara'),
    unit('MPa', 1e6),
    unit('torr', 101325 / 760),
    unit('mmH2O', 9.80665),
    unit('cmH2O', 98.0665),
    unit('N/cm2', 1e4),
  ],
  temperature: TEMPERATURES,
  temperatureDifference: TEMPERATURES.map((scale) => ({ ...scale, zero: 0 })),
  density: [
    unit('slug/ft3', SLUG / FOOT ** 3, 'slugs/ft3'),
    unit('kg/m3', 1),
    unit('lbm/ft3', POUND / FOOT ** 3, 'lb/ft3'),
  ],
  viscosity: [
    unit('slug/ft-s', SLUG / FOOT, 'slugs/ft-s lbf-s/ft2'),
    unit('lbm/ft-s', POUND / FOOT, 'lb/ft-s'),
    unit('kg/m-s', 1, 'Pa-s N-s/m2'),
  ],
  areaPerTime: [
    unit('ft2/s', FOOT ** 2),
    unit('in2/s', INCH ** 2),
    unit('m2/s', 1),
    unit('cm2/s', 1e-4),
  ],

  percentage: [unit('%', 0.01, 'percent pct %RH'), unit('fraction', 1)],
  acceleration: [unit('ft/s2', FOOT), unit('m/s2', 1)],
  conductivity: [
    unit('Btu/h-ft-R', BTU / (HOUR * FOOT * RANKINE), 'Btu/hr-ft-R Btu/h-ft-F Btu/hr-ft-F'),
    unit('W/m-K', 1, 'W/m-C'),
  ],

  // The kinds below are used only by the model's constants.
  gasConstant: [
    unit('ft-lbf/lbmol-R', (FOOT * POUND_FORCE) / (MANUAL_POUND * RANKINE)),
    unit('J/kmol-K', 1),
  ],
  viscosityConstant: [
    unit('lbm/ft-s-R^0.5', MANUAL_POUND / (FOOT * Math.sqrt(RANKINE))),
    unit('kg/m-s-K^0.5', 1),
  ],
  gradient: [
    unit('R/ft', RANKINE / FOOT, 'F/ft', { label: 'deg R/ft' }),
    unit('K/m', 1, 'C/m', { label: 'deg K/m' }),
    unit('K/km', 1e-3, 'C/km', { label: 'deg K/km' }),
  ],
} as const;

export type Kind = keyof typeof UNITS;

/** The names of the units of a kind. */
export type UnitName<K extends Kind = Kind> = (typeof UNITS)[K][number]['name'];

export const UNIT_SETS = ['flight-test', 'english', 'metric', 'aviation'] as const;
export type UnitSet = (typeof UNIT_SETS)[number];

/**
 * The units in which each set differs from its default. The default is the first unit of each kind
 * for `flight-test` and `english`, and the SI unit for `metric` and `aviation`.
 */
const SET_OVERRIDES: Readonly<Record<UnitSet, { readonly [K in Kind]?: UnitName<K> }>> = {
  'flight-test': {},
  english: { speed: 'ft/s' },
  metric: {},
  aviation: { length: 'ft', speed: 'kt', temperature: 'C', pressure: 'hPa' },
};

export function unitNamed<K extends Kind>(kind: K, name: UnitName<K>): Unit {
  const units: readonly Unit[] = UNITS[kind];
  return units.find((candidate) => candidate.name === name) as Unit;
}

export function unitInSet(kind: Kind, set: UnitSet): Unit {
  const units: readonly Unit[] = UNITS[kind];
  const override = units.find(({ name }) => name === SET_OVERRIDES[set][kind]);
  if (override || set === 'flight-test' || set === 'english') return override ?? (units[0] as Unit);
  return units.find(({ scale, zero }) => scale === 1 && zero === 0) as Unit;
}

/** Converts a value in a unit to SI. */
export function fromUnit(value: number, { scale, zero }: Unit): number {
  return (value + zero) * scale;
}

/** Converts a value in SI to a unit. */
export function toUnit(si: number, { scale, zero }: Unit): number {
  const value = si / scale - zero;
  // 32 °F must convert to exactly 0 °C, not to the rounding error of 273.15 − 273.15.
  return Math.abs(value) < zero * 1e-14 ? 0 : value;
}

/** Converts a value to another unit of the same kind. Equal units leave the value unchanged. */
export function convertUnit(value: number, from: Unit, to: Unit): number {
  return from === to ? value : toUnit(fromUnit(value, from), to);
}
