import { describe, expect, test } from 'vitest';
import { batch, columnOf, on } from '../../../support/log.js';

const CARD = 'point,ias (kt),hp (ft),gs (kt),track';
const legs = (more) =>
  ['98,10', '118,130', '105,250'].map((leg, i) => `1,100,0,${leg},${more(i)}\n`);

test('a stated unit outranks a column without one, in every reader', async () => {
  const card = `${CARD},ts,oat (C)\n${legs((i) => `${410 + 30 * i},10`).join('')}`;
  for (const command of ['batch', 'calibrate']) {
    expect((await on(card, command)).stderr).toContain('ts from "oat (C)"');
  }
  const { stdout } = await on(card, 'plot', '--y', 'sat');
  expect(stdout).toContain('oat');
});

test.each([
  ['oat,Temp (C)', 'aviation', 'oat'],
  ['Temperature (C),OAT', 'aviation', 'OAT'],
  ['oat,Temp (C)', 'english', 'Temp (C)'],
  ['sat,Temp (C)', 'aviation', 'Temp (C)'],
  ['oat,ts (C)', 'aviation', 'ts (C)'],
])('of %s in %s units, the temperature is "%s"', async (headings, units, used) =>
  expect((await batch(`hp,cas,${headings}\n0,100,5,7\n`, '--units', units)).stderr).toContain(
    `ts from "${used}"`,
  ),
);

test('calibrate ignores a time column that is called ts', async () => {
  const rows = Array.from({ length: 8 }, (_, point) => legs((i) => 400 + 30 * (3 * point + i)));
  const { stderr } = await on(`${CARD},ts\n${rows.flat().join('')}`, 'calibrate');
  expect(stderr).toMatch(/treated as a time column/);
  expect(stderr).not.toContain('ts from');
});

describe('a unit identifies a column', () => {
  test.each([
    ['hp (ft),cas (kt),Luft [K]\n0,100,300\n', 'ts=@Luft'],
    ['hp (ft),Fahrt (km/h)\n0,100\n', 'ias=@Fahrt'],
    ['cas (kt),Druck (hPa)\n100,950\n', 'ps=@Druck'],
  ])('in %j, with words that take it', async (log, word) => {
    expect((await batch(log)).stderr).toContain(`add ${word}.`);
    const taken = await batch(log, word);
    expect([taken.status, taken.stderr.includes('has a unit of')]).toEqual([0, false]);
  });

  test('on a card', async () => {
    const { stderr } = await on(`${CARD},Luft (C)\n${legs(() => 10).join('')}`, 'calibrate');
    expect(stderr).toContain('add ts=@Luft.');
  });

  test.each(['Dewpt (C)', 'Virtual temp (K)', 'THTA (K)', 'OILT (C)', 'Pump (C)', 'Sensor 2 (C)'])(
    'but never for %s',
    async (heading) => {
      const value = heading.includes('K') ? 290 : 20;
      expect((await batch(`hp,cas,${heading}\n0,100,${value}\n`)).stderr).not.toContain('ts=@');
    },
  );

  test.each(['Sys_time [ms]', 'Uptime (MS)', 'speed_time_ms'])(
    'but %s is no speed',
    async (heading) =>
      expect((await batch(`hp (ft),${heading}\n0,400\n`)).stderr).not.toContain('ias=@'),
  );

  test('nor for values that no air has, nor where the quantity is there', async () => {
    for (const log of ['hp,cas,X (C)\n0,100,700\n', 'hp,cas,oat (C),X (C)\n0,100,10,12\n']) {
      expect((await batch(log)).stderr).not.toContain('ts=@');
    }
  });
});

test('plot says which of two equal headings it draws', async () => {
  const twins = 'time,Alt,Alt\n1,100,900\n2,200,800\n';
  expect((await on(twins, 'plot', '--y', 'Alt')).stderr).toMatch(/^Caution: Several.*@3\.\n$/);
  expect(await on(twins, 'plot', '--y', '@3')).toMatchObject({
    stdout: expect.stringContaining('900'),
    stderr: '',
  });
});

test('batch plots what it would show', async () => {
  const { status, stdout } = await batch('hp,cas\n0,100\n0,110\n', '--plot', 'ias');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Indicated airspeed[^]*110/)]);
});

test('noise in a pitot pressure is tolerated when hp is an input', async () => {
  const { stdout } = await batch('hp (ft),pt (Pa)\n0,101324\n5000,84305\n0,101300\n');
  expect(columnOf(stdout, 'mach')).toEqual(['0', '0', '']);
});

describe('export with named columns', () => {
  test('writes those alone, under our names', async () => {
    const log = 'N;A;B;V;Kurs;Klappen\n1;951,2;140;98;10,5;=up\n2;;x;60 mph;20;\n';
    const words = ['ps=@A:hPa', 'oat=@B:0.1C', 'gs=@V:mph', 'track=@Kurs', 'flaps=@6', 'hp=@N'];
    expect((await on(log, 'export', ...words)).stdout).toBe(
      "ps (hPa),ts (C),gs (mph),track,config,hp\n951.2,14,98,10.5,'=up,1\n,x,60,20,,2\n",
    );
  });

  test.each([
    [['ps=950'], /names no column/],
    [['ps=@a', 'ps=@b'], /named twice/],
    [['ps=@c'], /No column is called "c"/],
    [['ps=@a:kt'], /unit of speed/],
    [['ps=@a'], /line 3, the cells do not fit/],
  ])('refuses %j', async (words, cause) =>
    expect(await on('a,b\n1,2\n1,2,3\n4,5\n', 'export', ...words)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    }),
  );
});

test.each([
  [
    'Flaps,ias,X,oat (C),gs,track',
    /export log ias=@ias ts=@oat hp=@COLUMN:ft gs=@gs track=@track config=@Flaps -o/,
  ],
  [
    'TP,ias,hp,oat (C),X,Y',
    /export log hp=@hp ias=@ias ts=@oat gs=@COLUMN track=@COLUMN point=@TP -o/,
  ],
])(
  'a card headed %s is refused with a line of export that loses no column',
  async (header, line) => {
    const { status, stderr } = await on(`${header}\n1,100,4000,10,98,10\n`, 'calibrate');
    expect([status, stderr]).toEqual([2, expect.stringMatching(line)]);
  },
);

test("a card's ground speed is read in the unit that is named with its column", async () => {
  const card = 'V,track\n185.2,0\n185.2,120\n185.2,240\n';
  expect(columnOf((await on(card, 'calibrate', 'gs=@V:km/h')).stdout, 'tas (kt)')).toEqual(['100']);
});

test("a humidity does not keep a log's only two parameters from being solved", async () => {
  const { status, stderr } = await batch('cas (kt),mach,rh (%)\n250,0.5,40\n');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Not used: "rh \(%\)"/)]);
});
