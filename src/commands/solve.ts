import {
  CASE_WIDTH,
  type CaseRows,
  type View,
  formatRowsInTwoUnits,
} from '../calculator/present/case-text.js';
import { formatCautionLine, describeCautions } from '../calculator/present/caution-text.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { describeReason } from '../calculator/present/reason-text.js';
import { formatNotice } from '../calculator/present/notice.js';
import { prepareTerms, prepareWords } from '../calculator/question/advice.js';
import { dryRunSingleCase } from '../calculator/question/front-end.js';
import { convertAltimeterSetting } from '../calculator/question/convert-setting.js';
import { selectCaseRows } from '../calculator/question/select-results.js';
import { type SolvedCase, solveTypedCase } from '../calculator/question/solved-case.js';
import { chooseSecondUnits } from '../calculator/question/typed-units.js';
import {
  type UncertaintyBudget,
  collectBudgetCautions,
} from '../calculator/question/uncertainty.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import { chooseRowInk, outputStyle } from '../terminal/style.js';
import { createFrontEnd, noteReynoldsLength } from './create-front-end.js';
import { caseAsJson, parametersInJson } from './case-json.js';
import { EXIT } from './exit-codes.js';
import type { Invocation } from './host.js';
import { readSetup } from './read-options.js';

export async function run(invocation: Invocation): Promise<number> {
  const { flags, host } = invocation;
  const frontEnd = createFrontEnd(
    'solve',
    invocation,
    await readSetup(flags, host),
    dryRunSingleCase,
  );
  const isPlain = !flags.json && flags.show === undefined;
  const setting =
    isPlain &&
    convertAltimeterSetting(invocation.operands, frontEnd.setup, chooseViewOptions(invocation));
  if (setting) {
    await host.print(setting);
    return EXIT.solved;
  }
  const terms = host.menu?.terms;
  const prepared = terms
    ? prepareTerms(terms, frontEnd)
    : prepareWords(invocation.operands, frontEnd);
  const { question, inputParameters, named, units } = prepared;
  if (flags.budget && !prepared.uncertainties) {
    refuseInput(
      '--budget needs an input that has an uncertainty. Add an uncertainty, as in cas=250±2.',
    );
  }
  // The menu does not log a partial case, such as a single speed that gives only the shown results.
  const isLogged =
    host.menu &&
    !flags.json &&
    (question.air === 'tunnel' || prepared.finds(PARAMETER.staticPressure));
  if (!isLogged) host.tell(...prepared.notices.map(formatNotice));
  const solved = solveTypedCase(prepared, frontEnd);
  const { outcome, budgets, advice } = solved;
  const { solutions, reason } = outcome;
  const parameters = named ?? selectCaseRows(question, inputParameters, solutions);
  if (host.menu && isLogged) {
    const chosen = await host.menu.recordCase(solved);
    await printBudgets(
      budgets.filter((_, index) => solutions[index] === chosen),
      parameters,
      solved,
      invocation,
    );
    return EXIT.solved;
  }
  // JSON has a key for every result, but its value is null unless the inputs determine it.
  const written = flags.json
    ? parametersInJson(question).filter((one) => prepared.finds(one))
    : parameters;
  const cautions = [
    ...prepared.collectCautions(outcome),
    ...collectBudgetCautions(budgets, written),
  ];

  if (flags.json) {
    await host.print(JSON.stringify(caseAsJson(solved, cautions), null, 2).split('\n'));
  } else if (!reason) {
    await host.print(await formatSolutions(solved, { parameters, inputParameters }, invocation));
    await printBudgets(budgets, parameters, solved, invocation);
  }
  if (reason) host.tell(`No solution. ${describeReason(reason, units)}${advice}`);
  host.tell(...solutions.flatMap((solution) => prepared.collectNotes(solution)));
  noteReynoldsLength(prepared, reason ? [] : parameters, invocation);
  host.tell(...describeCautions(cautions, units).map(formatCautionLine));
  return reason ? EXIT.noSolution : EXIT.solved;
}

async function printBudgets(
  budgets: readonly UncertaintyBudget[],
  parameters: readonly Parameter[],
  { prepared }: SolvedCase,
  invocation: Invocation,
): Promise<void> {
  if (!invocation.flags.budget) return;
  const { formatBudgetTable } = await import('../terminal/tables.js');
  const view = { units: prepared.setup.units, ...chooseViewOptions(invocation) };
  for (const [index, budget] of budgets.entries()) {
    const title = `Uncertainty budget${budgets.length > 1 ? ` of solution ${index + 1}` : ''}  (* - the largest part)`;
    await invocation.host.print(['', title, ...formatBudgetTable(budget, parameters, view)]);
  }
}

function chooseViewOptions({ flags, host }: Invocation): Omit<View, 'units'> {
  return {
    format: flags.scientific ? 'scientific' : 'standard',
    isNarrow: host.isTerminal && host.size.columns < CASE_WIDTH,
  };
}

async function formatSolutions(
  { prepared, outcome, budgets }: SolvedCase,
  rows: CaseRows,
  invocation: Invocation,
): Promise<string[]> {
  const {
    terms,
    setup: { units },
  } = prepared;
  const { isTerminal, size } = invocation.host;
  const width = isTerminal ? size.columns : Infinity;
  const view = { units, ...chooseViewOptions(invocation) };
  const typedUnits = isTerminal ? chooseSecondUnits(terms, units) : units;
  // On a terminal, solutions that look identical share one column. Piped output keeps every column,
  // because a script may count them.
  const formatSolution = (index: number, maxWidth: number): string[] =>
    formatRowsInTwoUnits(
      outcome.solutions[index] as Solution,
      { ...rows, uncertainties: budgets[index]?.uncertainties },
      view,
      typedUnits,
      maxWidth,
    );
  const renderings = outcome.solutions.map((_, index) => formatSolution(index, Infinity).join());
  const isShown = (_: unknown, index: number): boolean =>
    !isTerminal || renderings.indexOf(renderings[index] as string) === index;
  const solutions = outcome.solutions.filter(isShown);
  const uncertainties = budgets.filter(isShown).map((budget) => budget.uncertainties);
  const lines =
    solutions.length > 1
      ? (await import('../terminal/tables.js')).formatSideBySide(
          solutions,
          rows,
          uncertainties,
          view,
          typedUnits,
          width,
        )
      : formatSolution(0, width);
  const style = await outputStyle();
  return lines.map((line) => chooseRowInk(line, style)(line));
}
