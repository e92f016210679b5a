import { findAllRoots } from '../all-roots.js';
import type { Atmosphere } from '../atmosphere/atmosphere.js';
import { MAX_MACH } from '../quantities/limits.js';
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

// Finds every pressure, temperature and Mach number that satisfies three independent relations.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** At this Mach number, a total equals its static counterpart to double precision. */
const MIN_SEARCH_MACH = 1e-9;

/**
 * Returns every state that satisfies the relations.
 *
 * A relation with one unknown is solved directly, which may leave another relation with only one.
 * If this does not give all three unknowns, the Mach number is found by a search: each trial value
 * gives P and T from two relations, and the third relation gives the residual.
 *
 * A returned M² can be out of range. The values that depend on it are then NaN.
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
 * Density, kinematic viscosity and Reynolds number each depend on both P and T, so two of them
 * cannot be solved one at a time. Combining the two eliminates P, so this function replaces the
 * second with a relation for T. It returns the same array if there is nothing to replace.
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
  // Re = M a l/ν (equation 23), so this ratio is a/ν.
  const ratio = reynolds / (mach * reynoldsLength);
  if (kinematic * ratio >= 0) {
    return replaceWithTemperature(
      'reynoldsNumber',
      atmosphere.temperatureOfSpeedOfSound(kinematic * ratio),
    );
  }
  if (!(density * ratio >= 0)) return relations;
  // By equations 8 and 9, this factor is 1 + S/T. It exceeds 1 at every temperature, so a smaller
  // value has no solution.
  const sutherlandFactor =
    (viscosityConstant * ratio) / (density * Math.sqrt(atmosphere.speedOfSoundSquared(1)));
  return replaceWithTemperature(
    'reynoldsNumber',
    sutherlandConstant / Math.max(0, sutherlandFactor - 1),
  );
}

/**
 * Solves each relation that has one unknown left, and stores the results in `state`. Returns a
 * relation that was not used, if there is one.
 *
 * @param known The bit flags of the values that `state` already has.
 */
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
      // An M² that is out of range is kept for the error message, and solving stops.
      state.machSquared = Number.isNaN(inRange) ? machSquared : inRange;
      if (Number.isNaN(inRange)) return undefined;
    }
    known |= open;
    used.push(relation);
  }
  return relations.find((relation) => !used.includes(relation));
}

/** Returns the first relation with exactly one unknown. A solved relation has none left. */
function findSolvableRelation(relations: readonly Relation[], known: number): Relation | undefined {
  return relations.find((relation) => isOneUnknown(unknownsOf(relation) & ~known));
}

function isOneUnknown(unknowns: number): boolean {
  return unknowns === PRESSURE || unknowns === TEMPERATURE || unknowns === MACH;
}

/** These are ordered by cost, so that the unused relation is the hardest one to invert. */
const BY_COST: readonly Relation['key'][] = [
  'staticDensity',
  'reynoldsNumber',
  'kinematicViscosity',
];

/**
 * Searches for the Mach number in ln M, in which the logarithm of each relation is nearly linear.
 */
function searchMach(atmosphere: Atmosphere, inputRelations: readonly Relation[]): FlowState[] {
  const relations = inputRelations.toSorted(
    (a, b) => BY_COST.indexOf(a.key) - BY_COST.indexOf(b.key),
  );
  // Two relations with the same unknowns determine the Mach number without the third relation.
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
    // This bounds the residual's curvature in ln M. The pitot formulas (equations 17 and 18) add at
    // most 2, total temperature (equation 22) adds 2.5, and viscosity (equation 9) adds 1. Near
    // zero speed all three shrink with M², and their sum is below 7.5 γ M².
    maxCurvatureUpTo: (logMach: number): number =>
      canTurn ? Math.min(6, 8 * atmosphere.gamma * Math.exp(2 * logMach)) : 0,
  };
  const lowest = Math.log(MIN_SEARCH_MACH);
  return findAllRoots(residual, lowest, Math.log(MAX_MACH) + 1e-10).map((logMach) => {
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
 * Returns whether the residual can have a turning point in Mach number, and so several roots. This
 * needs two opposing effects. They occur only when viscosity couples pressure to temperature and
 * one input is a total, which is flat near zero speed and steep at high speed.
 */
function mayTurn(relations: readonly Relation[]): boolean {
  const has = (...keys: Relation['key'][]): boolean =>
    relations.some(({ key }) => keys.includes(key));
  return has('kinematicViscosity', 'reynoldsNumber') && has('totalPressure', 'totalTemperature');
}
