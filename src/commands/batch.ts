import { isAscii } from 'node:buffer';
import { optionWords } from '../calculator/parse/term.js';
import { InputError, refuseInput } from '../calculator/present/input-error.js';
import type { Setup } from '../calculator/setup/setup.js';
import { MissingColumnError } from '../files/table/columns/references.js';
import { openBatch, surveyLog } from '../flight/batch/open-batch.js';
import { buildReadableRows } from '../flight/batch/readable-rows.js';
import { type BatchRequest, readRequest } from '../flight/batch/request.js';
import { RowTable } from '../flight/batch/row-table.js';
import type { Chunk } from '../io/chunks.js';
import { detectEncoding, isZip } from '../io/decode.js';
import type { InputFile } from '../io/input.js';
import { EndOfInput, Escaped } from '../terminal/keyboard.js';
import { Progress } from '../terminal/progress.js';
import { noteReynoldsLength } from './create-front-end.js';
import { checkChartFlags, refuseUncertainties, refuseChartFlags } from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import { type Invocation, formatCommandLine, withInput } from './host.js';
import { TABLE_FORMATS, chooseFormat, isReadableFormat } from './output-format.js';
import { readSetup, readTableOptions } from './read-options.js';
import { writeReadableTable } from './readable-output.js';

export async function run(invocation: Invocation): Promise<number> {
  const { operands, flags, host } = invocation;
  const setup = await readSetup(flags, host);
  const request = readRequest(operands.slice(1), flags, setup.units);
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
    await host.menu.dialog.show(error.problem);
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
    return surveyLog(input, request, setup, {
      ...readTableOptions(flags),
    });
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
  const format = chooseFormat(flags, TABLE_FORMATS);
  const { reducer, report } = await openBatch(input, request, setup, {
    ...readTableOptions(flags),
    tell,
    fillsEmptyCells: flags.hold,
    time: flags.time,
    between: flags.between,
    isReadable: isReadableFormat(format),
  });
  if (flags.plot !== undefined) refuseUncertainties(reducer.plan.prepared);
  tell(...report);
  const { prepared, results } = reducer.plan;

  const progress = new Progress('rows', flags.plot !== undefined || !destination.isTerminal, () => [
    reducer.tally.solved + reducer.tally.unsolved,
    input.stats.isFile() && !isZip(input)
      ? input.progress.bytes / Number(input.stats.size)
      : undefined,
  ]);

  if (isReadableFormat(format)) {
    const table = buildReadableRows(reducer, progress.trackAsync(reducer.results()));
    await writeReadableTable(destination, format, table, () => reducer.report());
  } else if (flags.plot === undefined && host.menu && destination.isTerminal && !format) {
    const table = new RowTable(reducer.plan, setup.units, host.size.columns);
    await destination.writeTable(table.header, table.formatRows(reducer.results()));
    noteReynoldsLength(prepared, table.shown, invocation);
    tell(...reducer.report());
  } else if (flags.plot === undefined) {
    // A spreadsheet needs a byte-order mark to read characters such as `°` from a UTF-8 file.
    const mayNeedByteOrderMark =
      destination.name !== undefined && (isZip(input) || detectEncoding(input) !== 'UTF-8');
    await destination.write(
      progress.trackAsync(mayNeedByteOrderMark ? addByteOrderMark(reducer.csv()) : reducer.csv()),
    );
    noteReynoldsLength(prepared, results, invocation);
    tell(...reducer.report());
  } else {
    const { readChart: chartOfSource, showChart } = await import('./show-chart.js');
    const source = reducer.toChartSource();
    // The report is printed before the chart, so that it does not scroll the chart out of view.
    const chart = await chartOfSource(
      { ...source, rows: progress.trackAsync(source.rows) },
      flags.plot,
      invocation,
    );
    noteReynoldsLength(prepared, [], invocation);
    tell(...reducer.report());
    await showChart(chart, destination);
  }
  return reducer.tally.unsolved > 0 ? EXIT.noSolution : EXIT.solved;
}

/** Adds a byte-order mark at the start if the first chunk contains any non-ASCII character. */
async function* addByteOrderMark(chunks: AsyncIterable<Buffer>): AsyncGenerator<Chunk> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (isFirst && !isAscii(chunk)) yield '\ufeff';
    yield chunk;
    isFirst = false;
  }
}
