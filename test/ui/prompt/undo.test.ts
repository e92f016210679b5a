import { describe, expect, test } from 'vitest';
import { lastValue, menuIn } from '../../support/menu.js';

const THREE = 'FL10 M.5 # a|FL20 M.5 # b|FL30 M.5 # c';
const SET = '8|1|mach|2|alt|3|0.8|4|0|1|1|5|';

const titlesIn = (log) => log.match(/^(Case .*|Day: \w+|Primary Constants|Multiple.*)/gm) ?? [];
const casesOf = (log) => titlesIn(log).filter((title) => title.startsWith('Case'));

describe('the log', () => {
  test.each([
    ['undo|undo|redo|redo', ['Case 1: a', 'Case 2: b', 'Case 3: c']],
    ['undo|undo|redo', ['Case 1: a', 'Case 2: b']],
    ['undo|FL40 M.5 # d|redo', ['Case 1: a', 'Case 2: b', 'Case 3: d']],
    ['undo 2|FL40 M.5 # d', ['Case 1: a', 'Case 3: c', 'Case 4: d']],
    ['undo 2|undo|FL40 M.5 # d', ['Case 1: a', 'Case 2: d']],
    ['undo 2|undo 3|redo', ['Case 1: a', 'Case 3: c']],
    ['undo 1|undo|redo|redo', ['Case 1: a', 'Case 2: b', 'Case 3: c']],
    [`${SET}|undo 3|undo 1`, ['Case 2: b']],
    [`undo|${SET}|redo`, ['Case 1: a', 'Case 2: b']],
    ['undo 4|undo 0|undo x|undo 1 2|redo 1', ['Case 1: a', 'Case 2: b', 'Case 3: c']],
  ])('after %s, on disk and after resume', async (lines, cases) => {
    const menu = menuIn();
    await menu.start(`${THREE}|${lines}`);
    expect(casesOf(menu.readScratch())).toEqual(cases);
    const [table, report] = await menu.resume('cases hp|save');
    expect(table.match(/^ +\d {2}[a-d] /gm)).toHaveLength(cases.length);
    expect(report).toContain(`Saved ${cases.length} case`);
    expect(casesOf(menu.read('aro.dat'))).toEqual(cases);
  });

  test('keeps the constants and the day that were listed with a removed case', async () => {
    const menu = menuIn({ 'day.csv': 'hp (ft),oat (C)\n0,30\n40000,-50\n' });
    await menu.start('day day.csv|FL0 M.5|FL100 M.5|FL100 M.5 --day hot|3|9|1|');
    await menu.resume('undo 1|undo 3|9|1|');
    expect(titlesIn(menu.read('aro.dat'))).toEqual([
      'Primary Constants',
      'Day: day',
      'Case 2',
      'Day: day',
      'Case 4',
    ]);
    // A quarter of the way from 30 °C to -50 °C is 10 °C, which is 509.7 °R.
    expect(lastValue(await menu.resume('3'), 'Static temperature')).toBe('509.7');
  });

  test('keeps other text in a file that it was appended to', async () => {
    const notes = 'Day: Monday\nCalm air.\n';
    const menu = menuIn({ 'aro.dat': notes });
    await menu.start('FL10 M.5|9|1||append');
    await menu.resume('undo|9|1|');
    expect(menu.read('aro.dat').replace(/^#.*\n/gm, '')).toBe(notes);
  });

  test('is shortened in place when the last case is undone, and keeps later settings', async () => {
    const menu = menuIn();
    await menu.start(THREE);
    await menu.resume('undo');
    const [scratch] = menu.list();
    await menu.resume('FL40 M.5|day ISA+10|undo');
    expect(menu.list()).toEqual([scratch]);
    expect(lastValue(await menu.resume('SL M.5'), 'Static temperature')).toBe('536.7');
  });
});

describe('the selected pair', () => {
  const speedAfter = async (lines) =>
    lastValue(await menuIn().start(`${lines}|3`), 'Calibrated airspeed');

  test.each([
    ['FL100 250KCAS|FL100 2500KCAS|undo', '250.0'],
    ['FL100 250KCAS|with 2500KCAS|3|undo|undo', '250.0'],
    ['FL100 250KCAS|FL100 260KCAS|FL100 270KCAS|undo|undo', '250.0'],
    ['FL100 250KCAS|FL100 2500KCAS|FL100 270KCAS|undo 2', '270.0'],
    ['FL100 250KCAS|FL100 2500KCAS|FL100 270KCAS|undo 2|undo', '250.0'],
    ['FL100 250KCAS|FL100 260KCAS|FL100 270KCAS|undo 2|redo|undo', '260.0'],
    ['FL100 250KCAS|FL100 260KCAS|undo|redo', '260.0'],
    ['FL100 250KCAS|FL100 260KCAS|2|||undo', '260.0'],
    ['FL100 250KCAS|FL100 260KCAS|undo|2||240|redo', '240.0'],
    ['FL100 250KCAS|ps=300 tas=900|day hot|undo', '250.0'],
    // Mach 0.5 at 10,000 ft is 276.8 KCAS. That condition was entered but never computed.
    ['2|10000|.5|FL200 2500KCAS|undo', '276.8'],
  ])('after %s has %s KCAS', async (lines, speed) => {
    expect(await speedAfter(lines)).toBe(speed);
  });

  test('keeps its parameters, so that option 2 asks the same questions', async () => {
    const answers = await menuIn().start('FL100 2500KCAS|undo|2||');
    // The menu starts at Mach 1 at sea level, which is 661.5 kt.
    expect(answers.slice(2, 4).join('')).toMatch(/altitude \(ft\) \[0\][^]*airspeed.*\[661\.4/);
  });

  test('goes back to the altitude of an aircraft at rest', async () => {
    const answers = await menuIn().start('FL100 M.5|mach=0 cas=0|FL300 M.5|undo|3');
    expect(lastValue(answers, 'Geopotential altitude')).toBe('10000.0');
  });

  test('goes back to values that have no solution', async () => {
    const answers = await menuIn().start('1|erase|ps|pt||2|800|900|FL100 M.5|undo|2||');
    expect(answers.slice(-3).join('')).toMatch(/\[800\][^]*\[900\]/);
  });
});

describe('option 4', () => {
  const titleAfter = async (lines) =>
    /Values \* \* \* +(.*)/.exec((await menuIn().start(`${lines}|4`)).at(-1))[1];

  test('still shows the values from option 2 after undo and redo', async () => {
    expect(await titleAfter('FL100 M.5 oat=0C|2|5000|.3|undo|redo')).toMatch(/^Values for/);
  });

  test('shows a new case that has the number of an undone case', async () => {
    const lines = 'FL100 M.5|FL200 M.5|1|erase|alt|cas||FL300 M.5|undo 2|undo|FL50 M.5 oat=0C';
    expect(await titleAfter(lines)).toBe('Case 2');
  });
});

test('a setting changed between undo and redo overrides the options of the case', async () => {
  const answers = await menuIn().start('FL100 M.5 --day hot|undo|day standard|redo|with M.5');
  expect(answers.at(-1)).toContain('overrides --day hot');
});
