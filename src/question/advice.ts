import { PARAMETER, isOfSpeed } from '../core/quantities/parameters.js';
import { sequenceOf } from '../core/steps.js';
import { fromUnit } from '../core/units.js';
import { readTerm } from '../parse/read-term.js';
import type { TypedTerm } from '../parse/term.js';
import { InputError, unlessRefused } from '../present/input-error.js';
import { printable } from '../present/printable.js';
import { type PreparedQuestion, type Setup, type Wishes, prepare } from './prepare.js';

// Givens that would work, made from some that do not.

/** What may be added. Of those that work, the one that finds the most ordinary day is offered. */
const ADDITIONS = [
  'alt=0',
  'alt=10000ft',
  'alt=20000ft',
  'alt=30000ft',
  'alt=40000ft',
  'qnh=29.92inHg',
];

/** Of more terms, every subset is too many to try. */
const MOST_TERMS = 8;

/**
 * Prepares typed terms.
 *
 * @param asLine Makes of words what the user would type.
 * @throws InputError, with a line that would work, if they ask nothing that can be answered.
 */
export function prepareTyped(
  terms: readonly TypedTerm[],
  setup: Setup,
  wishes: Wishes,
  asLine: (words: string[]) => string,
): PreparedQuestion<TypedTerm> {
  try {
    return prepare(terms, setup, wishes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const words = mendedWords(terms, setup);
    throw new InputError(
      error.code,
      error.message + (words ? ` This would work: ${printable(asLine(words))}` : ''),
    );
  }
}

/** The words of the nearest question that has an answer: the fewest terms dropped, then added. */
function mendedWords(typed: readonly TypedTerm[], setup: Setup): string[] | undefined {
  const terms = typed.slice(0, MOST_TERMS);
  const subsets = Array.from({ length: 2 ** terms.length }, (_, bits) =>
    terms.filter((_, place) => bits & (1 << place)),
  ).sort((a, b) => b.length - a.length);
  const additions = ADDITIONS.map((word) => readTerm(word, setup.units));

  for (const size of new Set(subsets.map(({ length }) => length))) {
    const kept = subsets.filter((subset) => subset.length === size && isAlike(subset, terms));
    for (const tries of [
      kept,
      kept.flatMap((subset) => additions.map((added) => [...subset, added])),
    ]) {
      const [best] = tries
        .flatMap((candidate) => [candidate, candidate.map(asPressureAltitude)])
        .flatMap((candidate) => tried(candidate, setup))
        .sort((a, b) => a.offset - b.offset);
      if (best) return best.words;
    }
  }
  return undefined;
}

/** A question of speed stays one, and so does a sweep. */
function isAlike(subset: readonly TypedTerm[], all: readonly TypedTerm[]): boolean {
  const traits = [
    ({ parameter }: TypedTerm): boolean => isOfSpeed(parameter),
    ({ value }: TypedTerm): boolean => typeof value !== 'number',
  ];
  return traits.every((trait) => subset.some(trait) === all.some(trait));
}

function asPressureAltitude(term: TypedTerm): TypedTerm {
  if (term.parameter.group !== 'geopotentialAltitude') return term;
  const words = term.words.map((word) => word.replace(/^[^=]*/, 'hp'));
  return { ...term, parameter: PARAMETER.pressureAltitude, sense: undefined, words };
}

/** The candidate, if it has an answer that needs no reinterpreting and is open to no doubt. */
function tried(
  candidate: readonly TypedTerm[],
  setup: Setup,
): { words: string[]; offset: number }[] {
  const prepared = unlessRefused(() => prepare(candidate, setup));
  if (!prepared) return [];
  const { terms, question, remarks } = prepared;
  if (
    question.fixesOnlyTemperature ||
    remarks.some(({ code }) => code === 'read-as-pressure-altitude')
  ) {
    return [];
  }
  const values = terms.map(({ unit, value }) =>
    fromUnit(typeof value === 'number' ? value : sequenceOf(value).at(0), unit),
  );
  const [solution] = prepared.solve(values).solutions;
  if (!solution) return [];
  const offset = question.findsDay ? Math.abs(solution.temperatureOffset) : 0;
  return [{ words: candidate.flatMap(({ words }) => words), offset }];
}
