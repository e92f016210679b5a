export type { Constants, PresetName } from './core/atmosphere/constants.js';
export type { Layer, LayerOptions } from './core/atmosphere/layer.js';
export type { Model, ModelOptions } from './core/atmosphere/model.js';
export { createModel } from './library/create-model.js';
export type { Band } from './core/atmosphere/ranges.js';
export { type UnitOf, convert, fromSI, toSI } from './library/convert.js';
export { InputError, type InputErrorCode } from './text/input-error.js';
export {
  type Givens,
  type Result,
  type SweepCase,
  type SweepGivens,
  solve,
  sweep,
} from './library/solve.js';
export type { ParameterKey } from './core/parameters.js';
export type { Solution } from './core/solver/solution.js';
export type { Steps } from './core/steps.js';
