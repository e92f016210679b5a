import type { ShownCase } from '../../calculator/present/case-text.js';
import { describeCautions } from '../../calculator/present/caution-text.js';
import { formatCount, formatThousands } from '../../calculator/present/format-number.js';
import { splitIntoPages } from '../../calculator/present/lines.js';
import { describeInput } from '../../calculator/present/phrases.js';
import { formatList } from '../../calculator/present/prose.js';
import { describeReasonAndCautions } from '../../calculator/present/reason-text.js';
import { clip } from '../../calculator/present/wrap.js';
import { selectCaseRows } from '../../calculator/question/select-results.js';
import { buildSweepTable } from '../../calculator/question/sweep-columns.js';
import { SweepReport } from '../../calculator/question/sweep-report.js';
import {
  type Branch,
  type Case,
  type Sweep,
  areAllSpeedsZero,
  steppedValue,
} from '../../calculator/question/sweep.js';
import { checkWorkbookName } from '../../files/formats/workbook-name.js';
import { findFormatByExtension, encodePlotFile } from '../../files/formats/write-cases.js';
import { cannot } from '../../io/file-error.js';
import { isTerminalFile } from '../../io/paths.js';
import { type WriteTarget, writeSafely } from '../../io/safe-write.js';
import type { Line } from '../../terminal/line.js';
import { createCaseProgress } from '../../terminal/progress.js';
import { layOutCase, currentView } from '../case-screen.js';
import { askRange, askSolution } from '../choose-branch.js';
import type { Context } from '../context.js';
import { askTarget, saveWithRetry } from '../file-questions.js';
import { askYesOrNo } from '../questions.js';

const PLOT_FILE = {
  label: 'Plot file name',
  help: 'If the name ends in .csv, .lis1 or .cmp3, the file is written in that format.',
  fallback: 'aroplt.dat',
};

interface SetResults {
  readonly number: number;
  readonly sweep: Sweep;
  readonly cases: readonly Case[];
  /** For each case, its displayed form or a line that explains why it was skipped. */
  readonly items: readonly (ShownCase | string)[];
  readonly report: SweepReport;
}

/** Runs entry 5 of option 8, which computes and shows the set. */
export async function computeSet(context: Context): Promise<void> {
  const { session } = context;
  await showSet(context, await compute(context, session.setPlan.sweep(session.setup)), true);
}

/** Runs entry 6 of option 8, which computes the set and writes a plot file. */
export async function computeSetToFile(context: Context): Promise<void> {
  const { dialog, session } = context;
  const sweep = session.setPlan.sweep(session.setup);
  const target = await askTarget(context, PLOT_FILE);
  const isShown = await askYesOrNo(
    dialog,
    {
      label: 'Show the cases too?',
      help: 'The cases are written to the plot file and the log either way.',
    },
    'n',
  );
  const set = await compute(context, sweep);

  let outcome = ['No case has a solution, so no plot file is written.'];
  if (set.report.tally.solved > 0) {
    let { format } = session.setPlan;
    const write = (to: WriteTarget): Promise<void> => {
      format = findFormatByExtension(to.name) ?? session.setPlan.format;
      if (format === 'cmp3' && isTerminalFile(to.name)) {
        throw cannot('write', to.name, 'cmp3 is binary, and would garble the terminal');
      }
      return writeSafely(to, encodePlotFile(sweep, set.cases, format, set.number));
    };
    const name = await saveWithRetry(context, PLOT_FILE, write, target);
    outcome = [`Wrote ${name} (${format}).`, ...checkWorkbookName(name, format)];
  }
  await showSet(context, set, isShown);
  await dialog.show(...outcome);
}

async function compute(context: Context, sweep: Sweep): Promise<SetResults> {
  const { session, recorder } = context;
  const branch = await askBranch(context, sweep);
  const cases = [...createCaseProgress(sweep.count).track(sweep.cases(branch))];
  const number = ++session.setCount;
  session.setPlan.last = { sweep, branch };
  const report = new SweepReport(sweep);
  const { question, units } = sweep.prepared;
  const inputParameters = sweep.prepared.inputParameters.filter(({ role }) => role !== 'offset');
  const items = cases.map((current) => {
    report.add(current);
    const { solution, outcome, cautions } = current;
    const title = `Set ${number}, Case ${current.number}`;
    if (solution) {
      const parameters = selectCaseRows(question, inputParameters, [solution]);
      return {
        title,
        solution,
        inputParameters,
        parameters,
        cautions: describeCautions(cautions, units),
      };
    }
    const stepped = { parameter: sweep.inner.parameter, value: steppedValue(current, sweep.inner) };
    return [
      `${title} skipped, at ${describeInput(stepped, units)}.`,
      ...describeReasonAndCautions(outcome.reason, cautions, units),
    ].join(' ');
  });
  await recorder.recordSet(number, createCaseProgress(sweep.count).track(items));
  return { number, sweep, cases, items, report };
}

/**
 * Asks which solution to follow, as option 3 does, but only once for the whole set. The user can
 * choose any range that contains a solution of at least one case.
 */
async function askBranch(context: Context, sweep: Sweep): Promise<Branch | undefined> {
  if (sweep.keepsRange) {
    const solutions = [...createCaseProgress(sweep.count).track(sweep.cases())].flatMap(
      ({ values, outcome }) =>
        areAllSpeedsZero(sweep.prepared.toInputValues(values)) ? [] : outcome.solutions,
    );
    if (solutions.length === 0) return undefined;

    const range = await askRange(context, solutions);
    return range && { range };
  }
  for (const { solution, outcome } of sweep.cases()) {
    if (!solution) continue;
    const chosen = await askSolution(context, outcome.solutions, sweep.prepared.question);
    return { near: (chosen ?? solution).pressureAltitude };
  }
  return undefined;
}

async function showSet(context: Context, set: SetResults, isShown: boolean): Promise<void> {
  const { dialog } = context;
  const { number, cases, report } = set;
  if (isShown) {
    await dialog.list(dialog.isOnScreen ? layOutPages(context, set) : layOutCases(context, set));
  }
  await dialog.show(
    '',
    `Multiple case set ${number}: ${formatThousands(report.tally.solved)} of ${formatCount(cases.length, 'case')} solved.`,
  );
  for (const line of report.skipped) await dialog.show(line);
  if (!isShown || dialog.isOnScreen) {
    for (const caution of report.cautions) await dialog.caution(caution);
  }
}

/** Yields each case in the manual's layout. */
function* layOutCases(context: Context, { items }: SetResults): Generator<Line[]> {
  for (const item of items) yield typeof item === 'string' ? ['', item] : layOutCase(context, item);
}

/** Yields the pages of a table with one row for each case. Every page repeats the header. */
function* layOutPages(context: Context, { number, sweep, cases }: SetResults): Generator<Line[]> {
  const { dialog, session } = context;
  const table = buildSweepTable(
    sweep,
    [sweep.inner.parameter],
    currentView(context),
    dialog.size.columns,
  );
  const held = formatList(
    sweep.held.map((inputParameters) => describeInput(inputParameters, session.units)),
  );
  for (const page of splitIntoPages(cases, dialog.size.rows - table.header.length - 2)) {
    const title = `Set ${number}, cases ${page[0]?.number} to ${page.at(-1)?.number} of ${cases.length}, at ${held}`;
    const ink = dialog.style.title;
    yield [
      '',
      { text: clip(title, dialog.size.columns), ink },
      ...table.header.map((cells) => ({ cells, ink })),
      ...page.map((one) => ({ cells: table.row(one) })),
    ];
  }
}
