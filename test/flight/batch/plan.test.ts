import { expect, test } from 'vitest';
import { command } from '../../support/host.js';
import { on } from '../../support/log.js';
import { rowsOf } from '../../support/program.js';

async function batch(text, words = '') {
  const result = await on(text, 'batch', ...words.split(' ').filter(Boolean));
  return {
    ...result,
    rows: rowsOf(result.stdout),
    headings: result.stdout.split('\n')[0].split(','),
  };
}

const solved = async (line) => JSON.parse((await command(`${line} --json`)).stdout).solutions[0];

test.each([
  ['alt (ft),qnh (inHg),cas (kt),oat (C)\n5000,30.5,120,0', '', 'alt=5000 qnh=30.5 cas=120 oat=0C'],
  ['hp (ft),qnh (inHg),cas (kt),oat (C)\n5000,30.5,120,0', '', 'hp=5000 qnh=30.5 cas=120 oat=0C'],
  [
    'hi (ft),cas (kt),oat (C)\n5000,120,0',
    'elev=1000 qnh=30.5',
    'hi=5000 elev=1000 qnh=30.5 cas=120 oat=0C',
  ],
  [
    'hi (ft),qnh (inHg),cas (kt),oat (C)\n5000,30.5,120,0',
    'elev=1000',
    'hi=5000 elev=1000 qnh=30.5 cas=120 oat=0C',
  ],
  [
    'hp (ft),qnh (inHg),cas (kt),oat (C)\n5000,30.5,120,0',
    'elev=1000',
    'hp=5000 elev=1000 qnh=30.5 cas=120 oat=0C',
  ],
  [
    'hp (ft),cas (kt),probe (C),recovery\n10000,250,8,0.7',
    '',
    'hp=10000 cas=250 probe=8C recovery=0.7',
  ],
  [
    'hp (ft),cas (kt),tt (C),Recovery factor\n10000,250,8,0.7',
    '',
    'hp=10000 cas=250 tt=8C recovery=0.7',
  ],
  ['Pressure ratio,cas (kt),Temperature ratio\n0.7,250,0.95', '', 'delta=0.7 cas=250 theta=0.95'],
])('%j %s is taken as solve takes %s', async (text, words, line) => {
  const { rows } = await batch(text, `${words} --show z,tas`);
  const { geometricAltitude, trueAirspeed } = await solved(line);
  expect([rows[0]['z (ft)'], rows[0]['tas (kt)']].map(Number)).toEqual(
    [geometricAltitude, trueAirspeed].map((one) => expect.closeTo(one, 4)),
  );
});

test('results that depend on the altimeter setting column come last', async () => {
  const without = await batch('alt (ft),cas (kt),oat (C)\n5000,120,0');
  const withIt = await batch('alt (ft),cas (kt),oat (C),qnh (inHg)\n5000,120,0,30.5');
  expect(withIt.headings.slice(4)).toEqual([...without.headings.slice(3, -1), 'hp (ft)', 'note']);
});

test('a row with no usable setting is solved if the log has hp, but not if it has hi', async () => {
  const rows = '\n5000,,120\n5000,0,120\n5000,30.5,120\n';
  const beside = await batch(`hp (ft),qnh (inHg),cas (kt)${rows}`, 'elev=100');
  expect([
    beside.status,
    ...beside.rows.map((row) => [row['alt (ft)'] === '5000', /without a setting/.test(row.note)]),
  ]).toEqual([0, [true, true], [true, true], [false, false]]);
  expect(
    (await batch(`hi (ft),qnh (inHg),cas (kt)${rows}`)).rows.map((row) => row.mach !== ''),
  ).toEqual([false, false, true]);
});

test('a column headed only theta may be an angle, and is listed as not used', async () => {
  const { stderr } = await batch('hp (ft),cas (kt),theta\n10000,250,1.0');
  expect(stderr).toMatch(/on a standard day[^]*Not used: "theta"/);
});

test('elev with no setting anywhere asks for one, or says that it puts the rows on the field', async () => {
  expect(await batch('alt (ft),cas (kt)\n5000,120', 'elev=1000')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no altimeter setting/),
  });
  expect((await batch('hp (ft),cas (kt)\n1100,120', 'elev=1000')).stderr).toMatch(
    /Caution: Every row is taken to be on the field/,
  );
});

test('one column is enough for results that depend only on it, and nothing is checked against an altitude that was never given', async () => {
  const { status, rows, stderr } = await batch(
    'qc (Pa),ias (kt),tas (kt),rho (kg/m3)\n245,38.86,50,1',
    '--given qc --show cas',
  );
  // √(2 × 245/1.225) = 20 m/s, minus 0.04 % for compressibility.
  expect([status, Number(rows[0]['cas (kt)'])]).toEqual([0, expect.closeTo(38.86, 2)]);
  expect(stderr.match(/(?<=^Check: ")\w+/gm)).toEqual(['ias']);
});

test.each([
  ['hp (ft),cas (kt)\n5000,120', '', /kt, on a standard day\.$/m],
  ['hp (ft),cas (kt)\n5000,120', '--day hot', /kt, on the hot day\.$/m],
  ['hp (ft),cas (kt)\n5000,120', 'isadev=10K', /isadev = 10 K\.$/m],
  ['hp (ft),cas (kt),oat (C)\n5000,120,0', '', /"oat \(C\)" in C\.$/m],
  ['hp (ft),cas (kt)\n5000,120', '--show qc', /"cas \(kt\)" in kt\.$/m],
  ['ps (Pa),mach,ts (K)\n5000,2,160', '--tunnel', /^Using (?!.*day).*\.$/m],
])('%j %s names a day only if its results rest on one', async (text, words, ending) =>
  expect((await batch(text, words)).stderr).toMatch(ending),
);

test.each([
  ['mach,qbar (psf)\n0.8,280', '--given mach,qbar', /The altitude is inferred.*add hp=@COLUMN/],
  ['hp (ft),tt (C)\n5000,20', '--given hp,tt', /The speed is inferred.*add cas=@COLUMN/],
])('%j %s says what it infers, and how to give that instead', async (text, words, message) =>
  expect((await batch(text, words)).stderr).toMatch(message),
);

test('a log with no altitude is refused, and the message lists the inputs found', async () =>
  expect(await batch('cas (kt),fuel (lb)\n120,300')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Found cas, but no altitude'),
  }));

test('advice names a column by its number if its heading is ambiguous', async () => {
  const log = 'hp (ft),cas (kt),Temp,Temp\n5000,120,5,60';
  const [, advice] = /add (\S+)\.$/m.exec((await batch(log)).stderr);
  const { rows } = await batch(log, `${advice} --show theta`);
  expect([advice, Number(rows[0].theta)]).toEqual(['ts=@3:C', expect.closeTo(278.15 / 288.15, 8)]);
});
