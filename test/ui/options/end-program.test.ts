import { describe, expect, test } from 'vitest';
import { menuIn } from '../../support/menu.js';

describe('a log that is appended with save', () => {
  const titlesIn = (log) => log.match(/^Case .*/gm);
  async function appended(lines) {
    const menu = menuIn();
    await menu.start('FL10 M.5 # a|9|1|');
    const first = menu.read('aro.dat');
    await menu.start(`FL20 M.5 # b|save|3|${lines}`);
    return { menu, first };
  }

  test.each([
    ['FL30 M.5 # c|save', ['Case 1: a', 'Case 2: b', 'Case 3: c']],
    ['FL30 M.5 # c|9|1|', ['Case 1: a', 'Case 2: b', 'Case 3: c']],
    ['undo|FL30 M.5 # c|save|save', ['Case 1: a', 'Case 2: c']],
    ['undo|save', ['Case 1: a']],
  ])('has only its own part replaced by %s', async (lines, titles) => {
    const { menu, first } = await appended(lines);
    const saved = menu.read('aro.dat');
    expect([saved.startsWith(first), titlesIn(saved), menu.list()]).toEqual([
      true,
      titles,
      ['aro.dat'],
    ]);
    expect((await menu.resume('cases hp'))[0].match(/^ +\d {2}[abc] /gm)).toHaveLength(
      titles.length,
    );
  });

  test('keeps the earlier cases when it is saved after a crash', async () => {
    const { menu } = await appended('FL30 M.5 # c');
    await menu.resume('save');
    expect(titlesIn(menu.read('aro.dat'))).toEqual(['Case 1: a', 'Case 2: b', 'Case 3: c']);
  });
});

describe('option 9', () => {
  const noteAfter = async (lines) => (await menuIn().start(`FL0 M.5|save|${lines}|9`)).at(-1);

  test.each(['undo', 'undo|FL10 M.5'])(
    'after %s says that the file has the case',
    async (lines) => {
      expect(await noteAfter(lines)).toContain('aro.dat still contains 1 undone case');
    },
  );

  test.each(['undo|redo', 'undo|save', 'FL10 M.5|undo'])('after %s does not', async (lines) => {
    expect(await noteAfter(lines)).toMatch(/^(?![^]*undone)[^]*End Program Menu/);
  });

  test('still says so after a crash', async () => {
    const menu = menuIn();
    await menu.start('FL0 M.5|FL10 M.5|save|undo 1');
    expect((await menu.resume('9'))[0]).toContain('aro.dat still contains 1 undone case');
  });
});

test.each([
  ['9|1|', 'To continue from aro.dat, run: aerofcn resume'],
  ['save|9|2', 'To continue from aro.dat, run: aerofcn resume'],
  ['9|1|flight.dat', 'To continue from flight.dat, run: aerofcn resume flight.dat'],
  ['9|2', undefined],
])('the closing message after %s is %s', async (lines, message) => {
  const answers = await menuIn().start(`FL0 M.5|${lines}`);
  expect(answers.at(-1).match(/^To continue.*/m)?.[0]).toBe(message);
});

test('appending to an edited log keeps the scratch log, because resume refuses that log', async () => {
  const first = menuIn();
  await first.start('FL100 M.5|9|1|');
  const menu = menuIn({ 'aro.dat': first.read('aro.dat').replace('Case 1', 'Case 1: edited') });
  const closing = (await menu.start('FL200 M.5 # new|9|1||append')).at(-1);
  expect(menu.read('aro.dat')).toContain('Case 2: new');
  expect(menu.readScratch()).toContain('Case 1: new');
  expect(closing).toMatch(/cannot read aro\.dat[^]*\.partial/);
  expect(closing).not.toContain('To continue from');
});
