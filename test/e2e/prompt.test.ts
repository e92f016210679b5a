// What the main prompt takes beside the nine numbers, through a pipe.
import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { markdownCells, markdownNames } from '../support/markdown.js';
import { casesIn, rowsOf, workspace } from '../support/program.js';

const FILES = {
  'asi.csv': 'KIAS,KCAS\n50,55\n150,155\n',
  'log.csv': 'hp (ft),cas (kt)\n10000,250\n',
};
const SAVE_AND_END = ['end', 'save', ''];

function desk(files = FILES) {
  const folder = workspace(files);
  return { ...folder, typing: (lines, args = '') => folder.run(args, `${lines.join('\n')}\n`) };
}

const inputsOf = (shown) => shown.match(/(?<=^\* \[)[^\]]+(?=\] += +)/gm).join(', ');
const lastCaseIn = (stdout) => stdout.split('Parameter Values:').at(-1).split('\n\n')[0];

test.each([
  ['FL100 250KCAS', 'with oat=-5C', 'Calibrated airspeed, Static temperature, Pressure altitude'],
  [
    'alt=10000 250KCAS',
    'with oat=-5C',
    'Calibrated airspeed, Static temperature, Pressure altitude',
  ],
  ['alt=10000 tas=250', 'mach=.9', 'Geopotential altitude, Mach number'],
  [
    'FL100 250KCAS oat=-5C',
    'with isadev=5 ps=700hPa',
    'Calibrated airspeed, Static pressure, Temperature offset',
  ],
  ['', 'with qc=300', undefined],
  ['alt=10000 tas=250', 'alt=30000', 'Geopotential altitude'],
])('after %s, %s is given %s', (first, change, inputs) => {
  const { stdout } = desk().typing([first, change].filter(Boolean));
  if (inputs) {
    expect([stdout.match(/^Case 2/gm), inputsOf(lastCaseIn(stdout))]).toEqual([['Case 2'], inputs]);
  } else expect(stdout).toMatch(/no case to change/);
});

test('--tunnel may follow the inputs on any day, and stays with the case when that is changed', () => {
  const { stdout } = desk().typing([
    'day hot',
    'p0=5atm t0=300K mach=2 --tunnel',
    'with mach=3',
    'pt=5atm ps=4atm',
  ]);
  // 300 K/(1 + 0.2 M²), in Rankine.
  expect(casesIn(stdout).map((shown) => shown['Static temperature'])).toEqual(['300.0', '192.9']);
  expect(stdout).toMatch(/This would work: pt=5atm ps=4atm --tunnel$/m);
});

test('a lone speed says what it keeps', () => {
  expect(desk().typing(['FL100 250KCAS oat=-5C', 'mach=.9']).stdout).toContain(
    'With hp 10000 ft and ts -5 C from case 1.',
  );
});

test('a flight level is still one after the day has changed, and option 2 asks for it first', () => {
  const { stdout } = desk().typing([
    'FL300 250KCAS',
    'constants',
    'offset',
    '20',
    '',
    'values',
    '',
    '',
    'compute',
  ]);
  expect(stdout).toMatch(/Pressure altitude \(ft\) \[30000\]: \nCalibrated/);
  expect(casesIn(stdout).map((shown) => shown['Mach number'])).toEqual(['0.668', '0.668']);
});

test('option 2 warns about a unit as the prompt does, and option 3 cautions as solve does', () => {
  const { stdout } = desk().typing(['select', 'mach', 'ps', '', 'values', '8', '1013', 'compute']);
  expect(stdout).toMatch(
    /1013\nCaution: 1013 is read as 1013 psf[^]*Case 1[^]*write 1013hPa[^]*not a perfect gas/,
  );
});

