import { allRoots } from '../all-roots.js';
import type { Atmosphere } from '../atmosphere/atmosphere.js';
import { HIGHEST_MACH } from '../quantities/limits.js';
import { type MachSource, type MachSourceKey, admitted, machSquaredIn } from './mach-source.js';
import {
  MACH,
  PRESSURE,
  type Relation,
  type State,
  TEMPERATURE,
  isSpeed,
  pressureFrom,
  relationValueIn,
  stateOf,
  temperatureFrom,
  unknownsOf,
} from './relations.js';

// Every pressure, temperature and Mach number that three independent relations allow.

/** At this Mach number a total is its static counterpart to the last digit. */
const LOWEST_MACH = 1e-9;

/**
 * A relation with one unknown gives it, which may leave another with only one. If that does not
 * settle all three, it does at any assumed Mach number, and leaves a relation over to search with.
 *
 * M² is as the speed gave it, and so may be out of range; what would follow from it is then NaN.
 */
export function statesOf(atmosphere: Atmosphere, given: readonly Relation[]): State[] {
  const state = stateOf(NaN, NaN, NaN);
  if (!settle(atmosphere, given, state, 0)) return [state];
  const relations = untangled(atmosphere, given);
  return relations === given ? searchMach(atmosphere, relations) : statesOf(atmosphere, relations);
}

/**
 * Density, kinematic viscosity and Reynolds number each need both P and T, so two of them would
 * wait for each other. Their ratio is free of P, and gives T in place of the later one.
 */
function untangled(atmosphere: Atmosphere, relations: readonly Relation[]): readonly Relation[] {
  let [density, kinematic, reynolds, mach] = [NaN, NaN, NaN, NaN];
  for (const { key, value } of relations) {
    if (key === 'staticDensity') density = value;
    else if (key === 'kinematicViscosity') kinematic = value;
    else if (key === 'reynoldsNumber') reynolds = value;
    else if (key === 'mach') mach = value;
  }
  const replaced = (later: Relation['key'], value: number): Relation[] =>
    relations.map((one) =>
      one.key === later ? { key: 'staticTemperature', value, recovery: 1 } : one,
    );
  if (density * kinematic >= 0) {
    return replaced('kinematicViscosity', atmosphere.temperatureOfViscosity(density * kinematic));
  }
  const { reynoldsLength, viscosityConstant, sutherlandConstant } = atmosphere.constants;
  // Equation 23: this is a/ν.
  const ratio = reynolds / (mach * reynoldsLength);
  if (kinematic * ratio >= 0) {
    return replaced('reynoldsNumber', atmosphere.temperatureOfSpeedOfSound(kinematic * ratio));
  }
  if (!(density * ratio >= 0)) return relations;
  // By equations 8 and 9 this share is 1 + S/T. That is above 1 at every temperature, so a smaller
  // one has no solution.
  const share =
    (viscosityConstant * ratio) / (density * Math.sqrt(atmosphere.speedOfSoundSquared(1)));
  return replaced('reynoldsNumber', sutherlandConstant / Math.max(0, share - 1));
}

/** Fills in what follows from the `known` unknowns, and returns a relation that it did not use. */
function settle(
  atmosphere: Atmosphere,
  relations: readonly Relation[],
  state: State,
  known: number,
): Relation | undefined {
  const used: Relation[] = [];
  for (let relation = nextOf(relations, known); relation; relation = nextOf(relations, known)) {
    const open = unknownsOf(relation) & ~known;
    if (open === PRESSURE) state.pressure = pressureFrom(atmosphere, relation, state);
    else if (open === TEMPERATURE) state.temperature = temperatureFrom(atmosphere, relation, state);
    else {
      const machSquared = machSquaredIn(atmosphere, state, relation as MachSource);
      const inRange = admitted(machSquared, relation.key as MachSourceKey);
      // One that is out of range stays as it is, to show why, and nothing more follows.
      state.machSquared = Number.isNaN(inRange) ? machSquared : inRange;
      if (Number.isNaN(inRange)) return undefined;
    }
    known |= open;
    used.push(relation);
  }
  return relations.find((relation) => !used.includes(relation));
}

/** The first with just one unknown left. One that has been used has none, so it never comes twice. */
function nextOf(relations: readonly Relation[], known: number): Relation | undefined {
  return relations.find((relation) => isOneUnknown(unknownsOf(relation) & ~known));
}

function isOneUnknown(unknowns: number): boolean {
  return unknowns === PRESSURE || unknowns === TEMPERATURE || unknowns === MACH;
}

/** In order of cost, so that the relation left over is the one that is hardest to invert. */
const BY_COST: readonly Relation['key'][] = [
  'staticDensity',
  'reynoldsNumber',
  'kinematicViscosity',
];

/** Searches in ln M, along which the logarithm of every relation is nearly straight. */
function searchMach(atmosphere: Atmosphere, given: readonly Relation[]): State[] {
  const relations = given.toSorted((a, b) => BY_COST.indexOf(a.key) - BY_COST.indexOf(b.key));
  // Two relations of the same unknowns fix the Mach number without the third.
  const twins = relations.filter((one) =>
    relations.some((other) => other !== one && unknownsOf(other) === unknownsOf(one)),
  );
  const searched = twins.length > 0 && twins.every(isSpeed) ? twins : relations;
  const isBent = mayTurn(searched);
  const residual = {
    valueAt(logMach: number): number {
      const state = stateOf(NaN, NaN, Math.exp(2 * logMach));
      const leftOver = settle(atmosphere, searched, state, MACH) as Relation;
      return Math.log(relationValueIn(atmosphere, leftOver, state) / leftOver.value);
    },
    // A bound on the residual's curvature in ln M. The pitot formulas (17, 18), the total
    // temperature (22) and viscosity (9) add at most 2, 2.5 and 1. Near rest all of them fade with
    // M², to under 7.5 γ M².
    curvatureBelow: (logMach: number): number =>
      isBent ? Math.min(6, 8 * atmosphere.gamma * Math.exp(2 * logMach)) : 0,
  };
  const lowest = Math.log(LOWEST_MACH);
  return allRoots(residual, lowest, Math.log(HIGHEST_MACH) + 1e-10).map((logMach) => {
    const state = stateOf(
      NaN,
      NaN,
      logMach === lowest ? 0 : admitted(Math.exp(2 * logMach), 'mach'),
    );
    settle(atmosphere, relations, state, MACH);
    return state;
  });
}

/**
 * Whether the residual can turn as the Mach number grows, and so have several roots. That takes two
 * effects that pull opposite ways. They arise only where viscosity ties the pressure to the
 * temperature, and one given is a total, which is level at rest and steep later.
 */
function mayTurn(relations: readonly Relation[]): boolean {
  const has = (...keys: Relation['key'][]): boolean =>
    relations.some(({ key }) => keys.includes(key));
  return has('kinematicViscosity', 'reynoldsNumber') && has('totalPressure', 'totalTemperature');
}
