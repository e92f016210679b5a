import { expect, test } from 'vitest';
import { on } from '../../support/log.js';

// prettier-ignore
const LINES = [
  '15, 1001', 'a', 'b', 'c', 'd', '1, 1', '2025, 01, 01, 2025, 01, 02', '1', 'Time, s',
  '1', '10', '-9999', 'hp, m', '0', '0', '1, 100', '',
];
const exportLines = (lines: string[]) => on(lines.join('\n'), 'export');

test('values are multiplied by their scale factor', async () =>
  expect((await exportLines(LINES)).stdout).toBe('Time (s),hp (m)\n1,1000\n'));

test.each([
  [1, '15, 1001='],
  [1, '15, 1001.5'],
  [10, 'one'],
  [11, '1e999'],
  [11, '-1e308'],
  [11, 'Infinity'],
  [12, 'none'],
  [16, '1, 1e308'],
])('a file whose line %i is "%s" is refused, and the line is named', async (line, text) => {
  const { status, stdout, stderr } = await exportLines(LINES.with(line - 1, text));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(new RegExp(`line ${line}\\b`));
});
