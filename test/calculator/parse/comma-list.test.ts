import { expect, test } from 'vitest';
import { command } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';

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

// PowerShell passes an unquoted list to a program with spaces in place of its commas.
test.each([
  ['isadev=-20 0 20', 'isadev=-20,0,20'],
  ['cas=100 200 300', 'cas=100,200,300'],
  ['cas=100kt 200kt', 'cas=100kt,200kt'],
  ['tas=100 200', 'tas=100,200'],
])('a swept %s is read as %s', async (spaced, withCommas) => {
  const [one, other] = await Promise.all(
    [spaced, withCommas].map((word) => command(['sweep', word, 'hp=0..0:1'])),
  );
  expect([one.status, rowsOf(one.stdout).length > 1, one.stdout]).toEqual([0, true, other.stdout]);
});

test('two numbers that are read as one get a note about the thousands separator', async () => {
  expect((await command(['sweep', 'alt=100 200', 'mach=0..1:1'])).stderr).toMatch(
    /space is read as a thousands mark: 100200/,
  );
});

test.each(['solve', 'sweep'])(
  '%s rejects the "30 0" that PowerShell makes of 30,000',
  async (name) => {
    expect(await command([name, 'alt=30 0', 'mach=0.5'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('quotes'),
    });
  },
);
