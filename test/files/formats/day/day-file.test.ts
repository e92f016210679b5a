import { expect, test } from 'vitest';
import { folderWith } from '../../../support/host.js';
import { rowsOf } from '../../../support/program.js';
import { workbook } from '../../../support/workbook.js';

// prettier-ignore
const ROWS = [[1000, 100], [950, '', 20], [900, 1020, 17], [900, 1025, 16], [850, 1500, 12], [849, 1498, 11.9], [700, 3100, 2]];
const field = (cells) => cells.map((cell) => String(cell).padStart(7)).join('');
const LIST = [
  '-'.repeat(28),
  field(['PRES', 'HGHT', 'TEMP', 'DWPT']),
  field(['hPa', 'm', 'C', 'C']),
  '-'.repeat(28),
]
  .concat(ROWS.map((row) => field(row.length > 2 ? [...row, -5] : row)))
  .join('\n');
const SOUNDINGS = {
  'a text list': `${LIST}\n`,
  'a saved page': `<HTML>\n<H2>Observations</H2>\n<PRE>\n${LIST}\n</PRE><H3>Indices</H3><PRE>\n Station number: 1\n</PRE>\n`,
  CSV: `pressure_hPa,geopotential height_m,temperature_C,wind speed_m/s\n${ROWS.map(([p, h, t = '']) => `${p},${h},${t},1\n`).join('')}`,
};

test.each(Object.entries(SOUNDINGS))(
  'a sounding as %s gives its levels, and passes by the rows that are none',
  async (_, day) => {
    const { stdout, stderr } = await folderWith({ day }).run(
      'solve alt=1500m --day day --units aviation --json',
    );
    expect(JSON.parse(stdout).solutions).toMatchObject([
      { staticPressure: expect.closeTo(850, 6), staticTemperature: expect.closeTo(12, 6) },
    ]);
    expect(stderr).toMatch(
      /^The day has 5 levels with heights, from hp 17\d\d\.\d+ to 98\d\d\.\d+ ft; 2 rows skipped\./m,
    );
  },
);

test("a user's own rows may run downwards", async () => {
  const { stdout } = await folderWith({ day: 'hp (ft),oat (C)\n10000,6\n5000,14\n0,30\n' }).run(
    'hp=7500 --day day --show ts --units aviation',
  );
  expect(stdout).toMatch(/10.00 \(deg C\)/);
});

