import { optionWords } from '../calculator/parse/term.js';
import { InputError, refuseInput } from '../calculator/present/input-error.js';
import type { Setup } from '../calculator/setup/setup.js';
import { MissingColumnError } from '../files/table/columns/references.js';
import { openBatch, surveyLog } from '../flight/batch/open-batch.js';
import { type BatchRequest, readRequest } from '../flight/batch/request.js';
import type { InputFile } from '../io/input.js';
import { EndOfInput, Escaped } from '../terminal/keyboard.js';
import { drawChart, writeRows, writeSummary } from './batch-output.js';
import { checkChartFlags, checkUncertaintyIsPlotted, refuseChartFlags } from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import { type Invocation, formatCommandLine, withInput } from './host.js';
import { TABLE_FORMATS, chooseFormat, isReadableFormat } from './output-format.js';
import { readSetup, readTableOptions } from './read-options.js';

export async function run(invocation: Invocation): Promise<number> {
  const { operands, flags, host } = invocation;
  const setup = await readSetup(flags, host);
  const request = readRequest(operands.slice(1), flags, setup.units);
  if (flags.summary && flags.plot !== undefined) {
    refuseInput('--summary cannot be used with --plot, which draws a chart. Remove one of them.');
  }
  if (flags.pick) return pickAndRun(request, setup, invocation);
  try {
    return await withInput(invocation, (input) => solveLog(input, request, setup, invocation));
  } catch (error) {
    if (!(error instanceof MissingColumnError)) throw error;
    // At the shell, `batch` asks only with `--pick`, because a script can also run on a terminal.
    if (!host.menu?.dialog.isInteractive || flags.given !== undefined) {
      throw new InputError(
        error.code,
        `${error.message} You can also add --pick to choose the columns from a list.`,
      );
    }
    // The menu holds messages back until a checkpoint, and they may say that another sheet exists.
    host.tell(error.problem);
    await host.checkpoint();
    return pickAndRun(request, setup, invocation);
  }
}

/** Asks the user for the columns, prints the equivalent command, and runs that command. */
async function pickAndRun(
  request: BatchRequest,
  setup: Setup,
  invocation: Invocation,
): Promise<number> {
  const { operands, flags, options, host } = invocation;
  if (flags.given !== undefined) {
    refuseInput('--pick and --given both choose the columns. Use only one of them.');
  }
  const [{ openDialog }, { pickColumns }] = await Promise.all([
    import('../terminal/dialog.js'),
    import('./pick-columns.js'),
  ]);
  const isTerminal = host.menu?.dialog.isInteractive ?? (host.isTerminal && process.stdin.isTTY);
  if (!isTerminal) {
    refuseInput(
      '--pick asks questions, so it needs a terminal. To save the results, use -o FILE instead of redirecting the output.',
    );
  }
  const picking = await withInput(invocation, (input) => {
    if (!input.stats.isFile()) {
      refuseInput(
        '--pick reads the log twice, so it cannot read from a pipe. Save the log to a file first.',
      );
    }
    // Check the output file first, so that the user does not answer the questions in vain.
    new Destination(invocation, input);
    return surveyLog(input, request, setup, readTableOptions(flags));
  });

  const { words, given } = await pickColumns(
    host.menu?.dialog ?? (await openDialog()),
    picking,
  ).catch((error: unknown) => {
    if (!host.menu && (error instanceof Escaped || error instanceof EndOfInput)) {
      refuseInput('No columns were chosen.');
    }
    throw error;
  });
  const line = [
    'batch',
    ...operands,
    ...words,
    ...(given === undefined ? [] : ['--given', given]),
    ...optionWords(options.filter(({ name }) => name !== 'pick')),
  ];
  await host.print(['To repeat this without questions:', formatCommandLine(line, host)]);
  const picked = { ...invocation, operands: [...operands, ...words], flags: { ...flags, given } };
  const pickedRequest = readRequest(picked.operands.slice(1), picked.flags, setup.units);
  return withInput(picked, (input) => solveLog(input, pickedRequest, setup, picked));
}

async function solveLog(
  input: InputFile,
  request: BatchRequest,
  setup: Setup,
  invocation: Invocation,
): Promise<number> {
  const { flags, host } = invocation;
  const { tell } = host;
  const destination = new Destination(invocation, input);
  if (flags.plot === undefined) refuseChartFlags(flags, destination);
  else checkChartFlags(flags, destination);
  const format =
    chooseFormat(flags, TABLE_FORMATS) ??
    (flags.summary && destination.isTerminal ? 'table' : undefined);
  const { reducer, report } = await openBatch(input, request, setup, {
    ...readTableOptions(flags),
    tell,
    fillsEmptyCells: flags.hold,
    time: flags.time,
    between: flags.between,
    isReadable: isReadableFormat(format),
  });
  if (flags.plot !== undefined) checkUncertaintyIsPlotted(reducer.plan.prepared, request.plotted);
  if (flags.summary && reducer.plan.prepared.uncertainties) {
    refuseInput(
      '--summary cannot be used with uncertainties. Remove --summary, or remove --uncertainty and any ±.',
    );
  }
  tell(...report);

  const job = { invocation, input, reducer, destination, format };
  if (flags.plot !== undefined) await drawChart(job, flags.plot);
  else if (flags.summary) await writeSummary(job);
  else await writeRows(job);
  return reducer.tally.unsolved > 0 ? EXIT.noSolution : EXIT.solved;
}
