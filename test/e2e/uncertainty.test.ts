import { expect, test } from 'vitest';
import { rowsOf, workspace } from '../support/program.js';
import { terminal } from '../support/terminal.js';

const linesOf = (...lines) => `${lines.join('\n')}\n`;
const amountsOf = (label, text) =>
  [...text.matchAll(new RegExp(`${label}\\]? += +\\S+(?: ± (\\S+))?`, 'g'))].map(
    ([, amount]) => amount,
  );

test('with and resume keep the uncertainties, and the log has them', () => {
  const { run, read } = workspace();
  const first = run(
    '',
    linesOf(
      'hp=0 cas=100±2 oat=15C --uncertainty oat=1K',
      'with hp=1000',
      '120KCAS',
      'with --uncertainty cas=5%',
      'save aro.dat',
      '9',
      '2',
    ),
  );
  expect(amountsOf('Calibrated airspeed', first.stdout)).toEqual(['2.0', '2.0', '2.0', '6.0']);
  expect(amountsOf('Static temperature', read('aro.dat'))).toEqual(['1.8', '1.8', '1.8', '1.8']);

  const second = run(
    'resume aro.dat',
    linesOf('with cas=200', 'with cas=200±0', 'hp=0 cas=100', 'save card.csv', '9', '2'),
  );
  expect(amountsOf('Calibrated airspeed', second.stdout)).toEqual(['10', undefined, undefined]);
  expect(rowsOf(read('card.csv')).map((row) => [row['u_cas (kt)'], row['u_ts (R)']])).toEqual([
    ...['2', '2', '2', '6', '10', '0'].map((amount) => [amount, '1.8']),
    ['', ''],
  ]);
});

test('an altitude that was read as hp keeps its uncertainty when it is typed again', () => {
  const { stdout } = workspace().run(
    '',
    linesOf('alt=0±30 cas=100 oat=15C', 'with alt=500', '9', '2'),
  );
  expect(amountsOf('Pressure altitude', stdout)).toEqual(['30', '30']);
});

test('option 2 takes one, which options 3 and 4 show and a resume keeps', () => {
  const { menu } = workspace();
  const first = menu('2 30000±100 0.8 3 4 2 20000 _ 9 1 _');
  expect(amountsOf('Geopotential altitude', first.stdout)).toEqual(['100', '100']);
  expect(menu('3 9 2', 'resume aro.dat').stdout).toMatch(/20000\.0 ± 100/);
});

test('a case, its budget and the tables fit 80 columns', async () => {
  const folder = workspace({ 'log.csv': 'hp (ft),cas (kt)\n0,100\n' });
  const screen = terminal(folder, { rows: 100 });
  const lines = [
    'ps=465.6±0.3hPa qc=120.4±0.2hPa tt=270±0.5K',
    'with --show pt --budget',
    'cases pt',
    'hp=0..1000:1000 cas=100±2',
    'batch log.csv --uncertainty cas=2kt',
    '9',
    '2',
  ];
  screen.type(lines.map((line) => `${line}\r`).join(''));
  expect(await screen.ended).toBe(0);
  expect(screen.history()).toMatch(
    /= 465\.60 ± 0\.30 \(hPa\)[^]*budget[^]*pt +\*0\.63[^]*pt +u_pt[^]*u_hp +u_cas[^]*line.* u_mach/,
  );
  expect(screen.hasOverflowed()).toBe(false);
  const rowsInTwoUnits = screen
    .history()
    .match(/^.{27,28} = .* = .*$/gm)
    .slice(0, 13);
  for (const sign of ['=', '±', '(']) {
    expect(new Set(rowsInTwoUnits.map((row) => row.lastIndexOf(sign))).size, sign).toBe(1);
  }
});

test("the log has the chosen solution's own figures, whatever was shown", () => {
  const { run, read } = workspace();
  run('', linesOf('ts=250±1K M.8 --show tas', '3', 'ts=217±1K M.8 --show tas', '3', '9', '1', ''));
  // One kelvin is 1/2.8 km in the third range. Near 217 K solutions vanish.
  expect(amountsOf('Geopotential altitude', read('aro.dat'))).toEqual(['1200', undefined]);
  expect(amountsOf('True velocity', read('aro.dat'))).toEqual(['0.99', '1.1']);
});

test('option 4 shows no old figures once option 2 has changed only an uncertainty', () => {
  const { stdout } = workspace().menu('2 30000±100 0.8 3 2 30000±500 _ 4 9 2');
  expect(amountsOf('Geopotential altitude', stdout)).toEqual(['100', undefined]);
});
