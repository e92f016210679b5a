import type { Uncertainty } from '../../calculator/parse/read-uncertainty.js';
import type { Term } from '../../calculator/parse/term.js';
import { prepare } from '../../calculator/question/prepare.js';
import type { Setup } from '../../calculator/setup/setup.js';
import { isSameConstants } from '../../core/atmosphere/constants.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, PARAMETERS, type Units } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { isSameAir } from '../../core/solver/assumptions.js';
import { fromUnit, toUnit } from '../../core/units.js';
import type { CaseRecord } from './case-record.js';
import { type Settings, isStandardDay, selectableIn } from './settings.js';

// The selected pair, which options 1 to 3 work on. Each function returns a new one.

const { geopotentialAltitude, mach, pressureAltitude } = PARAMETER;

interface PairInput {
  /** A flight level stays a pressure altitude here, though a standard day shows it as `alt`. */
  readonly parameter: Parameter;
  /** Whether its value was typed with no unit. */
  readonly isBare: boolean;
  readonly uncertainty?: Uncertainty | undefined;
}

export interface Pair {
  readonly inputs: readonly PairInput[];
  /** The last solution in SI, with any values that have been entered since. */
  readonly values: Solution;
  /** What the values were computed with, or undefined once one of them has changed. */
  readonly solvedIn: Pick<Setup, 'model' | 'air'> | undefined;
  /** The case that was the last when the pair was last worked on. */
  readonly lastCase: CaseRecord | undefined;
}

/** Mach 1 at sea level, as the manual starts. */
export function startingPair(settings: Settings): Pair {
  const parameters = [geopotentialAltitude, mach];
  const terms = parameters.map((parameter) => ({ parameter, unit: settings.units[parameter.key] }));
  const [values] = prepare(terms, { ...settings, calibration: undefined }).solve([0, 1]).solutions;
  return {
    inputs: parameters.map((parameter) => ({ parameter, isBare: false })),
    values: values as Solution,
    solvedIn: settings,
    lastCase: undefined,
  };
}

/** The parameter of the menu that says the same as this one. */
function selectableFor(parameter: Parameter, settings: Settings): Parameter {
  if (selectableIn(settings).includes(parameter)) return parameter;
  return parameter === pressureAltitude ? geopotentialAltitude : PARAMETER[parameter.group];
}

/** The pair's parameters as the menu lists them. */
export function selectedIn({ inputs }: Pair, settings: Settings): Parameter[] {
  return inputs.map(({ parameter }) => selectableFor(parameter, settings));
}

/** The terms that option 3 solves, each with its value in SI. */
export function termsOfPair({ inputs, values }: Pair, settings: Settings): (Term & InputValue)[] {
  return inputs.map((input) => {
    const parameter = selectableFor(input.parameter, settings);
    const [unit, value] = [settings.units[parameter.key], values[parameter.key] ?? NaN];
    const { isBare, uncertainty } = input;
    return {
      parameter,
      unit,
      value,
      uncertainty,
      numbersWithoutUnit: isBare ? [toUnit(value, unit)] : [],
    };
  });
}

/** The current pressure altitude. On a standard day the altitude as typed is the newer figure. */
export function altitudeOfPair({ values }: Pair, settings: Settings): number {
  return isStandardDay(settings) ? values.geopotentialAltitude : values.pressureAltitude;
}

/** Whether an input, a constant or the day has changed since the values were computed. */
export function isOutdated({ solvedIn }: Pair, { model, air }: Settings): boolean {
  return (
    !solvedIn ||
    !isSameAir(solvedIn.air, air) ||
    !isSameConstants(solvedIn.model.constants, model.constants)
  );
}

export function withSelection(pair: Pair, selected: readonly Parameter[]): Pair {
  const inputs = selected.map(
    (parameter) =>
      pair.inputs.find((input) => input.parameter === parameter) ?? { parameter, isBare: false },
  );
  return { ...pair, inputs };
}

function withValue(pair: Pair, { parameter: { key }, value }: InputValue): Pair {
  if (value === pair.values[key]) return pair;
  return { ...pair, values: { ...pair.values, [key]: value }, solvedIn: undefined };
}

/** The pair with a value that the user has typed for one of its parameters. Its uncertainty stays unless one is typed. */
export function withEntry(
  pair: Pair,
  given: InputValue & Pick<Term, 'uncertainty'>,
  isBare: boolean,
  settings: Settings,
): Pair {
  const { parameter, uncertainty } = given;
  const inputs = pair.inputs.map((input) =>
    selectableFor(input.parameter, settings) === parameter
      ? { parameter, isBare, uncertainty: uncertainty ?? input.uncertainty }
      : input,
  );
  return withValue({ ...pair, inputs, solvedIn: uncertainty ? undefined : pair.solvedIn }, given);
}

/** The pair with the solution of a case. Option 3 leaves the selection as it is, and typed words make a new one. */
export function withSolution(
  pair: Pair,
  terms: readonly Term[],
  values: Solution,
  settings: Settings,
): Pair {
  const typed = selectableIn(settings).flatMap((listed) => {
    const term = terms.find(({ parameter }) => selectableFor(parameter, settings) === listed);
    if (term?.name === undefined) return [];
    const parameter = term.parameter === pressureAltitude ? pressureAltitude : listed;
    return {
      parameter,
      isBare: term.parameter === listed && Boolean(term.numbersWithoutUnit?.length),
      uncertainty: term.parameter === parameter ? term.uncertainty : undefined,
    };
  });
  return { ...pair, inputs: typed.length > 0 ? typed : pair.inputs, values, solvedIn: settings };
}

/** The pair after a change of units. Without conversion, each value keeps its number and so changes its size. */
export function inUnits(pair: Pair, before: Units, after: Units, isConverted: boolean): Pair {
  let changed: Pair = {
    ...pair,
    inputs: pair.inputs.map((input) => ({ ...input, isBare: false })),
  };
  for (const parameter of isConverted ? [] : PARAMETERS) {
    const [from, to, value] = [
      before[parameter.key],
      after[parameter.key],
      pair.values[parameter.key],
    ];
    if (from === to || value === null || value === undefined) continue;
    changed = withValue(changed, { parameter, value: fromUnit(toUnit(value, from), to) });
  }
  return changed;
}

/** The pair after a change of day. On a standard day its pressure altitude is parameter 1 again. */
export function onDay(pair: Pair, before: Settings, after: Settings): Pair {
  const altitude = altitudeOfPair(pair, before);
  const temperatureOffset =
    after.air.kind === 'standard' ? after.air.offset : pair.values.temperatureOffset;
  const values = { ...pair.values, pressureAltitude: altitude, temperatureOffset };
  const level = pair.inputs.find(({ parameter }) => parameter === pressureAltitude);
  if (!level || !isStandardDay(after)) return { ...pair, values };
  const inputs = [level, ...pair.inputs.filter((input) => input !== level)];
  return withValue(
    { ...pair, inputs, values },
    { parameter: geopotentialAltitude, value: altitude },
  );
}
