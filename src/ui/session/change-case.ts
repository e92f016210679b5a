import {
  formatTypedUncertainty,
  readNamedUncertainty,
} from '../../calculator/parse/read-uncertainty.js';
import { type TypedOption, type TypedTerm, optionWords } from '../../calculator/parse/term.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { readTerms } from '../../calculator/question/read-terms.js';
import { readArguments } from '../../commands/arguments.js';
import { readUnits } from '../../commands/read-options.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { topicOf } from '../../core/quantities/parameters.js';
import { inheritOptions } from './case-options.js';
import { type CaseInput, type TypedCase, formatCaseInput, toTerm } from './case-request.js';
import type { Session } from './session.js';

/**
 * Merges the inputs and options that follow `with` into the last case.
 *
 * @throws InputError if there is no last case, or nothing to change.
 */
export function changeLastCase(
  { cases: { last }, setup: current }: Session,
  words: readonly string[],
  typed: readonly TypedOption[],
): TypedCase {
  if (!last) {
    refuseInput('There is no case to change yet. Type one in full, such as FL100 250KCAS.');
  }
  if (words.length + typed.length === 0) {
    refuseInput('"with" needs something to change, such as "with oat=-5C".');
  }
  const { setup, inherited, toRead, overridden } = inheritOptions(last, typed, current);
  const { flags } = readArguments(['solve', ...words, ...optionWords([...toRead, ...typed])]);
  const added = readTerms(words, readUnits(flags, setup.units), false);

  const restated = flags.uncertainty?.map((word) => readNamedUncertainty(word).parameter) ?? [];
  const before = last.inputs.map((input) =>
    restated.includes(input.parameter) ? { ...input, uncertainty: undefined } : input,
  );
  const replaced = added.flatMap(({ parameter }) => findReplaced(parameter, before));
  const kept = before.filter((input) => !replaced.includes(input));
  const changes = added.map((term) => inheritUncertainty(term, replaced));

  const reused = [
    ...kept.map(formatCaseInput),
    ...changes.flatMap(({ note }) => note ?? []),
    ...inherited.map(formatOption),
  ];
  const terms = [...kept.map((input) => toTerm(input, last)), ...changes.map(({ term }) => term)];
  return {
    words: terms.flatMap((term) => term.words),
    terms,
    setup,
    toRead: [...toRead, ...typed],
    options: [...inherited, ...typed],
    notes: [
      reused.length > 0 && `With ${formatList(reused)} from case ${last.number}.`,
      overridden.length > 0 &&
        `A setting that you changed after case ${last.number} overrides ${formatList(overridden.map(formatOption))}.`,
      !last.setup &&
        `Case ${last.number} was logged by an earlier release, which did not save its options.`,
    ].filter((note) => note !== false),
  };
}

function formatOption({ words }: TypedOption): string {
  return toPrintable(words.join(' '));
}

/**
 * Returns the inputs that a new input replaces: those that measure the same thing, or else the only
 * input on the same topic, such as the only speed.
 */
function findReplaced(added: Parameter, inputs: readonly CaseInput[]): CaseInput[] {
  const same = inputs.filter(({ parameter }) => parameter.group === added.group);
  if (same.length > 0) return same;
  const similar = inputs.filter(({ parameter }) => topicOf(parameter) === topicOf(added));
  return similar.length === 1 ? similar : [];
}

/** Gives a new reading the uncertainty of the reading that it replaces, unless it has its own. */
function inheritUncertainty(
  term: TypedTerm,
  replaced: readonly CaseInput[],
): { term: TypedTerm; note?: string } {
  const { parameter, sense, unit } = term;
  // The last case may have read `alt` as another kind of altitude, and this case will do the same.
  const isSame = ({ parameter: old }: CaseInput): boolean =>
    old === parameter ||
    (sense !== undefined && old.kind === 'length' && topicOf(old) === 'altitude');
  const uncertainty = replaced.find(isSame)?.uncertainty;
  if (term.uncertainty || !uncertainty) return { term };
  const amount = formatTypedUncertainty(uncertainty, unit);
  return {
    term: { ...term, uncertainty, words: term.words.map((word) => `${word}±${amount}`) },
    note: `${parameter.name} ± ${amount} ${uncertainty.isRelative ? '' : unit.name}`.trim(),
  };
}
