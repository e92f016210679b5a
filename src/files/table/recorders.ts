import type { Key } from '../../core/quantities/solution.js';

// The names that recorders give their columns. To teach the reader a heading, add it here.

export interface RecorderNames {
  readonly key: Key;
  /** Comma-separated names. Letter case, punctuation, word order and ABBREVIATIONS are ignored. */
  readonly names: string;
  /** The unit that these names have unless another is stated. */
  readonly unit?: string;
  /**
   * `gps` marks a GPS altitude, and `unqualified` a "pressure" that does not say which. Both rank
   * below other columns for the same quantity. A `tunnel` name is used only for wind tunnel data.
   */
  readonly caveat?: 'gps' | 'unqualified' | 'tunnel';
}

// prettier-ignore
export const RECORDER_NAMES: readonly RecorderNames[] = [
  { key: 'pressureAltitude',     names: 'AltP, PAltitude, Pr Alt, Pr Altitude, QNE, standard altitude, uncorrected altitude' },
  { key: 'indicatedAltitude',    names: 'AltB, AltInd, baro, baro altitude, baro corrected altitude, corrected altitude' },
  { key: 'indicatedAltitude',    names: '__alt;__ind', unit: 'ft' },
  { key: 'altimeterSetting',     names: 'BaroA, baro setting, baro correction, baro reference, kollsman' },
  { key: 'densityAltitude',      names: 'AltD' },
  { key: 'geopotentialAltitude', names: 'h, HGHT, GeoPoAlt, Geopot, GPHeight, geopotential height' },
  { key: 'geometricAltitude',    names: 'MSL altitude, MSL height, ASL altitude, AMSL altitude, true altitude, geometric height, h-sl' },
  { key: 'geometricAltitude',    names: '__alt;ftmsl', unit: 'ft' },
  { key: 'geometricAltitude',    names: 'GPS altitude, GPS MSL altitude, GPS height, GNSS altitude, geoaltitude', caveat: 'gps' },
  { key: 'staticPressure',       names: 'air pressure, outside pressure, baro pressure, ambient pressure, atmospheric pressure, static air pressure, AMprs, P_bar, P_static, P_amb' },
  { key: 'staticPressure',       names: 'p, pressure', caveat: 'unqualified' },
  { key: 'staticTemperature',    names: 'T, temperature, air temperature, ambient temperature, ambient air temperature, outside temperature, atmospheric temperature, AMtmp, T_static, T_amb' },
  { key: 'totalTemperature',     names: 'stagnation temperature, T_total' },
  { key: 'totalTemperature',     names: 'T0', caveat: 'tunnel' },
  { key: 'dewPoint',             names: 'DWPT, dew point temperature' },
  { key: 'relativeHumidity',     names: 'RELH' },
  { key: 'totalPressure',        names: 'P_total' },
  { key: 'probeTemperature',     names: 'recovery temperature, ram air temperature, indicated air temperature' },
  { key: 'indicatedAirspeed',    names: 'Vind, Vias' },
  { key: 'calibratedAirspeed',   names: 'vc, Vcas, computed airspeed' },
  { key: 'equivalentAirspeed',   names: 'Veas' },
  { key: 'equivalentAirspeed',   names: 've-kts', unit: 'kt' },
  { key: 'trueAirspeed',         names: 'V, Vtrue, Vtas, V_{Total}, total velocity' },
  { key: 'trueAirspeed',         names: 'Vtrue;mphas', unit: 'mph' },
  { key: 'mach',                 names: 'M, Ma, Mach airspeed' },
  { key: 'impactPressure',       names: 'differential pressure' },
  { key: 'dynamicPressure',      names: 'Q' },
  { key: 'staticDensity',        names: 'air density, atmospheric density' },
];

/** Headers whose format defines the units. SHARPpy and the Storm Prediction Center use this one. */
// prettier-ignore
export const FIXED_HEADERS: readonly (readonly { name: string; unit: string; means?: string }[])[] = [
  [{ name: 'LEVEL', unit: 'hPa', means: 'ps' }, { name: 'HGHT', unit: 'm' }, { name: 'TEMP', unit: 'C' }, { name: 'DWPT', unit: 'C' }],
];

/** Abbreviations and other spellings of the words in headings. */
// prettier-ignore
export const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(Object.entries({
  alt: 'altitude', press: 'pressure', pres: 'pressure', prs: 'pressure', temp: 'temperature', tmp: 'temperature',
  ind: 'indicated', cal: 'calibrated', calib: 'calibrated', comp: 'computed', equiv: 'equivalent', corr: 'corrected',
  barometer: 'baro', barometric: 'baro', set: 'setting', ref: 'reference', dens: 'density', diff: 'differential',
  dyn: 'dynamic', stat: 'static', tot: 'total', amb: 'ambient', std: 'standard', spd: 'speed', aspd: 'airspeed',
  no: 'number', num: 'number',
}));

/** Words that show a column is not air data, whatever the rest of its heading says. */
export const NEVER_AIR_DATA =
  /\b(sel|selected|target|bug|cmd|command|setpoint|max|maximum|min|minimum|limit|radio|radar|\w*agl|ground\w*|gnd|(kt?)?gs|wind|wnd|vertical|cabin|oil|fuel|manifold|engine|eng|e\d|cylinder|cht|egt|carb|coolant|hyd|pump|battery|brake|sensor|cpu|imu|board|motor|esc|chip|mcu|gyro|internal|dew|ice|potential|rate|discrete|(baro|pitot|pressure)( data)? temperature)\b/;

/**
 * Words for other quantities that have air-data units, so the unit alone must not select them. After
 * a vowel, `cht` is part of a German word such as Dichte, and not a cylinder head temperature.
 */
export const SHARES_UNIT_WITH_AIR_DATA =
  /dew|frost|taupunkt|ros[ée]e|virt|\bpot|theta|bulb|vapou?r|satur|partial|oil|öl|cabin|pump|sensor|batt|feucht|(?<![aeiou])cht|egt|\b(td|tv|tw|dp|dpt|dwp|t d|t v|tht[aev]|[it]it|itt|map|vs|v speed|climb|ascent|asc|north|east|down|[uvw]|gps speed|range|dist\w*|diff\w*|delta|error|accuracy|wspd|sknt)\d?\b/;

/** Matches the heading of a flap or configuration column, after it is split into words. */
export const CONFIGURATION = /^(config(uration)?|flaps?( setting)?)$/;

/** If a column with one of these words is not used, the report mentions it. */
export const MAY_BE_AIR_DATA =
  /temperature|pressure|speed|velocity|altitude|height|\b(k?[icte]as|mach|[ots]at|qnh)\b/;
