import {
  CASE_WIDTH,
  type CaseRows,
  type View,
  inTwoUnits,
} from '../calculator/present/case-text.js';
import { cautionLine, cautionText, cautionTexts } from '../calculator/present/caution-text.js';
import { exactlyIn } from '../calculator/present/format-number.js';
import { reasonText } from '../calculator/present/reason-text.js';
import { remarkLine } from '../calculator/present/remark.js';
import { prepareWords } from '../calculator/question/advice.js';
import { solutionsOfCase } from '../calculator/question/front-end.js';
import { convertedSetting } from '../calculator/question/lone-setting.js';
import type { PreparedQuestion } from '../calculator/question/prepare.js';
import { lackFor, rowsOfCase } from '../calculator/question/shown.js';
import { solvedWords } from '../calculator/question/solved-case.js';
import { secondUnits } from '../calculator/question/typed-units.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER, PARAMETERS, RATIOS } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import type { Outcome } from '../core/solver/solution.js';
import { inkOfRow, outputStyle } from '../terminal/style.js';
import { frontEndOf, noteReynoldsLength } from './ask.js';
import { EXIT } from './exit-codes.js';
import type { Invocation } from './host.js';
import { readSetup } from './read-options.js';

export async function run(invocation: Invocation): Promise<number> {
  const { flags, host } = invocation;
  const frontEnd = frontEndOf('solve', invocation, await readSetup(flags, host), solutionsOfCase);
  const isPlain = !flags.json && flags.show === undefined;
  const setting =
    isPlain && convertedSetting(invocation.operands, frontEnd.setup, formOf(invocation));
  if (setting) {
    await host.print(setting);
    return EXIT.solved;
  }
  const prepared = prepareWords(invocation.operands, frontEnd);
  const { question, given, named, units } = prepared;
  // A lone speed that gives only what is shown is no case for the menu's log.
  if (
    host.menu &&
    !flags.json &&
    (question.air === 'tunnel' || prepared.finds(PARAMETER.staticPressure))
  ) {
    await host.menu.takeCase(solvedWords(prepared, frontEnd));
    return EXIT.solved;
  }
  host.tell(...prepared.remarks.map(remarkLine));
  const { outcome, advice } = solvedWords(prepared, frontEnd);
  const { solutions, reason } = outcome;
  const parameters = named ?? rowsOfCase(question, given, solutions);

  if (flags.json) await host.print(JSON.stringify(asJson(prepared, outcome), null, 2).split('\n'));
  else if (!reason) {
    await host.print(await asTable(solutions, { parameters, given }, prepared, invocation));
  }
  if (reason) host.tell(`No solution. ${reasonText(reason, units)}${advice}`);
  host.tell(...solutions.flatMap((solution) => prepared.notesOn(solution)));
  noteReynoldsLength(prepared, reason ? [] : parameters, invocation);
  host.tell(...cautionTexts(prepared.cautionsOf(outcome), units).map(cautionLine));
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

function formOf({ flags, host }: Invocation): Omit<View, 'units'> {
  return {
    format: flags.scientific ? 'scientific' : 'standard',
    isNarrow: host.isTerminal && host.size.columns < CASE_WIDTH,
  };
}

async function asTable(
  all: readonly Solution[],
  rows: CaseRows,
  { terms, setup: { units } }: PreparedQuestion,
  invocation: Invocation,
): Promise<string[]> {
  const { isTerminal, size } = invocation.host;
  const width = isTerminal ? size.columns : Infinity;
  const view = { units, ...formOf(invocation) };
  const typedUnits = isTerminal ? secondUnits(terms, units) : units;
  // A script counts the columns, but to a reader solutions that look the same are one.
  const looks = all.map((solution) =>
    inTwoUnits(solution, rows, view, typedUnits, Infinity).join(),
  );
  const solutions = all.filter(
    (_, place) => !isTerminal || looks.indexOf(looks[place] as string) === place,
  );
  const [only, second] = solutions as [Solution, Solution?];
  const lines = second
    ? (await import('../terminal/tables.js')).sideBySide(solutions, rows, view, typedUnits, width)
    : inTwoUnits(only, rows, view, typedUnits, width);
  const style = await outputStyle();
  return lines.map((line) => inkOfRow(line, style)(line));
}
