import { expect, test } from 'vitest';
import { lastValue, menuIn } from '../support/menu.js';

test.each(['', '1|erase', '2', '2|5000'])(
  'a case typed after "%s" leaves the option unchanged, and runs',
  async (lines) => {
    const menu = menuIn();
    const answers = await menu.start(`${lines}|FL200 ias=250 --day hot # pasted|3`);
    expect(menu.readScratch()).toMatch(/^Case 1: pasted$/m);
    expect(lastValue(answers, 'Geopotential altitude')).toBe('0.0');
  },
);

test.each([
  ['1', 'mach=.5'],
  ['2', '10000ft 250kt'],
  ['5', 'FL200 250KCAS'],
  ['8|1|mach|3', 'FL200 250KCAS'],
])('after %s, the line %s is refused and the question is repeated', async (lines, line) => {
  const answers = await menuIn().start(`${lines}|${line}`);
  const [question, next] = answers.slice(-2).map((text) => text.trimEnd().split('\n').at(-1));
  expect(next).toBe(question);
  expect(answers.at(-1)).not.toMatch(/Case 1|Esc/);
});
