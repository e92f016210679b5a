import { expect, test } from 'vitest';
import { alignLeft, clip, cutIntoRows, wrap } from '../../../src/calculator/present/wrap.js';

// Each of these Japanese letters takes two columns.
test('text is wrapped, cut and padded by its width on the screen', () => {
  expect(wrap('巡航 高度 試験', 9)).toEqual(['巡航 高度', '試験']);
  expect(cutIntoRows('巡航,高度', 5)).toEqual(['巡航,', '高度']);
  expect([clip('巡航高度', 8), clip('巡航高度', 6)]).toEqual(['巡航高度', '巡航…']);
  expect(alignLeft('巡航', 6)).toBe('巡航  ');
});

test('a wrapped line keeps its indent, and a word that is too long is broken', () => {
  expect(wrap('  one two three', 10)).toEqual(['  one two', '  three']);
  expect(wrap('abcdefgh', 5)).toEqual(['abcde', 'fgh']);
});

test('each of several suggested commands has its own row', () => {
  const suggestions = ['This would work: ps=947hPa elev=0', 'This would work: qnh=947hPa elev=0'];
  expect(wrap(['Refused.', ...suggestions].join(' '), 10)).toEqual(['Refused.', ...suggestions]);
});

test('a suggested command starts a new row and is not broken, at any width', () => {
  const suggestion = 'This would work: aerofcn solve ias=120 alt=0';
  expect(wrap(`Too few inputs. ${suggestion}`, 10)).toEqual(['Too few', 'inputs.', suggestion]);
  expect(wrap(`Too few inputs. ${suggestion}`, Infinity)).toEqual(['Too few inputs.', suggestion]);
});
