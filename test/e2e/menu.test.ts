import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CASE_1, CASE_2, CASE_3 } from '../support/manual.js';
import { casesIn, rowsOf, workspace } from '../support/program.js';
import { runs } from '../support/reference.js';

const ALTITUDE = 'Geopotential altitude';
const QUIT = '9 2';

/** Runs the menu to a clean end, and gives its output and the cases in it. */
function session(answers, args) {
  const { status, stdout, stderr } = workspace().menu(`${answers} ${QUIT}`, args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { stdout, cases: casesIn(stdout) };
}

describe("the manual's cases", () => {
  test('Case 1 is shown digit for digit, in plain text, and saved with its constants', () => {
    const { menu, read, list } = workspace();
    const { status, stdout } = menu('2 30000 0.8 3 9 1 _');
    expect([status, casesIn(stdout), casesIn(read('aro.dat')), list()]).toEqual([
      0,
      [CASE_1],
      [CASE_1],
      ['aro.dat'],
    ]);
    expect(stdout).toMatch(
      /^Case 1\n.*\n\* \[Geopotential altitude\] += +30000.0 \(ft\)\n\* \[Mach number\]/m,
    );
    expect(stdout).toContain('Mach number [1]: 0.8\n');
    expect(stdout).toMatch(/^[ -~\n]+$/);
    expect(read('aro.dat')).toMatch(/Gas constant \(R\*\) += +1545.31812/);
  });

  test.each([
    ['converted from Case 1', '2 30000 0.8 3 5 21 y 22 1 7 10 20 3'],
    ['solved from its two rounded inputs', '5 21 y 22 1 7 10 20 2 15777.1 2.27828e6 3'],
  ])('Case 2, %s, agrees within 2e-5 or the printed rounding', (_, answers) => {
    const shown = session(answers).cases.at(-1);
    for (const [label, printed] of Object.entries(CASE_2)) {
      expect(Math.abs(shown[label] / printed - 1), label).toBeLessThan(2e-5);
    }
  });

  test('Case 3 is in scientific notation', () => {
    expect(session('6 2 2 150000 12 3').cases).toEqual([CASE_3]);
  });
});

test('Enter alone walks from selection to values to a case, starting at Mach 1 at sea level', () => {
  const { stdout, cases } = session('_ _ _ _ _ _ 4');
  expect(stdout.match(/(?<=Program Options Menu \* \* \* {2}\(default = )\d/g)).toEqual([
    '1',
    '2',
    '3',
    '1',
    '1',
  ]);
  expect(cases).toMatchObject([{ 'True velocity': '661.5' }, { [ALTITUDE]: '0.0' }]);
});

describe('option 1', () => {
  test('explains an invalid pair, and returns only with a valid one', () => {
    const { stdout } = session('1 19 20 5 7 20 13 3 20 2 _ _');
    expect(stdout).toContain('none is selected');
    expect(
      stdout.match(
        /Calibrated airspeed and impact pressure do not define a unique flight condition/g,
      ),
    ).toHaveLength(2);
    expect(stdout).toMatch(/True velocity \(knots\) \[661.47\d+\]: \nStatic pressure/);
  });

  test('lists pressure altitude only while there is an offset', () => {
    const { stdout, cases } = session('1 21 _ 7 20 20 18 1 21 5 20 2 250 10000 3 7 20 0 18 3');
    expect(stdout).toContain('"21" is not a choice. Enter 1 to 20.');
    expect(cases[0]).toMatchObject({
      [ALTITUDE]: '10719.1',
      'True velocity': '299.3',
      'Density altitude': '12268.5',
      'Temperature offset': '20.00',
    });
    expect([cases[1][ALTITUDE], Object.keys(cases[1]).length]).toEqual(['10000.0', 18]);
  });
});

test('option 2 refuses what is not a possible value, and echoes what it had to interpret', () => {
  const { stdout, cases } = session('2 abc 1e999 3e6 5kt 9144m -1 0,8 3');
  expect(stdout.match(/is not a number|out of range|unit of speed/g)).toHaveLength(5);
  expect(stdout).toContain('9144m\n  = 30000 (ft)');
  expect(cases).toEqual([CASE_1]);
});

describe('option 3', () => {
  test('lists the altitude ranges for a temperature, and disables the isothermal ranges', () => {
    const { stdout, cases } = session('1 2 14 20 2 0.8 411.7 3 2 5 3 _');
    expect(stdout).toMatch(/3 +65616.8 +to +154199.5 +rises +105071.5/);
    expect(stdout).toContain('"2" is not a choice. Enter 1, 3 or 5.');
    expect(cases.map((shown) => shown[ALTITUDE])).toEqual(['216450.8', '216450.8']);
  });

  test('lists several solutions, and defaults to the nearest', () => {
    const { stdout, cases } = session('2 50000 1 1 8 10 20 2 957.9 2.27828e6 3 _ 3 1');
    expect(stdout).toMatch(/2 +41000.7 \(ft\) +Mach 1.253\nSolution \[2\]/);
    expect(cases.map((shown) => shown[ALTITUDE])).toEqual(['41000.7', '30002.7']);
  });

  test('with no solution gives the reason, counts no case and changes no value', () => {
    const { stdout, cases } = session('1 8 13 20 2 900 1000 3 4 2 1100 _ 3');
    expect(stdout).toContain(
      'No solution. Total pressure 900 psf is below the static pressure, 1000 psf',
    );
    expect(stdout).toContain('have changed since these values were computed');
    expect(cases[0]).toMatchObject({ [ALTITUDE]: '0.0', 'Mach number': '1.000' });
    expect(stdout.match(/^Case \d/gm)).toEqual(['Case 1']);
  });

  test('at zero speed keeps the current altitude, and logs the caution', () => {
    const { menu, read } = workspace();
    menu('2 5000 1 1 2 3 20 2 0 0 3 9 1 _');
    expect(casesIn(read('aro.dat'))).toMatchObject([
      { [ALTITUDE]: '5000.0', 'Mach number': '0.000' },
    ]);
    expect(read('aro.dat')).toContain('Caution: Zero speed');
  });
});

test('option 5 converts a value or keeps its number, one by one and by set', () => {
  const { stdout, cases } = session('2 30000 0.8 3 5 2 1 5 1 13 3 _ 22 4 5 1 4 2 22 3 5 21 n 22 3');
  expect(stdout).toContain('Mach number is dimensionless');
  expect(cases[1]).toMatchObject({ [ALTITUDE]: '9.144', 'Static pressure': '0.2970' });
  // 9.144 nmi is in the isothermal layer; 9.144 m is 0.06 K colder than sea level.
  expect(cases.slice(2).map((shown) => [shown[ALTITUDE], shown['Static temperature']])).toEqual([
    ['9.144', '390.0'],
    ['9.144', '288.1'],
  ]);
});

describe('option 7', () => {
  test('changes a constant after refusing an impossible one, and resets it', () => {
    const { menu, read } = workspace();
    const { stdout } = menu('3 7 15 18 3 7 1 1 1.2 18 3 7 17 18 3 9 1 _');
    expect(stdout).toContain('must be a number greater than 1');
    expect(stdout).toMatch(/Sutherland's constant \(S\) += +110.40000 \(deg K\)/);
    // Tt = 518.67 (1 + (γ − 1)/2) at Mach 1.
    expect(casesIn(stdout).map((shown) => shown['Total temperature'])).toEqual([
      '622.4',
      '622.4',
      '570.5',
      '622.4',
    ]);
    expect(read('aro.dat').match(/^(Primary|Case \d)/gm)).toEqual([
      'Primary',
      'Case 1',
      'Case 2',
      'Primary',
      'Case 3',
      'Primary',
      'Case 4',
    ]);
  });

  test('changes nothing when Enter is the answer to every question', () => {
    const answers =
      [1, 2, 3, 4, 5, 6, 7, 12, 13, 14, 20].map((entry) => `${entry} _`).join(' ') +
      [8, 9, 10, 11].map((entry) => ` ${entry}${' _'.repeat(8)}`).join('');
    expect(session(`7 ${answers} 18 4`).stdout).not.toContain('Caution');
  });

  test('says where the layers no longer meet, and joins them', () => {
    const { stdout, cases } = session('7 7 2 9 540 _ 19 16 18 2 40000 1 3');
    expect(stdout).toMatch(
      /temperature jumps at the base of layer 2; pressure jumps at the base of layer 2. Entry 19/,
    );
    // 540 R less 6.5 K/km over 11 km.
    expect(stdout).toMatch(/2 +36089.2388451 +411.3000/);
    expect(cases[0]['Static temperature']).toBe('411.3');
  });

  test('refuses a 21st layer, and brings back layers that were removed', () => {
    const { stdout } = session('7 7 21 2 7 20 16 18');
    expect(stdout).toMatch(/from 1 to 20/);
    expect(stdout).toMatch(/8 +277230.97\d+ +337.7700 +0.0083153[^]* 20 +316601/);
  });

  test('refuses an altitude out of order at its own question, and keeps the entries before it', () => {
    const { stdout } = session('7 7 3 8 100 5000 4000 _ 16 18');
    expect(stdout).toMatch(/Layer 3 .*: 4000\n.*layer 3 must be above 5000 ft.\nLayer 3 /);
    expect(stdout).toMatch(/1 +100.0+ .*\n +2 +5000.0+ .*\n +3 +65616.79/);
  });

  test('saves constants that it and --model load', () => {
    const { menu } = workspace();
    const reynolds = ({ stdout }) => casesIn(stdout)[0]['Reynolds number'];
    menu(`7 4 10 21 _ 18 ${QUIT}`);
    expect(reynolds(menu(`7 22 missing.json 22 _ 18 2 30000 0.8 3 ${QUIT}`))).toBe('2.27828E+07');
    expect(reynolds(menu(`2 30000 0.8 3 ${QUIT}`, '--model constants.json'))).toBe('2.27828E+07');
  });
});

describe('option 8', () => {
  const MACH_SET = '8 1 1 2 2 3 30000 4 0.1 0.9 0.1';

  test('says what is missing, and clears a parameter that clashes', () => {
    const { stdout } = session('8 3 4 5 9 1 1 2 13 1 13 6 8');
    expect(stdout.match(/Still missing/g)).toHaveLength(4);
    expect(stdout).toMatch(
      /no set to plot[^]*no speed is given. The constant parameter is cleared[^]*cannot be both/,
    );
  });

  test('numbers its sets and cases, and logs them in order among the single cases', () => {
    const { menu, read } = workspace();
    const { stdout } = menu(`3 ${MACH_SET} 5 4 _ 0.1 _ 5 8 3 9 1 _`);
    expect(casesIn(stdout)[8]).toEqual(CASE_1);
    const set = Array.from({ length: 9 }, (_, i) => `Set 1, Case ${i + 1}`);
    expect(read('aro.dat').match(/^(Set \d, )?Case \d+/gm)).toEqual([
      'Case 1',
      ...set,
      'Set 2, Case 1',
      'Case 2',
    ]);
  });

  test('refuses a max below the min, a zero step and a 10,002nd case, and writes 10,001', () => {
    const { menu, run } = workspace();
    const { stdout } = menu(`8 1 2 2 1 3 0.8 4 0 -1 10001 0 1 4 4 _ 10000 1 6 _ _ 8 ${QUIT}`);
    expect(stdout).toMatch(
      /must not be below[^]*greater than zero[^]*10,002 cases[^]*10,001 of 10,001 cases solved/,
    );
    expect(casesIn(stdout)).toEqual([]);
    expect(rowsOf(run('export aroplt.dat').stdout)).toHaveLength(10_001);
  });

  test('writes each format, and replaces a file only after confirmation', () => {
    const { menu, read } = workspace({ 'aroplt.dat': 'old', kept: 'kept' });
    const { stdout } = menu(`${MACH_SET} 6 kept _ new _ 7 2 6 _ 2 y 7 3 6 c.csv n 8 ${QUIT}`);
    expect([read('kept'), read('new').slice(15, 20), casesIn(stdout).length]).toEqual([
      'kept',
      'cmp 3',
      9,
    ]);
    expect(read('aroplt.dat')).toMatch(/^ AeroFcn multiple case set 2 +\n/);
    expect(
      rowsOf(read('c.csv'))
        .map(({ mach }) => mach)
        .join(),
    ).toBe('0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9');
  });

  test('asks for the range once, keeps it, and reports what it skips', () => {
    const { stdout, cases } = session('8 1 2 2 14 3 1 4 210K 280K 35K 5 1 8');
    expect(stdout.match(/Altitude range \[/g)).toHaveLength(1);
    expect(stdout).toContain('Set 1, Case 1 skipped, at static temperature 378 R');
    // (288.15 K − T) / 6.5 K/km.
    expect(cases.map((shown) => shown[ALTITUDE])).toEqual(['21779.7', '4113.7']);
  });

  test('asks for the solution once, and follows it', () => {
    const { cases } = session('8 1 10 2 8 3 2.27828e6 4 957.9 967.9 10 5 2 8');
    expect(cases.map((shown) => Number(shown[ALTITUDE]) > 41000)).toEqual([true, true]);
  });

  test('plots the last set, and saves the chart', () => {
    const { menu, read } = workspace();
    const { stdout } = menu(`${MACH_SET} 5 9 5 y _ 8 ${QUIT}`);
    expect(stdout).toMatch(/Calibrated airspeed \(kt\)\n.*┤[^]*Mach number\n/);
    expect(read('aroplt.svg')).toContain('>Calibrated airspeed at geopotential altitude 30000 ft<');
  });

  test('plots a result that the set did not compute', () => {
    const { stdout } = workspace().menu(`${MACH_SET} 5 9 gravity n 8 ${QUIT}`);
    // At 30,000 ft, g = 32.1741 (1 − 30000/20855532)² = 32.08 ft/s².
    expect(stdout).toMatch(/Local gravity \(ft\/s2\)\n[^]*\b32 ┤[⠁-⣿]{20}/);
  });
});

describe('option 9', () => {
  test('has no default, can return, and leaves nothing when it does not save', () => {
    const { menu, list } = workspace();
    const { status, stdout } = menu('3 9 _ 3 9 2');
    expect([status, list()]).toEqual([0, []]);
    expect(stdout).toContain('There is no default. Enter 1 to 3.');
  });

  test('appends or overwrites only after confirmation', () => {
    const { menu, read } = workspace({ 'aro.dat': 'earlier work\n' });
    menu('3 9 1 _ 3');
    expect(read('aro.dat')).toMatch(/^earlier work\nPrimary[^]*Case 1/);
    menu('3 9 1 _ 2');
    expect(read('aro.dat')).toMatch(/^Primary/);
  });

  test('asks again after a name that cannot be written, and takes ~, spaces and accents', () => {
    const { menu, list } = workspace();
    const { stdout } = menu(['3', '9', '1', 'no/such.dat', '.', 'a\0b', '~/essai à 2.dat']);
    expect(stdout).toMatch(/its folder does not exist[^]*it is a folder[^]*not a file name/);
    expect(list()).toEqual(['essai à 2.dat']);
  });
});

test('at the end of the input the cases stay on disk, and the next start says where', () => {
  const { menu, list, read } = workspace();
  const { status, stdout } = menu('2 30000 0.8 3');
  const [scratch] = list();
  expect([status, scratch, casesIn(read(scratch))]).toEqual([
    1,
    expect.stringMatching(/^aro\..+\.partial$/),
    [CASE_1],
  ]);
  expect(stdout).toContain(`kept in ${scratch}`);
  expect(menu(QUIT).stdout).toContain(scratch);
  expect(list()).toEqual([scratch]);
});

test('answers saved on Windows, in UTF-16 and with no last line break, all arrive', () => {
  const { status, stdout } = workspace().run(
    '',
    Buffer.from('\ufeff2\r\n30000\r\n0.8\r\n3\r\n9\r\n2', 'utf16le'),
  );
  expect([status, casesIn(stdout)]).toEqual([0, [CASE_1]]);
});

test('random answers never crash it, hang it or show a NaN', () => {
  const small = fc.integer({ min: 1, max: 8 }).map(String);
  const odd = fc.constantFrom(
    '0',
    '-1',
    '0.5',
    '1e-9',
    '1e9',
    '1e300',
    '-1e300',
    '216.65K',
    '30,000',
    'y',
    'n',
    'q',
    'é\x1b[2J',
  );
  const answer = fc.oneof(
    { weight: 5, arbitrary: small },
    { weight: 3, arbitrary: fc.constant('') },
    { weight: 3, arbitrary: fc.integer({ min: 9, max: 22 }).map(String) },
    { weight: 2, arbitrary: odd },
  );
  let cases = 0;
  fc.assert(
    fc.property(fc.noBias(fc.array(answer, { minLength: 1500, maxLength: 1500 })), (answers) => {
      // Ending early would waste the rest of the answers.
      const lasting = answers.map((text, i) =>
        answers[i - 1] === '9' && /^[12]$/.test(text) ? '3' : text,
      );
      const { status, stdout, stderr } = workspace().run('', `${lasting.join('\n')}\n`);
      expect([status === 0 || status === 1, stderr]).toEqual([true, '']);
      expect(stdout.match(/.*(NaN|Infinity|undefined|null|[^\P{Cc}\n]).*/u)?.[0]).toBeUndefined();
      cases += casesIn(stdout).length;
    }),
    runs(12),
  );
  expect(cases).toBeGreaterThan(50);
});

// A step of 10 °C is one of 18 °R, whichever the set is in.
test.each([
  ['400 436 10C', [], ['400.0', '418.0', '436.0']],
  ['-40 -20 18R', ['--units', 'aviation'], ['-40.00', '-30.00', '-20.00']],
])("a set's step in another unit of temperature is a difference: %s", (steps, args, expected) => {
  const { cases } = session(`8 1 2 2 14 3 0.5 4 ${steps} 5 1 8`, args);
  expect(cases.map((values) => values['Static temperature'])).toEqual(expected);
});
