import { InputError, createModel, prepare, solve } from '../../dist/index.js';
import { median, pairedRatio } from './measure.js';

const { layers } = createModel().constants;
const [HB, TB, PB, LB] = ['altitude', 'temperature', 'pressure', 'gradient'].map((key) =>
  layers.map((layer) => layer[key]),
);
const [R, G, RADIUS, LENGTH] = [287.053, 9.80665, 6356766, 0.3048];
const [P0, RHO0, A0] = [101325, 1.225, 340.294];

const power35 = (x) => x * x * x * Math.sqrt(x);
const behindShock = (m2) => power35(1.2 * m2) / (power35((7 * m2 - 1) / 6) * (6 / (7 * m2 - 1)));

/** The baseline: the 18 formulas for γ = 1.4, with no checks and no search. */
function inlined({ geopotentialAltitude: alt, mach }) {
  let b = HB.length - 1;
  while (b > 0 && alt < HB[b]) b--;
  const ts = TB[b] + LB[b] * (alt - HB[b]);
  const ps =
    PB[b] *
    Math.exp(
      LB[b] === 0 ? (-G * (alt - HB[b])) / (R * ts) : (-G / (R * LB[b])) * Math.log(ts / TB[b]),
    );
  const m2 = mach * mach;
  const qc = ps * ((mach > 1 ? behindShock(m2) : power35(1 + 0.2 * m2)) - 1);
  const reading = 1 + qc / P0;
  let c2 = 5 * Math.expm1(Math.log(reading) / 3.5);
  if (c2 > 1) {
    c2 = reading / 1.2876 - 0.357;
    for (let step = 0; step < 3; step++) {
      c2 -= ((1 - reading / behindShock(c2)) * c2 * (7 * c2 - 1)) / (7 * c2 - 3.5);
    }
  }
  const a = Math.sqrt(1.4 * R * ts);
  const tas = mach * a;
  const rho = ps / (R * ts);
  const mu = (1.458e-6 * ts * Math.sqrt(ts)) / (ts + 110.4);
  const shrink = 1 - alt / RADIUS;
  // prettier-ignore
  return { solutions: [{
    alt, mach, tas, qbar: 0.7 * ps * m2, cas: A0 * Math.sqrt(c2), eas: tas * Math.sqrt(rho / RHO0), qc, pt: ps + qc,
    tt: ts * (1 + 0.2 * m2), re: (rho * tas * LENGTH) / mu, a, rho, ps, ts, mu, nu: mu / rho, z: alt / shrink,
    es: alt + (tas * tas) / (2 * G * shrink * shrink),
  }] };
}

const results = new Array(32);

/** The least time that 512 calls take, of several tries. */
export function fastest(run, inputs) {
  let best = Infinity;
  for (let attempt = 0; attempt < 12; attempt++) {
    const start = performance.now();
    for (let call = 0; call < 512; call++) results[call % 32] = run(inputs[call % inputs.length]);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

function isValid(given) {
  try {
    return solve(given).solutions.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

// prettier-ignore
export const FORWARD = [[500, 0.2], [3000, 0.45], [9144, 0.8], [14000, 1.6], [23000, 3.2], [35000, 0.1], [45720, 12], [72000, 0.7]]
  .map(([geopotentialAltitude, mach]) => ({ geopotentialAltitude, mach }));

export const ratioOf = (inputs, rounds) =>
  pairedRatio(
    rounds,
    () => fastest(solve, inputs),
    () => fastest(inlined, FORWARD),
  );

const choices = (keys, size) =>
  size === 0
    ? [[]]
    : keys.flatMap((key, index) =>
        choices(keys.slice(index + 1), size - 1).map((rest) => [key, ...rest]),
      );

/** Returns the inputs at each condition, for every solvable set of this many keys. */
export function validSets(keys, size, conditions) {
  return choices(keys, size)
    .map((set) =>
      conditions.map((condition) => Object.fromEntries(set.map((key) => [key, condition[key]]))),
    )
    .filter(([given]) => isValid(given));
}

export async function spreadOf(sets) {
  // Without this warm-up, the first sets would be timed while V8 recompiles for the different keys.
  for (let round = 0; round < 3; round++) for (const inputs of sets) fastest(solve, inputs);
  const timed = [];
  for (const inputs of sets) {
    timed.push({ ratio: await ratioOf(inputs, 5), name: Object.keys(inputs[0]).join(' + ') });
  }
  const slowest = timed.reduce((worst, next) => (next.ratio > worst.ratio ? next : worst));
  return { middle: median(timed.map(({ ratio }) => ratio)), slowest };
}

export async function benchSolve() {
  const fromValues = prepare(['geopotentialAltitude', 'mach']);
  const values = FORWARD.map(({ geopotentialAltitude, mach }) => [geopotentialAltitude, mach]);
  const preparedRatio = (rounds) =>
    pairedRatio(
      rounds,
      () => fastest(fromValues, values),
      () => fastest(inlined, FORWARD),
    );
  await preparedRatio(50);
  const prepared = await preparedRatio(51);
  await ratioOf(FORWARD, 50);
  const fromAltitude = await ratioOf(FORWARD, 51);
  const conditions = FORWARD.map((given) => solve(given).solutions[0]);
  const pairs = validSets(Object.keys(conditions[0]).slice(0, 18), 2, conditions);
  const { middle, slowest } = await spreadOf(pairs);
  return [
    { work: 'A prepared question, from altitude and Mach', measured: prepared, target: 2 },
    { work: 'solve() from altitude and Mach', measured: fromAltitude, target: 3 },
    {
      work: `solve(), the median of ${pairs.length} pairs`,
      measured: middle,
      target: 8,
    },
    {
      work: 'solve(), the slowest pair',
      measured: slowest.ratio,
      target: 60,
      detail: slowest.name,
    },
  ];
}
