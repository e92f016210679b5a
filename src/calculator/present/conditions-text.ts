import { type Constants, SCALARS, type ScalarKey } from '../../core/atmosphere/constants.js';
import { findNearestPreset } from '../../core/atmosphere/nearest-preset.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import type { AppliedCalibration, Assumptions } from '../../core/solver/assumptions.js';
import type { Question } from '../../core/solver/question.js';
import { unitInSet } from '../../core/units.js';
import { describeAssumedDay, formatIsaOffset, formatQuantity } from './phrases.js';
import { formatList } from './prose.js';

// This file writes the line of conditions: the text above a table, and the subtitle of a chart.

type AssumptionsInUnits = Assumptions & { readonly units: Units };

/** What the inputs of a table or a chart add to its setup. */
interface ConditionInputs {
  /** The question, whose inputs may set the day. */
  readonly question?: Pick<Question, 'findsDay' | 'hasOffset'>;
  /** The inputs that have the same value in every row. */
  readonly held?: readonly InputValue[];
}

/**
 * Describes what a reader needs in order to reproduce the results, such as "U.S. Standard
 * Atmosphere, 1976, on the hot day; calibration flaps-up.csv; cas 250 kt".
 *
 * @param shown The parameters that the reader can already see, in a column, an axis or a title.
 */
export function describeConditions(
  setup: AssumptionsInUnits,
  shown: readonly Parameter[],
  inputs: ConditionInputs = {},
): string {
  return listConditions(setup, shown, inputs).join('; ');
}

/** Returns the parts of the line of conditions. The first part describes the air. */
export function listConditions(
  setup: AssumptionsInUnits,
  shown: readonly Parameter[],
  inputs: ConditionInputs,
): string[] {
  const { model, units, calibration } = setup;
  const { held = [] } = inputs;
  const needsLength = [...shown, ...held.map(({ parameter }) => parameter)].some(
    ({ usesLength }) => usesLength,
  );
  const length = formatQuantity(model.constants.reynoldsLength, units.geopotentialAltitude);
  return [
    ...describeAirAndConstants(setup, inputs),
    ...(calibration ? [describeCalibration(calibration)] : []),
    ...(needsLength ? [`Reynolds length ${length}`] : []),
    ...held
      .filter(
        ({ parameter }) => parameter !== PARAMETER.temperatureOffset && !shown.includes(parameter),
      )
      .map((input) => formatHeldInput(input, units)),
  ];
}

function describeAirAndConstants(setup: AssumptionsInUnits, inputs: ConditionInputs): string[] {
  const { constants } = setup.model;
  const { name: preset, changedKeys, hasOtherLayers } = findNearestPreset(constants);
  // The Reynolds length is left out, because it affects only the Reynolds and Knudsen numbers.
  const scalars = changedKeys
    .filter((key) => key !== 'reynoldsLength')
    .map((key) => formatChangedConstant(constants, key));
  const changes = hasOtherLayers ? [...scalars, 'the layers'] : scalars;
  const atmosphere = changes.length > 0 ? 'Modified atmosphere' : 'U.S. Standard Atmosphere, 1976';
  return [
    describeAir(atmosphere, setup, inputs),
    ...(preset === 'manual' ? [] : [`${preset} constants`]),
    ...(changes.length > 0 ? [`changed constants: ${formatList(changes)}`] : []),
  ];
}

/** Returns a constant's symbol and its value in SI units. */
export function formatChangedConstant(constants: Constants, key: ScalarKey): string {
  const { symbol, kind } = SCALARS[key];
  return `${symbol} ${formatQuantity(constants[key], unitInSet(kind, 'metric'))}`;
}

function describeAir(
  atmosphere: string,
  setup: AssumptionsInUnits,
  inputs: ConditionInputs,
): string {
  const { question, held = [] } = inputs;
  if (setup.air.kind === 'tunnel') return 'Wind tunnel';
  if (question?.findsDay) return 'Air temperature from the inputs';
  const offset = held.find(({ parameter }) => parameter === PARAMETER.temperatureOffset);
  if (offset) return `${atmosphere}, on a day of ${formatIsaOffset(offset.value, setup.units)}`;
  if (question?.hasOffset) return `${atmosphere}, with a temperature offset from the inputs`;
  const day = describeAssumedDay(setup, setup.units);
  return day ? `${atmosphere}, on ${day}` : atmosphere;
}

function describeCalibration({ name, hasStaticError }: AppliedCalibration): string {
  const calibration = name === undefined ? 'an airspeed calibration' : `calibration ${name}`;
  return hasStaticError ? `${calibration}, with static error` : calibration;
}

function formatHeldInput({ parameter, value }: InputValue, units: Units): string {
  return `${parameter.name} ${formatQuantity(value, units[parameter.key])}`;
}
