import { expect, test } from 'vitest';
import { command } from '../../support/host.js';

test.each([
  ['elev=400 18/14 A3001', 'oat=18C dew=14C'],
  ['M02/M05 elev=400 A3001', 'oat=-2C dew=-5C'],
  ['elev=400 Q1013 05/M00', 'oat=5C dew=0C'],
  ['elev=400 Q1013 temp=21/M03', 'oat=21C dew=-3C'],
])("the METAR's temperatures in %s are refused with %s", async (line, inputs) => {
  expect(await command(line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`write ${inputs}.`),
  });
});
