import { headingOf } from '../table/heading.js';
import { printable } from '../text/wording.js';
import { CsvWriter } from './csv.js';
import type { Recording } from './recording.js';

/** A plot file as CSV, with its time first if it has one. */
export async function* recordingAsCsv({
  channels,
  frames,
  hasTime,
  precision,
}: Recording): AsyncGenerator<string> {
  const csv = new CsvWriter();
  const headings = channels.map(({ name, unit }) => printable(headingOf(name, unit)));
  csv.row(hasTime ? ['time (s)', ...headings] : headings);

  const needsEveryDigit = precision < 1e-10;
  for await (const batch of frames) {
    for (const { time, values, cells } of batch) {
      if (hasTime) csv.text(String(time));
      values.forEach((value, column) => {
        if (!Number.isFinite(value)) csv.text(cells?.[column] ?? '');
        else if (needsEveryDigit) csv.text(String(value));
        else csv.number(value);
      });
      csv.endRow();
    }
    if (csv.isFull) yield csv.take();
  }
  yield csv.take();
}
