import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETERS, RATIOS, SI_UNITS, type Units } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import type { Outcome } from '../core/solver/solution.js';
import { isOutputTerminal, writeAnswer } from '../io/standard-output.js';
import { type Term, singleValueOf } from '../parse/term.js';
import { CASE_WIDTH, type CaseRows, type View, inTwoUnits } from '../present/case-text.js';
import { cautionLine, cautionText, cautionTexts } from '../present/caution-text.js';
import { exactlyIn } from '../present/format-number.js';
import { reasonText } from '../present/reason-text.js';
import { firstSolution } from '../question/advice.js';
import { type PreparedQuestion, withUnitsOf } from '../question/prepare.js';
import { lackFor, rowsOfCase } from '../question/shown.js';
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
  const prepared = ask('solve', invocation, setup, firstSolution);
  const { question, given, named, terms } = prepared;
  const outcome = prepared.answer(terms.map(singleValueOf));
  const { solutions, reason } = outcome;
  const parameters = named ?? rowsOfCase(question, given, solutions);
  if (flags.json) {
    await writeAnswer([JSON.stringify(asJson(prepared, outcome), null, 2)]);
  } else if (!reason) {
    await writeAnswer(await asTable(solutions, { parameters, given }, terms, units, flags));
  }

  if (reason) tell(`No solution. ${reasonText(reason, prepared.units)}`);
  noteReynoldsLength(prepared, reason ? [] : parameters, flags);
  tell(...cautionTexts(prepared.cautionsOf(outcome), prepared.units).map(cautionLine));
  return reason ? EXIT.noSolution : EXIT.solved;
}

function asJson(prepared: PreparedQuestion, outcome: Outcome): object {
  const {
    given,
    question,
    remarks,
    setup: { units },
  } = prepared;
  const { solutions, bands, reason } = outcome;
  const byKey = <T>(valueOf: (parameter: Parameter) => T): Record<string, T> =>
    Object.fromEntries(
      [...PARAMETERS, ...RATIOS, ...question.readings].map((one) => [one.key, valueOf(one)]),
    );
  const altitude = (si: number): number => exactlyIn(si, units.geopotentialAltitude);
  const cautions = [
    ...remarks.filter(({ code }) => code),
    ...prepared
      .cautionsOf(outcome)
      .map((one) => ({ code: one.code, text: cautionText(one, prepared.units) })),
  ];
  return {
    given: given.map(({ key }) => key),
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
    reason: reason && reasonText(reason, prepared.units),
    reasonCode: reason?.code,
  };
}

async function asTable(
  solutions: readonly Solution[],
  rows: CaseRows,
  terms: readonly Term[],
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
  const typedUnits = isTerminal ? secondUnits(terms, units) : units;
  const [only, second] = solutions as [Solution, Solution?];
  const lines = second
    ? (await import('../terminal/tables.js')).sideBySide(solutions, rows, view, typedUnits, width)
    : inTwoUnits(only, rows, view, typedUnits, width);
  const style = await loadStyle();
  return lines.map((line) => inkOfRow(line, style)(line));
}

/** The units that were typed. If those are all metric, so are the rest. */
function secondUnits(terms: readonly Term[], units: Units): Units {
  const written = terms.filter(
    ({ bareNumbers, parameter }) => !bareNumbers?.length && parameter.kind !== 'none',
  );
  const isMetric = written.length > 0 && written.every(({ unit }) => unit.isMetric);
  return withUnitsOf(written, isMetric ? SI_UNITS : units);
}
