// The manual's equations written out plainly and slowly, with no code shared with the product.
import fc from 'fast-check';
import { createModel } from '../../src/index.js';

export const runs = (count) => ({ numRuns: count * Number(process.env.RUNS ?? 1) });

export const FT = 0.3048;
export const KT = 1852 / 3600;
export const PSF = (0.45359237 * 9.80665) / FT ** 2;
export const RANKINE = 5 / 9;

export const AIR = [
  'geopotentialAltitude',
  'speedOfSound',
  'staticDensity',
  'staticPressure',
  'staticTemperature',
  'dynamicViscosity',
  'kinematicViscosity',
  'geometricAltitude',
];
export const SPEEDS = [
  'mach',
  'trueAirspeed',
  'dynamicPressure',
  'calibratedAirspeed',
  'equivalentAirspeed',
  'impactPressure',
  'totalPressure',
  'totalTemperature',
  'reynoldsNumber',
  'specificEnergy',
];

const RESTATED = ['dynamicPressure equivalentAirspeed', 'calibratedAirspeed impactPressure'];
export const PAIRS = SPEEDS.flatMap((speed, i) =>
  [...AIR, ...SPEEDS.slice(i + 1)].map((other) => [speed, other]),
).filter((pair) => !RESTATED.includes(pair.join(' ')));

