import { PARAMETER, isOfSpeed } from '../core/quantities/parameters.js';
import { answer } from '../core/solver/solve-givens.js';
import { sequenceOf } from '../core/steps.js';
import { fromUnit } from '../core/units.js';
import { type TypedTerm, readTerm } from '../parse/read-term.js';
import { faultText } from '../present/fault-text.js';
import { InputError } from '../present/input-error.js';
import { printable } from '../present/printable.js';
import { type TypedQuestion, interpreted } from './read-question.js';
import type { Setup } from './setup.js';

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
 * The givens as they were meant.
 *
 * @param asLine Makes of words what the user would type.
 * @throws InputError, with a line that would work, if they ask nothing that can be answered.
 */
export function soundQuestion(
  terms: readonly TypedTerm[],
  setup: Setup,
  asLine: (words: string[]) => string,
): TypedQuestion {
  const typed = interpreted(terms, setup);
  const { fault } = typed.question;
  if (!fault) return typed;
  const words = mendedWords(terms, setup);
  throw new InputError(
    fault.code,
    faultText(fault) + (words ? ` This would work: ${printable(asLine(words))}` : ''),
  );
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
  return { ...term, parameter: PARAMETER.pressureAltitude, words };
}

/** The candidate, if it has an answer that needs no reinterpreting and is open to no doubt. */
function tried(
  candidate: readonly TypedTerm[],
  setup: Setup,
): { words: string[]; offset: number }[] {
  const { terms, question, remarks } = interpreted(candidate, setup);
  if (
    question.fixesOnlyTemperature ||
    remarks.some(({ code }) => code === 'read-as-pressure-altitude')
  ) {
    return [];
  }
  const givens = terms.map(({ parameter, unit, value }) => ({
    parameter,
    value: fromUnit(typeof value === 'number' ? value : sequenceOf(value).at(0), unit),
  }));
  const [solution] = answer(question, givens, setup).solutions;
  if (!solution) return [];
  const offset = question.findsDay ? Math.abs(solution.temperatureOffset) : 0;
  return [{ words: candidate.flatMap(({ words }) => words), offset }];
}
