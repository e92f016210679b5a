import { isAscii } from 'node:buffer';
import { openBatch } from '../batch/open-batch.js';
import { readRequest } from '../batch/request.js';
import type { Chunk } from '../io/chunks.js';
import { encodingOf, isZip } from '../io/decode.js';
import { openInput } from '../io/input.js';
import { noteReynoldsLength } from './ask.js';
import { checkChartFlags, refuseChartFlags } from './chart-flags.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import type { Invocation } from './flags.js';
import { tell } from './messages.js';
import { Progress } from './progress.js';
import { readSetup, tableOptionsOf } from './read-options.js';

export async function run({
  operands: [path = '-', ...words],
  flags,
}: Invocation): Promise<number> {
  const setup = await readSetup(flags);
  const request = readRequest(words, flags, setup.units);
  const input = await openInput(path);
  const destination = new Destination(flags, input);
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
    noteReynoldsLength(prepared, results, flags);
    tell(...reducer.report());
  } else {
    const { chartOfSource, showChart } = await import('./show-chart.js');
    const { columns, rows } = reducer.series();
    // The report comes first, or it would push the chart out of the window.
    const chart = await chartOfSource({ columns, rows: watched(rows) }, flags.plot, flags);
    noteReynoldsLength(prepared, [], flags);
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
