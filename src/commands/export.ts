import { recordingAsCsv, tableAsCsv } from '../files/formats/export-csv.js';
import { readPlotFile } from '../files/formats/read-plot-file.js';
import type { Input } from '../io/input.js';
import { skippedReport } from '../files/table/sieve.js';
import { reportingCuts } from '../files/table/table.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import { type Invocation, usingInput } from './host.js';
import { readUnits, tableOptionsOf } from './read-options.js';

export function run(invocation: Invocation): Promise<number> {
  return usingInput(invocation, (input) => exportFile(input, invocation));
}

async function exportFile(input: Input, invocation: Invocation): Promise<number> {
  const { flags, host } = invocation;
  const { tell } = host;
  const destination = new Destination(invocation, input);
  const options = { ...tableOptionsOf(flags), tell };
  const file = await readPlotFile(input, readUnits(flags, host.menu?.setup.units), options);
  if ('frames' in file) await destination.write(recordingAsCsv(file));
  else {
    await destination.write(tableAsCsv({ ...file, rows: reportingCuts(file, tell) }, options.mark));
    tell(...skippedReport(file.skipped));
  }
  return EXIT.solved;
}
