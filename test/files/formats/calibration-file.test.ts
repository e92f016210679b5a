import { expect, test } from 'vitest';
import { folderWith } from '../../support/host.js';

async function casAt60(table, more = '') {
  const { status, stdout, stderr } = await folderWith({ table }).run(
    `hp=0 ias=60 --calibration table --json ${more}`,
  );
  return status === 0 ? JSON.parse(stdout).solutions[0].calibratedAirspeed : stderr;
}

const FLAPS = 'Flaps,KIAS,KCAS\nUp,50,54\n,70,71\n30,40,46\n,80,81\n';

test.each([
  ['runs across', 'KIAS,50,70,90\nKCAS,54,71,89\n', '', 62.5],
  ['runs across among spaces', 'FLAPS UP\nIndicated airspeed 50 70\nKCAS 54 71\n', '', 62.5],
  ['runs across in Markdown', '| KIAS | 50 | 70 |\n|---|---|---|\n| KCAS | 54 | 71 |\n', '', 62.5],
  ['has one-word headings', 'Indicated,Calibrated\n50,54\n70,71\n', '', 62.5],
  ['runs across with one-word headings', 'Indicated,50,70\nCalibrated,54,71\n', '', 62.5],
  ['has flaps', FLAPS, '--config up', 62.5],
  ['has flaps', FLAPS, '--config 30', 63.5],
  ['has one configuration', 'config,ias,cas\nclean,50,54\nclean,70,71\n', '', 62.5],
])('a table that %s is read', async (_, table, more, cas) =>
  expect(await casAt60(table, more)).toBeCloseTo(cas, 9),
);

test.each([
  [FLAPS, '', /"Up" and "30". Choose one, as in --config Up/],
  ['Flaps,KIAS,KCAS\n10,45,50\n30,40,46\n30,80,81\n', '', /as in --config 30/],
  [FLAPS, '--config 10', /No row has the configuration "10".*"Up" and "30"/],
  ['ias,cas\n50,54\n70,71\n', '--config up', /no column of flaps/],
  ['IAS,Error\n50,-4\n70,-1\n', '', /sign of an error is ambiguous/],
  [
    'KIAS,50,70\nKCAS,54,71\nKIAS,40,80\nKCAS,46,81\n',
    '',
    /several columns.*export table ias=@COL/,
  ],
  ['KIAS,True\n50,54\n70,71\n', '', /export table ias=@KIAS cas=@COLUMN:kt/],
])('error %# names the cause', async (table, more, cause) =>
  expect(await casAt60(table, more)).toMatch(cause),
);

test('--config needs a calibration', async () => {
  expect((await folderWith().run('hp=0 ias=60 --config up')).stderr).toMatch(/needs a --calibr/);
});

test('a row without both speeds is counted', async () => {
  const table = 'KIAS,50,70,90\nKCAS,54,71,---\n';
  const { stderr } = await folderWith({ table }).run('hp=0 ias=60 --calibration table');
  expect(stderr).toContain('Skipped 1 row without both speeds.');
});

const LABELLED = 'config,KIAS,KCAS\napproach,50,54\nclimb,70,71\ncruise,100,98\n';

test('a label that differs on every row is not a configuration', async () => {
  const { stderr } = await folderWith({ LABELLED }).run('hp=0 ias=60 --calibration LABELLED');
  expect(stderr).toContain('all the rows are used');
  expect(await casAt60(LABELLED)).toBeCloseTo(62.5, 9);
  expect(await casAt60(LABELLED, '--config climb')).toContain('Remove --config');
  expect(await casAt60(`${LABELLED}Cruise,120,117\n`)).toContain('Choose one');
});

test.each([
  ['an empty twin', 'KIAS,cas,KCAS\n50,,54\n70,,71\n'],
  ['text under a similar heading', 'KIAS,KCAS,Calibrated by\n50,54,JC\n70,71,JC\n'],
  ['an indicated altitude', 'Indicated altitude,KIAS,KCAS\n1000,50,54\n1010,70,71\n'],
])('a table with %s is read', async (_, table) =>
  expect(await casAt60(table)).toBeCloseTo(62.5, 9),
);

test('an indicated altitude is never taken for the indicated airspeed', async () => {
  expect(await casAt60('Indicated altitude,KCAS\n50,54\n70,71\n')).toContain('ias=@COLUMN');
});

test('columns that are known only by their first word are reported', async () => {
  const table = 'Indicated (mph),Calibrated (mph)\n50,54\n70,71\n';
  const { stderr } = await folderWith({ table }).run('hp=0 ias=60 --calibration table');
  expect(stderr).toContain('Using ias from "Indicated (mph)" in mph and cas from "Calibrated');
});

test('an unknown unit does not suggest an argument that only a log can take', async () =>
  expect(await casAt60('ias (kt),cas (cal knots)\n50,54\n70,71\n')).toMatch(
    /Unknown unit "cal knots"[^@]*Correct the unit in the file\.\n$/,
  ));
