import { posix } from 'node:path';
import { resumed, takeUntil } from '../../io/chunks.js';
import { cannot } from '../../io/file-error.js';
import type { Input } from '../../io/input.js';
import { quoted } from '../../present/printable.js';
import { listed } from '../../present/prose.js';
import { HEAD_LINES, findPlainHeader } from '../find-header.js';
import { type Layout, type TableOptions, filled, namedHeader, startOf } from '../layout.js';
import { MOST_CELLS, type Row, tooManyCells } from '../row.js';
import { Archive, damaged, oversized } from './archive.js';
import { type CellFormat, cellFormatOf, formatted } from './dates.js';

// One sheet of an .xlsx file as rows of text.

/** The texts and formats that cells refer to are held in memory, up to this many bytes of XML. */
const LARGEST_SHARED = 100e6;

/** What the cells of any sheet refer to. */
interface Shared {
  readonly texts: readonly string[];
  readonly formats: readonly CellFormat[];
  readonly origin: 1900 | 1904;
}

export async function workbookLayout(
  input: Input,
  options: TableOptions,
): Promise<Layout | undefined> {
  const archive = await Archive.open(input);
  const { path, shared } = await locate(archive, options.sheet);
  const batches = sheetRows(archive, path, shared);
  const wanted = (options.headerLine ?? 0) + HEAD_LINES;
  const head = (await takeUntil(batches, wanted, ({ length }) => length)).flat();

  // A sheet leaves out the empty cells at the end of a row.
  const padded = (rows: readonly Row[], width: number): Row[] =>
    rows.map((row) => ({
      ...row,
      cells: row.cells.concat(Array<string>(Math.max(0, width - row.cells.length)).fill('')),
    }));
  const first = filled(
    padded(
      head,
      head.reduce((widest, { cells }) => Math.max(widest, cells.length), 0),
    ),
  );
  let header = namedHeader(first, options);
  if (options.takesAny && options.headerLine === undefined && !header?.hasData) {
    header = findPlainHeader(first) ?? header;
  }
  if (!header) return undefined;

  const [start, width] = [startOf(header), header.headings.length];
  async function* rows(): AsyncGenerator<Row[]> {
    for await (const batch of resumed([head.filter(({ line }) => line >= start)], batches)) {
      yield padded(batch, width);
    }
  }
  return { separator: ',', header, rows: rows() };
}

async function locate(
  archive: Archive,
  wanted: string | undefined,
): Promise<{ path: string; shared: Shared }> {
  const small = (path: string): string => {
    if ((archive.sizeOf(path) ?? 0) <= LARGEST_SHARED) return path;
    throw oversized(archive.name, 'its texts take over 100 MB');
  };
  const sheets: { name: string; id: string; isHidden: boolean }[] = [];
  let origin: Shared['origin'] = 1900;
  await archive.read(small('xl/workbook.xml'), {
    open(tag, attribute) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? '')) origin = 1904;
      if (tag !== 'sheet') return;
      sheets.push({
        name: attribute('name') ?? '',
        id: attribute('id') ?? '',
        isHidden: /hidden/i.test(attribute('state') ?? ''),
      });
    },
  });
  if (sheets.length === 0) throw damaged(archive.name);
  const sheet = sheets.find(({ name, isHidden }) =>
    wanted === undefined ? !isHidden : name.toLowerCase() === wanted.toLowerCase(),
  );
  if (!sheet) {
    const names = listed(sheets.slice(0, 30).map(({ name }) => quoted(name)));
    throw cannot(
      'read',
      archive.name,
      `it has no sheet ${quoted(wanted ?? '')}. Its sheets are ${names}`,
    );
  }

  /** By id, and by the last word of their type. */
  const parts = new Map<string, string>();
  await archive.read(small('xl/_rels/workbook.xml.rels'), {
    open(tag, attribute) {
      const path = posix.resolve('/xl', attribute('Target') ?? '').slice(1);
      if (tag === 'Relationship') {
        parts.set(attribute('Id') ?? '', path).set(posix.basename(attribute('Type') ?? ''), path);
      }
    },
  });
  const path = parts.get(sheet.id) ?? '';
  if (archive.sizeOf(path) === undefined) throw damaged(archive.name);
  const texts = await readTexts(archive, small(parts.get('sharedStrings') ?? ''));
  return {
    path,
    shared: {
      texts,
      formats: await readFormats(archive, small(parts.get('styles') ?? '')),
      origin,
    },
  };
}