test.each([
  ['arctic', {}, /hot, cold, tropical and polar/],
  ['d', { d: 'hp (ft),oat (C)\n0,30\n' }, /two levels or more.*line 2/],
  ['d', { d: 'hp (ft),oat (R)\n0,30\n5000,14\n' }, /Line 2 needs a temperature within 100 K.*30 R/],
  ['d', { d: 'hp (ft),oat (C)\n0,30\n9000,5\n5000,14\n10000,4\n' }, /Line 4 is out of order/],
  ['d', { d: 'hp (ft),cas (kt),oat (C)\n0,100,30\n5000,100,14\n' }, /line 1 .*flight log/],
  ['d', { d: 'hp (ft),colour\n0,red\n' }, /not a day.*line 1/],
  ['d', { d: 'Dear reader\n' }, /not a day/],
  [
    'd',
    {
      d: `hp (m),oat (K)\n${Array.from({ length: 50_001 }, (_, i) => `${i / 10},270\n`).join('')}`,
    },
    /Line 50002 exceeds the limit of 50,000/,
  ],
])('invalid day %# exits with code 2 and names the cause', async (name, files, cause) => {
  expect(await folderWith(files).run(`hp=0 --day ${name}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

test("in batch, the log's own temperature goes to the cross-check, and rows beyond the day are counted", async () => {
  const { stdout, stderr } = await folderWith({
    log: 'hp (ft),mach,oat (R)\n0,0.5,552.7\n-100,0.5,553\n',
  }).run('batch log --day hot');
  expect(rowsOf(stdout)[0]['ts (R)']).toBe('562.7');
  expect(stderr).toMatch(
    /on the hot day[^]*Caution: For 1 row, in line 3: The day's levels[^]*"oat \(R\)" minus computed ts: median -10 R/,
  );
});

test('a chart names the day', async () => {
  expect((await folderWith().run('hp=0..9000:1000 --plot ts --day polar')).stdout).toContain(
    'on the polar day',
  );
});

test("a day's heights may be geometric", async () => {
  const day = 'hp (m),AltGPS (m),oat (K)\n0,0,290\n20000,20300,220\n';
  const { stdout } = await folderWith({ day }).run('hp=20000m --day day --units si --json');
  expect(JSON.parse(stdout).solutions).toMatchObject([
    { geometricAltitude: expect.closeTo(20300, 6) },
  ]);
});

test('only the first table is read, with commas under a header that has none', async () => {
  const day =
    '%TITLE%\n XYZ 250614/1200\n\n LEVEL HGHT TEMP DWPT\n-----\n%RAW%\n1000.00, 110.00, -9999.00, -9999.00\n900.00, 1020.00, 17.00, 5.00\n700.00, 3100.00, 2.00, -9999.00\n%END%\nCAPE: 120\n';
  const { stdout, stderr } = await folderWith({ day }).run(
    'ps=700hPa --day day --units aviation --json',
  );
  expect(JSON.parse(stdout).solutions[0].staticTemperature).toBeCloseTo(2, 9);
  expect(stderr).toMatch(/line (9|10)\b/);
});

test('a column that looks like a height and is not used is mentioned', async () => {
  const day = 'PRES (hPa),TEMP (C),Balloon height (m)\n900,17,1020\n700,2,3100\n';
  expect((await folderWith({ day }).run('ps=700hPa --day day')).stderr).toContain('Balloon height');
});

const LEVELS = '951.2,14,520\n850,8.1,1460\n700,-1.5,3040\n500,-18,5620\n';

async function at500(day, more = '') {
  const { status, stdout, stderr } = await folderWith({ day }).run(
    `ps=500hPa --day day --json --unit length=m --unit ts=C ${more}`,
  );
  return { status, stderr, ...(status === 0 && JSON.parse(stdout).solutions[0]) };
}

test.each([
  ['single letters', `P,T,Height\n${LEVELS}`, /"P" in hPa, "T" in C and "Height" in m/],
  ['pascals and kelvins', 'P,T,GPHeight\n95120,287.15,520\n50000,255.15,5620\n', /in Pa, "T" in K/],
  ['a lost degree sign', `Pressure (hPa),Temperature (?C),Geopot (m)\n${LEVELS}`, /4 levels/],
  [
    'the only columns of their kinds',
    `Druck (hPa),Luft (C),HGHT (m),Dew point (C),Pump (C),THTA (K)\n${LEVELS.replaceAll('\n', ',-20,20,290\n')}`,
    /"Druck \(hPa\)" is taken as the static pressure.*\n"Luft \(C\)" is taken/,
  ],
  [
    'a geopotential height after Alt',
    'P (hPa),T (C),Alt (m),Geo Pot (m)\n951.2,14,521,520\n500,-18,5640,5620\n',
    /Not used: "Alt \(m\)"/,
  ],
  [
    'a summary above, with the same quantities',
    `Pressure (hPa),Temperature (C)\n951.2,14\nP (hPa),T (C),HGHT (m)\n${LEVELS}`,
    /4 levels/,
  ],
  [
    'a descent',
    `P (hPa),T (C),HGHT (m)\n${LEVELS}100,-60,16300\n120,-999,15000\n500,40,5600\n990,15,200\n`,
    /bursts in line 6, and its descent of 3 rows/,
  ],
  [
    'a component of the wind',
    `P (hPa),T (C),HGHT (m),v (m/s)\n${LEVELS.replaceAll('\n', ',3\n')}`,
    /4 levels/,
  ],
])('a sounding with %s', async (_, day, report) => {
  expect(await at500(day)).toMatchObject({
    staticTemperature: expect.closeTo(-18, 6),
    geopotentialAltitude: expect.closeTo(5620, 6),
    stderr: expect.stringMatching(report),
  });
});

test('pressures without a unit keep the current unit if temperatures are in Rankine', async () => {
  // As hectopascals these levels would be nearer to the standard.
  const { stderr } = await folderWith({ day: 'ps,ts\n1000,500\n700,480\n' }).run('hp=0 --day day');
  expect(stderr).toContain('"ps" in psf and "ts" in R');
});

test('temperatures without a unit are not read as Celsius if that is hotter than any real air', async () => {
  const { status } = await folderWith({ day: 'hp,ts\n0,77\n5000,59\n' }).run('hp=0 --day day');
  expect(status).toBe(2);
});

test('a Height that starts at zero may be above the ground, and is not used', async () => {
  const { stderr } = await at500('P (hPa),T (C),Height (m)\n951.2,14,0\n500,-18,5100\n');
  expect(stderr).toMatch(/2 levels, from[^]*Not used: "Height \(m\)"/);
});

test('a balloon that rises again has not burst', async () => {
  const day = `P (hPa),T (C),HGHT (m)\n${LEVELS}100,-60,16300\n300,-40,9400\n200,-55,12000\n`;
  expect((await at500(day)).stderr).toMatch(/out of order/);
});

test('if the columns cannot be identified, the suggested export command converts the file to a day', async () => {
  const folder = folderWith({
    sonde: 'P1,In (C),Out (C),HGHT (m)\n951.2,21,14,520\n500,21,-18,5620\n',
  });
  const { status, stderr } = await folder.run('ps=500hPa --day sonde');
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(
      'aerofcn export sonde ps=@COLUMN:hPa ts=@COLUMN:C alt=@HGHT -o NEW.csv',
    ),
  ]);
  await folder.run('export sonde ps=@P1:hPa ts=@Out -o day');
  expect(await at500(folder.read('day'))).toMatchObject({
    staticTemperature: expect.closeTo(-18, 6),
  });
});

test.each([
  '900,17\nps (hPa),ts (C)\n800,10\n700,2\n',
  'ps (hPa),ts (C)\n800,10,1\n700,2,1\n',
  'a,b\n800,10\n700,2\n',
])('no error about a day suggests --header: %j', async (day) => {
  const { status, stderr } = await at500(day);
  expect([status, stderr.includes('--header')]).toEqual([2, false]);
});

test("a workbook's sounding may be on a later sheet than its other tables", async () => {
  const day = workbook({
    Notes: [
      ['x', 'y'],
      [1, 2],
    ],
    Levels: [
      ['P (hPa)', 'T (C)'],
      [950, 14],
      [500, -18],
    ],
  });
  expect((await at500(day)).staticTemperature).toBeCloseTo(-18, 6);
});

test('a day reports the columns that it uses', async () => {
  const { stderr } = await at500(`PRES (hPa),TEMP (C),HGHT (m)\n${LEVELS}`);
  expect(stderr).toContain(
    'Using ps from "PRES (hPa)" in hPa, ts from "TEMP (C)" in C and alt from "HGHT (m)" in m for the day.',
  );
});

const PROFILE = ['95120,287.15', '50000,255.15', '20,245', '0.18,188', '0.008,283', '0.000,360'];

test.each([
  ['upwards', 'P (Pa),T (K)', PROFILE],
  ['downwards', 'P (Pa),T (K)', PROFILE.toReversed()],
  ['without units', 'P,T', PROFILE],
  // 500 hPa is at a pressure altitude of 5574.4 m.
  ['by hp', 'hp (km),T (K)', ['0,288', '5.5744,255.15', '60,245', '90,188', '110,283', '120,360']],
])('levels above the top of the model are left out and counted: %s', async (_, header, rows) => {
  expect(await at500([header, ...rows].join('\n'))).toMatchObject({
    staticTemperature: expect.closeTo(-18, 3),
    stderr: expect.stringMatching(/Left out 3 levels above the top[^]*The day has 3 levels/),
  });
});

test.each([
  ['among the others', '0,15\n500000,5\n10000,-5\n15000,-15', /Line 3 needs a pressure altitude/],
  ['at the low end', '500000,15\n10000,-5\n15000,-15', /Line 2 needs a pressure altitude/],
  ['with only one other', '0,15\n500000,5', /Left out 1 level[^]*line 3 with 1 level/],
])('a level above the top is refused %s', async (_, rows, cause) => {
  expect(await at500(`hp (ft),oat (C)\n${rows}\n`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});

const [FIRST, SECOND] = [
  ['1004,22', '850,13', '700,4', '300,-40'],
  ['1008,24', '850,15', '700,6', '250,-48'],
];

test.each([
  ['from the ground', [...FIRST, ...SECOND], 6],
  ['from a higher station', [...FIRST, ...SECOND.slice(1)], 6],
  ['from the top', [...FIRST.toReversed(), ...SECOND.toReversed()], 6],
  ['after levels above the top', [...FIRST, '0.0001,10', ...SECOND], 7],
])('a second sounding that starts %s is refused with its line', async (_, rows, line) => {
  expect(await at500(['P (hPa),T (C)', ...rows].join('\n'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`A second sounding seems to start at line ${line},`),
  });
});

test('one mistyped level is not called a second sounding', async () => {
  const { stderr } = await at500('hp (ft),oat (C)\n0,15\n10000,-5\n1500,-15\n20000,-25\n');
  expect(stderr).toContain('Line 4 is out of order');
});

test('rows of winds after the temperatures are not a second sounding', async () => {
  const { stderr } = await at500(['P (hPa),T (C)', ...FIRST, '1000,', '850,'].join('\n'));
  expect(stderr).toContain('The day has 4 levels');
});

// The standard pressure altitudes of 1000, 500 and 250 hPa are 111, 5574 and 10,363 m, so the limit
// on the median difference is 2 % of 5574 m plus 300 ft, which is 203 m.
test.each([
  ['differs by more than the limit', 'P (hPa)', [1000, 500, 250], 210, 'ps'],
  ['differs by less than the limit', 'P (hPa)', [1000, 500, 250], 195, 'hp'],
  ['has no unit', 'pressure', [1000, 500, 250], 1000, 'hp'],
  ['never changes', 'P (hPa)', [1013, 1013, 1013], 0, 'hp'],
  ['is an altimeter setting', 'P (hPa)', [1013, 1015, 1016], 0, 'hp'],
  ['is empty', 'P (hPa)', ['', '', ''], 0, 'hp'],
])('beside hp, a pressure that %s', async (_, heading, pressures, error, used) => {
  const rows = [111, 5574, 10363].map((hp, row) => [hp + error, 12 - 30 * row, pressures[row]]);
  const { stderr, staticTemperature } = await at500(`hp (m),T (C),${heading}\n${rows.join('\n')}`);
  expect(stderr).toContain(`Using ${used} from`);
  expect(stderr).not.toContain('For a height above sea level');
  expect(stderr.includes('so the day uses the pressure')).toBe(used === 'ps');
  expect(staticTemperature).toBeCloseTo(used === 'ps' ? -18 : -18 + (30 * error) / 5463, 1);
});

test('a column whose cells have units is not reported in the current unit', async () => {
  const { stderr } = await folderWith({ day: 'hp,oat\n0,50F\n5000,32F\n' }).run('hp=0 --day day');
  expect(stderr).toContain('ts from "oat" for the day');
});

test('a pressure that cannot be read does not stop a day that is given by hp', async () => {
  const { stderr } = await at500('hp (ft);oat (C);p (hPa)\n0;15;1.013\n5000;5;843\n');
  expect(stderr).toContain('The day has 2 levels');
});

test.each([
  ['before the last level', '1000,15\n700,-5\n0,\n300,-45'],
  ['in the descent', '1000,15\n700,-5\n300,-45\n700,-4\n0,0\n1000,14'],
  ['after the descent', '1000,15\n700,-5\n300,-45\n700,-4\n1000,14\n0,'],
])('a pressure of zero %s is not the top of the ascent', async (_, rows) =>
  expect((await at500(`P (hPa),T (C)\n${rows}\n`)).stderr).toContain('The day has 3 levels'),
);
