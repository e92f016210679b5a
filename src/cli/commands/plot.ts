import { RowChart } from '../../chart/from-rows.js';
import { readPlotFile } from '../../formats/read-plot-file.js';
import { resumed, takeUntil } from '../../io/chunks.js';
import { openInput } from '../../io/input.js';
import { InputError } from '../../text/input-error.js';
import { listed, printable } from '../../text/wording.js';
import { Destination } from '../destination.js';
import { EXIT } from '../exit-codes.js';
import type { Invocation } from '../flags.js';
import { readDecimalMark, readUnits } from '../read-options.js';
import { showChart } from '../show-chart.js';

/** Values that are read ahead, to find the stepped columns. */
const SAMPLE_VALUES = 250_000;

export async function run({ operands: [path = '-'], flags }: Invocation): Promise<number> {
  const input = await openInput(path);
  const destination = new Destination(flags, input);
  destination.checkTakesChart();
  const recording = await readPlotFile(input, readUnits(flags), readDecimalMark(flags));
  if (flags.y === undefined) {
    const names = recording.channels.map(({ name }) => printable(name));
    throw new InputError(
      'invalid-value',
      `Say what to draw with --y. The columns are ${listed(names)}.`,
    );
  }

  const batches = recording.frames[Symbol.asyncIterator]();
  const sample = await takeUntil(
    batches,
    SAMPLE_VALUES,
    (frames) => frames.length * (recording.channels.length + 1),
  );
  const ys = flags.y.split(',').map((name) => name.trim());
  const chart = new RowChart(
    recording,
    { ys, x: flags.x, by: flags.by, isLog: flags.log ?? false },
    sample.flat(),
  );
  for await (const frames of resumed(sample, batches)) {
    for (const frame of frames) chart.add(frame);
  }
  await showChart(chart.finish(), destination);
  return EXIT.solved;
}
