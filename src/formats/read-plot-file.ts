import type { Units } from '../core/parameters.js';
import { checkIsText, decodeText } from '../io/decode.js';
import { cannot } from '../io/file-error.js';
import type { Input } from '../io/input.js';
import { DecimalMarks } from '../table/decimal-marks.js';
import type { Heading } from '../table/heading.js';
import { type Table, openTable, takeHead } from '../table/table.js';
import { type DecimalMark, readNumber } from '../text/read-number.js';
import { isCmp3, readCmp3 } from './getdata/cmp3-reader.js';
import { isLis1, readLis1 } from './getdata/lis1-reader.js';
import type { Frame, Recording } from './recording.js';

const KINDS = 'cmp3, lis1 or a CSV of cases';

/** Half a unit in the tenth digit. */
const CSV_PRECISION = 5e-10;

/** Opens cmp3, lis1 or CSV, told apart by content. `units` serve lis1, and `mark` CSV. */
export async function readPlotFile(
  input: Input,
  units: Units,
  mark?: DecimalMark,
): Promise<Recording> {
  if (isCmp3(input)) return readCmp3(input);
  checkIsText(input, KINDS);
  const pieces = decodeText(input.name, input.chunks);
  const head = await takeHead(pieces);
  if (isLis1(head)) return readLis1(input.name, head, pieces, units);

  const isKnown = ({ name, named }: Heading): boolean => named !== undefined || name === 'time';
  const table = await openTable(input.name, head, pieces, isKnown);
  if (!table || table.headings.length < 2) throw cannot('read', input.name, `it is not ${KINDS}`);
  return {
    title: '',
    channels: table.headings.map(({ name, unit = '' }) => ({ name, unit })),
    hasTime: false,
    precision: CSV_PRECISION,
    frames: framesOf(table, new DecimalMarks(table, mark)),
  };
}

async function* framesOf(
  { name, headings, rows }: Table,
  marks: DecimalMarks,
): AsyncGenerator<Frame[]> {
  let time = 0;
  for await (const batch of rows) {
    yield batch.map(({ cells, line }) => {
      if (cells.length !== headings.length) {
        const cause = `line ${line} is cut short or too long, with ${cells.length} cells for ${headings.length}`;
        throw cannot('read', name, cause);
      }
      const values = cells.map(
        (cell, column) => readNumber(cell, marks.markOf(cell, column, line)) ?? NaN,
      );
      return { time: ++time, values, cells };
    });
  }
}
