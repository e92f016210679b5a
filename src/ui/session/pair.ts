import type { Term } from '../../calculator/parse/term.js';
import { prepare } from '../../calculator/question/prepare.js';
import { type SolvedCase, solveCase } from '../../calculator/question/solved-case.js';
import { isSameConstants } from '../../core/atmosphere/constants.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, PARAMETERS, type Units } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { assumedOffset, chosenDay } from '../../core/solver/assumptions.js';
import { fromUnit, toUnit } from '../../core/units.js';
import { fingerprintOf } from './case-record.js';
import type { CaseInput, CaseSetup } from './case-request.js';
import { type Settings, isStandardDay, listSelectable, toSetup } from './settings.js';

// Options 1 to 3 work on the selected pair. A pair is immutable, so each change returns a new pair.

const { geopotentialAltitude, mach, pressureAltitude } = PARAMETER;

/** An input of the pair. Its value is in the pair's `values`, and its unit is the session's. */
interface PairInput extends Omit<CaseInput, 'value' | 'unit'> {
  /** Whether the value was typed without a unit. */
  readonly lacksUnit?: boolean | undefined;
}

export interface Pair {
  /** The two inputs, in the order in which option 2 asks for them. */
  readonly inputs: readonly PairInput[];
  /**
   * The last solution in SI, with any values entered since. On a standard day, its geopotential and
   * pressure altitudes are always equal.
   */
  readonly values: Solution;
  /** The atmosphere that the values were computed in. It is undefined once a value has changed. */
  readonly solvedIn: Pick<CaseSetup, 'model' | 'air'> | undefined;
  /** The number of the case that was the latest when the pair was last used. */
  readonly lastCaseNumber?: number | undefined;
  /** The number of the typed case that set the pair, unless option 1 or 2 has been used since. */
  readonly typedCaseNumber?: number | undefined;
}

/** Returns Mach 1 at sea level, which is where the manual starts. */
export function createStartingPair(settings: Settings): Pair {
  const parameters = [geopotentialAltitude, mach];
  const terms = parameters.map((parameter) => ({ parameter, unit: settings.units[parameter.key] }));
  const [values] = prepare(terms, settings).solve([0, 1]).solutions;
  return {
    inputs: parameters.map((parameter) => ({ parameter })),
    values: values as Solution,
    solvedIn: settings,
  };
}

/** Returns the entry of option 1 under which an input is listed. */
export function findListedParameter(input: PairInput, settings: Settings): Parameter {
  const { parameter, isEnteredAsAlt } = input;
  if (!isEnteredAsAlt && listSelectable(settings).includes(parameter)) return parameter;
  return parameter === pressureAltitude ? geopotentialAltitude : PARAMETER[parameter.group];
}

/** Returns the pair as the inputs of a case. */
export function toCaseInputs({ inputs, values }: Pair, { units }: Settings): CaseInput[] {
  return inputs.map(({ parameter, uncertainty, isEnteredAsAlt }) => ({
    parameter,
    uncertainty,
    isEnteredAsAlt,
    unit: units[parameter.key],
    value: values[parameter.key] ?? NaN,
  }));
}

/** Returns the terms that option 3 solves and shows, each with its value in SI. */
export function termsOfPair({ inputs, values }: Pair, settings: Settings): (Term & InputValue)[] {
  return inputs.map((input) => {
    const { lacksUnit, uncertainty } = input;
    const parameter = isStandardDay(settings)
      ? findListedParameter(input, settings)
      : input.parameter;
    const [unit, value] = [settings.units[parameter.key], values[parameter.key] ?? NaN];
    const numbersWithoutUnit = lacksUnit ? [toUnit(value, unit)] : [];
    return { parameter, unit, value, uncertainty, numbersWithoutUnit };
  });
}

/** @throws InputError if a value has become impossible, for example after a change of unit. */
export function solvePair(pair: Pair, settings: Settings): SolvedCase {
  const terms = termsOfPair(pair, settings);
  return solveCase(
    prepare(terms, toSetup(settings, pair.values.pressureAltitude)),
    terms.map(({ value }) => value),
  );
}

/** Whether an input, a constant or the day has changed since the values were computed. */
export function isOutdated({ solvedIn }: Pair, { model, air }: Settings): boolean {
  return (
    !solvedIn ||
    assumedOffset(solvedIn.air) !== assumedOffset(air) ||
    fingerprintOf(chosenDay(solvedIn.air)) !== fingerprintOf(chosenDay(air)) ||
    !isSameConstants(solvedIn.model.constants, model.constants)
  );
}

