import { isAscii } from 'node:buffer';
import { openBatch } from '../batch/open-batch.js';
import { type Request, readRequest } from '../batch/request.js';
import type { Chunk } from '../io/chunks.js';
import { encodingOf, isZip } from '../io/decode.js';
import type { Input } from '../io/input.js';
import type { Setup } from '../question/prepare.js';
import { Progress } from '../terminal/progress.js';
import { noteReynoldsLength } from './ask.js';
import { checkChartFlags, refuseChartFlags } from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import { type Invocation, usingInput } from './host.js';
import { readSetup, tableOptionsOf } from './read-options.js';

export async function run(invocation: Invocation): Promise<number> {
  const { operands, flags, host } = invocation;
  const setup = await readSetup(flags, host);
  const request = readRequest(operands.slice(1), flags, setup.units);
  return usingInput(invocation, (input) => reduce(input, request, setup, invocation));
}

async function reduce(
  input: Input,
  request: Request,
  setup: Setup,
  invocation: Invocation,
): Promise<number> {
  const {
    flags,
    host: { tell },
  } = invocation;
  const destination = new Destination(invocation, input);
  if (flags.plot === undefined) refuseChartFlags(flags, destination);
  else checkChartFlags(flags, destination);
  const { reducer, report } = await openBatch(input, request, setup, {
    ...tableOptionsOf(flags),
    holds: flags.hold,
  });
  tell(...report);
  const { prepared, results } = reducer.plan;

  const progress = new Progress('rows', flags.plot !== undefined || !destination.isTerminal);
  async function* watched<T>(steps: AsyncIterable<T>): AsyncGenerator<T> {
    try {
      for await (const step of steps) {
        yield step;
        const { stats, progress: read } = input;
        progress.update(
          reducer.tally.solved + reducer.tally.unsolved,
          stats.isFile() && !isZip(input) ? read.bytes / Number(stats.size) : undefined,
        );
      }
    } finally {
      progress.clear();
    }
  }
  if (flags.plot === undefined) {
    // Without a byte-order mark, the spreadsheet that saved `°C` would not read it back from UTF-8.
    const mayNeedMark =
      destination.name !== undefined && (isZip(input) || encodingOf(input) !== 'UTF-8');
    await destination.write(watched(mayNeedMark ? withMark(reducer.csv()) : reducer.csv()));
    noteReynoldsLength(prepared, results, invocation);
    tell(...reducer.report());
  } else {
    const { chartOfSource, showChart } = await import('./show-chart.js');
    const { columns, rows } = reducer.series();
    // The report comes first, or it would push the chart out of the window.
    const chart = await chartOfSource({ columns, rows: watched(rows) }, flags.plot, invocation);
    noteReynoldsLength(prepared, [], invocation);
    tell(...reducer.report());
    await showChart(chart, destination);
  }
  return reducer.tally.unsolved > 0 ? EXIT.noSolution : EXIT.solved;
}

/** With a byte-order mark, if the first rows are not all ASCII. */
async function* withMark(chunks: AsyncIterable<Buffer>): AsyncGenerator<Chunk> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (isFirst && !isAscii(chunk)) yield '\ufeff';
    yield chunk;
    isFirst = false;
  }
}
