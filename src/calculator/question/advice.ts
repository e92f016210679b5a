import { type Reason, isOutsideAtmosphere } from '../../core/facts.js';
import type { Parameter } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  isOfSpeed,
  isTrueAltitude,
  parametersOf,
} from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { type AssumedAir, TUNNEL } from '../../core/solver/assumptions.js';
import { refuseSpelling, respelled } from '../parse/respell.js';
import { type TypedOption, type TypedTerm, needsTunnel, singleValueOf } from '../parse/term.js';
import { InputError, unlessRefused } from '../present/input-error.js';
import { noun } from '../present/mention.js';
import { printable } from '../present/printable.js';
import { listed } from '../present/prose.js';
import type { Setup } from '../setup/setup.js';
import type { OutputRequest, Prepare, PreparedQuestion } from './prepare.js';
import { readTerms } from './read-terms.js';

// Givens that would work, made from some that do not. Each is rehearsed before it is offered.

/** A front end that takes typed words. */
export interface FrontEnd {
  readonly setup: Setup;
  readonly output: OutputRequest;
  readonly takesLists: boolean;
  readonly options: readonly TypedOption[];
  readonly prepare: Prepare;
  /** Does all that the front end would, short of writing, and returns the first solution. */
  readonly rehearse: (prepared: PreparedQuestion<TypedTerm>) => Solution | undefined;
  /** Makes of words what the user would type. */
  readonly asLine: (words: readonly string[]) => string;
}

/** Other words, and what they change. */
interface Suggestion {
  readonly words: readonly string[];
  readonly changes: readonly string[];
  /** The air that it asks for, in place of the one that was assumed. */
  readonly air?: AssumedAir;
}

/** What a term may have been meant as. */
interface Renaming {
  readonly to: Key;
  readonly fits: (term: Parameter, all: readonly Parameter[], output: OutputRequest) => boolean;
}

const RENAMINGS: readonly Renaming[] = [
  {
    to: 'fieldTemperature',
    fits: ({ key }, all) =>
      key === 'staticTemperature' &&
      all.includes(PARAMETER.fieldElevation) &&
      all.some(isTrueAltitude),
  },
  {
    to: 'fieldElevation',
    fits: ({ group }, _, { named = [] }) =>
      group === 'geopotentialAltitude' && named.includes(PARAMETER.altimeterSetting),
  },
  {
    // Beside a setting, a true altitude is meant as one.
    to: 'pressureAltitude',
    fits: ({ group }, all) =>
      group === 'geopotentialAltitude' && !all.includes(PARAMETER.altimeterSetting),
  },
];

/** What may be added. Of those that work, the one that finds the most ordinary day is offered. */
const EXAMPLES = [
  'alt=0',
  ...['0', '10000ft', '20000ft', '30000ft', '40000ft'].map((value) => `hp=${value}`),
  'qnh=29.92inHg',
  'mach=0.5',
];

/** Advice tries every subset of the terms, which would take too long with more than this. */
const MOST_TERMS = 8;

/** @throws InputError if the words ask nothing that can be answered, with a line that would work if there is one. */
export function prepareWords(
  words: readonly string[],
  frontEnd: FrontEnd,
): PreparedQuestion<TypedTerm> {
  const respelling = respelled(words);
  if (respelling) {
    const suggestion = { words: respelling.words, changes: [] };
    if (!rehearsed(suggestion, frontEnd)) refuseSpelling(respelling);
    throw new InputError('invalid-givens', `${respelling.cause} ${offerOf(suggestion, frontEnd)}`);
  }
  const terms = readTerms(words, frontEnd.setup.units, frontEnd.takesLists);
  try {
    return frontEnd.prepare(terms, frontEnd.setup, frontEnd.output);
  } catch (error) {
    const suggestion =
      error instanceof InputError &&
      error.code === 'invalid-givens' &&
      nearestSuggestion(terms, frontEnd);
    throw suggestion
      ? new InputError(error.code, `${error.message} ${offerOf(suggestion, frontEnd)}`)
      : error;
  }
}

/** For values that have no solution only because no atmosphere has such air: a line that works, after a space. */
export function adviceOnReason(
  { terms, given }: PreparedQuestion<TypedTerm>,
  reason: Reason | undefined,
  frontEnd: FrontEnd,
): string {
  if (!reason || !isOutsideAtmosphere(reason)) return '';
  const suggestion = asTunnel(terms);
  const { prepared } = rehearsed(suggestion, frontEnd) ?? {};
  const saysMore =
    prepared?.named ??
    prepared?.results.some(({ group }) => given.every((one) => one.group !== group));
  return saysMore ? ` ${offerOf(suggestion, frontEnd)}` : '';
}

function asTunnel(terms: readonly TypedTerm[]): Suggestion {
  return {
    words: terms.flatMap(({ words }) => words),
    changes: ["add --tunnel, for air that is not the atmosphere's"],
    air: TUNNEL,
  };
}

