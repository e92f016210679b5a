import type { Parameter } from '../core/quantities/definition.js';
import {
  ALL_PARAMETERS,
  PARAMETERS,
  RATIOS,
  type Units,
  parametersOf,
} from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import type { Outcome } from '../core/solver/solution.js';
import { answer, restoreGivens } from '../core/solver/solve-givens.js';
import { isOutputTerminal, writeAnswer } from '../io/standard-output.js';
import { type TypedTerm, givenOf } from '../parse/read-term.js';
import { CASE_WIDTH, type CaseRows, type View, inTwoUnits } from '../present/case-text.js';
import { cautionText } from '../present/caution-text.js';
import { accepted } from '../present/fault-text.js';
import { exactlyIn } from '../present/format-number.js';
import { reasonText } from '../present/reason-text.js';
import { type Remark, remarkLine } from '../question/as-meant.js';
import { solutionDoubts } from '../question/doubts.js';
import type { TypedQuestion } from '../question/read-question.js';
import { lackFor, readShown, rowsOfCase } from '../question/shown.js';
import { inkOfRow, loadStyle } from '../terminal/style.js';
import { windowSize } from '../terminal/window.js';
import { ask, noteReynoldsLength } from './ask.js';
import { EXIT } from './exit-codes.js';
import type { Flags, Invocation } from './flags.js';
import { tell } from './messages.js';
import { readSetup } from './read-options.js';

export async function run(invocation: Invocation): Promise<number> {
  const { flags } = invocation;
  const setup = await readSetup(flags);
  const { units } = setup;
  const typed = ask('solve', invocation, setup);
  const { question } = typed;
  const givens = typed.terms.map(givenOf);
  const chosen = flags.show === undefined ? undefined : readShown(flags.show, question);
  const outcome = accepted(answer(question, givens, setup), units);
  const { solutions, reason } = outcome;
  for (const solution of solutions) restoreGivens(solution, givens, setup);

  const cautions = [
    ...outcome.cautions.map((caution) => ({
      code: caution.code,
      text: cautionText(caution, units),
    })),
    ...solutionDoubts(question, outcome),
  ];
  const given = parametersOf(givens);
  const parameters = chosen ?? rowsOfCase(question, given, solutions);
  if (flags.json) {
    await writeAnswer([JSON.stringify(asJson(typed, outcome, cautions, units), null, 2)]);
  } else if (!reason) {
    await writeAnswer(await asTable(solutions, { parameters, given }, typed, units, flags));
  }

  if (reason) tell(`No solution. ${reasonText(reason, units)}`);
  else noteReynoldsLength(parameters, setup, flags);
  tell(...cautions.map(remarkLine));
  return reason ? EXIT.noSolution : EXIT.solved;
}

function asJson(
  { terms, question, remarks }: TypedQuestion,
  { solutions, bands, reason }: Outcome,
  ofOutcome: readonly Remark[],
  units: Units,
): object {
  const byKey = <T>(valueOf: (parameter: Parameter) => T): Record<string, T> =>
    Object.fromEntries(
      [...PARAMETERS, ...RATIOS, ...question.readings].map((one) => [one.key, valueOf(one)]),
    );
  const altitude = (si: number): number => exactlyIn(si, units.geopotentialAltitude);
  const cautions = [...remarks.filter(({ code }) => code), ...ofOutcome];
  return {
    given: terms.map(({ parameter }) => parameter.key),
    units: byKey(({ key }) => units[key].name),
    solutions: solutions.map((solution) =>
      byKey((parameter) => {
        const value = lackFor(parameter, question) ? null : (solution[parameter.key] ?? null);
        return value === null ? null : exactlyIn(value, units[parameter.key]);
      }),
    ),
    bands: bands.map(({ from, to }) => ({ from: altitude(from), to: altitude(to) })),
    cautions: cautions.map(({ text }) => text),
    cautionCodes: cautions.map(({ code }) => code),
    reason: reason && reasonText(reason, units),
    reasonCode: reason?.code,
  };
}

async function asTable(
  solutions: readonly Solution[],
  rows: CaseRows,
  { terms }: TypedQuestion,
  units: Units,
  flags: Flags,
): Promise<string[]> {
  const isTerminal = isOutputTerminal();
  const width = isTerminal ? windowSize().columns : Infinity;
  const view: View = {
    units,
    format: flags.scientific ? 'scientific' : 'standard',
    isNarrow: width < CASE_WIDTH,
  };
  const typedUnits = isTerminal ? withTypedUnits(units, terms) : units;
  const [only, second] = solutions as [Solution, Solution?];
  const lines = second
    ? (await import('../terminal/tables.js')).sideBySide(solutions, rows, view, typedUnits, width)
    : inTwoUnits(only, rows, view, typedUnits, width);
  const style = await loadStyle();
  return lines.map((line) => inkOfRow(line, style)(line));
}

/** Each parameter in the unit that was typed for it, or else for another of its kind. */
function withTypedUnits(units: Units, terms: readonly TypedTerm[]): Units {
  const typed = { ...units };
  const written = terms.filter(({ isBare }) => !isBare);
  for (const { key, kind } of ALL_PARAMETERS) {
    const term =
      written.find(({ parameter }) => parameter.key === key) ??
      written.find(({ parameter }) => parameter.kind === kind);
    if (term) typed[key] = term.unit;
  }
  return typed;
}