/** Gathers the text of a value, which may come in runs, and leaves out how it is pronounced. */
class TextCollector {
  private text = '';
  private isValue = false;
  private isPhonetic = false;

  open(tag: string): void {
    this.isPhonetic ||= tag === 'rPh';
    this.isValue = (tag === 't' || tag === 'v') && !this.isPhonetic;
  }

  add(text: string): void {
    if (this.isValue) this.text += text;
  }

  close(tag: string): void {
    this.isPhonetic &&= tag !== 'rPh';
    this.isValue = false;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

async function readTexts(archive: Archive, path: string): Promise<string[]> {
  const texts: string[] = [];
  const collector = new TextCollector();
  await archive.read(path, {
    open: (tag) => collector.open(tag),
    text: (text) => collector.add(text),
    close(tag) {
      collector.close(tag);
      if (tag === 'si') texts.push(collector.take());
    },
  });
  return texts;
}

async function readFormats(archive: Archive, path: string): Promise<CellFormat[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: CellFormat[] = [];
  let isOfCells = false;
  await archive.read(path, {
    open(tag, attribute) {
      isOfCells ||= tag === 'cellXfs';
      const id = attribute('numFmtId') ?? '0';
      if (tag === 'numFmt' && formats.length === 0) codes.set(id, attribute('formatCode'));
      if (tag === 'xf' && isOfCells) formats.push(cellFormatOf(id, codes.get(id)));
    },
    close: (tag) => void (isOfCells &&= tag !== 'cellXfs'),
  });
  return formats;
}

async function* sheetRows(archive: Archive, path: string, shared: Shared): AsyncGenerator<Row[]> {
  const collector = new TextCollector();
  // A few bytes can put a cell thousands of columns out, and all those before it then take memory.
  let room = 1e6 + (archive.sizeOf(path) ?? 0);
  let rows: Row[] = [];
  let row = { line: 0, cells: [] as string[], quoted: [] as number[] };
  let cell = { column: -1, type: 'n', style: 0 };
  const steps = archive.stream(path, {
    open(tag, attribute) {
      collector.open(tag);
      if (tag === 'row') {
        row = { line: Number(attribute('r')) || row.line + 1, cells: [], quoted: [] };
        cell.column = -1;
      } else if (tag === 'c') {
        const column = columnOfReference(attribute('r')) ?? cell.column + 1;
        cell = { column, type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0) };
      }
    },
    text: (text) => collector.add(text),
    close(tag) {
      collector.close(tag);
      if (tag === 'row') rows.push(row);
      const value = tag === 'c' ? collector.take() : '';
      if (value === '') return;
      if (cell.column >= MOST_CELLS) throw tooManyCells(archive.name, row.line);
      room -= cell.column - row.cells.length;
      if (room < 0) throw oversized(archive.name, 'its cells are spread over too many columns');
      while (row.cells.length < cell.column) row.cells.push('');
      row.cells[cell.column] = textOf(value, cell, shared);
      if (cell.type !== 'n') row.quoted.push(cell.column);
    },
  });
  while (!(await steps.next()).done) {
    yield rows;
    rows = [];
  }
  yield rows;
}

/** From 0: `C7` is in column 2. */
function columnOfReference(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]+/.exec(reference ?? '')?.[0];
  return letters
    ? [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function textOf(
  value: string,
  { type, style }: { type: string; style: number },
  { texts, formats, origin }: Shared,
): string {
  if (type === 's') return texts[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const isNumber = type === 'n' && Number.isFinite(Number(value));
  return isNumber ? formatted(Number(value), formats[style] ?? 'number', origin) : value;
}
