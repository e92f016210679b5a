import { expect, test } from 'vitest';
import { encodeReadableTable } from '../../../src/files/formats/readable-table.js';

const COLUMNS = [
  { name: 'label', isText: true, formatCell: ({ label = '' }) => label },
  { name: 'u_tas', unit: 'knots', formatCell: ({ value = '-' }) => value },
];

const encode = (rows, format, cautions = []) =>
  encodeReadableTable(
    { conditions: 'Hot day', columns: COLUMNS, rows, reasonOf: ({ reason }) => reason },
    format,
    () => cautions,
  );

async function write(...args) {
  let text = '';
  for await (const chunk of encode(...args)) text += chunk;
  return text;
}

const ROWS = [
  { label: '巡航', value: '1.5' },
  { label: 'dive 2', value: '12345678.9' },
];

test('aligned text has the units under the names, and allows for wide letters', async () => {
  expect(await write(ROWS, 'table', ['Caution: One.'])).toBe(`Hot day

label        u_tas
           (knots)
巡航           1.5
dive 2  12345678.9

Caution: One.
`);
});

test('Markdown aligns numbers right, and puts each caution in its own paragraph', async () => {
  expect(await write(ROWS, 'md', ['Caution: One.', 'Caution: a*b.'])).toBe(`Hot day

| label  | u_tas (knots) |
| ------ | ------------: |
| 巡航   |           1.5 |
| dive 2 |    12345678.9 |

Caution: One.

Caution: a\\*b.
`);
});

test.each([
  ['a|b', 'a\\|b'],
  ['a\\|b', 'a\\\\\\|b'],
  ['<i>&amp;', '\\<i\\>\\&amp;'],
  ['*a* _b_ `c` ~~d~~ $e$', '\\*a\\* \\_b\\_ \\`c\\` \\~\\~d\\~\\~ \\$e\\$'],
  ['![a](b)', '!\\[a\\](b)'],
  ['two\r\nlines\u001b', 'two lines'],
])('the label %j stays text in Markdown', async (label, escaped) => {
  expect(await write([{ label }], 'md')).toContain(`\n| ${escaped} `);
});

test('an unsolved row keeps its place, with the first sentence of its reason', async () => {
  const rows = [ROWS[0], { label: 'x', reason: 'Mach 1.5 is too fast. Slow down.' }, ROWS[0]];
  expect((await write(rows, 'table')).split('\n')[5]).toBe('x            -  Mach 1.5 is too fast.');
});

test('a row after the first 1,000 still has its reason and all its digits', async () => {
  const rows = [...Array(1000).fill({ value: '1' }), { value: '123456789012345', reason: 'Late.' }];
  const lines = (await write(rows, 'md')).trimEnd().split('\n');
  expect(lines[2]).toBe('| label | u_tas (knots) | note |');
  expect(lines.at(-1)).toBe('|       | 123456789012345 | Late. |');
});

test('a long table is written before all its rows are read', async () => {
  function* endless() {
    for (;;) yield { value: '1' };
  }
  expect((await encode(endless(), 'md').next()).value).toMatch(/^Hot day\n/);
});
