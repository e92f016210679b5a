import { recordingAsCsv } from '../../files/export-recording.js';
import { openInput } from '../../files/input.js';
import { readPlotFile } from '../../files/read-plot-file.js';
import { Destination } from '../destination.js';
import { EXIT } from '../exit-codes.js';
import type { Flags } from '../flags.js';
import { readDecimalMark, readUnits } from '../read-setting.js';

export async function run([path = '-']: readonly string[], flags: Flags): Promise<number> {
  const input = await openInput(path);
  const destination = new Destination(flags, input);
  await destination.write(
    recordingAsCsv(await readPlotFile(input, readUnits(flags), readDecimalMark(flags))),
  );
  return EXIT.solved;
}
