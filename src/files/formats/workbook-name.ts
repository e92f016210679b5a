import { extname } from 'node:path';
import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { toPrintable } from '../../calculator/present/printable.js';

/** What a file holds in each format, with the extension that suits it. */
const CONTENTS: Readonly<Record<string, readonly [description: string, extension: string]>> = {
  csv: ['CSV', 'csv'],
  json: ['JSON', 'json'],
  md: ['Markdown', 'md'],
  table: ['aligned text', 'txt'],
  lis1: ['lis1 data', 'lis1'],
  cmp3: ['cmp3 data', 'cmp3'],
  log: ["the session's log", 'dat'],
};

/** Returns a caution if a saved file has the name of a workbook, which it never is. */
export function checkWorkbookName(name: string, format: string): string[] {
  const contents = CONTENTS[format];
  if (!contents || !/^\.xls[xm]$/i.test(extname(name))) return [];
  const [description, extension] = contents;
  return [
    formatCautionLine(
      `${toPrintable(name)} holds ${description}, which Excel will not open under that name. Rename it to end in .${extension}.`,
    ),
  ];
}
