import type { Companion, Parameter } from '../../core/quantities/definition.js';
import {
  ALL_PARAMETERS,
  MANUAL_PARAMETERS,
  PARAMETER,
  PARAMETERS,
  RATIOS,
  needsAtmosphere,
} from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { type Assumptions, getDayAtmosphere } from '../../core/solver/assumptions.js';
import type { Question } from '../../core/solver/question.js';
import { InputError } from '../present/input-error.js';
import { adviseOnMissingResult } from '../present/missing-input.js';
import { formatList } from '../present/prose.js';

// Chooses the parameters that an answer shows.

/**
 * Returns the default results of a question: 21 parameters for a flight condition, or 14 for the
 * air alone, followed by any readings.
 */
export function listResults(
  { hasSpeed, readings, determines }: Question,
  inputParameters: readonly Parameter[],
): Parameter[] {
  const ratios = RATIOS.filter((ratio) => !hasSpeed || inputParameters.includes(ratio));
  return [...[...PARAMETERS, ...ratios].filter(determines), ...readings];
}

/**
 * Returns the parameters that a case shows. A question that the original program could answer shows
 * the manual's 18 parameters. Any other question shows all its results.
 */
export function selectCaseRows(
  question: Question,
  inputParameters: readonly Parameter[],
  solutions: readonly Solution[],
): readonly Parameter[] {
  const isManualQuestion =
    question.hasSpeed &&
    !question.findsDay &&
    question.readings.length === 0 &&
    question.air === 'standard' &&
    solutions.every(({ temperatureOffset }) => temperatureOffset === 0) &&
    inputParameters.every(
      (parameter) => parameter.role === 'offset' || MANUAL_PARAMETERS.includes(parameter),
    );
  return isManualQuestion ? MANUAL_PARAMETERS : listResults(question, inputParameters);
}

/** Describes what the question lacks to give this parameter. Returns undefined if nothing. */
export function describeMissing(
  parameter: Parameter,
  { readings, air, determines, listLacking }: Question,
): string | undefined {
  if (!determines(parameter)) {
    if (air !== 'tunnel') return 'a speed among the inputs';
    return needsAtmosphere(parameter)
      ? 'an atmosphere, and a tunnel has none'
      : 'more inputs (three determine every result)';
  }
  const isOptional = parameter.category === 'reading' || parameter.category === 'result';
  if (!isOptional || readings.includes(parameter)) return undefined;
  if (parameter.isOnlyOnRequest) {
    return formatList(listLacking(parameter).map(nameCompanion)) || 'to be requested by name';
  }
  return formatList(parameter.derived?.from.map(nameCompanion) ?? [], 'or') || 'to be given';
}

function nameCompanion(companion: Companion): string {
  return companion === 'calibration' || companion === 'tunnel'
    ? `--${companion}`
    : PARAMETER[companion].name;
}

/** The most commonly used results, in order of use. */
const MOST_USED =
  'alt mach cas tas ias eas hi qbar ts ps rho re tt pt p0 qc a dew rh sigma delta theta'.split(' ');

/** On a day that is not standard, these results are inserted after the first four. */
const NON_STANDARD_DAY_RESULTS = ['hp', 'hd'];

/** Returns the results that are not inputs, with the most commonly used first. */
export function selectCommonResults(
  question: Question,
  inputParameters: readonly Parameter[],
  assumptions: Assumptions,
): Parameter[] {
  const isStandard =
    !question.findsDay && !question.hasOffset && getDayAtmosphere(assumptions).isStandard;
  const results = listResults(question, inputParameters);
  return listCommonResults(!isStandard).filter(
    (parameter) => results.includes(parameter) && !inputParameters.includes(parameter),
  );
}

/** Returns the most commonly used results, in order of use. */
export function listCommonResults(withDay: boolean): Parameter[] {
  const order = withDay ? MOST_USED.toSpliced(4, 0, ...NON_STANDARD_DAY_RESULTS) : MOST_USED;
  return order.flatMap((name) => ALL_PARAMETERS.filter((parameter) => parameter.name === name));
}

/** @throws InputError that says what is missing, if the question cannot give this parameter. */
export function checkCanShow(parameter: Parameter, question: Question): void {
  const missing = describeMissing(parameter, question);
  if (missing) {
    throw new InputError(
      'invalid-givens',
      `${parameter.name} cannot be shown: it needs ${missing}. ${adviseOnMissingResult(parameter, question)}`.trim(),
    );
  }
}

/** Returns the parameter that best distinguishes one solution from another. */
export function distinguishingParameter({ air }: Question): Parameter {
  return air === 'tunnel' ? PARAMETER.staticPressure : PARAMETER.geopotentialAltitude;
}
