import { rejoinWords, startsWithInput } from '../../calculator/parse/read-assignment.js';
import {
  formatTypedUncertainty,
  readNamedUncertainty,
} from '../../calculator/parse/read-uncertainty.js';
import { respell } from '../../calculator/parse/respell.js';
import { TUNNEL_OPTION, type TypedOption, type TypedTerm } from '../../calculator/parse/term.js';
import { toUnitExactly } from '../../calculator/present/format-number.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { prepareWords } from '../../calculator/question/advice.js';
import { type FrontEnd, dryRunSingleCase } from '../../calculator/question/front-end.js';
import { hasSeveralValues, readTerms } from '../../calculator/question/read-terms.js';
import { type SolvedCase, solveTypedCase } from '../../calculator/question/solved-case.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  isSpeedParameter,
  parametersOf,
  topicOf,
} from '../../core/quantities/parameters.js';
import { TUNNEL } from '../../core/solver/assumptions.js';
import { keptOptions } from './case-options.js';
import { type CaseInput, formatCaseInput } from './case-record.js';
import type { Session } from './session.js';

// Givens at the main prompt: on their own, or as a change to the last case.

/** A single case as it is to be asked, with all that it keeps of the last. */
export interface TypedCase {
  readonly words: readonly string[];
  /** The session's setup, with the options of the last case that have been read already. */
  readonly setup: Setup;
  /** The options that are still to be read. */
  readonly toRead: readonly TypedOption[];
  /** All its options, read or not. */
  readonly options: readonly TypedOption[];
  readonly notes: readonly string[];
}

/**
 * The case of a line that has only inputs, and perhaps `--tunnel`. It is undefined for any other.
 *
 * @throws InputError if the words start as inputs and cannot be read.
 */
export function typedCaseOf(session: Session, line: readonly string[]): TypedCase | undefined {
  const { units, setup } = session;
  const isSolve = line[0]?.toLowerCase() === 'solve';
  const words = line.slice(isSolve ? 1 : 0).filter((word) => word !== '--tunnel');
  if (words.some((word) => /^--?[a-z]/i.test(word)) || !startsWithInput(words)) return undefined;
  const options = line.includes('--tunnel') ? [TUNNEL_OPTION] : [];
  const asTyped = { words, setup, toRead: options, options, notes: [] };
  if (respell(words)) return asTyped;
  // A name that is typed twice is a slip here, though a command would take it for a list.
  if (rejoinWords(words).some((word) => hasSeveralValues([word], units))) return undefined;
  const given = parametersOf(readTerms(words, units, false));
  // A lone setting is a conversion, which the command shows, and no case.
  if (given.length === 1 && given[0] === PARAMETER.altimeterSetting) return undefined;
  const isLoneSpeed =
    given.length === 1 && given.every(isSpeedParameter) && options.length === 0 && !isSolve;
  return isLoneSpeed && session.cases.last ? changedCase(session, words, []) : asTyped;
}

/** The last case with the inputs and options that follow `with`. @throws InputError if there is none. */
export function changedCase(
  { cases, units, setup: inForce }: Session,
  words: readonly string[],
  typed: readonly TypedOption[],
): TypedCase {
  const terms = readTerms(words, units, false);
  const { last } = cases;
  if (!last) {
    refuseInput('There is no case to change yet. Type one in full, such as FL100 250KCAS.');
  }
  if (terms.length + typed.length === 0) {
    refuseInput('"with" needs something to change, such as "with oat=-5C".');
  }
  const before = withoutRestated(last.inputs, typed);
  const inputs = keptBeside(parametersOf(terms), before);
  const changes = terms.map((term) =>
    withKeptUncertainty(
      term,
      before.filter((one) => !inputs.includes(one)),
    ),
  );
  const hasSetting = parametersOf(last.inputs).includes(PARAMETER.altimeterSetting);
  const { setup, inSetup, toRead, overruled } = keptOptions(last, typed, inForce, (one) =>
    cases.isChanged(one),
  );
  const named = (options: readonly TypedOption[]): string[] =>
    options.map((option) => toPrintable(option.words.join(' ')));
  const kept = [
    ...inputs.map(formatCaseInput),
    ...changes.flatMap(({ mention }) => mention ?? []),
    ...named([...inSetup, ...toRead]),
  ];
  return {
    words: [
      ...inputs.map((given) => wordOf(given, hasSetting)),
      ...changes.flatMap((change) => change.words),
    ],
    setup,
    toRead: [...toRead, ...typed],
    options: [...inSetup, ...toRead, ...typed],
    notes: [
      kept.length > 0 && `With ${formatList(kept)} from case ${last.number}.`,
      overruled.length > 0 &&
        `A setting that you changed after case ${last.number} overrides ${formatList(named(overruled))}.`,
      !last.setup &&
        `Case ${last.number} was logged by an earlier release, which did not save its options.`,
    ].filter((note) => note !== false),
  };
}

