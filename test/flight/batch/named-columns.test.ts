import { expect, test } from 'vitest';
import { MACH, batch, columnOf } from '../../support/log.js';

test.each([
  ['oat,Temp (C)', '5,7', 'oat', 'oat'],
  ['OAT,Temp (C)', '5,7', 'oat', 'OAT'],
  ['oat (C),sat (C)', '5,7', 'sat', 'sat (C)'],
  ['oat (C),ts (C)', '5,7', 'ts', 'ts (C)'],
  ['oat,Temp (C)', ',7', 'oat', 'Temp (C)'],
  ['ts,Temp (C)', '5,7', 'ts', 'Temp (C)'],
  ['ts,x', '5,7', 'ts', 'ts'],
])('under %s with %s, --given %s uses "%s"', async (headings, cells, name, used) => {
  const log = `hp,cas,${headings}\n5000,100,${cells}\n`;
  const { stderr } = await batch(log, '--given', `hp,cas,${name}`, '--units', 'aviation');
  expect(stderr).toContain(`ts from "${used}"`);
});

test('--given uses a heading that is too ambiguous to be used by default', async () => {
  expect((await batch('pa,ve\n5000,100\n', '--given', 'pa,ve')).stderr).toContain(
    'hp from "pa" in ft and eas from "ve" in kt',
  );
  expect((await batch('pa (%),AltP,cas\n50,0,100\n', '--given', 'pa,cas')).stderr).toContain(
    'hp from "AltP"',
  );
});

// At 10,000 ft the standard atmosphere has 696.8 hPa and −4.8 °C, and 250 KCAS is 288.7 KTAS.
const LOG = 'P,T,H,A,B\n696.816,-4.8,3048,250,288.7\n';
const INPUTS = ['ps=@P:hPa', 'oat=@T:C', 'cas=@A:kt'];

test.each([
  [['alt=@H:m'], /Check: "H" minus computed alt: median \S+ m,/],
  [['tas=@B:kt'], /Check: "B" minus computed tas: median \S+ kt,/],
  [['alt=@H:m', 'tas=@B:kt'], /Check: "H".*\nCheck: "B"/],
])('%j repeats another named column, so it is checked in its unit', async (words, check) => {
  const { stdout, stderr } = await batch(LOG, ...words, ...INPUTS);
  expect([columnOf(stdout, 'mach'), stderr]).toEqual([[MACH], expect.stringMatching(check)]);
  expect(stderr).not.toContain('Caution');
});

test('a repeated column that disagrees in its stated unit gets a caution', async () =>
  expect((await batch(LOG, ...INPUTS, 'alt=@H:ft')).stderr).toContain('"H" does not agree'));

test('two named speeds are both inputs if they can be, and then give the temperature', async () =>
  expect((await batch(LOG, 'ps=@P:hPa', 'tas=@B:kt', 'cas=@A:kt')).stderr).toContain(
    'tas from "B" in kt',
  ));

test('a column that is named again takes the later unit', async () =>
  expect(columnOf((await batch(LOG, 'hp=@H', 'cas=@A', 'hp=@H:m')).stdout, 'mach')).toEqual([
    MACH,
  ]));
