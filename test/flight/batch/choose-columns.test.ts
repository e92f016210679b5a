import { describe, expect, test } from 'vitest';
import { batch, columnOf } from '../../support/log.js';
import { folderWith, inTurn } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';

describe('the inputs are the preferred columns', () => {
  // prettier-ignore
  const VALUES = {
    'hp (ft)': 10000, 'ps (hPa)': 696.8, 'AltB (ft)': 10000, 'BaroA': 29.92, 'alt (ft)': 10700, 'AltMSL (ft)': 10700, 'AltGPS (ft)': 10700,
    'Pressure (hPa)': 696.8, 'OAT (C)': 15, 'TEMP (C)': 15, 'TAT (C)': 27, 'isadev': 20, 'CAS': 250, 'qc (hPa)': 105, 'Mach': 0.452,
    'EAS': 248, 'TAS': 299, 'IAS': 250, 'Re': 2.1e6, 'AltP (ft)': 10000, 'DALT': 12270,
  };
  const usesOf = async (headings, ...args) => {
    const { stderr } = await folderWith({
      log: `${headings}\n${headings.split(',').map((name) => VALUES[name] ?? '')}\n`,
      asi: 'KIAS,KCAS\n0,0\n300,300\n',
    }).run(['batch', 'log', ...args]);
    return (
      /^Using .*/m
        .exec(stderr)?.[0]
        .match(/\w+ from "[^"]+"/g)
        .join(', ')
        .replaceAll(' from ', '=')
        .replaceAll('"', '') ?? stderr
    );
  };

  test.each([
    [
      'AltB (ft),BaroA,ps (hPa),hp (ft),IAS,TAS,Mach,qc (hPa),CAS,TAT (C),OAT (C)',
      'qnh=BaroA, hp=hp (ft), cas=CAS, ts=OAT (C)',
    ],
    [
      'alt (ft),AltB (ft),BaroA,ps (hPa),isadev,TAT (C),Mach,qc (hPa)',
      'qnh=BaroA, ps=ps (hPa), tt=TAT (C), qc=qc (hPa)',
    ],
    ['alt (ft),AltB (ft),BaroA,OAT (C),IAS,TAS', 'hi=AltB (ft), qnh=BaroA, ts=OAT (C), tas=TAS'],
    ['AltB (ft),AltMSL (ft),alt (ft),TAS,EAS,Mach', 'alt=alt (ft), mach=Mach'],
    ['AltGPS (ft),Pressure (hPa),AltMSL (ft),Re,IAS', 'z=AltMSL (ft), ias=IAS'],
    ['AltGPS (ft),Pressure (hPa),isadev,Re', 'ps=Pressure (hPa), isadev=isadev, re=Re'],
    ['AltMSL (ft),Pressure (hPa),TEMP (C)', 'ps=Pressure (hPa), ts=TEMP (C)'],
    ['AltP (ft),hp (ft),TEMP (C),OAT (C),cas,IAS', 'hp=hp (ft), ts=OAT (C), ias=IAS'],
    ['AltMSL (ft),OAT (C),CAS', 'hp=AltMSL (ft), ts=OAT (C), cas=CAS'],
    ['hp (ft),Mach,TAS', 'hp=hp (ft), mach=Mach'],
  ])('%s: %s', async (headings, uses) => expect(await usesOf(headings)).toBe(uses));

  test('a column with no values loses to its twin, even if --given names it', async () => {
    expect(await usesOf('hp (ft),cas (kt),CAS', '--given', 'hp,cas')).toBe('hp=hp (ft), cas=CAS');
    expect(await usesOf('hp (ft),CAS,isadev (C)', '--given', 'hp,cas')).toBe('hp=hp (ft), cas=CAS');
    const log = 'hp (ft),cas (kt),Vcas (kt)\n1000,-999,100\n2000,-999,110\n';
    expect((await batch(log, '--given', 'hp,cas')).stderr).toContain('cas from "Vcas (kt)"');
  });

  test('a calibration puts ias first, and a named column overrides every preference', async () => {
    expect(await usesOf('hp (ft),CAS,IAS', '--calibration', 'asi')).toBe('hp=hp (ft), ias=IAS');
    expect(await usesOf('hp (ft),CAS,Mach,TAS,OAT (C)', 'mach=@Mach', 'tas=@4')).toBe(
      'hp=hp (ft), mach=Mach, tas=TAS',
    );
    expect(await usesOf('hp (ft),AltB (ft),BaroA,CAS', '--given', 'hi cas')).toBe(
      'hi=AltB (ft), qnh=BaroA, cas=CAS',
    );
  });

  test.each([
    ['OAT (C),TAS', [], /Caution: .*from the temperature alone/],
    ['Hoehe,DALT,CAS,isadev', [], /Caution: The altitude is inferred/],
    ['hp (ft),Fahrt,TAT (C)', [], /Caution: The speed is inferred/],
    ['hp (ft),OAT (C),TAS', ['--given', 'ts,tas'], /Caution: .*from the temperature alone/],
    ['AltMSL (ft),OAT (C),CAS', [], /Caution: .*read as pressure altitude/],
  ])('%s %j is solved only with a caution', async (headings, args, caution) => {
    expect(
      (await batch(`${headings}\n${headings.split(',').map((name) => VALUES[name])}\n`, ...args))
        .stderr,
    ).toMatch(caution);
  });
});