describe('a test card', () => {
  const POINTS = Array.from(
    { length: 10 },
    (_, point) => `FL50 ias=${60 + 10 * point} # point ${point + 1}`,
  );

  test('has its labels, calibration and day in the table, the CSV, the log, and again after resume', () => {
    const { typing, read, path, list } = desk();
    const { stdout } = typing([
      'calibration asi.csv',
      'day hot',
      'units aviation',
      ...POINTS,
      'cases cas,oat',
      'save',
      'save card.csv',
      'save card.csv',
    ]);
    // The hot day has 545.4 °R at 4,500 ft and 529.5 °R at 8,500 ft.
    expect(stdout).toMatch(/^ +4 {2}point 4 +95.00 +28.75$/m);
    expect(stdout).not.toContain('already exists');
    expect(list()).toEqual(['aro.dat', 'asi.csv', 'card.csv', 'log.csv']);
    expect(read('aro.dat')).toMatch(/^Calibration: asi.csv, 2 rows$[^]*^Case 4: point 4$/m);
    expect(rowsOf(read('card.csv'))[3]).toMatchObject({
      case: '4',
      label: 'point 4',
      'ias (kt)': '90',
      'cas (kt)': '95',
    });

    rmSync(path('asi.csv'));
    const resumed = typing(['ias=100 # =again', 'cases cas', 'save all.csv'], 'resume').stdout;
    expect(resumed).toMatch(/^ +10 {2}point 10 +155.0\n +11 {2}=again +105.0$/m);
    expect(rowsOf(read('all.csv'))[10].label).toBe("'=again");
  });

  test('is saved as Markdown, with its conditions and each caution once', () => {
    const { typing, read } = desk();
    const shared = ['calibration asi.csv', 'FL100 ias=100 # a|b', 'save one.md'];
    typing([...shared, 'day hot', 'FL100 M4', 'FL200 M4', 'save two.md']);
    expect(read('one.md')).toMatch(/^U.S. Standard Atmosphere, 1976; calibration asi.csv\n/);
    expect(markdownNames(read('one.md'))).toBe('case label hp ias mach cas tas qbar ts hd');
    expect(markdownCells(read('one.md'))[1].slice(0, 4)).toEqual([
      '1',
      'a\\|b',
      '10000.0',
      '100.0',
    ]);
    // The session's calibration does not apply to the two cases that have no indicated airspeed.
    expect(read('two.md')).toMatch(/^The day is not the same in every case/);
    expect(markdownCells(read('two.md')).map((row) => row.at(-1))).toEqual([
      'conditions',
      'standard day, cal asi.csv',
      'day hot, no cal',
      'day hot, no cal',
    ]);
    expect(read('two.md').match(/^.*Above 600 K/gm)).toEqual([
      'Caution: For cases 2 and 3: Above 600 K',
    ]);
  });

  test.each(['mine.md', 'mine.csv'])('stays a log when it was saved as %s', (name) => {
    const { typing, read } = desk();
    typing(['FL0 M.5', 'end', 'save', name]);
    typing(['FL0 M.6', `save ./${name}`, 'end', 'discard'], `resume ${name}`);
    expect(casesIn(read(name))).toHaveLength(2);
  });

  test('gets a caution when it is saved under the name of a workbook', () => {
    const { stdout } = desk().typing(['FL0 M.5', 'save card.xlsx']);
    expect(stdout).toContain("Caution: card.xlsx holds the session's log");
  });

  test('counts as unsaved after a CSV, and save asks before it replaces a file of another run', () => {
    const { typing, list, read } = desk({ 'aro.dat': 'mine' });
    const { stdout } = typing(['FL0 M.5', 'save card.csv', 'save', 'another']);
    expect([read('aro.dat'), list().filter((name) => name.endsWith('partial')).length]).toEqual([
      'mine',
      1,
    ]);
    expect(stdout).toMatch(/aro.dat already exists[^]*Your cases are kept/);
  });

  test('save writes every case to the file that was last saved', () => {
    const { typing, read, list } = desk({});
    typing(['FL0 M.5', 'save flight', 'FL10 M.5', 'save']);
    expect([list(), read('flight').match(/^Case \d/gm)]).toEqual([
      ['flight'],
      ['Case 1', 'Case 2'],
    ]);
  });

  test('a calibration applies only to the cases that are given ias, with its static error too', () => {
    const { stdout } = desk().typing(
      ['FL50 cas=100', 'FL50 ias=100', 'calibration none', 'FL50 ias=100'],
      '--calibration asi.csv --static-error',
    );
    const cases = casesIn(stdout);
    expect(
      cases.map((shown) => [
        shown['Indicated airspeed'],
        Number(shown['Calibrated airspeed']),
        shown['Pressure altitude'] === '5000.0',
      ]),
    ).toEqual([
      [undefined, 100, true],
      ['100.0', 105, false],
      ['100.0', 100, true],
    ]);
  });

  test('lines up under labels in any script', () => {
    const { stdout } = desk().typing(['FL0 M.5 # 巡航', 'FL0 M.6 # cruise', 'cases mach']);
    expect(stdout).toContain('   1  巡航      0.500\n   2  cruise    0.600\n');
  });

  test('says how many cases of an older log it leaves out', () => {
    const { typing, read, path } = desk();
    typing(['compute', 'compute', ...SAVE_AND_END]);
    writeFileSync(path('aro.dat'), read('aro.dat').replace(/^# .*\n/gm, ''));
    expect(typing(['FL0 M.5', 'cases mach'], 'resume').stdout).toMatch(
      /^ +3 +0.500\nLeft out: 2 resumed cases/m,
    );
  });
});

describe('a command', () => {
  test("runs in the session's units and day, and logs no case", () => {
    const { typing, list } = desk({ 'log.csv': FILES['log.csv'] });
    const { stdout } = typing([
      'units aviation',
      'day ISA+20',
      'batch log.csv --show oat',
      'hp=0..0:1 --show oat',
      'end',
      'discard',
    ]);
    expect(stdout).toMatch(/on a day of ISA\+20 K[^]*^10000,250,15.188,$[^]*^0,35,$/m);
    expect([stdout.includes('Case 1'), list()]).toEqual([false, ['log.csv']]);
  });

  test('calibrate makes a table that the session then uses', () => {
    const { typing } = desk({
      'card.csv': 'ias (kt),hp (ft),href (ft)\n100,2000,2010\n150,2310,2335\n',
    });
    const { stdout } = typing([
      'calibrate card.csv --save found.csv',
      'calibration found.csv --static-error',
      'hp=2310 ias=150',
    ]);
    expect(casesIn(stdout)[0]['Pressure altitude']).toBe('2335.0');
  });

  test('solve is the same as its inputs alone, whatever its flags', () => {
    const { typing, read } = desk();
    const { stdout } = typing([
      'solve FL100 250KCAS',
      'solve FL100 250KCAS --day hot --show tas # hot',
      ...SAVE_AND_END,
    ]);
    expect(Object.keys(casesIn(stdout)[1])).toEqual(['True velocity']);
    expect(read('aro.dat')).toMatch(/^Case 1$[^]*^Day: hot[^]*^Case 2: hot$[^]*Specific energy/m);
  });

  test.each([
    ['resume', /run "aerofcn resume" in your shell/],
    ['batch -', /reads its answers from standard input/],
    ['plot /dev/stdin --y a', /reads its answers from standard input/],
    ['batch nothing.csv', /no such file/],
    ['sweep mach=1 alt=0..1:1 --format cmp3', /binary/],
    ['sweep cas=100 alt=0..2k:1k', /This would work: sweep cas=100 alt=0..2000:1000$/m],
    ['swep', /Did you mean "sweep"/],
  ])('%s is refused, and the prompt returns', (line, cause) => {
    expect(desk().typing([line, 'end', 'discard'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(cause),
    });
  });
});

describe('no work is lost', () => {
  const SET = [
    'sets',
    'constant',
    'mach',
    'varying',
    'alt',
    'value',
    '0.8',
    'range',
    '0',
    '2000',
    '1000',
    'compute',
  ];
  const scratchIn = ({ list, path }) => path(list().find((name) => name.endsWith('partial')));

  test('a scratch log that is cut anywhere in its last case resumes with the whole ones', () => {
    const folder = desk({});
    folder.typing(['FL10 M.5', 'FL20 M.5', 'FL30 M.5']);
    const scratch = scratchIn(folder);
    const whole = readFileSync(scratch, 'utf8');
    const [start, stateLine] = [whole.indexOf('Case 3'), whole.lastIndexOf('# aerofcn')];
    for (const [length, kept] of [
      [start + 3, 2],
      [start + 400, 2],
      [stateLine + 5, 3],
      [whole.length - 40, 3],
    ]) {
      writeFileSync(scratch, whole.slice(0, length));
      expect(folder.typing(['FL40 M.5'], 'resume').stdout).toMatch(
        new RegExp(`cut short[^]*Resumed ${kept} cases`),
      );
      const again = folder.typing([], 'resume').stdout;
      expect([again.includes(`Resumed ${kept + 1} cases`), again.includes('cut short')]).toEqual([
        true,
        false,
      ]);
    }
  });

  test('with no name, resume skips a log that cannot be read and the stub of a copy', () => {
    const folder = desk({});
    folder.typing(['FL10 M.5', 'FL20 M.5', ...SAVE_AND_END]);
    folder.typing(['FL30 M.5'], 'resume');
    truncateSync(scratchIn(folder), 3000);
    writeFileSync(folder.path('aro.1-junk.partial'), 'no log\n\n');
    expect(folder.typing(['end', 'discard'], 'resume').stdout).toMatch(
      /junk.partial: it is not a log.*is skipped[^]*Resumed 2 cases from aro.dat/,
    );
  });

  test('constants that were edited before the first case are there after resume', () => {
    const { typing } = desk();
    expect(typing(['constants', 'gamma', '1.3']).stdout).toContain('Your settings are kept');
    expect(typing(['constants'], 'resume').stdout).toMatch(/\(gamma\) += +1.30000/);
    expect(typing([]).stdout).not.toMatch(/Once that run|Another aerofcn is running|still running/);
  });

  test('the log is not appended to a binary file, and its scratch file stays', () => {
    const folder = desk();
    folder.run('sweep mach=1 alt=0..1:1 --format cmp3 -o aroplt.dat');
    const before = folder.read('aroplt.dat', 'hex');
    expect(folder.typing(['compute', 'end', 'save', 'aroplt.dat', 'append']).stdout).toContain(
      'not plain text',
    );
    expect([
      folder.read('aroplt.dat', 'hex'),
      casesIn(readFileSync(scratchIn(folder), 'utf8')).length,
    ]).toEqual([before, 1]);
  });

  test('appended cases and sets continue the numbering, and the counts are for the whole file', () => {
    const { typing, read } = desk();
    typing(['FL10 M.5 # first', ...SET, '', ...SAVE_AND_END]);
    const { stdout } = typing(['FL20 M.5 # second', ...SET, '', ...SAVE_AND_END, 'append']);
    expect(stdout).toContain('Saved 2 cases and 2 multiple case sets');
    expect(read('aro.dat').match(/^(Case|Multiple|Set \d, Case 1).*/gm)).toEqual([
      'Case 1: first',
      'Multiple Case Set 1',
      'Set 1, Case 1',
      'Case 2: second',
      'Multiple Case Set 2',
      'Set 2, Case 1',
    ]);
    expect(typing(['cases hp'], 'resume').stdout).toMatch(
      /1 {2}first +1000.0\n +2 {2}second +2000.0/,
    );
  });

  test('the last set is charted after resume as it was computed, several parameters at once', () => {
    const { typing } = desk();
    const chartIn = ({ stdout }) =>
      /Calibrated airspeed and density ratio at[^]*?(?=Save it)/.exec(stdout)[0];
    const before = typing([
      ...SET,
      'plot',
      '5,sigma',
      'n',
      'value',
      '0.3',
      '',
      'day hot',
      ...SAVE_AND_END,
    ]);
    expect(chartIn(typing(['sets', 'plot', 'cas sigma'], 'resume'))).toBe(chartIn(before));
  });
});

test('the room for the extra digits of uncertain values costs `cases` no column', () => {
  const { stdout } = desk().typing(['FL100 250±2KCAS', 'FL350 M.8', 'alt=30000 M.8', 'cases']);
  // Four results and their four uncertainties fill 80 columns.
  expect(/^case .*/m.exec(stdout)[0].split(/ +/).toSorted()).toEqual(
    ['case', 'hp', 'mach', 'cas', 'alt', 'u_hp', 'u_mach', 'u_cas', 'u_alt'].toSorted(),
  );
});

test("`help` explains the prompt's own words, as well as the commands", () => {
  const { stdout } = desk().typing(['help undo', 'help with', 'help sweep']);
  expect(stdout).toMatch(/^undo: remove the last case[^]*^with: solve [^]*aerofcn sweep/m);
  expect(stdout).not.toContain('Unknown command');
});
