import { formatChangedConstant } from '../../calculator/present/conditions-text.js';
import { formatQuantity } from '../../calculator/present/phrases.js';
import { type Constants, SCALAR_KEYS, type ScalarKey } from '../../core/atmosphere/constants.js';
import { DEFAULT_MODEL } from '../../core/atmosphere/model.js';
import { findNearestPreset } from '../../core/atmosphere/nearest-preset.js';
import type { Units } from '../../core/quantities/parameters.js';
import { STANDARD_AIR, chosenDay } from '../../core/solver/assumptions.js';
import { analyseQuestion } from '../../core/solver/question.js';
import { type CaseRecord, formatAir, fingerprintOf } from '../session/case-record.js';

// Describes how cases differ in their day, their constants and their calibration.

/** One setting of a case, such as its day. */
interface Condition {
  /** The description. It is empty for a default constant, which is not worth naming. */
  readonly text: string;
  /** Distinguishes two settings that have the same description, such as two files named day.csv. */
  readonly fingerprint?: string;
}

/** Returns undefined if the setting does not apply to the case, or its log did not record it. */
type ConditionReader = (record: CaseRecord) => Condition | undefined;

/**
 * Returns a description of each case that names only the settings in which the cases differ. Returns
 * undefined if they do not differ.
 *
 * @param showsOffset Whether the table has a column for the temperature offset.
 */
export function describeDifferences(
  records: readonly CaseRecord[],
  units: Units,
  showsOffset: boolean,
): string[] | undefined {
  const isAirShown = showsOffset && !records.some(hasChosenAir);
  const readers: ConditionReader[] = [
    (record) => (isAirShown ? undefined : describeAir(record, units)),
    ({ setup }) => setup && describePreset(setup.model.constants),
    ...SCALAR_KEYS.map(
      (key): ConditionReader =>
        ({ setup }) =>
          setup && describeScalar(setup.model.constants, key, units),
    ),
    ({ setup }) => setup && describeLayers(setup.model.constants),
    describeCalibration,
  ];
  const columns = readers
    .map((read) => numberNamesakes(records.map(read)))
    .filter((texts) => new Set(texts.filter((text) => text !== undefined)).size > 1);
  if (columns.length === 0) return undefined;
  return records.map((_, index) =>
    columns
      .map((texts) => texts[index])
      .filter(Boolean)
      .join(', '),
  );
}

/** Returns the descriptions, with a number added to those that would otherwise look the same. */
function numberNamesakes(conditions: readonly (Condition | undefined)[]): (string | undefined)[] {
  const fingerprintsByText = new Map<string, string[]>();
  return conditions.map((condition) => {
    if (!condition?.fingerprint) return condition?.text;
    const { text, fingerprint } = condition;
    const seen = fingerprintsByText.get(text) ?? [];
    fingerprintsByText.set(text, seen);
    if (!seen.includes(fingerprint)) seen.push(fingerprint);
    const number = seen.indexOf(fingerprint) + 1;
    return number > 1 ? `${text} (${number})` : text;
  });
}

/** Returns whether a day, a tunnel or an offset was set for the case, other than by its inputs. */
function hasChosenAir({ air, inputs, solution }: CaseRecord): boolean {
  if (air.kind !== 'standard') return true;
  const { findsDay, hasOffset } = analyseQuestion(inputs, {
    model: DEFAULT_MODEL,
    air: STANDARD_AIR,
  });
  return !findsDay && !hasOffset && Boolean(solution.temperatureOffset);
}

function describeAir({ air, solution, setup }: CaseRecord, units: Units): Condition {
  // An offset that the solver found may miss zero by a rounding error.
  const { temperatureOffset = 0 } = solution;
  const text = formatAir(air, Math.abs(temperatureOffset) < 1e-6 ? 0 : temperatureOffset, units);
  if (air.kind !== 'day') return { text };
  return { text, fingerprint: fingerprintOf(setup && chosenDay(setup.air)) };
}

function describeCalibration({ setup }: CaseRecord): Condition | undefined {
  if (!setup) return undefined;
  const { name, table, hasStaticError } = setup.calibration ?? {};
  const text = table ? `cal ${name}${hasStaticError ? ' with static error' : ''}` : 'no cal';
  return { text, fingerprint: fingerprintOf(table) };
}

function describePreset(constants: Constants): Condition {
  const { name } = findNearestPreset(constants);
  return { text: name === 'manual' ? '' : name };
}

/** Names a constant if it differs from the nearest preset. */
function describeScalar(constants: Constants, key: ScalarKey, units: Units): Condition {
  const value = constants[key];
  if (!findNearestPreset(constants).changedKeys.includes(key)) return { text: '' };
  const text =
    key === 'reynoldsLength'
      ? `length ${formatQuantity(value, units.geopotentialAltitude)}`
      : formatChangedConstant(constants, key);
  return { text, fingerprint: String(value) };
}

function describeLayers(constants: Constants): Condition {
  if (!findNearestPreset(constants).hasOtherLayers) return { text: '' };
  return { text: 'other layers', fingerprint: fingerprintOf(constants.layers) };
}
