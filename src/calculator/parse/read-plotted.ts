import type { Parameter } from '../../core/quantities/definition.js';
import { findParameter, readParameter, splitList } from './read-parameter.js';

// Reads the names after `--plot`. A name such as `u_tas` means the uncertainty of a result.

export interface PlottedResult {
  readonly parameter: Parameter;
  readonly isUncertainty?: boolean;
}

const UNCERTAINTY_PREFIX = /^u_(?=.)/i;

export function findPlottedResult(name: string): PlottedResult | undefined {
  const whole = findParameter(name);
  const named = whole ?? findParameter(name.replace(UNCERTAINTY_PREFIX, ''));
  return named && { parameter: named.parameter, isUncertainty: !whole };
}

/** Returns the results that a list names, and ignores its other names, which may be a log's. */
export function findPlottedResults(list: string): PlottedResult[] {
  return splitPlottedNames(list).flatMap((name) => findPlottedResult(name) ?? []);
}

/** @throws InputError if a name is unknown. */
export function readPlottedResults(list: string): PlottedResult[] {
  const results = splitPlottedNames(list).map(
    (name) => findPlottedResult(name) ?? readParameter(name.replace(UNCERTAINTY_PREFIX, '')),
  );
  return [...new Map(results.map((result) => [namePlottedResult(result), result])).values()];
}

/** Returns the name of the result's column, such as `tas` or `u_tas`. */
export function namePlottedResult({ parameter, isUncertainty }: PlottedResult): string {
  return isUncertainty ? `u_${parameter.name}` : parameter.name;
}

function splitPlottedNames(list: string): string[] {
  return splitList(list, (name) => findPlottedResult(name) !== undefined);
}
