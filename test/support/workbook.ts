import { crc32, deflateRawSync } from 'node:zlib';

/** A zip archive. `sizes` may declare another unpacked size for a part. */
export function zip(parts, sizes = {}) {
  const fields = (...pairs) =>
    Buffer.concat(
      pairs.map(([value, width]) => Buffer.from(Uint32Array.of(value).buffer, 0, width)),
    );
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(parts)) {
    const [name, bytes, packed] = [Buffer.from(path), Buffer.from(text), deflateRawSync(text)];
    // prettier-ignore
    const shared = fields([20, 2], [0, 2], [8, 2], [0, 4], [crc32(bytes), 4], [packed.length, 4], [sizes[path] ?? bytes.length, 4], [name.length, 2], [0, 2]);
    bodies.push(Buffer.concat([fields([0x04034b50, 4]), shared, name, packed]));
    directory.push(
      Buffer.concat([
        fields([0x02014b50, 4], [20, 2]),
        shared,
        Buffer.alloc(10),
        fields([offset, 4]),
        name,
      ]),
    );
    offset += bodies.at(-1).length;
  }
  const [index, count] = [Buffer.concat(directory), directory.length];
  const end = fields(
    [0x06054b50, 4],
    [0, 4],
    [count, 2],
    [count, 2],
    [index.length, 4],
    [offset, 4],
    [0, 2],
  );
  return Buffer.concat([...bodies, index, end]);
}

/** The parts of a workbook. A cell is a number, a text, null, or `[days, style]`: 1 date, 2 time, 3 both. */
export function workbookParts(sheets) {
  const texts = [];
  const cellOf = (value, column, line) => {
    const address = `r="${String.fromCharCode(65 + column)}${line}"`;
    if (value === null) return '';
    if (typeof value === 'string') return `<c ${address} t="s"><v>${texts.push(value) - 1}</v></c>`;
    const [number, style = 0] = [value].flat();
    return `<c ${address} s="${style}"><v>${number}</v></c>`;
  };
  const names = Object.keys(sheets);
  const parts = names.map((name, i) => {
    const rows = sheets[name].map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, column) => cellOf(cell, column, row + 1)).join('')}</row>`,
    );
    return [
      `xl/worksheets/sheet${i}.xml`,
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
    ];
  });
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="types/${type}" Target="${target}"/>`;
  const links = names.map((_, i) => link(`r${i}`, 'worksheet', `worksheets/sheet${i}.xml`));
  return {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('t', 'sharedStrings', 'texts.xml')}${link('s', 'styles', '/xl/styles.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy hh:mm"/></numFmts><cellXfs>${[0, 14, 20, 164].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/texts.xml': `<sst>${texts.map((text) => `<si><r><t>${text.replaceAll('&', '&amp;')}</t></r></si>`).join('')}</sst>`,
    ...Object.fromEntries(parts),
  };
}

export const workbook = (sheets) => zip(workbookParts(sheets));
