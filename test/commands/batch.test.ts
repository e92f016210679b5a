import { expect, test } from 'vitest';
import { on } from '../support/log.js';
import { workbook } from '../support/workbook.js';

// Each file here makes `batch` suggest arguments. They are read from the message, and then run.

const ARGUMENT =
  /\w+=@[\w:/%]+|--header \d+|--missing [\d.]+|--given \w+(,\w+)+|--decimal \w+|--hold|--tunnel|--sheet NAME/g;

/** Returns each suggestion as arguments, without the examples that have a placeholder. */
function readSuggestions(message: string): string[][] {
  const sheet = /To read "(\w+)"/.exec(message)?.[1] ?? '';
  return [...new Set(message.match(ARGUMENT))]
    .filter((text) => !/COLUMN|Column|UNIT/.test(text))
    .map((text) => text.replace('NAME', sheet).split(' '));
}

const rowsOf = (count: number, rowAt: (row: number) => unknown[]) =>
  Array.from({ length: count }, (_, row) => `${rowAt(row).join()}\n`).join('');

// prettier-ignore
const FILES = [
  ['a second header', 'hp (ft),cas (kt)\n0,100\ncas (kt),hp (m)\n100,0\n', 2],
  ['a second row of units', 'hp,cas\nft,kt\n0,100\nm,kt\n0,100\n', 1],
  ['data above the header', '0,100\nhp (ft),cas (kt)\n0,100\n', 1],
  ['an ambiguous number', 'hp (ft);cas (kt)\n1.013;100\n', 2],
  ['an airspeed of unknown kind', 'hp (ft),airspeed (kt)\n0,100\n', 1],
  ['a speed beside a time in ms', 'Sys_time [ms],hp (ft),Vel [m/s]\n400,0,50\n', 1],
  ['a pressure with a foreign name', 'Druck (hPa),cas (kt)\n950,100\n', 1],
  ['a doubtful unit', 'ps,cas (kt)\n950,100\n', 1],
  ['an altitude that was zeroed', 'hp (m),Pressure (Pa)\n0,98100\n120,96704\n', 1],
  ['a density and no altitude', 'tas (m/s),ias (kt),Rho (kg/m3)\n80,148.6,1.118\n', 1],
  ['a slow channel', 'hp (ft),cas (kt)\n0,100\n10,\n20,\n', 1],
  ['dropouts', `time,hp (ft),cas (kt)\n${rowsOf(20, (row) => [row, 0, row % 5 === 2 ? 511 : 265])}`, 1],
  ["a recorder's own temperature", `hp (ft),cas (kt),Temp (C)\n${rowsOf(6, (row) => [1000 * row, 90, 30])}`, 1],
  ['no temperature', 'hp (ft),mach,tas (kt)\n10000,0.5,340\n', 1],
  ['air from a wind tunnel', 'ps (kPa),ts (K),mach\n400,290,0.5\n', 1],
  ['a better sheet', workbook({ A: [['rpm', 'cas'], [2400, 100]], B: [['hp', 'cas'], [0, 100]] }), 1],
] as const;

test.each(FILES)('for %s, each suggestion works', async (_, content, count) => {
  const { stderr } = await on(content, 'batch');
  const suggestions = readSuggestions(stderr);
  expect(suggestions, stderr).toHaveLength(count);
  for (const words of suggestions) {
    const next = await on(content, 'batch', ...words);
    expect(next.stderr).toMatch(/Solved [1-9]/);
    expect(readSuggestions(next.stderr), next.stderr).not.toContainEqual(words);
  }
});

test.each([[[]], [['ps=@pressure', 'oat=@temperature']], [['--given', 'ps,ts']]])(
  'the units that one refusal suggests are enough, after %j',
  async (typed) => {
    const log = 'pressure,temperature\n97773,13.1\n95461,11.8\n';
    const suggestions = readSuggestions((await on(log, 'batch', ...typed)).stderr);
    expect((await on(log, 'batch', ...typed, ...suggestions.flat())).status).toBe(0);
  },
);
