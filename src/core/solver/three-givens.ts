import * as say from './messages.js';
import { type Air, COLDEST } from '../atmosphere/atmosphere.js';
import type { Given } from '../parameters.js';
import { LARGEST_OFFSET } from './limits.js';
import { Profile } from './profiles.js';
import type { Setting } from './setting.js';
import { type Result, type Solution, noSolution, solutionAt } from './solution.js';
import { admitted, heating, machSquaredIn, speedOf, temperatureBehind } from './speeds.js';

/** An offset this near to zero or to its limit, in K, is off by rounding alone. */
const ROUNDING = 1e-9;

/** Finds the temperature offset along with the rest, from a pressure, a temperature and a speed. */
export function solveThree(
  setting: Setting,
  pressure: Given,
  temperature: Given,
  speed: Given,
): Result {
  const { standardDay, atmosphere } = setting.model;
  let places: readonly Air[];
  if (pressure.parameter.key === 'pressureAltitude') {
    places = [atmosphere.airAt(pressure.value, 0)];
  } else {
    const profile = new Profile(standardDay, 'staticPressure', pressure.value);
    places = profile.find().roots;
    if (places.length === 0) {
      return noSolution(say.neverMet(standardDay, profile, [pressure], setting.units));
    }
  }

  const outcomes = places.map((standard) => solveWhere(setting, standard, temperature, speed));
  const solutions = outcomes.filter((outcome) => typeof outcome !== 'string');
  return solutions.length > 0
    ? { solutions, bands: [], cautions: [] }
    : noSolution(outcomes[0] as string);
}

/** The solution at the pressure of this standard air, or the reason why there is none. */
function solveWhere(
  { model, units }: Setting,
  standard: Air,
  measured: Given,
  given: Given,
): Solution | string {
  const { atmosphere } = model;
  const speed = speedOf(atmosphere, given);
  const isTotal = measured.parameter.key === 'totalTemperature';

  // Only true airspeed needs the temperature to give a Mach number; the others need the pressure.
  let temperature = measured.value;
  if (isTotal && speed.key === 'trueAirspeed') {
    temperature = temperatureBehind(atmosphere, temperature, speed.value);
  }
  if (temperature < COLDEST) return say.belowAbsoluteZero([measured, given], units);
  const rawMachSquared = machSquaredIn(atmosphere, { ...standard, temperature }, speed);
  const machSquared = admitted(rawMachSquared, speed.key);
  if (!(machSquared >= 0)) return say.impossibleSpeed(standard, speed, rawMachSquared, units);
  if (isTotal && speed.key !== 'trueAirspeed') temperature /= heating(atmosphere, machSquared);

  const difference = temperature - standard.temperature;
  if (Math.abs(difference) > LARGEST_OFFSET + ROUNDING) {
    return say.offsetTooLarge(difference, units);
  }
  const offset = Math.abs(difference) < ROUNDING ? 0 : difference;
  const { pressureAltitude, pressure } = standard;
  const altitude = pressureAltitude + atmosphere.lift(pressure, offset);
  return solutionAt(
    model,
    { pressureAltitude, altitude, temperature, pressure },
    machSquared,
    offset,
  );
}
