import { type Branch, type Case, type Sweep, saysOnlyAtRest } from '../../core/sweep.js';
import { columnsOf, plotFileChunks } from '../../formats/write-cases.js';
import { writeSafely } from '../../io/safe-write.js';
import type { Line } from '../../terminal/dialog.js';
import { mention } from '../../text/amounts.js';
import type { ShownCase } from '../../text/case-text.js';
import { counted } from '../../text/format-number.js';
import { cautionTexts, remarksOn } from '../../text/sentences.js';
import { rowsOfCase } from '../../text/shown.js';
import { SweepTally } from '../../text/sweep-tally.js';
import { grouped } from '../../text/wording.js';
import { caseLines } from '../case-screen.js';
import { askRange, askSolution, showRanges } from '../choose-branch.js';
import type { Context } from '../context.js';
import { askTarget, save } from '../file-questions.js';
import { askYesOrNo } from '../questions.js';

const PLOT_FILE = { label: 'Plot file name', fallback: 'aroplt.dat' };

interface Computed {
  readonly number: number;
  readonly cases: readonly Case[];
  /** Each case as it is shown, or the line that says why it was skipped. */
  readonly items: readonly (ShownCase | string)[];
  readonly tally: SweepTally;
}

/** Option 8, entry 5. */
export async function computeSet(context: Context): Promise<void> {
  const { session } = context;
  await report(
    context,
    await compute(
      context,
      session.setPlan.sweep(session.assumptions, session.offset, session.units),
    ),
    true,
  );
}

/** Option 8, entry 6. */
export async function computeSetToFile(context: Context): Promise<void> {
  const { dialog, session } = context;
  const sweep = session.setPlan.sweep(session.assumptions, session.offset, session.units);
  const target = await askTarget(context, PLOT_FILE);
  const isShown = await askYesOrNo(dialog, 'Show the cases too?', 'n');
  const set = await compute(context, sweep);

  let outcome = 'No case has a solution, so no plot file is written.';
  if (set.tally.solved > 0) {
    const { format } = session.setPlan;
    const write = (to: typeof target): Promise<void> =>
      writeSafely(
        to,
        plotFileChunks(set.cases, format, columnsOf(sweep, format), session.units, set.number),
      );
    outcome = `Wrote ${await save(context, PLOT_FILE, write, target)} (${format}).`;
  }
  await report(context, set, isShown);
  await dialog.show(outcome);
}

async function compute(context: Context, sweep: Sweep): Promise<Computed> {
  const { session, recorder } = context;
  const cases = [...sweep.cases(await askBranch(context, sweep))];
  const number = ++session.setCount;
  session.setPlan.last = { sweep, cases };

  const tally = new SweepTally(sweep, session.units);
  const given = [...sweep.held, sweep.inner]
    .map(({ parameter }) => parameter)
    .filter(({ role }) => role !== 'offset');
  const items = cases.map((current) => {
    tally.add(current);
    const { solution, givens, outcome } = current;
    const title = `Set ${number}, Case ${current.number}`;
    if (solution) {
      return {
        title,
        solution,
        given,
        parameters: rowsOfCase(sweep.question, given, [solution]),
        cautions: cautionTexts(outcome.cautions, session.units),
      };
    }
    const values = givens
      .filter(({ parameter }) => parameter === sweep.inner.parameter)
      .map((value) => mention(value, session.units));
    return [`${title} skipped, at ${values.join('')}.`, ...remarksOn(outcome, session.units)].join(
      ' ',
    );
  });
  await recorder.record([`Multiple Case Set ${number}`, ...items]);
  return { number, cases, items, tally };
}

/**
 * The choice of option 3, made once for the set. Any range in which some case lies can be chosen.
 */
async function askBranch(context: Context, sweep: Sweep): Promise<Branch | undefined> {
  if (sweep.keepsRange) {
    const solutions = [...sweep.cases()].flatMap(({ givens, outcome }) =>
      saysOnlyAtRest(givens) ? [] : outcome.solutions,
    );
    if (solutions.length === 0) return undefined;
    await showRanges(context, solutions);
    const range = await askRange(context, solutions);
    return range && { range };
  }
  for (const { solution, outcome } of sweep.cases()) {
    if (solution) {
      return {
        near: ((await askSolution(context, outcome.solutions)) ?? solution).pressureAltitude,
      };
    }
  }
  return undefined;
}

async function report(
  context: Context,
  { number, cases, items, tally }: Computed,
  isShown: boolean,
): Promise<void> {
  const { dialog } = context;
  function* blocks(): Generator<Line[]> {
    for (const item of items) {
      if (typeof item === 'string') yield ['', item];
      else {
        yield [...caseLines(context, item), ...item.cautions.map((text) => dialog.asCaution(text))];
      }
    }
  }
  if (isShown) await dialog.list(blocks());
  await dialog.show(
    '',
    `Multiple case set ${number}: ${grouped(tally.solved)} of ${counted(cases.length, 'case')} solved.`,
  );
  for (const line of tally.skippedLines()) await dialog.show(line);
  if (!isShown) for (const caution of tally.distinctCautions()) await dialog.caution(caution);
}