/** Returns the pair after option 1. An input that is still selected does not change. */
export function withSelection(pair: Pair, selected: readonly Parameter[]): Pair {
  const findInput = (listed: Parameter): PairInput | undefined =>
    pair.inputs.find(
      ({ parameter, isEnteredAsAlt }) =>
        listed === (isEnteredAsAlt ? geopotentialAltitude : parameter),
    );
  return { ...pair, inputs: selected.map((parameter) => findInput(parameter) ?? { parameter }) };
}

/** Returns the pair after an answer in option 2. The uncertainty stays unless a new one is typed. */
export function withEntry(pair: Pair, entry: PairInput & InputValue, settings: Settings): Pair {
  const { value, ...entered } = entry;
  const inputs = pair.inputs.map((input) =>
    findListedParameter(input, settings) === findListedParameter(entered, settings)
      ? { ...entered, uncertainty: entered.uncertainty ?? input.uncertainty }
      : input,
  );
  const solvedIn = entered.uncertainty ? undefined : pair.solvedIn;
  return alignAltitudes(withValue({ ...pair, inputs, solvedIn }, entry.parameter, value), settings);
}

/** Returns the pair with the inputs of a typed case, in the order and form that option 1 lists. */
export function withTypedInputs(pair: Pair, typed: readonly PairInput[], settings: Settings): Pair {
  const inputs = listSelectable(settings).flatMap((listed) => {
    const input = typed.find((one) => findListedParameter(one, settings) === listed);
    if (!input) return [];
    if (input.parameter === listed) return input;
    return input.parameter === pressureAltitude
      ? { ...input, lacksUnit: false }
      : { parameter: listed };
  });
  return { ...pair, inputs };
}

/** Returns the pair with these inputs and their values. It has not been solved. */
export function withInputs(pair: Pair, given: readonly CaseInput[], settings: Settings): Pair {
  const inputs = given.map(({ parameter, uncertainty, isEnteredAsAlt }) => ({
    parameter,
    uncertainty,
    isEnteredAsAlt,
  }));
  const entered = Object.fromEntries(given.map(({ parameter, value }) => [parameter.key, value]));
  const values = { ...pair.values, ...entered };
  return withDay({ ...pair, inputs, values, solvedIn: undefined }, settings);
}

export function withSolution(pair: Pair, values: Solution, settings: Settings): Pair {
  return { ...alignAltitudes({ ...pair, values }, settings), solvedIn: settings };
}

/** Returns the pair after a change of units. Without conversion, each value keeps its number. */
export function withUnits(pair: Pair, before: Settings, units: Units, isConverted: boolean): Pair {
  let changed: Pair = {
    ...pair,
    inputs: pair.inputs.map((input) => ({ ...input, lacksUnit: false })),
  };
  if (isConverted) return changed;
  for (const parameter of PARAMETERS) {
    const { key } = parameter;
    const value = pair.values[key];
    if (before.units[key] === units[key] || typeof value !== 'number') continue;
    changed = withValue(changed, parameter, fromUnit(toUnit(value, before.units[key]), units[key]));
  }
  return isStandardDay(before)
    ? withValue(changed, pressureAltitude, changed.values.geopotentialAltitude)
    : changed;
}

/** Returns the pair after a change of day. */
export function withDay(pair: Pair, settings: Settings): Pair {
  const { air } = settings;
  if (air.kind !== 'standard') return pair;
  const changed = {
    ...pair,
    values: { ...pair.values, temperatureOffset: air.offset },
    // The offset that a profile gave has just been overwritten.
    solvedIn: pair.solvedIn?.air.kind === 'day' ? undefined : pair.solvedIn,
  };
  const level = findPressureAltitude(pair);
  if (!level || !isStandardDay(settings)) return alignAltitudes(changed, settings);
  // Pressure altitude is listed as parameter 1 again, so option 2 asks for it first.
  const inputs = [level, ...pair.inputs.filter((input) => input !== level)];
  return alignAltitudes({ ...changed, inputs }, settings);
}

function findPressureAltitude({ inputs }: Pair): PairInput | undefined {
  return inputs.find(({ parameter }) => parameter === pressureAltitude);
}

/** Makes the two altitudes equal on a standard day. A pressure altitude that is an input is kept. */
function alignAltitudes(pair: Pair, settings: Settings): Pair {
  if (!isStandardDay(settings)) return pair;
  return findPressureAltitude(pair)
    ? withValue(pair, geopotentialAltitude, pair.values.pressureAltitude)
    : withValue(pair, pressureAltitude, pair.values.geopotentialAltitude);
}

function withValue(pair: Pair, { key }: Parameter, value: number): Pair {
  if (value === pair.values[key]) return pair;
  return { ...pair, values: { ...pair.values, [key]: value }, solvedIn: undefined };
}
