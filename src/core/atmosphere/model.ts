import { Atmosphere } from './atmosphere.js';
import { checkAtmosphere, checkLayers, checkOptions } from './check-model.js';
import {
  type Constants,
  PRESETS,
  type PresetName,
  SCALAR_KEYS,
  hydrostaticConstant,
} from './constants.js';
import { Day } from './day.js';
import { type LayerOptions, completeLayers } from './layer.js';

/** A preset, and the constants that differ from it. SI. */
export interface ModelOptions extends Partial<Omit<Constants, 'layers'>> {
  /** The default is `manual`. */
  readonly preset?: PresetName;
  /** Replaces all the preset's layers. The first needs its temperature and pressure. */
  readonly layers?: readonly LayerOptions[];
}

/** A checked set of constants, ready to solve with. Only {@link createModel} makes one. */
export class Model {
  /** Every constant, in SI. */
  readonly constants: Constants;
  /** @internal */
  readonly atmosphere: Atmosphere;
  /** @internal */
  readonly standardDay: Day;
  private lastDay: Day;

  /** @internal */
  constructor(constants: Constants) {
    this.constants = constants;
    this.atmosphere = new Atmosphere(constants);
    this.standardDay = this.lastDay = new Day(this.atmosphere, 0);
  }

  /** @internal The last day is kept, since a sweep or a log asks for the same one many times. */
  day(offset: number): Day {
    if (offset === 0) return this.standardDay;
    if (offset !== this.lastDay.offset) this.lastDay = new Day(this.atmosphere, offset);
    return this.lastDay;
  }
}

/**
 * Makes a model of the atmosphere for `solve` and `sweep`. Make it once and use it many times.
 *
 * @example
 * createModel({ preset: 'us1976', gamma: 1.3 });
 *
 * @throws InputError with the code `invalid-model` if the constants make no atmosphere.
 */
export function createModel(options: ModelOptions = {}): Model {
  checkOptions(options);
  const preset = PRESETS[options.preset ?? 'manual'];
  const scalars = { ...preset };
  for (const key of SCALAR_KEYS) scalars[key] = options[key] ?? preset[key];

  const layers = completeLayers(options.layers ?? preset.layers, hydrostaticConstant(scalars));
  checkLayers(layers);
  const frozenLayers = Object.freeze(layers.map((layer) => Object.freeze(layer)));
  const model = new Model(Object.freeze({ ...scalars, layers: frozenLayers }));
  checkAtmosphere(model.standardDay);
  return model;
}

export const DEFAULT_MODEL = createModel();
