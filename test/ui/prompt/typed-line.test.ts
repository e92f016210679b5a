import { expect, test } from 'vitest';
import { unquoteFileName } from '../../../src/calculator/parse/split-line.js';
import { readLine } from '../../../src/ui/prompt/typed-line.js';

test.each([
  [String.raw`batch My\ Flights/log.csv`, ['batch', 'My Flights/log.csv']],
  [String.raw`batch 'Bob'\''s.csv'`, ['batch', "Bob's.csv"]],
  [String.raw`batch 'Bob'\''s.csv`, ['batch', "Bob''s.csv"]],
  [String.raw`batch ~/"My Flights"/\#1\ \(a\).csv`, ['batch', '~/My Flights/#1 (a).csv']],
  [String.raw`plot a --title "5\" \n"`, ['plot', 'a', '--title', String.raw`5" \n`]],
  ["batch Bob's.csv -o Bob's-2.csv", ['batch', "Bob's.csv", '-o', "Bob's-2.csv"]],
  [`hi=5000' qnh=29.9"Hg elev=100'`, ["hi=5000'", 'qnh=29.9"Hg', "elev=100'"]],
  ['save run #2.dat', ['save', 'run', '#2.dat']],
  ['save run.dat # before lunch', ['save', 'run.dat'], 'before lunch'],
  ['sweep alt=0..1:1 -o #2.csv #why', ['sweep', 'alt=0..1:1', '-o', '#2.csv'], 'why'],
  ['FL100 M.5 --tunnel #2 again', ['FL100', 'M.5', '--tunnel'], '2 again'],
])('%s', (line, words, label = undefined) => {
  expect(readLine(line, 'posix')).toEqual({ words, label });
});

test('on Windows a backslash separates folders', () => {
  expect(readLine(String.raw`batch C:\logs\a.csv -o "D:\My Flights\"`, 'windows').words).toEqual([
    'batch',
    String.raw`C:\logs\a.csv`,
    '-o',
    'D:\\My Flights\\',
  ]);
});

test('a file name typed as an answer can be escaped, quoted or plain', () => {
  const answers = [String.raw`My\ Flights/a`, '"My Flights/a"', 'My Flights/a'];
  expect(answers.map((answer) => unquoteFileName(answer, 'posix'))).toEqual(
    Array(3).fill('My Flights/a'),
  );
});
