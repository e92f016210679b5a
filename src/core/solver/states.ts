import { findAllRoots } from '../all-roots.js';
import type { Atmosphere } from '../atmosphere/atmosphere.js';
import { HIGHEST_MACH } from '../quantities/limits.js';
import {
  type MachSource,
  type MachSourceKey,
  clampMachSquared,
  machSquaredIn,
} from './mach-source.js';
import {
  MACH,
  PRESSURE,
  type Relation,
  type FlowState,
  TEMPERATURE,
  isSpeed,
  pressureFrom,
  relationValueIn,
  createState,
  temperatureFrom,
  unknownsOf,
} from './relations.js';

// Every pressure, temperature and Mach number that three independent relations allow.

/** At this Mach number a total is its static counterpart to the last digit. */
const MIN_SEARCH_MACH = 1e-9;

/**
 * A relation with one unknown gives it, which may leave another with only one. If that does not
 * settle all three, it does at any assumed Mach number, and leaves a relation over to search with.
 *
 * M² is as the speed gave it, and so may be out of range; what would follow from it is then NaN.
 */
export function findStates(
  atmosphere: Atmosphere,
  inputRelations: readonly Relation[],
): FlowState[] {
  const state = createState(NaN, NaN, NaN);
  if (!propagate(atmosphere, inputRelations, state, 0)) return [state];
  const relations = decoupleRelations(atmosphere, inputRelations);
  return relations === inputRelations
    ? searchMach(atmosphere, relations)
    : findStates(atmosphere, relations);
}

/**
 * Density, kinematic viscosity and Reynolds number each need both P and T, so two of them would
 * wait for each other. Their ratio is free of P, and gives T in place of the later one.
 */
function decoupleRelations(
  atmosphere: Atmosphere,
  relations: readonly Relation[],
): readonly Relation[] {
  let [density, kinematic, reynolds, mach] = [NaN, NaN, NaN, NaN];
  for (const { key, value } of relations) {
    if (key === 'staticDensity') density = value;
    else if (key === 'kinematicViscosity') kinematic = value;
    else if (key === 'reynoldsNumber') reynolds = value;
    else if (key === 'mach') mach = value;
  }
  const replaceWithTemperature = (later: Relation['key'], value: number): Relation[] =>
    relations.map((one) =>
      one.key === later ? { key: 'staticTemperature', value, recovery: 1 } : one,
    );
  if (density * kinematic >= 0) {
    return replaceWithTemperature(
      'kinematicViscosity',
      atmosphere.temperatureOfViscosity(density * kinematic),
    );
  }
  const { reynoldsLength, viscosityConstant, sutherlandConstant } = atmosphere.constants;
  // Equation 23: this is a/ν.
  const ratio = reynolds / (mach * reynoldsLength);
  if (kinematic * ratio >= 0) {
    return replaceWithTemperature(
      'reynoldsNumber',
      atmosphere.temperatureOfSpeedOfSound(kinematic * ratio),
    );
  }
  if (!(density * ratio >= 0)) return relations;
  // By equations 8 and 9 this share is 1 + S/T. That is above 1 at every temperature, so a smaller
  // one has no solution.
  const sutherlandFactor =
    (viscosityConstant * ratio) / (density * Math.sqrt(atmosphere.speedOfSoundSquared(1)));
  return replaceWithTemperature(
    'reynoldsNumber',
    sutherlandConstant / Math.max(0, sutherlandFactor - 1),
  );
}

/** Fills in what follows from the `known` unknowns, and returns a relation that it did not use. */
function propagate(
  atmosphere: Atmosphere,
  relations: readonly Relation[],
  state: FlowState,
  known: number,
): Relation | undefined {
  const used: Relation[] = [];
  for (
    let relation = findSolvableRelation(relations, known);
    relation;
    relation = findSolvableRelation(relations, known)
  ) {
    const open = unknownsOf(relation) & ~known;
    if (open === PRESSURE) state.pressure = pressureFrom(atmosphere, relation, state);
    else if (open === TEMPERATURE) state.temperature = temperatureFrom(atmosphere, relation, state);
    else {
      const machSquared = machSquaredIn(atmosphere, state, relation as MachSource);
      const inRange = clampMachSquared(machSquared, relation.key as MachSourceKey);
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
function findSolvableRelation(relations: readonly Relation[], known: number): Relation | undefined {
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
function searchMach(atmosphere: Atmosphere, inputRelations: readonly Relation[]): FlowState[] {
  const relations = inputRelations.toSorted(
    (a, b) => BY_COST.indexOf(a.key) - BY_COST.indexOf(b.key),
  );
  // Two relations of the same unknowns fix the Mach number without the third.
  const sameUnknowns = relations.filter((one) =>
    relations.some((other) => other !== one && unknownsOf(other) === unknownsOf(one)),
  );
  const searched =
    sameUnknowns.length > 0 && sameUnknowns.every(isSpeed) ? sameUnknowns : relations;
  const canTurn = mayTurn(searched);
  const residual = {
    valueAt(logMach: number): number {
      const state = createState(NaN, NaN, Math.exp(2 * logMach));
      const leftOver = propagate(atmosphere, searched, state, MACH) as Relation;
      return Math.log(relationValueIn(atmosphere, leftOver, state) / leftOver.value);
    },
    // A bound on the residual's curvature in ln M. The pitot formulas (17, 18), the total
    // temperature (22) and viscosity (9) add at most 2, 2.5 and 1. Near rest all of them fade with
    // M², to under 7.5 γ M².
    maxCurvatureUpTo: (logMach: number): number =>
      canTurn ? Math.min(6, 8 * atmosphere.gamma * Math.exp(2 * logMach)) : 0,
  };
  const lowest = Math.log(MIN_SEARCH_MACH);
  return findAllRoots(residual, lowest, Math.log(HIGHEST_MACH) + 1e-10).map((logMach) => {
    const state = createState(
      NaN,
      NaN,
      logMach === lowest ? 0 : clampMachSquared(Math.exp(2 * logMach), 'mach'),
    );
    propagate(atmosphere, relations, state, MACH);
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
