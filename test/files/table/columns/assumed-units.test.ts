import { expect, test } from 'vitest';
import { batch } from '../../../support/log.js';

test('one refusal names every column that needs a unit', async () =>
  expect(await batch('ps,oat,rh,cas\n95000,12,0.6,100\n', 'rh=@rh')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/ps=@ps:Pa.*ts=@oat:C.*rh=@rh:fraction/),
  }));

test('one refusal names every column whose unit cannot be read', async () =>
  expect((await batch('hp (Fuss),cas (Knoten?)\n0,100\n')).stderr).toMatch(/hp=@hp:.*cas=@cas:/));
