export type { DayLevel } from './calculator/setup/check-day.js';
export { createModel } from './calculator/setup/create-model.js';
export type { Constants, PresetName } from './core/atmosphere/constants.js';
export type { Layer, LayerOptions } from './core/atmosphere/layer.js';
export type { Model, ModelOptions } from './core/atmosphere/model.js';
export type { Day } from './core/atmosphere/day.js';
export type { Band } from './core/atmosphere/ranges.js';
export type { DayName } from './core/atmosphere/standard-days.js';
export type { Calibration, CalibrationRow } from './core/calibration.js';
export type { ParameterKey } from './core/quantities/parameters.js';
export type { Solution } from './core/quantities/solution.js';
export type { Steps } from './core/steps.js';
export { type AirProperties, airProperties } from './library/air-properties.js';
export { type Leg, type LegsResult, airspeedFromLegs } from './library/airspeed-from-legs.js';
export { type UnitOf, convert, fromSI, toSI } from './library/convert.js';
export { createCalibration } from './library/create-calibration.js';
export { createDay } from './library/create-day.js';
export type { SolveOptions } from './library/options.js';
export { prepare } from './library/prepare.js';
export type { CautionCode, ReasonCode, Result, Uncertainties } from './library/result.js';
export {
  type AirSolution,
  type Givens,
  type TunnelSolution,
  solve,
  solveAir,
  solveTunnel,
} from './library/solve.js';
export { type SweepCase, type SweepGivens, sweep } from './library/sweep.js';
export { InputError, type InputErrorCode } from './calculator/present/input-error.js';
