import { openBatch } from '../../batch/open-batch.js';
import { tallyReport } from '../../batch/report.js';
import { readRequest } from '../../batch/sources.js';
import { encodingOf } from '../../io/decode.js';
import { openInput } from '../../io/input.js';
import { Destination } from '../destination.js';
import { EXIT } from '../exit-codes.js';
import type { Invocation } from '../flags.js';
import { tell } from '../messages.js';
import { Progress } from '../progress.js';
import { readDecimalMark, readSetup } from '../read-options.js';

export async function run({
  operands: [path = '-', ...terms],
  flags,
}: Invocation): Promise<number> {
  const setup = await readSetup(flags);
  const request = readRequest(terms, flags.given, setup.units);
  const input = await openInput(path);
  const destination = new Destination(flags, input);
  const { reducer, report } = await openBatch(input, request, setup, readDecimalMark(flags));
  tell(...report);

  const progress = new Progress('rows', !destination.isTerminal);
  async function* chunks(): AsyncGenerator<string> {
    // Without a byte-order mark, the spreadsheet that saved `°C` would not read it back from UTF-8.
    let mayNeedMark = destination.name !== undefined && encodingOf(input) !== 'UTF-8';
    try {
      for await (const text of reducer.chunks()) {
        yield mayNeedMark && /[^\0-~]/.test(text) ? `\ufeff${text}` : text;
        mayNeedMark = false;
        progress.update(
          reducer.tally.rows,
          input.stats.isFile() ? input.progress.bytes / input.stats.size : undefined,
        );
      }
    } finally {
      progress.clear();
    }
  }
  await destination.write(chunks());
  tell(...tallyReport(reducer.tally));
  return reducer.tally.unsolved > 0 ? EXIT.noSolution : EXIT.solved;
}
