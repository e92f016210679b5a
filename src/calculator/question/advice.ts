import { type Reason, isOutsideAtmosphere } from '../../core/diagnostics.js';
import { parametersOf } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { refuseSpelling, respell } from '../parse/respell.js';
import { type TypedTerm, optionWords } from '../parse/term.js';
import { InputError, ignoreInputError } from '../present/input-error.js';
import { toPrintable } from '../present/printable.js';
import { SUGGESTION_PREFIX } from '../present/wrap.js';
import {
  ADD_TUNNEL,
  type Correction,
  type CorrectedQuestion,
  listCorrections,
  formatInputs,
} from './corrections.js';
import { explainAirAboveField, explainNoSetting, findLikelyMeanings } from './likely-meanings.js';
import { interpretTerms } from './interpret-terms.js';
import { inputChecks } from './input-checks.js';
import type { FrontEnd } from './front-end.js';
import { type PreparedQuestion, prepare } from './prepare.js';
import { readTerms } from './read-terms.js';

// Suggests a command that works when the user's command does not. A suggestion contains only values
// that the user typed, and a dry run must show that its answer agrees with every one of them.

/** With more corrections than this, the question would be too different from the user's. */
const MAX_CORRECTIONS = 3;

/**
 * The search tries every combination of corrections, which is too slow with more terms than this.
 */
const MAX_TERMS = 8;

/**
 * Reads typed words and prepares the question that they ask.
 *
 * @throws InputError if the question cannot be answered. The message ends with any suggested
 * commands.
 */
export function prepareWords(
  words: readonly string[],
  frontEnd: FrontEnd,
): PreparedQuestion<TypedTerm> {
  const { setup, takesLists } = frontEnd;
  const respelling = respell(words);
  if (respelling) {
    const terms = ignoreInputError(() => readTerms(respelling.words, setup.units, takesLists));
    const suggested = terms && dryRun(terms, [], frontEnd);
    if (!suggested) refuseSpelling(respelling);
    throw new InputError('invalid-givens', `${respelling.cause} ${suggested.line}`);
  }
  return prepareTerms(readTerms(words, setup.units, takesLists), frontEnd);
}

/** Does the same as {@link prepareWords}, for words that have already been read. */
export function prepareTerms(
  terms: readonly TypedTerm[],
  frontEnd: FrontEnd,
): PreparedQuestion<TypedTerm> {
  try {
    return prepare(terms, frontEnd.setup, frontEnd.output);
  } catch (error) {
    if (!(error instanceof InputError) || error.code !== 'invalid-givens') throw error;
    throw new InputError(
      error.code,
      [error.message, ...adviseOnRefusal(terms, frontEnd)].join(' '),
    );
  }
}

/** Returns the sentences and suggested commands that follow the cause of a refusal. */
function adviseOnRefusal(terms: readonly TypedTerm[], frontEnd: FrontEnd): string[] {
  const { explanation = [], meanings = [] } = findLikelyMeanings(terms, frontEnd) ?? {};
  const lines = meanings.flatMap((meaning) => dryRun(terms, meaning, frontEnd)?.line ?? []);
  if (lines.length > 0) return [...explanation, ...lines];
  const closest = findClosestCommand(terms, frontEnd);
  return [...explanation, ...(closest ? [describeCommand(closest)] : explainAirAboveField(terms))];
}

/**
 * Advises on values that have no solution only because of how they were interpreted. Returns the
 * text with a leading space, or an empty string if there is no advice.
 */
export function suggestForNoSolution(
  { terms, inputParameters }: PreparedQuestion<TypedTerm>,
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
    return explainNoSetting(typed)
      .map((sentence) => ` ${sentence}`)
      .join('');
  }
  const suggested = dryRun(typed, [ADD_TUNNEL], frontEnd);
  if (!suggested) return '';
  const { named, results } = suggested.prepared;
  const hasNewResult = results.some(({ group }) =>
    inputParameters.every((one) => one.group !== group),
  );
  return named !== undefined || hasNewResult ? ` ${describeCommand(suggested)}` : '';
}

/** A corrected command that has passed its dry run. */
interface SuggestedCommand {
  /** The command, after the words that introduce it. */
  readonly line: string;
  readonly corrections: readonly Correction[];
  readonly prepared: PreparedQuestion;
}

function describeCommand({ line, corrections }: SuggestedCommand): string {
  const changes = corrections.map(({ text }) => text).join('; and to ');
  return `One way is to ${toPrintable(changes)}. ${line}`;
}

/** Finds the command that needs the fewest corrections. */
function findClosestCommand(
  terms: readonly TypedTerm[],
  frontEnd: FrontEnd,
): SuggestedCommand | undefined {
  if (terms.length > MAX_TERMS) return undefined;
  const corrections = listCorrections(terms, frontEnd);
  for (let count = 1; count <= MAX_CORRECTIONS; count++) {
    for (const some of combinations(corrections, count)) {
      const suggested = dryRun(terms, some, frontEnd);
      if (suggested && !infersAltitudeFromTemperature(suggested)) return suggested;
    }
  }
  return undefined;
}

function* combinations(corrections: readonly Correction[], count: number): Generator<Correction[]> {
  if (count === 0) {
    yield [];
    return;
  }
  for (const [index, first] of corrections.entries()) {
    const later = corrections.slice(index + 1).filter(({ subject }) => subject !== first.subject);
    for (const rest of combinations(later, count - 1)) yield [first, ...rest];
  }
}

/**
 * An altitude computed from the temperature alone is correct, but is seldom what the user wants.
 */
function infersAltitudeFromTemperature({ prepared }: SuggestedCommand): boolean {
  return prepared.question.fixesOnlyTemperature && !prepared.ignoresAltitude;
}

/**
 * Applies the corrections and runs the question without writing anything. Returns undefined if the
 * question is rejected, has no solution, or contradicts a value that the user typed.
 */
function dryRun(
  terms: readonly TypedTerm[],
  corrections: readonly Correction[],
  frontEnd: FrontEnd,
): SuggestedCommand | undefined {
  const { setup, options, output, takesLists } = frontEnd;
  const asTyped: CorrectedQuestion = {
    kept: terms.map((term) => ({ term })),
    options,
    setup,
  };
  const corrected = corrections.reduce((old, { apply }) => apply(old), asTyped);
  const isOnDay = corrected.options.some(
    ({ name, words }) => name === 'day' && words[1]?.toLowerCase() !== 'standard',
  );
  if (isOnDay && corrected.setup.air.kind === 'tunnel') return undefined;
  return ignoreInputError(() => {
    const inputs = formatInputs(corrected);
    const prepared = prepare(readTerms(inputs, setup.units, takesLists), corrected.setup, output);
    const checks = inputChecks(
      terms,
      parametersOf(interpretTerms(terms, setup).terms),
      corrected,
      prepared,
    );
    if (!checks || !isSolvedAndPasses(frontEnd.dryRun(prepared), checks)) return undefined;
    const line = frontEnd.formatLine([...inputs, ...optionWords(corrected.options)]);
    return { line: toPrintable(SUGGESTION_PREFIX + line), corrections, prepared };
  });
}

/** Whether there is at least one solution, and every solution passes every check. */
function isSolvedAndPasses(
  solutions: Iterable<Solution>,
  checks: readonly ((solution: Solution) => boolean)[],
): boolean {
  let isSolved = false;
  for (const solution of solutions) {
    if (!checks.every((check) => check(solution))) return false;
    isSolved = true;
    if (checks.length === 0) break;
  }
  return isSolved;
}
