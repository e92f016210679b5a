import { posix } from 'node:path';
import { notATableError } from '../other-formats.js';
import { type Archive, damagedError } from './archive.js';
import { type CellFormat, classifyFormat } from './cell-format.js';
import { TextCollector } from './cell-text.js';

// Reads a workbook's list of sheets, and the shared texts and formats that its cells refer to.

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Book {
  /** The worksheets. Sheets that are only a chart are left out. */
  readonly sheets: readonly Sheet[];
  readonly texts: readonly string[];
  readonly formats: readonly CellFormat[];
  readonly origin: 1900 | 1904;
  /** Whether the program that wrote the workbook left its formulas uncalculated. */
  readonly isUncalculated: boolean;
}

interface Relationship {
  readonly id: string;
  /** The last segment of the type's URI, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

export async function readBook(archive: Archive): Promise<Book> {
  const findPath = (links: readonly Relationship[], type: string): string | undefined =>
    links.find((link) => link.type === type)?.path;
  const packageLinks = await readRelationships(archive, '');
  const main = findPath(packageLinks, 'officeDocument') ?? 'xl/workbook.xml';
  if (main.endsWith('.bin')) throw notATableError(archive.name, 'a binary (.xlsb) workbook');
  if (archive.sizeOf('content.xml') !== undefined) {
    throw notATableError(archive.name, 'an OpenDocument (.ods) workbook');
  }

  const links = await readRelationships(archive, main);
  const sheets: Sheet[] = [];
  const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';
  let origin: Book['origin'] = 1900;
  let isUncalculated = false;
  await archive.read(main, {
    open(tag, attribute) {
      if (tag === 'workbookPr' && isOn(attribute('date1904'))) origin = 1904;
      if (tag === 'calcPr') isUncalculated = isOn(attribute('fullCalcOnLoad'));
      const link = tag === 'sheet' ? links.find(({ id }) => id === attribute('id')) : undefined;
      if (link?.type !== 'worksheet') return;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ name: attribute('name') ?? '', path: link.path, isHidden });
    },
  });
  if (sheets.length === 0 || sheets.some(({ path }) => archive.sizeOf(path) === undefined)) {
    throw damagedError(archive.name);
  }
  const texts = await readTexts(archive, findPath(links, 'sharedStrings') ?? '');
  const formats = await readFormats(archive, findPath(links, 'styles') ?? '');
  return { sheets, texts, formats, origin, isUncalculated };
}

/** Returns the parts that a part refers to. An empty path means the whole package. */
async function readRelationships(archive: Archive, path: string): Promise<Relationship[]> {
  const folder = posix.dirname(`/${path}`);
  const links: Relationship[] = [];
  const part = posix.join(folder, '_rels', `${posix.basename(path)}.rels`).slice(1);
  await archive.read(part, {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const target = posix.resolve(folder, (attribute('Target') ?? '').replaceAll('\\', '/'));
      const type = posix.basename(attribute('Type') ?? '');
      links.push({ id: attribute('Id') ?? '', type, path: target.slice(1) });
    },
  });
  return links;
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
  let isInCellFormats = false;
  await archive.read(path, {
    open(tag, attribute) {
      isInCellFormats ||= tag === 'cellXfs';
      const id = attribute('numFmtId') ?? '0';
      if (tag === 'numFmt' && formats.length === 0) codes.set(id, attribute('formatCode'));
      if (tag === 'xf' && isInCellFormats) formats.push(classifyFormat(id, codes.get(id)));
    },
    close(tag) {
      if (tag === 'cellXfs') isInCellFormats = false;
    },
  });
  return formats;
}