export function bisect(f, low, high) {
  for (let i = 0; i < 200; i++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (f(middle) > 0) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

export function standardAir(c, hp) {
  const R = c.gasConstant / c.molecularWeight;
  const b = c.layers.findLast((layer) => layer.altitude <= hp) ?? c.layers[0];
  const T = b.temperature + b.gradient * (hp - b.altitude);
  const P =
    b.gradient === 0
      ? b.pressure * Math.exp((-c.geopotentialGravity * (hp - b.altitude)) / (R * b.temperature))
      : b.pressure * (b.temperature / T) ** (c.geopotentialGravity / (R * b.gradient));
  return { R, T, P };
}

/** qc/P, equations 17 and 18. */
export function impactRatio(gamma, M) {
  if (M <= 1) return Math.expm1((gamma / (gamma - 1)) * Math.log1p(((gamma - 1) / 2) * M * M));
  const bracket = ((gamma + 1) ** 2 * M * M) / (4 * gamma * M * M - 2 * (gamma - 1));
  return ((gamma + 1) / 2) * M * M * bracket ** (1 / (gamma - 1)) - 1;
}

/**
 * The 18 parameters at one pressure altitude, each as a function of the Mach number.
 *
 * @param day An offset, or a function from {@link dayOfLevels}.
 */
export function formulasAt(c, hp, day = 0) {
  const { R, P, T } = standardAir(c, hp);
  if (typeof day === 'function') return formulasIn(c, P, ...day(hp));
  return formulasIn(
    c,
    P,
    T + day,
    hp - ((R * day) / c.geopotentialGravity) * Math.log(P / standardAir(c, 0).P),
  );
}

/** Three-point Gauss–Legendre, on steps of at most 250 m. */
function integral(f, from, to) {
  const count = Math.ceil(Math.abs(to - from) / 250);
  const [step, node] = [(to - from) / count, Math.sqrt(0.15)];
  let sum = 0;
  for (let middle = from + step / 2, i = 0; i < count; i++, middle += step) {
    sum +=
      (step * (5 * f(middle - node * step) + 8 * f(middle) + 5 * f(middle + node * step))) / 18;
  }
  return sum;
}

/** The temperature and, by integrating dH = (T/Tstd) dhp, the true altitude at a pressure altitude. */
export function dayOfLevels(c, levels) {
  const standard = (hp) => standardAir(c, hp).T;
  const temperature = (hp) => {
    const above = levels.findIndex((level) => level.pressureAltitude > hp);
    const [low, high] = above <= 0 ? [levels.at(above)] : levels.slice(above - 1);
    if (!high) return standard(hp) + low.staticTemperature - standard(low.pressureAltitude);
    const fraction = (hp - low.pressureAltitude) / (high.pressureAltitude - low.pressureAltitude);
    return low.staticTemperature + fraction * (high.staticTemperature - low.staticTemperature);
  };
  const slope = (hp) => temperature(hp) / standard(hp);
  const kinks = [
    ...levels.map((level) => level.pressureAltitude),
    ...c.layers.map((layer) => layer.altitude),
  ];
  const marks = [
    ...new Set([...kinks, ...Array.from({ length: 190 }, (_, i) => 500 * (i - 12))]),
  ].sort((a, b) => a - b);
  const heights = [0];
  for (let i = 1; i < marks.length; i++) {
    heights.push(heights[i - 1] + integral(slope, marks[i - 1], marks[i]));
  }
  return (hp) => {
    const below = marks.findLastIndex((mark) => mark <= hp);
    return [
      temperature(hp),
      heights[below] - heights[marks.indexOf(0)] + integral(slope, marks[below], hp),
    ];
  };
}

/** The same, in air of any pressure and temperature. */
export function formulasIn(c, P, T, H = 0) {
  const sea = standardAir(c, 0);
  const { R } = sea;
  const rho = P / (R * T);
  const a = Math.sqrt(c.gamma * R * T);
  const mu = (c.viscosityConstant * T ** 1.5) / (T + c.sutherlandConstant);
  const Z = (c.earthRadius * H) / ((c.gravity / c.geopotentialGravity) * c.earthRadius - H);
  const g = c.gravity * (c.earthRadius / (c.earthRadius + Z)) ** 2;
  const qc = (M) => P * impactRatio(c.gamma, M);
  return {
    geopotentialAltitude: () => H,
    mach: (M) => M,
    trueAirspeed: (M) => M * a,
    dynamicPressure: (M) => (rho * (M * a) ** 2) / 2,
    calibratedAirspeed: (M) => {
      const ratio = qc(M) / sea.P;
      const found =
        M === 0 ? 0 : bisect((x) => impactRatio(c.gamma, x) - ratio, 0, 2 * Math.sqrt(ratio));
      return Math.sqrt(c.gamma * R * sea.T) * found;
    },
    equivalentAirspeed: (M) => M * a * Math.sqrt(rho / (sea.P / (R * sea.T))),
    impactPressure: qc,
    totalPressure: (M) => P + qc(M),
    totalTemperature: (M) => T * (1 + ((c.gamma - 1) / 2) * M * M),
    reynoldsNumber: (M) => (rho * M * a * c.reynoldsLength) / mu,
    speedOfSound: () => a,
    staticDensity: () => rho,
    staticPressure: () => P,
    staticTemperature: () => T,
    dynamicViscosity: () => mu,
    kinematicViscosity: () => mu / rho,
    geometricAltitude: () => Z,
    specificEnergy: (M) => H + (M * a) ** 2 / (2 * g),
  };
}

export function conditionAt(constants, hp, mach, offset = 0) {
  const formulas = Object.entries(formulasAt(constants, hp, offset));
  return Object.fromEntries(formulas.map(([key, formula]) => [key, formula(mach)]));
}

/** The relative miss; lengths, which may be zero, are measured against a metre at least. */
export function miss(key, value, expected) {
  const least = /Altitude|Energy/.test(key) ? 1 : Number.MIN_VALUE;
  return Math.abs(value - expected) / Math.max(Math.abs(expected), least);
}

/** Evenly spread, unlike fc.double, which favours tiny numbers. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => low + ((high - low) * n) / 1e9);

/** Of every size, with zero, the infinities and NaN. */
export const anyNumber = fc.oneof(
  fc.double(),
  between(-100, 100).map((power) => 10 ** power),
  between(-6, 8).map((power) => 10 ** power),
  fc.constant(0),
);

export const machs = fc.oneof(
  between(0.05, 3),
  between(-4, 2).map((power) => 10 ** power),
);
export const offsets = fc.oneof(fc.constant(0), between(-100, 100));

/** Joined layers with inversions, isothermal stretches and steep lapses, all above 110 K. */
export const models = fc
  .record({
    gamma: between(1.05, 1.67),
    molecularWeight: between(20, 44),
    gravity: between(9.8, 10.5),
    layers: fc.array(
      fc.tuple(
        between(0.2, 1),
        fc.oneof(fc.constant(0), between(-0.007, 0.005), between(-0.04, 0.02)),
      ),
      { minLength: 1, maxLength: 20, size: 'max' },
    ),
  })
  .map(({ layers: draws, ...scalars }) => {
    const total = draws.reduce((sum, [fraction]) => sum + fraction, 0);
    let [altitude, temperature] = [0, 288.15];
    const layers = draws.map(([fraction, drawn], i) => {
      const depth = (96000 * fraction) / total;
      const wanted = Math.min(
        Math.max(drawn, (115 - temperature) / depth),
        (450 - temperature) / depth,
      );
      const gradient = Math.abs(wanted) < 1e-4 ? 0 : wanted;
      const layer =
        i === 0 ? { altitude, gradient, temperature, pressure: 101325 } : { altitude, gradient };
      altitude += depth;
      temperature += gradient * depth;
      return layer;
    });
    return createModel({ ...scalars, layers });
  });

/** Levels with inversions, isothermal stretches and layers that cool faster than the adiabatic rate. */
export const levelsFor = (model) =>
  fc
    .tuple(
      between(-3000, 2000),
      between(-40, 40),
      fc.array(
        fc.tuple(
          between(50, 5000),
          fc.oneof(fc.constant(0), between(-0.009, 0.006), between(-0.05, 0.04)),
        ),
        { minLength: 1, maxLength: 14, size: 'max' },
      ),
    )
    .map(([start, offset, steps]) => {
      const standard = (hp) => standardAir(model.constants, hp).T;
      const levels = [{ pressureAltitude: start, staticTemperature: standard(start) + offset }];
      for (const [depth, gradient] of steps) {
        const { pressureAltitude: below, staticTemperature: before } = levels.at(-1);
        const limit = standard(below + depth);
        const staticTemperature = Math.min(
          Math.max(before + gradient * depth, limit - 60),
          limit + 90,
        );
        levels.push({ pressureAltitude: below + depth, staticTemperature });
      }
      return levels;
    });
