// What a case keeps of its line, `undo`, and the files that may change under a run.
import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { casesIn, rowsOf, workspace } from '../support/program.js';
import { PATIENCE } from '../support/terminal.js';

function desk(files = {}) {
  const folder = workspace(files);
  const scratches = () => folder.list().filter((name) => name.endsWith('partial'));
  return {
    ...folder,
    scratches,
    typing: (lines, args = '') => folder.run(args, `${lines.join('\n')}\n`),
  };
}

const speedsIn = (text) => casesIn(text).map((shown) => shown['True velocity']);
const titlesIn = (log) => log.match(/^(Case .*|Day: \w+|Primary Constants|Multiple.*)/gm);
const SET = ['8', '1', 'mach', '2', 'alt', '3', '0.8', '4', '0', '1', '1', '5', ''];

describe('with', () => {
  test('names the options that it keeps, and those that a setting has replaced', () => {
    const { stdout } = desk().typing([
      'FL100 M.5 --day hot --length 3',
      'with M.5',
      'day standard',
      'with M.5',
    ]);
    // Half the speed of sound at 10,000 ft, on the hot day and on the standard one.
    expect(speedsIn(stdout)).toEqual(['332.3', '332.3', '319.2']);
    expect(stdout).toMatch(
      /With hp 10000 ft, --day hot and --length 3ft from case 1[^]*after case 2 overrides --day hot/,
    );
  });

  test('keeps a day whose file has gone, through resume, and stores it once', () => {
    const { typing, path, read } = desk({ 'day.csv': 'hp (ft),oat (C)\n0,30\n40000,-50\n' });
    const before = typing([
      'FL100 M.5 --day day.csv',
      'FL0 M.5',
      'FL100 M.5 --day day.csv',
      'save',
    ]);
    rmSync(path('day.csv'));
    expect(speedsIn(typing(['with M.5'], 'resume').stdout)).toEqual([speedsIn(before.stdout)[0]]);
    expect(read('aro.dat').match(/"levels"/g)).toHaveLength(1);
  });
});

test('option 3 says that its pair is not the last case, unless the pair has been worked on since', () => {
  const { stdout } = desk().typing([
    'FL200 300KCAS ISA+15',
    '3',
    '3',
    'undo',
    '3',
    'FL0 M1 ISA+1',
    '2',
    '',
    '',
    '3',
  ]);
  expect(stdout.match(/The selected pair.*/g)).toEqual([
    'The selected pair is alt 0 ft, mach 1. It differs from the inputs of case 1.',
  ]);
});

test('a last column says how cases differ, on the screen and in CSV, and only if they do', () => {
  const { typing, read } = desk({ 'asi.csv': 'KIAS,KCAS\n50,55\n150,155\n' });
  const { stdout } = typing([
    ...['FL100 M.5', 'with oat=0C', 'save same.csv'],
    ...['FL100 M.5 --day hot', 'with --length 3ft', 'cases tas'],
    ...['calibration asi.csv', 'day ISA+5', 'FL100 ias=100', 'save card.csv'],
  ]);
  expect(read('same.csv')).toMatch(/^.*,note\n/);
  expect(stdout).toMatch(/tas {2}conditions\n[^]* 332.3 {2}day hot, length 3 ft$/m);
  expect(rowsOf(read('card.csv')).map((row) => row.conditions)).toEqual([
    'standard day, no cal',
    // The standard has −4.812 °C at 10,000 ft.
    'ISA+4.81 K, no cal',
    'day hot, no cal',
    'day hot, length 3 ft, no cal',
    'ISA+5 K, cal asi.csv',
  ]);
});

