import { expect, test } from 'vitest';
import { adviseAdding } from '../../../src/calculator/present/missing-input.js';
import { ALL_PARAMETERS, PARAMETER } from '../../../src/core/quantities/parameters.js';
import { command } from '../../support/host.js';

test.each([
  ['elev=2500 oat=30C --show hd', 'which is missing. Add qnh, for example qnh=29.92.'],
  ['hi=7500 --show hp', 'which is missing. Add qnh, for example qnh=29.92.'],
  ['cas=250', 'Add an altitude, for example hp=10000.'],
  ['isadev=10', 'Add an altitude, for example hp=10000.'],
  ['sweep cas=100..200:50', 'Add an altitude, for example hp=10000.'],
  ['hp=5000 --show tas', 'Add cas or mach, for example cas=250.'],
  ['hp=5000 --show hi', 'Add qnh, for example qnh=29.92.'],
  ['ps=900hPa --show qnh', 'Add elev or hi, for example elev=2500.'],
  ['hp=5000 oat=10C --show dew', 'Add rh, for example rh=40%.'],
  ['z=4000 qnh=1013 tfield=-30C', 'Add elev, for example elev=2500.'],
  ['z=4000 tfield=-30C', 'are missing. Add qnh and elev, for example qnh=29.92 elev=2500.'],
  ['p0=2bar t0=300K --tunnel', 'Add mach or ps, for example mach=0.8.'],
  ['p0=2bar M2 --tunnel --show re', 'Add tt, for example tt=300K.'],
  ['M2 tas=500m/s --tunnel --show re', 'Add ps, for example ps=900hPa.'],
  ['ps=29.149inHg qnh=29.997inHg --show elev', '--show hi gives this altitude.'],
])('%s is refused with "%s"', async (line, advice) => {
  expect(await command(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test('every input that a quantity depends on has an example', () => {
  const companions = ALL_PARAMETERS.flatMap(({ needs = [], needsOneOf = [], derived }) => [
    ...needs,
    ...needsOneOf,
    ...(derived?.from ?? []),
  ]);
  for (const key of companions.filter((one) => one in PARAMETER)) {
    expect(adviseAdding([key], 'and')).toMatch(
      new RegExp(`for example ${PARAMETER[key].name}=\\d`),
    );
  }
});

test('two inputs that both give the altitude are named, and no speed is asked for', async () => {
  expect((await command('alt=5000 ps=850hPa cas=120')).stderr).toMatch(
    /altitude and static pressure both specify the altitude, so only one of alt and ps can be given\.\n$/,
  );
});
