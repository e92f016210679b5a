import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createModel, solveAir } from '../../../src/index.js';
import { command } from '../../support/host.js';
import { between, conditionAt, runs, standardAir } from '../../support/reference.js';

const { constants } = createModel();

test("the field's temperature sets the day, on which a true altitude gives the altimeter's reading back", () => {
  fc.assert(
    fc.property(
      between(0, 3000),
      between(-300, 300),
      between(-50, 30),
      between(0, 5000),
      (fieldElevation, zero, offset, height) => {
        const trueAt = (reading) =>
          conditionAt(constants, reading + zero, 0, offset).geopotentialAltitude;
        const [found] = solveAir({
          geopotentialAltitude:
            fieldElevation + trueAt(fieldElevation + height) - trueAt(fieldElevation),
          fieldElevation,
          altimeterSetting: standardAir(constants, zero).P,
          fieldTemperature: standardAir(constants, fieldElevation + zero).T + offset,
        }).solutions;
        expect([found.indicatedAltitude, found.temperatureOffset]).toEqual([
          expect.closeTo(fieldElevation + height, 5),
          expect.closeTo(offset, 8),
        ]);
      },
    ),
    runs(100),
  );
});

test.each([
  ['hi=8000 elev=3000 qnh=1013 oat=-30C', 0, /^Caution: .*write tfield/],
  ['hi=3000 elev=3000 qnh=1013 oat=-30C', 0, /^$/],
  ['hi=8000 qnh=1013 oat=-30C', 0, /^$/],
  [
    'z=4000 elev=3000 qnh=1013 oat=-30C --show hi',
    2,
    /This would work: .* tfield=-30C --show hi$/m,
  ],
  ['hi=8000 qnh=1013 tfield=-30C', 2, /needs the field elevation/],
  ['elev=0 qnh=1013 tfield=0C isadev=5', 2, /restates/],
  ['elev=0 qnh=1013 tfield=0C --day hot', 2, /tfield cannot be given as well/],
  ['hi=900 elev=0 qnh=1013 tfield=0C oat=-2C', 2, /tfield cannot be given as well/],
  ['elev=0 qnh=1013 tfield=15', 2, /If it is in C[^]*offset .* out of range/],
])('%s is exit %d', async (line, status, text) =>
  expect(await command(line)).toMatchObject({ status, stderr: expect.stringMatching(text) }),
);
