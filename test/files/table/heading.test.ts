import { expect, test } from 'vitest';
import { isRecognised, mayBeAirData, readHeading } from '../../../src/files/table/heading.js';

const meant = (text, rowUnit) => {
  const heading = readHeading(text, rowUnit);
  return isRecognised(heading)
    ? `${heading.meaning.parameter.name} ${heading.meaning.unit?.name ?? ''}`.trim()
    : undefined;
};

// prettier-ignore
const KNOWN = {
  'hp': ['AltP', 'ALTP', 'PALT', 'Altitude Press', 'Alt (pressure)'],
  'hp ft': ['p-alt,ftMSL', 'PRESSURE_ALTITUDE_FT', 'Pressure Altitude [feet]'],
  'hi': ['AltB', 'AltInd', 'Baro Altitude'],
  'hi ft': ['__alt,__ind', 'AltB (ft Baro)', 'Baro (ft)'],
  'qnh': ['BaroA', 'Baro', 'Baro Setting', 'Barometer Setting'],
  'qnh inHg': ['BaroA (inch)', 'Baro Setting (inch Hg)'],
  'hd': ['AltD', 'DALT'],
  'alt': ['HGHT'],
  'alt m': ['geopotential height_m', 'h (m)'],
  'z': ['AltMSL', 'Altitude ASL', 'AltGPS', 'GPS Altitude', 'GPS_ALT', 'Altitude (MSL)'],
  'z ft': ['__alt,ftmsl', 'AltGPS (ft wgs)', 'AltMSL (ft msl)'],
  'ps': ['Air pressure', 'P_bar', 'PRESSURE', 'PRES'],
  'ps Pa': ['baro_pressure_pa'],
  'ps inHg': ['AMprs,_inHG'],
  'ps hPa': ['pressure_hPa', 'P_bar (hPa)'],
  'ps bar': ['P (bar)'],
  'ts': ['Outside Air Temp', 'Air temperature', 'TEMPERATURE', 'TEMP'],
  'ts C': ['air_temperature_celsius', 'AMtmp,_degC', 'T (degr._C)', 'OAT (celcius)', 'oat_F (C)'],
  'ts R': ['OAT (degR)', 'OAT (deg R)'],
  'tt': ['TotalAirTemp'],
  'ias': ['IAS', 'Vi', 'IndicatedAirspeed', 'Airspeed (indicated)', 'Indicated Air Speed'],
  'ias m/s': ['indicated_airspeed_m_s'],
  'ias kt': ['_Vind,_kias', 'KIAS', 'Airspeed (KIAS)'],
  'cas': ['Airspeed Comp'],
  'cas kt': ['velocities/vc-kts', '/fdm/jsbsim/velocities/vc-kts'],
  'eas kt': ['_Vind,_keas', 'velocities/ve-kts'],
  'tas': ['V_{Total}', 'Total velocity'],
  'tas kt': ['Vtrue,_ktas'],
  'tas mph': ['Vtrue,mphas'],
  'tas m/s': ['V (m/s)'],
  'mach': ['MachAirspeed', '_Mach,ratio', 'M (/)', 'Mach number (\u200b)', 'M ()'],
  'qc': ['DifferentialPressure'],
  'qc Pa': ['differential_pressure_pa'],
  'qbar': ['q bar'],
  'qbar Pa': ['Q (Pa)'],
};

test.each(Object.entries(KNOWN))('%s is called %j', (meaning, texts) => {
  expect(texts.map((text) => meant(text))).toEqual(texts.map(() => meaning));
});

// prettier-ignore
test.each([
  'Q (deg/s)', 'Theta (deg)', 'Theta', 'T', 'V', 'M', 'T (s)', 'V (V)', 've', 'vt', 'pa', 'da', 'elev', 'HP (%)', 'a (m/s2)',
  'Selected Altitude (ft)', 'Altitude Bug (ft)', 'Airspeed Max Allowable', 'Altitude Radio-1', 'Altitude AGL (ft)', 'Altitude (ft AGL)',
  '__alt,ftagl', 'Vtrue,_ktgs', 'Ground Speed (kt)', 'groundspeed', 'Wind Speed (kt)', 'Cabin Pressure (psi)', 'Oil Temp (deg F)',
  'E1 OilT', 'baro_temp', 'Target Airspeed (KIAS)', 'engine/temperature',
])('%s is not taken for air data, nor mentioned', (text) => {
  expect([meant(text), mayBeAirData(readHeading(text))]).toEqual([undefined, false]);
});

test('a stated unit outranks one that the name ends in', () => {
  expect([meant('hp_ft', 'm'), meant('P_bar', 'Pa'), meant('T', 'K')]).toEqual([
    'hp m',
    'ps Pa',
    'ts K',
  ]);
});
