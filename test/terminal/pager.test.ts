import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pager } from '../../src/terminal/pager.js';

const written = vi.hoisted(() => []);
vi.mock('../../src/io/standard-output.js', () => ({
  isOutputTerminal: () => true,
  writeLines: async (lines) => void written.push(...lines),
}));
vi.mock('../../src/terminal/window.js', () => ({ windowSize: () => ({ columns: 20, rows: 6 }) }));

// These 44 characters take three rows of the window.
const SUGGESTION = 'This would work: aerofcn solve mach=1 alt=10';
const MESSAGE = `Too few inputs. ${SUGGESTION}`;

const { isTTY } = process.stdin;
beforeEach(() => {
  process.stdin.isTTY = true;
  written.length = 0;
});
afterEach(() => {
  process.stdin.isTTY = isTTY;
});

test('a suggested command that is wider than the window counts as several rows', async () => {
  const pause = vi.fn(async () => 'more');
  const pager = new Pager({ hasTypedAhead: () => false, pause });
  await pager.page([MESSAGE, 'fifth row'], false);
  expect(written).toEqual(['Too few inputs.', SUGGESTION, 'fifth row']);
  expect(pause).not.toHaveBeenCalled();
  await pager.page(['sixth row'], false);
  expect(pause).toHaveBeenCalledOnce();
});

test('a redraw keeps a wide suggested command, but drops a drawn row that is too wide', async () => {
  const pager = new Pager({ hasTypedAhead: () => true });
  await pager.page([{ drawn: '-'.repeat(30) }, MESSAGE], false);
  written.length = 0;
  await pager.redraw(0);
  expect(written).toEqual([
    'Too few inputs.',
    'This would work: aer',
    'ofcn solve mach=1 al',
    't=10',
  ]);
});
