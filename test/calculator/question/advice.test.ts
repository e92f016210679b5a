import { expect, test } from 'vitest';
import { command } from '../../support/host.js';
import { workspace } from '../../support/program.js';

const suggestionIn = (stderr) => /This would work: aerofcn (.*)/.exec(stderr)?.[1];

test.each([
  ['pressure=915mbar altitude=930m --show qnh', 'solve pressure=915mbar elev=930m --show qnh'],
  ['--alt 30000 --mach 0.8', 'solve alt=30000 mach=0.8'],
  ['alt=30000,mach=0.8', 'solve alt=30000 mach=0.8'],
  ['alt=30k mach=0.8', 'solve alt=30000 mach=0.8'],
  ['alt=0..30k:10k', 'sweep alt=0..30000:10000'],
  ['z=5000 oat=15C', undefined],
  [
    'z=4000 elev=3000 tfield=-30C --show hi',
    'solve z=4000 elev=3000 tfield=-30C qnh=29.92inHg --show hi',
  ],
  ['z=4000 qnh=1013 tfield=-30C --show hi', 'solve z=4000 qnh=1013 tfield=-30C elev=0 --show hi'],
  [
    'z=4000 elev=3000 qnh=1013 oat=-30C --show hi',
    'solve z=4000 elev=3000 qnh=1013 tfield=-30C --show hi',
  ],
  ['alt=4000 elev=3000 ISA-30 --show hi', 'solve z=4000 elev=3000 ISA-30 qnh=29.92inHg --show hi'],
  ['hp=5000 tat=25C cas=150 rh=60 --show tas', undefined],
  ['hi=5000 qnh=1013 tat=25C kias=150 --day cold', 'solve hi=5000 qnh=1013 tat=25C kias=150'],
  ['p0=2bar t0=300K tas=250m/s --tunnel', 'solve pt=2bar t0=300K tas=250m/s --tunnel'],
  ['p0=2bar t0=300K tas=500m/s --tunnel', undefined],
  // 250 kt at 10,000 ft is Mach 0.45227, and 100 kt there Mach 0.18.
  ['hp=10000 cas=250 oat=0C mach=0.452', 'solve hp=10000 cas=250 oat=0C'],
  ['hp=10000 cas=250 oat=0C mach=0.4540', undefined],
  ['hp=10000 cas=400 oat=0C mach=1', undefined],
  ['sweep hp=10000 cas=250..260:10 oat=0C mach=0.452', undefined],
  ['alt=30000 --show tas', 'solve alt=30000 mach=0.5 --show tas'],
  ['ias=120', 'solve ias=120 alt=0'],
  ['--alt 30000 --mach 800', undefined],
])('for %s the suggested command is %s', async (line, suggestion) => {
  const { status, stderr } = await command(line);
  expect([status, suggestionIn(stderr)]).toEqual([2, suggestion]);
});

test.each([
  ['alt=30000 ps=600', /both specify the altitude/],
  ['sweep mach=0.8 alt=0:1000:40000', /FROM\.\.TO:STEP/],
  ['batch log.csv --isadev 10', /Write isadev=10/],
  ['z=4000 elev=3000 qnh=1013 oat=-30C --show hi', /^(?!.*hp=4000)/],
])('%s is refused with %s', async (line, cause) => {
  expect(await command(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test('values above a hot field that have no solution get a suggestion with tfield and z', async () => {
  const { status, stderr } = await command('elev=4500 oat=95F alt=10000');
  expect([status, suggestionIn(stderr)]).toEqual([
    1,
    'solve elev=4500 tfield=95F z=10000 qnh=29.92inHg',
  ]);
});

test("at the menu, the suggestion replaces the session's day with the standard day", () => {
  const { stdout } = workspace().run('', 'day cold\nhp=5000 tat=25C kias=150\n');
  expect(stdout).toMatch(
    /"day standard".*\.\nThis would work: hp=5000 tat=25C kias=150 --day standard$/m,
  );
});
