import { formatQuantity } from '../../calculator/present/phrases.js';
import {
  type Constants,
  PRESET_NAMES,
  SCALARS,
  SCALAR_KEYS,
} from '../../core/atmosphere/constants.js';
import { DEFAULT_MODEL, resolveConstants } from '../../core/atmosphere/model.js';
import type { Units } from '../../core/quantities/parameters.js';
import { STANDARD_AIR, chosenDay } from '../../core/solver/assumptions.js';
import { analyseQuestion } from '../../core/solver/question.js';
import { unitInSet } from '../../core/units.js';
import { type CaseRecord, formatAir, fingerprintOf } from '../session/case-record.js';

// How cases differ in what is not among their inputs.

/** One respect in which a case may differ: in words, and as a text that is equal only for equal conditions. */
interface Condition {
  readonly text: string;
  readonly identity: string;
}

/** Each is undefined for a case to which it does not apply, or whose log did not record it. */
const RESPECTS: readonly ((record: CaseRecord, units: Units) => Condition | undefined)[] = [
  ({ air, solution, inputs, setup }, units) => {
    const { findsDay, hasOffset } = analyseQuestion(inputs, {
      model: DEFAULT_MODEL,
      air: STANDARD_AIR,
    });
    if (air.kind === 'standard' && (findsDay || hasOffset)) return undefined;
    const identity =
      air.kind === 'standard'
        ? String(solution.temperatureOffset)
        : fingerprintOf(setup && chosenDay(setup.air));
    return { text: formatAir(air, solution.temperatureOffset, units), identity };
  },
  ({ setup }, units) =>
    setup && {
      text: constantsText(setup.model.constants, units),
      identity: fingerprintOf(setup.model.constants),
    },
  ({ setup }) => {
    if (!setup) return undefined;
    const { name, table, hasStaticError } = setup.calibration ?? {};
    const text = table ? `cal ${name}${hasStaticError ? ' with static error' : ''}` : 'no cal';
    return { text, identity: fingerprintOf(table) };
  },
];

/** For each case, its day, constants and calibration as far as the cases differ in those. Undefined if they do not. */
export function differencesOf(records: readonly CaseRecord[], units: Units): string[] | undefined {
  const columns = RESPECTS.map((respect) =>
    toldApart(records.map((record) => respect(record, units))),
  ).filter((texts) => new Set(texts.filter(Boolean)).size > 1);
  if (columns.length === 0) return undefined;
  return records.map((_, place) =>
    columns
      .map((texts) => texts[place])
      .filter(Boolean)
      .join(', '),
  );
}

/** Conditions that differ under one name, as two files called day.csv do, are numbered. */
function toldApart(conditions: readonly (Condition | undefined)[]): (string | undefined)[] {
  const identities = new Map<string, string[]>();
  return conditions.map((condition) => {
    if (!condition?.identity) return condition?.text;
    const { text, identity } = condition;
    const met = identities.get(text) ?? [];
    identities.set(text, met);
    const number = met.indexOf(identity) + 1 || met.push(identity);
    return number > 1 ? `${text} (${number})` : text;
  });
}

/** The nearest preset, and the constants that depart from it. */
function constantsText(constants: Constants, units: Units): string {
  const texts = PRESET_NAMES.map((preset) => {
    const own = resolveConstants({ preset });
    const changes = SCALAR_KEYS.filter((key) => constants[key] !== own[key]).map((key) => {
      const { symbol, kind } = SCALARS[key];
      if (key === 'reynoldsLength') {
        return `length ${formatQuantity(constants[key], units.geopotentialAltitude)}`;
      }
      return `${symbol} ${formatQuantity(constants[key], unitInSet(kind, 'metric'))}`;
    });
    if (JSON.stringify(constants.layers) !== JSON.stringify(own.layers)) {
      changes.push('other layers');
    }
    return preset === 'manual' && changes.length > 0
      ? changes
      : [preset === 'manual' ? 'manual constants' : preset, ...changes];
  });
  return texts.reduce((best, parts) => (parts.length < best.length ? parts : best)).join(', ');
}
