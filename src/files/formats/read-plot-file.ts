import type { Units } from '../../core/quantities/parameters.js';
import { checkIsText, decodeText, isZip } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import type { InputFile } from '../../io/input.js';
import type { TableOptions } from '../table/layout.js';
import { checkIsNotOtherFormat } from '../table/other-formats.js';
import { type Table, openTable, openTextTable } from '../table/table.js';
import { takeHead } from '../table/text-layout.js';
import { isCmp3, readCmp3 } from './getdata/cmp3-reader.js';
import { isLis1, readLis1 } from './getdata/lis1-reader.js';
import type { Recording } from './recording.js';

const KINDS = 'cmp3, lis1 or a table';

/**
 * Opens a cmp3 file, a lis1 file or a table, and detects the format from the contents.
 *
 * @param units The units to assume for a lis1 file, which does not store any.
 */
export async function readPlotFile(
  input: InputFile,
  units: Units,
  options: TableOptions = {},
): Promise<Recording | Table> {
  if (isCmp3(input)) return readCmp3(input);
  checkIsNotOtherFormat(input);
  const anyTable = { ...options, acceptsAnyHeader: true, keepsLabelledRows: true };
  let table: Table | undefined;
  if (isZip(input)) table = await openTable(input, anyTable, KINDS);
  else {
    checkIsText(input, KINDS);
    const pieces = decodeText(input.name, input.chunks);
    const head = await takeHead(pieces);
    if (isLis1(head)) return readLis1(input.name, head, pieces, units);
    table = await openTextTable(input.name, head, pieces, anyTable);
  }
  if (!table || table.headings.length < 2) throw cannot('read', input.name, `it is not ${KINDS}`);
  return table;
}
