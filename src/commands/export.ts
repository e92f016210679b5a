import { recordingAsCsv, tableAsCsv } from '../formats/export-csv.js';
import { readPlotFile } from '../formats/read-plot-file.js';
import { openInput } from '../io/input.js';
import { skippedReport } from '../table/sieve.js';
import { reportingCuts } from '../table/table.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import type { Invocation } from './flags.js';
import { tell } from './messages.js';
import { readUnits, tableOptionsOf } from './read-options.js';

export async function run({ operands: [path = '-'], flags }: Invocation): Promise<number> {
  const input = await openInput(path);
  const destination = new Destination(flags, input);
  const options = tableOptionsOf(flags);
  const file = await readPlotFile(input, readUnits(flags), options);
  if ('frames' in file) await destination.write(recordingAsCsv(file));
  else {
    await destination.write(tableAsCsv({ ...file, rows: reportingCuts(file, tell) }, options.mark));
    tell(...skippedReport(file.skipped));
  }
  return EXIT.solved;
}
