import { joinedWords, startsWithGiven } from '../../calculator/parse/read-assignment.js';
import { respelled } from '../../calculator/parse/respell.js';
import { exactlyIn } from '../../calculator/present/format-number.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { listed } from '../../calculator/present/prose.js';
import { firstSolution, prepareWords } from '../../calculator/question/advice.js';
import { hasSeveralValues, readTerms } from '../../calculator/question/read-terms.js';
import { type SolvedCase, solvedWords } from '../../calculator/question/solved-case.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, isOfSpeed, parametersOf, topicOf } from '../../core/quantities/parameters.js';
import { TUNNEL } from '../../core/solver/assumptions.js';
import { type WrittenGiven, shortMention } from './case-record.js';
import type { Session } from './session.js';

// Givens at the main prompt: on their own, or as a change to the last case.

const TUNNEL_FLAG = '--tunnel';

/** The givens of a single case, in full. */
export interface TypedCase {
  readonly words: readonly string[];
  readonly setup: Setup;
  readonly notes: readonly string[];
}

/**
 * Undefined for words that are not just the givens of one case.
 *
 * @throws InputError if they start as givens and cannot be read.
 */
export function typedCaseOf(session: Session, line: readonly string[]): TypedCase | undefined {
  const {
    units,
    cases: { last: lastCase },
  } = session;
  const first = line[0]?.toLowerCase();
  const words = (first === 'with' || first === 'solve' ? line.slice(1) : line).filter(
    (word) => word !== TUNNEL_FLAG,
  );
  const setup = line.includes(TUNNEL_FLAG) ? { ...session.setup, air: TUNNEL } : session.setup;
  if (first !== 'with') {
    const hasFlags = words.some((word) => /^--?[a-z]/i.test(word));
    if (hasFlags || !startsWithGiven(words)) return undefined;
    if (respelled(words)) return { words, setup, notes: [] };
    // A name that is typed twice is a slip here, though a command would take it for a list.
    if (joinedWords(words).some((word) => hasSeveralValues([word], units))) return undefined;
  }
  const terms = readTerms(words, units, false);
  const isLoneSpeed =
    terms.length === 1 && setup.air.kind !== 'tunnel' && parametersOf(terms).every(isOfSpeed);
  if (first !== 'with' && !(isLoneSpeed && lastCase && first !== 'solve')) {
    return { words, setup, notes: [] };
  }

  if (!lastCase) {
    refuseInput('There is no case to change yet. Type one in full, such as FL100 250KCAS.');
  }
  if (terms.length === 0) refuseInput('Say what to change, as in "with oat=-5C".');
  const kept = keptBeside(parametersOf(terms), lastCase.givens);
  const hasSetting = parametersOf(lastCase.givens).includes(PARAMETER.altimeterSetting);
  const keptWords = kept.map((given) => wordOf(given, hasSetting));
  const notes =
    kept.length > 0 ? [`With ${listed(kept.map(shortMention))} from case ${lastCase.number}.`] : [];
  return {
    words: [...keptWords, ...terms.flatMap((term) => term.words)],
    setup: lastCase.air.kind === 'tunnel' ? { ...setup, air: TUNNEL } : setup,
    notes,
  };
}

/** @throws InputError if the words ask nothing that can be answered. */
export function solveTyped(
  { prepare }: Session,
  { words, setup }: Omit<TypedCase, 'notes'>,
): SolvedCase {
  const asLine = (mended: readonly string[]): string =>
    [...mended, ...(setup.air.kind === 'tunnel' ? [TUNNEL_FLAG] : [])].join(' ');
  const frontEnd = {
    setup,
    output: {},
    takesLists: false,
    options: [],
    prepare,
    rehearse: firstSolution,
    asLine,
  };
  return solvedWords(prepareWords(words, frontEnd), frontEnd);
}

/** A new given replaces the one that says just the same, or else the only one on its topic. */
function keptBeside(added: readonly Parameter[], givens: readonly WrittenGiven[]): WrittenGiven[] {
  const replaced = added.flatMap((one) => {
    const same = givens.filter(({ parameter }) => parameter.group === one.group);
    const alike = givens.filter(({ parameter }) => topicOf(parameter) === topicOf(one));
    return same.length > 0 ? same : alike.length === 1 ? alike : [];
  });
  return givens.filter((given) => !replaced.includes(given));
}

/** Beside a setting, only its key keeps a true altitude from being read as the altimeter's. */
function wordOf({ parameter, value, unit }: WrittenGiven, hasSetting: boolean): string {
  const name =
    hasSetting && parameter === PARAMETER.geopotentialAltitude ? parameter.key : parameter.name;
  return `${name}=${exactlyIn(value, unit)}${unit.name}`;
}
