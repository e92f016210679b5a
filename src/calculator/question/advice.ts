import { type Reason, isOutsideAtmosphere } from '../../core/facts.js';
import { parametersOf } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { refuseSpelling, respelled } from '../parse/respell.js';
import { type TypedTerm, wordsOfOptions } from '../parse/term.js';
import { InputError, unlessRefused } from '../present/input-error.js';
import { printable } from '../present/printable.js';
import { SUGGESTION_PREFIX } from '../present/wrap.js';
import {
  ADD_TUNNEL,
  type Amendment,
  type Suggestion,
  amendmentsOf,
  inputsOf,
} from './corrections.js';
import { asMeant } from './interpret-terms.js';
import { testsOfFaith } from './input-checks.js';
import type { FrontEnd } from './front-end.js';
import type { PreparedQuestion } from './prepare.js';
import { readTerms } from './read-terms.js';

// Suggests a command that works when the user's command does not. A command is suggested only after
// a dry run shows that its answer agrees with every value that the user typed.

/** With more corrections than this, the question would be too different from the user's. */
const MOST_AMENDMENTS = 3;

/**
 * The search tries every combination of corrections, which is too slow with more terms than this.
 */
const MOST_TERMS = 8;

/**
 * Reads typed words and prepares the question that they ask.
 *
 * @throws InputError if the question cannot be answered. The message ends with a suggested command
 * if one is found.
 */
export function prepareWords(
  words: readonly string[],
  frontEnd: FrontEnd,
): PreparedQuestion<TypedTerm> {
  const { setup, output, takesLists, prepare } = frontEnd;
  const respelling = respelled(words);
  if (respelling) {
    const terms = unlessRefused(() => readTerms(respelling.words, setup.units, takesLists));
    const offer = terms && rehearsed(terms, [], frontEnd);
    if (!offer) refuseSpelling(respelling);
    throw new InputError('invalid-givens', `${respelling.cause} ${offer.text}`);
  }
  const terms = readTerms(words, setup.units, takesLists);
  try {
    return prepare(terms, setup, output);
  } catch (error) {
    if (!(error instanceof InputError) || error.code !== 'invalid-givens') throw error;
    const offer = nearestOffer(terms, frontEnd);
    throw offer ? new InputError(error.code, `${error.message} ${offer.text}`) : error;
  }
}

/**
 * Suggests a command for values that have no solution only because of how they were interpreted.
 * Returns the text with a leading space, or an empty string if there is no suggestion.
 */
export function adviceOnReason(
  { terms, given }: PreparedQuestion<TypedTerm>,
  reason: Reason | undefined,
  frontEnd: FrontEnd,
): string {
  if (!reason || !(reason.code === 'no-setting' || isOutsideAtmosphere(reason))) return '';
  const { setup, takesLists } = frontEnd;
  const typed = readTerms(
    terms.flatMap(({ words }) => words),
    setup.units,
    takesLists,
  );
  if (reason.code === 'no-setting') {
    const offer = nearestOffer(typed, frontEnd);
    return offer ? ` ${offer.text}` : '';
  }
  const offer = rehearsed(typed, [ADD_TUNNEL], frontEnd);
  if (!offer) return '';
  const { named, results } = offer.prepared;
  const hasNewResult = results.some(({ group }) => given.every((one) => one.group !== group));
  return named !== undefined || hasNewResult ? ` ${offer.text}` : '';
}

/** A corrected command that has passed its dry run. */
interface Offer {
  readonly text: string;
  readonly prepared: PreparedQuestion;
  readonly first: Solution;
  /** The number of inputs that were added with example values. */
  readonly examples: number;
}

/**
 * Finds the command that needs the fewest corrections. A tie goes to the command with the fewest
 * example values, and then to the one whose day is closest to standard.
 */
function nearestOffer(terms: readonly TypedTerm[], frontEnd: FrontEnd): Offer | undefined {
  if (terms.length > MOST_TERMS) return undefined;
  const amendments = amendmentsOf(terms, frontEnd);
  const offsetOf = ({ prepared, first }: Offer): number =>
    prepared.question.findsDay && prepared.question.air !== 'tunnel'
      ? Math.abs(first.temperatureOffset)
      : 0;
  for (let count = 1; count <= MOST_AMENDMENTS; count++) {
    const [best] = [...combinations(amendments, count)]
      .flatMap((some) => rehearsed(terms, some, frontEnd) ?? [])
      .filter((offer) => !isDoubtful(offer))
      .sort((a, b) => a.examples - b.examples || (a.examples > 0 ? offsetOf(a) - offsetOf(b) : 0));
    if (best) return best;
  }
  return undefined;
}

function* combinations(amendments: readonly Amendment[], count: number): Generator<Amendment[]> {
  if (count === 0) {
    yield [];
    return;
  }
  for (const [place, first] of amendments.entries()) {
    const later = amendments.slice(place + 1).filter(({ subject }) => subject !== first.subject);
    for (const rest of combinations(later, count - 1)) yield [first, ...rest];
  }
}

/**
 * An altitude computed from the temperature alone is correct, but is seldom what the user wants.
 */
function isDoubtful({ prepared }: Offer): boolean {
  return prepared.question.fixesOnlyTemperature && !prepared.ignoresAltitude;
}

/**
 * Applies the corrections and runs the question without writing anything. Returns undefined if the
 * question is rejected, has no solution, or contradicts a value that the user typed.
 */
function rehearsed(
  terms: readonly TypedTerm[],
  amendments: readonly Amendment[],
  frontEnd: FrontEnd,
): Offer | undefined {
  const { setup, options, output, takesLists, prepare, rehearse, asLine } = frontEnd;
  const asTyped: Suggestion = { kept: terms.map((term) => ({ term })), added: [], options, setup };
  const suggestion = amendments.reduce((old, { apply }) => apply(old), asTyped);
  const isOnDay = suggestion.options.some(
    ({ name, words }) => name === 'day' && words[1]?.toLowerCase() !== 'standard',
  );
  if (isOnDay && suggestion.setup.air.kind === 'tunnel') return undefined;
  return unlessRefused(() => {
    const inputs = inputsOf(suggestion);
    const prepared = prepare(readTerms(inputs, setup.units, takesLists), suggestion.setup, output);
    const tests = testsOfFaith(
      terms,
      parametersOf(asMeant(terms, setup).terms),
      suggestion,
      prepared,
    );
    const first = tests && firstIfAllPass(rehearse(prepared), tests);
    if (!first) return undefined;
    const how =
      amendments.length > 0
        ? `One way is to ${amendments.map(({ text }) => text).join('; and to ')}. `
        : '';
    const line = asLine([...inputs, ...wordsOfOptions(suggestion.options)]);
    return {
      text: printable(`${how}${SUGGESTION_PREFIX}${line}`),
      prepared,
      first,
      examples: suggestion.added.length,
    };
  });
}

function firstIfAllPass(
  solutions: Iterable<Solution>,
  tests: readonly ((solution: Solution) => boolean)[],
): Solution | undefined {
  let first: Solution | undefined;
  for (const solution of solutions) {
    if (!tests.every((test) => test(solution))) return undefined;
    first ??= solution;
    if (tests.length === 0) break;
  }
  return first;
}
