import { Model, type ModelOptions, resolveConstants } from '../../core/atmosphere/model.js';
import { checkAtmosphere, checkLayers, checkOptions } from './check-model.js';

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
  const constants = resolveConstants(options);
  checkLayers(constants.layers);
  const model = new Model(constants);
  checkAtmosphere(model.standardDay);
  return model;
}