describe('the cross-check', () => {
  const checked = async (heading, ...values) =>
    (
      await batch(
        `hp (ft),cas (kt),oat (C),${heading}\n${values.map((value) => `10000,250,15.188,${value}\n`).join('')}`,
      )
    ).stderr;

  test('gives the median and the largest difference, over a long log too', async () => {
    const values = Array.from({ length: 3001 }, (_, row) =>
      row === 1777 ? 259.268 : row % 5 === 0 ? 299.268 : 300.268,
    );
    expect(await checked('TAS', ...values)).toMatch(
      /Check: "TAS" minus computed tas: median \+1 kt, largest -40 kt.\n$/,
    );
  });

  // From 299.268 kt, 12,268.5 ft, 10,724.6 ft, 300.134 K and 0.841889 kg/m³.
  test.each([
    ['TAS', 310.1, 310.4],
    ['DALT', 12810, 12820],
    ['AltGPS', 12290, 12305],
    ['TAT (K)', 303.1, 303.2],
    ['rho (kg/m3)', 0.883, 0.885],
  ])('%s may be %d, but not %d', async (heading, within, past) => {
    expect(
      await inTurn([within, past], async (value) =>
        (await checked(heading, value)).includes('Caution'),
      ),
    ).toEqual([false, true]);
  });

  test.each([
    ['hp (ft),cas (kt),TAS (kt)\n0,100,115.08\n', /if "TAS" were in mph/],
    ['ps (Pa),cas (kt),AltGPS (ft)\n1013,100,0\n', /add ps=@ps:hPa/],
    ['alt (ft),mach,Re\n30000,0.8,22782800\n', /--length 10ft/],
    ['hp (ft),mach,TAS\n0,0.5,345\n', /standard day is assumed.*--given hp,mach,tas/],
  ])('names the likely cause in %j', async (log, cause) =>
    expect((await batch(log)).stderr).toMatch(cause),
  );
});

test('--show chooses the results, and a log without airspeed has no speed results', async () => {
  expect((await batch('hp,cas\n0,100\n', '--show', 'sigma,tas')).stdout).toBe(
    'hp,cas,sigma,tas (kt),note\n0,100,1,100,\n',
  );
  expect((await batch('hp,oat (C)\n0,15\n')).stdout).toMatch(
    /^hp,oat \(C\),alt \(ft\),a \(kt\),rho.*,sigma,note\n/,
  );
});

test('two columns that differ by a unit factor are both named, since either may be wrong', async () => {
  expect((await batch('hp (ft),TAS (mph),IAS (kt)\n0,100,100\n0,150,150\n')).stderr).toMatch(
    /(?=.*"IAS" were in mph)(?=.*"TAS" were in kt: add tas=@TAS:kt)/,
  );
});

test.each(['airspeed_mph', 'Airspeed (mph)'])(
  '%s is not guessed at, and the advice for it works',
  async (heading) => {
    const log = `hp (ft),${heading}\n0,115.0779448\n`;
    const [, fix] = /Which airspeed.* add (\S+);/.exec((await batch(log, '--show', 'tas')).stderr);
    expect(Number(rowsOf((await batch(log, fix)).stdout)[0]['tas (kt)'])).toBeCloseTo(100, 6);
  },
);

test('with a static error, the corrected hp appears beside the recorded one', async () => {
  const { run } = folderWith({
    log: 'hp (ft),ias (kt)\n10000,250\n',
    asi: 'KIAS,KCAS\n200,205\n300,305\n',
  });
  const { stdout } = await run('batch log --calibration asi --static-error');
  // The physics page's example: +5 kt there is +163.06 ft.
  expect(Number(columnOf(stdout, 'hp_calc (ft)')[0])).toBeCloseTo(10163.06, 1);
});

test('the cross-check gives a temperature difference without the offset of its unit', async () => {
  // The standard atmosphere has 59 °F at sea level.
  const { stderr } = await batch('hp (ft),cas (kt),oat (F)\n0,100,61\n', '--given', 'hp,cas');
  expect(stderr).toContain('median +2 F');
});

test("a temperature that disagrees with the day's is attributed to the day", async () => {
  const { stderr } = await batch('hp (ft),cas (kt),oat (C)\n0,100,15\n', '--day', 'hot');
  expect(stderr).toMatch(/does not agree.* comes from the hot day/);
});

test.each([
  [
    'tas (kt),ias (kt),Rho (kg/m3)\n155,148,1.118\n',
    /Found tas, ias and rho, but no alt.* rho=@Rho\./,
  ],
  ['tas (kt),Dichte (kg/m3)\n155,1.118\n', /Found tas, but no alt.* rho=@Dichte\./],
  ['tas (kt),Densidad (kg/m3)\n155,1.118\n', /Found tas, but no alt.* rho=@Densidad\./],
  [
    `ts,height\n${Array.from({ length: 20 }, (_, row) => `${row},5\n`).join('')}`,
    /Found no altitude/,
  ],
])('the error for a log with no altitude lists what the log has: %#', async (log, message) =>
  expect((await batch(log)).stderr).toMatch(message),
);
