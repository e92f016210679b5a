import { quoteText } from '../../../calculator/present/printable.js';
import { formatList } from '../../../calculator/present/prose.js';
import { minAndMax } from '../../../core/statistics.js';
import { mapBatches, prependItems, takeUntil } from '../../../io/chunks.js';
import { cannot } from '../../../io/file-error.js';
import type { InputFile } from '../../../io/input.js';
import { HEAD_LINES, findTable } from '../find-table.js';
import { type Layout, type TableOptions, dropBlankRows, firstTableLine } from '../layout.js';
import type { Row } from '../row.js';
import { Archive } from './archive.js';
import { type Book, readBook } from './book.js';
import { readSheetRows } from './sheet-rows.js';

// Reads one sheet of an .xlsx file as a table.

/** Reads the sheet that the user named, or else the first visible sheet that has a table. */
export async function readWorkbookLayout(
  input: InputFile,
  options: TableOptions,
): Promise<Layout | undefined> {
  const archive = await Archive.open(input);
  const book = await readBook(archive);
  const wanted = options.sheet?.toLowerCase();
  const sheets = book.sheets.filter(({ name, isHidden }) =>
    wanted === undefined ? !isHidden : name.toLowerCase() === wanted,
  );
  if (sheets.length === 0) {
    const cause = `it has no sheet ${quoteText(options.sheet ?? '')}`;
    throw cannot(
      'read',
      archive.name,
      `${cause}. Its sheets are ${listSheets(book.sheets, 'and')}`,
    );
  }

  let chosen: { sheet: string; layout: Layout } | undefined;
  for (const { name, path } of sheets) {
    const layout = await readSheetLayout(readSheetRows(archive, path, book, options.mark), options);
    if (layout && (!chosen || !layout.lacksData)) chosen = { sheet: name, layout };
    if (layout && !layout.lacksData) break;
  }
  const others = sheets.filter(({ name }) => name !== chosen?.sheet);
  if (chosen && others.length > 0) {
    // A day or a calibration is named by an option, and --sheet does not apply to it.
    const how = options.unavailableFlags?.includes('header')
      ? 'first convert it with aerofcn export and --sheet NAME'
      : 'add --sheet NAME';
    options.tell?.(
      `The sheet ${quoteText(chosen.sheet)} is read. To read ${listSheets(others, 'or')} instead, ${how}.`,
    );
  }
  return chosen?.layout;
}

function listSheets(sheets: Book['sheets'], word: 'and' | 'or'): string {
  return formatList(
    sheets.slice(0, 30).map(({ name }) => quoteText(name)),
    word,
  );
}

async function readSheetLayout(
  batches: AsyncGenerator<Row[]>,
  options: TableOptions,
): Promise<Layout | undefined> {
  const wanted = (options.headerLine ?? 0) + HEAD_LINES;
  const head = (await takeUntil(batches, wanted, ({ length }) => length)).flat();
  const [, widest] = minAndMax(head.map(({ cells }) => cells.length));
  const headRows = dropBlankRows(head.map((row) => padRow(row, widest)));
  const table = findTable([{ separator: ',', rows: headRows }], options, head.length < wanted);
  if (!table) return undefined;
  const { header, transposedRows, lacksData } = table;
  if (transposedRows) return { separator: ',', header, rows: [transposedRows], isTransposed: true };

  const [start, width] = [firstTableLine(header), header.headings.length];
  const rest = prependItems([head.filter(({ line }) => line >= start)], batches);
  const rows = mapBatches(rest, (row) => padRow(row, width));
  return { separator: ',', header, rows, lacksData };
}

/** A sheet omits the empty cells at the end of a row. */
function padRow(row: Row, width: number): Row {
  const padding = Array<string>(Math.max(0, width - row.cells.length)).fill('');
  return { ...row, cells: row.cells.concat(padding) };
}