describe('undo', () => {
  test('leaves the log as if the cases had never been, and can be repeated', () => {
    const { typing, read, scratches } = desk();
    const { stdout } = typing([
      'FL10 M.5',
      'FL20 M.5 --day hot # slip',
      'FL30 M.5 --length 1m',
      'undo',
      'undo',
      'FL40 M.5 # good',
    ]);
    expect(stdout).toMatch(/Removed case 3: [^]*Removed case 2 \(slip\): hp 2000 ft, mach 0.5\./);
    expect(scratches().map((name) => titlesIn(read(name)))).toEqual([
      ['Primary Constants', 'Case 1', 'Case 2: good'],
    ]);
  });

  test('takes a saved case out of the next save, also after resume', () => {
    const { typing, read } = desk();
    typing(['FL10 M.5', 'FL20 M.5', 'save']);
    expect(typing(['undo', 'save', 'cases hp'], 'resume').stdout).toMatch(
      /aro.dat still contains it until you save again[^]* 1 +1000.0\n\n/,
    );
    expect(titlesIn(read('aro.dat'))).toEqual(['Primary Constants', 'Case 1']);
  });

  test('stops at a set, and with no case', () => {
    expect(desk().typing(['undo', 'FL10 M.5', ...SET, 'FL20 M.5', 'undo', 'undo']).stdout).toMatch(
      /no case to undo[^]*Removed case 2[^]*a set cannot be undone.*"undo 1"/,
    );
  });
});

describe('no work is lost', () => {
  async function running(folder, lines, last) {
    const run = folder.start('');
    run.child.stdin.write(`${lines.join('\n')}\n`);
    await vi.waitFor(() => expect(run.stdout).toMatch(last), PATIENCE);
    return run;
  }
  const keptCases = ({ scratches, path }) =>
    scratches().map((name) => casesIn(readFileSync(path(name), 'utf8')).length);

  test('when a command replaces the saved log, whose name then needs confirmation', () => {
    const folder = desk();
    const { stdout } = folder.typing([
      'FL10 M.5',
      'save',
      'sweep alt=0..1:1 -o aro.dat --force',
      'save',
    ]);
    expect(stdout).toMatch(/aro.dat has been changed or removed[^]*aro.dat already exists/);
    expect(keptCases(folder)).toEqual([1]);
  });

  test('when the saved log goes while option 9 waits, though the answer is not to save', async () => {
    const folder = desk();
    const run = await running(folder, ['FL10 M.5', 'save', '9'], /End Program Menu[^]*Option: $/);
    writeFileSync(folder.path('aro.dat'), 'another run');
    run.child.stdin.end('2\n');
    expect([await run.ended, keptCases(folder)]).toEqual([0, [1]]);
    expect(run.stdout).toContain('Your work has been written again to');
  });

  test.each([
    ['removed', rmSync],
    ['cut', (path) => truncateSync(path, 10)],
  ])('when the scratch log is %s before Ctrl-C', async (_, spoil) => {
    const folder = desk();
    const run = await running(folder, ['FL10 M.5', 'FL20 M.5'], /Case 2[^]*Option \[1\]: $/);
    spoil(folder.path(folder.scratches()[0]));
    run.child.kill('SIGINT');
    expect([await run.ended, keptCases(folder)]).toEqual([130, [2]]);
    expect(run.stdout).toContain(`Your cases are kept in ${folder.scratches()[0]}`);
  });

  test('after a crash, save goes to the file of the last save only if that is still ours', () => {
    const { typing, read, path, list } = desk();
    typing(['FL10 M.5', 'save run #2.dat', 'FL20 M.5']);
    typing(['save', 'FL30 M.5'], 'resume');
    expect([casesIn(read('run #2.dat')).length, list().includes('aro.dat')]).toEqual([2, false]);
    writeFileSync(path('run #2.dat'), 'another run');
    typing(['save'], 'resume');
    expect([read('run #2.dat'), casesIn(read('aro.dat')).length]).toEqual(['another run', 3]);
  });
});

test.each([
  ['hd', /Density altitude \(hd\): .*\nFor example: elev=5434 qnh=30.12 oat=32C/],
  ['density altitude', /For example: elev=5434/],
  ['/dew', /Dew point \(dew\)\n {2}elev=/],
  ['gamma=1.3', /\(gamma\) is a constant, not an input. Change it with option 7/],
])('%s from a pipe is answered, and the prompt returns', (line, answer) => {
  expect(desk().typing([line, '9', '2'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(answer),
  });
});
