import { recordingAsCsv } from '../../formats/export-recording.js';
import { readPlotFile } from '../../formats/read-plot-file.js';
import { openInput } from '../../io/input.js';
import { Destination } from '../destination.js';
import { EXIT } from '../exit-codes.js';
import type { Invocation } from '../flags.js';
import { readDecimalMark, readUnits } from '../read-options.js';

export async function run({ operands: [path = '-'], flags }: Invocation): Promise<number> {
  const input = await openInput(path);
  const destination = new Destination(flags, input);
  await destination.write(
    recordingAsCsv(await readPlotFile(input, readUnits(flags), readDecimalMark(flags))),
  );
  return EXIT.solved;
}
