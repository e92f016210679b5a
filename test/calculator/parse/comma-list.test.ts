import { expect, test } from 'vitest';
import { command } from '../../support/host.js';

test.each([
  ['isadev=-20,20 cas=250', '-20.2', 'isadev=-20 isadev=20'],
  ['qbar=200,300', '200300', 'qbar=200 qbar=300'],
  ['cas=80,90kt', '80.9', 'cas=80kt cas=90kt'],
  ['cas=80,90±2', '80.9', 'cas=80±2 cas=90±2'],
  ['ISA-20,20 cas=250', '-20.2', 'isadev=-20 isadev=20'],
])('in a sweep, %s is read as %s, with a caution that shows "%s"', async (line, value, list) => {
  expect(await command(`sweep ${line} hp=0..1000:1000 --show tas`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(`^Caution: .* mark: ${value}\\. For a list, write ${list}\\.\n`),
  });
});

test.each([
  'alt=30,000 mach=0.5..0.6:0.1',
  'alt=2,500ft mach=0.5..0.6:0.1',
  'mach=0,8 alt=0..1000:1000',
  'isadev=-0,5 hp=0..1000:1000',
  'mach=0.5 alt=1,200..2,400:600',
])('sweep %s gets only a note', async (line) => {
  expect((await command(`sweep ${line}`)).stderr).toMatch(/^(In .* repeat the name\.\n)+$/);
});

test.each([
  ['hp=1000,2000 cas=100', /For a list, write hp=1000 hp=2000\.\n$/],
  ['hp=0,5000 cas=80,90', /For a list, write hp=0 hp=5000 cas=80 cas=90\.\n$/],
  ['hp=30,000 cas=100', /needs one range or two, such as \S+\n$/],
])('sweep %s has nothing that varies, and is refused with %s', async (line, advice) => {
  expect(await command(`sweep ${line}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(advice),
  });
});
