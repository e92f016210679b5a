import {
  type Constants,
  PRESET_NAMES,
  type PresetName,
  SCALAR_KEYS,
  type ScalarKey,
} from './constants.js';
import { resolveConstants } from './model.js';

/** How a set of constants differs from a preset. */
interface PresetComparison {
  readonly name: PresetName;
  readonly changedKeys: readonly ScalarKey[];
  readonly hasOtherLayers: boolean;
}

/** The menu asks about every case, and most cases share their constants. */
const comparisons = new WeakMap<Constants, PresetComparison>();

/** Compares the constants with the preset from which the fewest of them differ. */
export function findNearestPreset(constants: Constants): PresetComparison {
  const countChanges = ({ changedKeys, hasOtherLayers }: PresetComparison): number =>
    changedKeys.length + Number(hasOtherLayers);
  const nearest =
    comparisons.get(constants) ??
    PRESET_NAMES.map((name) => compareWithPreset(constants, name)).reduce((best, next) =>
      countChanges(next) < countChanges(best) ? next : best,
    );
  comparisons.set(constants, nearest);
  return nearest;
}

function compareWithPreset(constants: Constants, name: PresetName): PresetComparison {
  const original = resolveConstants({ preset: name });
  // A preset may compute the pressures of its layers, which then follow the other constants.
  const recomputed = resolveConstants({ ...constants, layers: undefined, preset: name });
  const layersOf = ({ layers }: Constants): string => JSON.stringify(layers);
  return {
    name,
    changedKeys: SCALAR_KEYS.filter((key) => constants[key] !== original[key]),
    hasOtherLayers: ![original, recomputed].map(layersOf).includes(layersOf(constants)),
  };
}
