import { printable } from '../core/wording.js';
import { tenDigits } from '../text/format-number.js';
import { csvCell, csvLine, headingOf } from './csv.js';
import type { Frame, Recording } from './recording.js';

/** A plot file as CSV, with its time first if it has one. */
export async function* recordingAsCsv({
  channels,
  frames,
  hasTime,
  precision,
}: Recording): AsyncGenerator<string> {
  const headings = channels.map(({ name, unit }) => printable(headingOf(name, unit)));
  const format = precision < 1e-10 ? String : tenDigits;
  const lineOf = ({ time, values, cells }: Frame): string => {
    const texts = values.map((value, column) =>
      Number.isFinite(value) ? format(value) : csvCell(cells?.[column] ?? '', ','),
    );
    return `${(hasTime ? [String(time), ...texts] : texts).join(',')}\n`;
  };

  // The header waits for the first frames, so that a file damaged early yields nothing at all.
  let header = csvLine(hasTime ? ['time (s)', ...headings] : headings);
  for await (const batch of frames) {
    if (batch.length === 0) continue;
    yield header + batch.map(lineOf).join('');
    header = '';
  }
  yield header;
}
