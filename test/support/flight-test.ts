import { createModel } from '../../src/index.js';
import { bisect, conditionAt, impactRatio, standardAir } from './reference.js';

const { constants } = createModel();
const SEA = conditionAt(constants, 0, 0);
const RADIAN = 180 / Math.PI;

/** What a GPS shows at this airspeed and heading, in a wind from a direction. */
export function legOf(airspeed, heading, wind, from) {
  const north = airspeed * Math.cos(heading / RADIAN) - wind * Math.cos(from / RADIAN);
  const east = airspeed * Math.sin(heading / RADIAN) - wind * Math.sin(from / RADIAN);
  return {
    groundSpeed: Math.hypot(north, east),
    track: (Math.atan2(east, north) * RADIAN + 360) % 360,
    heading,
  };
}

const impactOf = (airspeed) => SEA.staticPressure * impactRatio(1.4, airspeed / SEA.speedOfSound);

/** The true condition of an aircraft whose static port makes it indicate `ias` at `cas`, and the altitude that it indicates. */
export function flownAt(ias, cas, altitude, offset) {
  const { P } = standardAir(constants, altitude);
  const mach = bisect((guess) => P * impactRatio(1.4, guess) - impactOf(cas), 0, 20);
  const sensed = P + impactOf(cas) - impactOf(ias);
  return {
    ...conditionAt(constants, altitude, mach, offset),
    sensedAltitude: bisect((guess) => sensed - standardAir(constants, guess).P, -6000, 40000),
    staticError: (sensed - P) / impactOf(ias),
  };
}