function offerOf({ words, changes, air }: Suggestion, { asLine }: FrontEnd): string {
  const how = changes.length > 0 ? `One way is to ${listed(changes)}. ` : '';
  return printable(
    `${how}This would work: ${asLine(air === TUNNEL ? [...words, '--tunnel'] : words)}`,
  );
}

/** The nearest question that has an answer: with the fewest terms left out, and then added. */
function nearestSuggestion(
  terms: readonly TypedTerm[],
  frontEnd: FrontEnd,
): Suggestion | undefined {
  // Whoever types p0 or t0 has a tunnel in mind, or else something that we cannot guess.
  if (frontEnd.setup.air.kind !== 'tunnel' && terms.some(needsTunnel)) {
    return mostOrdinary([asTunnel(terms)], frontEnd);
  }
  if (terms.length > MOST_TERMS) return undefined;
  const subsets = Array.from({ length: 2 ** terms.length }, (_, bits) =>
    terms.filter((_, place) => bits & (1 << place)),
  ).filter((subset) => isAlike(subset, terms));

  for (let size = terms.length; size >= Math.min(1, terms.length); size--) {
    const kept = subsets
      .filter(({ length }) => length === size)
      .flatMap((subset) => suggestionsOf(subset, terms, frontEnd.output));
    const best = mostOrdinary(kept, frontEnd) ?? mostOrdinary(kept.flatMap(withExamples), frontEnd);
    if (best) return best;
  }
  return undefined;
}

/**
 * Advice must not change the kind of question: one with a speed keeps a speed, and a sweep keeps a
 * range.
 */
function isAlike(subset: readonly TypedTerm[], all: readonly TypedTerm[]): boolean {
  const traits = [
    ({ parameter }: TypedTerm): boolean => isOfSpeed(parameter),
    ({ value }: TypedTerm): boolean => typeof value !== 'number',
  ];
  return traits.every((trait) => subset.some(trait) === all.some(trait));
}

/** The terms that are kept as they are, and then with one of them under another name. */
function suggestionsOf(
  kept: readonly TypedTerm[],
  all: readonly TypedTerm[],
  output: OutputRequest,
): Suggestion[] {
  const left = all.filter((term) => !kept.includes(term)).flatMap(({ words }) => words);
  const changes = left.length > 0 ? [`leave out ${listed(left)}`] : [];
  const renamed = RENAMINGS.flatMap(({ to, fits }) =>
    kept
      .filter(({ parameter }) => fits(parameter, parametersOf(all), output))
      .map((term) => {
        const { name } = PARAMETER[to];
        const rename = (word: string): string => word.replace(/^[^=]*/, name);
        return {
          words: kept.flatMap((one) => (one === term ? one.words.map(rename) : one.words)),
          changes: [...changes, `take ${term.name} as the ${noun(PARAMETER[to])} (${name})`],
        };
      }),
  );
  return [{ words: kept.flatMap(({ words }) => words), changes }, ...renamed];
}

function withExamples({ words, changes }: Suggestion): Suggestion[] {
  return EXAMPLES.map((word) => ({
    words: [...words, word],
    changes: [...changes, `add ${word}, or your own value`],
  }));
}

function mostOrdinary(
  suggestions: readonly Suggestion[],
  frontEnd: FrontEnd,
): Suggestion | undefined {
  const working = suggestions.flatMap((suggestion) => {
    const { prepared, solution } = rehearsed(suggestion, frontEnd) ?? {};
    if (!prepared || !solution || isDoubtful(prepared)) return [];
    return {
      suggestion,
      offset: prepared.question.findsDay ? Math.abs(solution.temperatureOffset) : 0,
    };
  });
  return working.sort((a, b) => a.offset - b.offset)[0]?.suggestion;
}

function isDoubtful({ question, remarks, ignoresAltitude }: PreparedQuestion): boolean {
  return (
    (question.fixesOnlyTemperature && !ignoresAltitude) ||
    remarks.some(({ code }) => code === 'read-as-pressure-altitude')
  );
}

function rehearsed(
  { words, air }: Suggestion,
  { setup, output, takesLists, options, prepare, rehearse }: FrontEnd,
): { prepared: PreparedQuestion; solution: Solution } | undefined {
  if (air === TUNNEL && options.some(({ name }) => name === 'day')) return undefined;
  return unlessRefused(() => {
    const prepared = prepare(
      readTerms(words, setup.units, takesLists),
      air ? { ...setup, air } : setup,
      output,
    );
    const solution = rehearse(prepared);
    return solution && { prepared, solution };
  });
}

/** The rehearsal of a single case. */
export function firstSolution(prepared: PreparedQuestion<TypedTerm>): Solution | undefined {
  return prepared.solve(prepared.terms.map(singleValueOf)).solutions[0];
}
