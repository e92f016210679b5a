import { type Air, COLDEST } from '../atmosphere/atmosphere.js';
import type { Reason } from '../facts.js';
import type { Given } from '../parameters.js';
import type { Assumptions } from './assumptions.js';
import { LARGEST_OFFSET } from './limits.js';
import { PropertyEquation } from './property-equation.js';
import { impossibleSpeed, notInAtmosphere } from './reasons.js';
import { type Outcome, type Solution, noSolution, solutionAt } from './solution.js';
import { admitted, heating, machSquaredIn, speedOf, temperatureBehind } from './speeds.js';

/** An offset this near to zero or to its limit, in K, is off by rounding alone. */
const ROUNDING = 1e-9;

/** Finds the temperature offset along with the rest, from a pressure, a temperature and a speed. */
export function solveThree(
  assumptions: Assumptions,
  pressure: Given,
  temperature: Given,
  speed: Given,
): Outcome {
  const { standardDay, atmosphere } = assumptions.model;
  let places: readonly Air[];
  if (pressure.parameter.key === 'pressureAltitude') {
    places = [atmosphere.airAt(pressure.value, 0)];
  } else {
    const profile = new PropertyEquation(standardDay, 'staticPressure', pressure.value);
    places = profile.find().roots;
    if (places.length === 0) {
      return noSolution(notInAtmosphere(profile, [pressure]));
    }
  }

  const outcomes = places.map((standard) => solveWhere(assumptions, standard, temperature, speed));
  const solutions = outcomes.filter((outcome) => 'mach' in outcome);
  return solutions.length > 0
    ? { solutions, bands: [], cautions: [] }
    : noSolution(outcomes[0] as Reason);
}

/** The solution at the pressure of this standard air, or the reason why there is none. */
function solveWhere(
  { model }: Assumptions,
  standard: Air,
  measured: Given,
  given: Given,
): Solution | Reason {
  const { atmosphere } = model;
  const speed = speedOf(atmosphere, given);
  const isTotal = measured.parameter.key === 'totalTemperature';

  // Only true airspeed needs the temperature to give a Mach number; the others need the pressure.
  let temperature = measured.value;
  if (isTotal && speed.key === 'trueAirspeed') {
    temperature = temperatureBehind(atmosphere, temperature, speed.value);
  }
  if (temperature < COLDEST) return { code: 'below-absolute-zero', givens: [measured, given] };
  const rawMachSquared = machSquaredIn(atmosphere, { ...standard, temperature }, speed);
  const machSquared = admitted(rawMachSquared, speed.key);
  if (!(machSquared >= 0)) return impossibleSpeed(standard, speed, rawMachSquared);
  if (isTotal && speed.key !== 'trueAirspeed') temperature /= heating(atmosphere, machSquared);

  const difference = temperature - standard.temperature;
  if (Math.abs(difference) > LARGEST_OFFSET + ROUNDING) {
    return { code: 'offset-too-large', offset: difference };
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
