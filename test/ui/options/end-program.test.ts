import { describe, expect, test } from 'vitest';
import { menuIn } from '../../support/menu.js';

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