/** The setup of a case that has no option left to read but `--tunnel`. Any other case is for the command `solve`. */
export function plainSetupOf({ setup, toRead }: TypedCase): Setup | undefined {
  if (toRead.some(({ name }) => name !== 'tunnel')) return undefined;
  return toRead.length > 0 ? { ...setup, air: TUNNEL } : setup;
}

/** @throws InputError if the words ask nothing that can be answered. */
export function solveTyped({
  words,
  setup,
  options,
}: Pick<TypedCase, 'words' | 'setup' | 'options'>): SolvedCase {
  const frontEnd: FrontEnd = {
    setup,
    output: {},
    options,
    hasSettings: true,
    takesLists: false,
    dryRun: dryRunSingleCase,
    formatLine: (suggested) => suggested.join(' '),
  };
  return solveTypedCase(prepareWords(words, frontEnd), frontEnd);
}

/** A new given replaces the one that says just the same, or else the only one on its topic. */
function keptBeside(added: readonly Parameter[], inputs: readonly CaseInput[]): CaseInput[] {
  const replaced = added.flatMap((one) => {
    const same = inputs.filter(({ parameter }) => parameter.group === one.group);
    const alike = inputs.filter(({ parameter }) => topicOf(parameter) === topicOf(one));
    return same.length > 0 ? same : alike.length === 1 ? alike : [];
  });
  return inputs.filter((given) => !replaced.includes(given));
}

/** The inputs without those uncertainties that `--uncertainty` now states anew. */
function withoutRestated(inputs: readonly CaseInput[], typed: readonly TypedOption[]): CaseInput[] {
  const restated = typed.flatMap(({ name, words }) =>
    name === 'uncertainty' ? readNamedUncertainty(words[1] ?? '').parameter : [],
  );
  return inputs.map((given) =>
    restated.includes(given.parameter) ? { ...given, uncertainty: undefined } : given,
  );
}

/** A new reading of the same instrument is as good as the last, unless it says otherwise. */
function withKeptUncertainty(
  { parameter, sense, unit, uncertainty, words }: TypedTerm,
  replaced: readonly CaseInput[],
): { words: readonly string[]; mention?: string } {
  // The last case may have read `alt` as another altitude, and so will this one.
  const isSame = ({ parameter: old }: CaseInput): boolean =>
    old === parameter || (sense !== undefined && old.kind === 'length' && topicOf(old) === 'place');
  const kept = uncertainty ? undefined : replaced.find(isSame)?.uncertainty;
  if (!kept) return { words };
  const amount = formatTypedUncertainty(kept, unit);
  return {
    words: words.map((word) => `${word}±${amount}`),
    mention: `${parameter.name} ± ${amount} ${kept.isRelative ? '' : unit.name}`.trim(),
  };
}

/** Beside a setting, only its key keeps a true altitude from being read as the altimeter's. */
function wordOf({ parameter, value, unit, uncertainty }: CaseInput, hasSetting: boolean): string {
  const name =
    hasSetting && parameter === PARAMETER.geopotentialAltitude ? parameter.key : parameter.name;
  const plusMinus = uncertainty ? `±${formatTypedUncertainty(uncertainty, unit)}` : '';
  return `${name}=${toUnitExactly(value, unit)}${unit.name}${plusMinus}`;
}
