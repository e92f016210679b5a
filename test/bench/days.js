import { createDay, solve } from '../../dist/index.js';
import { pairedRatio } from './measure.js';
import { FORWARD, fastest, ratioOf, spreadOf, validSets } from './solve.js';

// prettier-ignore
const GROUPS = [
  'staticPressure', 'staticTemperature', 'staticDensity', 'kinematicViscosity', 'mach', 'trueAirspeed',
  'dynamicPressure', 'calibratedAirspeed', 'totalPressure', 'totalTemperature', 'reynoldsNumber',
];

/** A climb through weather that changes from each case to the next. */
const climb = (make) => Array.from({ length: 64 }, (_, step) => make(step * 170, 15 - step / 3));

async function warmRatio(inputs) {
  await ratioOf(inputs, 30);
  return ratioOf(inputs, 31);
}

/** A solver on a sounding of this many levels, from sea level to 11 km. */
function onSounding(count) {
  const levels = Array.from({ length: count }, (_, level) => {
    const pressureAltitude = (11000 * level) / (count - 1);
    return {
      pressureAltitude,
      staticTemperature: 295 - 0.0065 * pressureAltitude + Math.sin(level) / 10,
    };
  });
  const options = { day: createDay(levels) };
  return (given) => solve(given, options);
}

export async function benchDays() {
  const measured = await warmRatio(
    climb((altitude, offset) => ({
      pressureAltitude: altitude,
      calibratedAirspeed: 130,
      staticTemperature: 288 - 0.0065 * altitude + offset,
    })),
  );
  const offsets = await warmRatio(
    climb((altitude, offset) => ({
      geopotentialAltitude: altitude,
      calibratedAirspeed: 130,
      temperatureOffset: offset,
    })),
  );
  const conditions = FORWARD.map(
    (given, index) => solve({ ...given, temperatureOffset: 20 - 5 * index }).solutions[0],
  );
  const sets = validSets(GROUPS, 3, conditions);
  const { middle, slowest } = await spreadOf(sets);

  const flight = climb((pressureAltitude) => ({ pressureAltitude, mach: 0.6 }));
  const [long, short] = [onSounding(7000), onSounding(10)];
  const sounding = await pairedRatio(
    51,
    () => fastest(long, flight),
    () => fastest(short, flight),
  );
  return [
    { work: 'solve() from hp, cas and oat', measured, target: 8 },
    { work: 'solve() from alt, cas and a new offset', measured: offsets, target: 12 },
    { work: `solve(), the median of ${sets.length} sets of three`, measured: middle, target: 15 },
    {
      work: 'solve(), the slowest set',
      measured: slowest.ratio,
      target: 100,
      detail: slowest.name,
    },
    { work: 'solve() on 7,000 levels, against ten', measured: sounding, target: 2 },
  ];
}
