import fc from 'fast-check';
import { expect, test } from 'vitest';
import { command, folderWith } from '../../support/host.js';
import { workspace } from '../../support/program.js';
import { runs } from '../../support/reference.js';
import { suggestionsIn } from '../../support/suggestions.js';

test.each([
  ['pressure=915mbar altitude=930m --show qnh', 'solve pressure=915mbar elev=930m --show qnh'],
  ['--alt 30000 --mach 0.8', 'solve alt=30000 mach=0.8'],
  ['alt=30000,mach=0.8', 'solve alt=30000 mach=0.8'],
  ['alt=30k mach=0.8', 'solve alt=30000 mach=0.8'],
  ['alt=0..30k:10k', 'sweep alt=0..30000:10000'],
  ['z=5000 oat=15C', undefined],
  ['elev=2500 oat=30C --show hd', undefined],
  ['hi=7500 --show hp', undefined],
  ['z=4000 elev=3000 tfield=-30C --show hi', undefined],
  ['z=4000 qnh=1013 tfield=-30C --show hi', undefined],
  [
    'z=4000 elev=3000 qnh=1013 oat=-30C --show hi',
    'solve z=4000 elev=3000 qnh=1013 tfield=-30C --show hi',
  ],
  ['alt=4000 elev=3000 ISA-30 --show hi', undefined],
  ['hp=5000 tat=25C cas=150 rh=60 --show tas', undefined],
  ['hi=5000 qnh=1013 tat=25C kias=150 --day cold', 'solve hi=5000 qnh=1013 tat=25C kias=150'],
  ['p0=2bar t0=300K tas=250m/s --tunnel', 'solve pt=2bar t0=300K tas=250m/s --tunnel'],
  ['p0=2bar t0=300K tas=500m/s --tunnel', undefined],
  // 250 kt at 10,000 ft is Mach 0.45227, and 100 kt there Mach 0.18.
  ['hp=10000 cas=250 oat=0C mach=0.452', 'solve hp=10000 cas=250 oat=0C'],
  ['hp=10000 cas=250 oat=0C mach=0.4540', undefined],
  ['hp=10000 cas=400 oat=0C mach=1', undefined],
  ['sweep hp=10000 cas=250..260:10 oat=0C mach=0.452', undefined],
  ['alt=30000 --show tas', undefined],
  ['ias=120', undefined],
  ['--alt 30000 --mach 800', undefined],
])('for %s the suggested command is %s', async (line, suggestion) => {
  const { status, stderr } = await command(line);
  expect([status, suggestionsIn(stderr)]).toEqual([2, suggestion ? [suggestion] : []]);
});

test.each([
  ['mach=0.8 tas=470 tt=256K', /any two of/],
  ['alt=30000 ps=600', /both specify the altitude/],
  ['sweep mach=0.8 alt=0:1000:40000', /FROM\.\.TO:STEP/],
  ['batch log.csv --isadev 10', /Write isadev=10/],
  ['z=4000 elev=3000 qnh=1013 oat=-30C --show hi', /^(?!.*hp=4000)/],
])('%s is refused with %s', async (line, cause) => {
  expect(await command(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test("at the menu, the suggestion replaces the session's day with the standard day", () => {
  const { stdout } = workspace().run('', 'day cold\nhp=5000 tat=25C kias=150\n');
  expect(stdout).toMatch(
    /"day standard".*\.\nThis would work: hp=5000 tat=25C kias=150 --day standard$/m,
  );
});

/** Most of these values describe one flight, so that a redundant input can often be left out. */
const INPUTS = [
  ...['alt=1540', 'z=1540', 'hp=1860', 'hi=1700', 'elev=1210', 'ps=947hPa', 'qnh=1007hPa'],
  ...['oat=17C', 'tfield=18C', 'isadev=5.7', 'dew=9C', 'tt=292.3K', 't0=292.3K'],
  ...['cas=123', 'mach=0.192', 'tas=127.6', 'p0=972hPa'],
];
const OPTIONS = ['--show hd', '--show tas', '--show qnh', '--day hot', '--tunnel'];

const questions = fc.tuple(
  fc.shuffledSubarray(INPUTS, { minLength: 1, maxLength: 4 }),
  fc.oneof(fc.constant(''), fc.constantFrom(...OPTIONS)),
);

/** Checks that a suggestion has only values from the line, each at most once, and that it works. */
async function checkSuggestion(suggestion, line, run) {
  const valuesIn = (text) => text.match(/(?<==)\S+/g);
  const values = valuesIn(suggestion);
  expect(valuesIn(line), suggestion).toEqual(expect.arrayContaining(values));
  expect(values.length).toBeLessThanOrEqual(valuesIn(line).length);
  expect(await run(suggestion), suggestion).toMatchObject({ status: 0 });
}

test('solve, sweep and batch suggest only commands that work, with values that were typed', async () => {
  const { run } = folderWith({ 'log.csv': 'point,cas (kt)\n1,123\n' });
  const counts = { solve: 0, sweep: 0, batch: 0 };
  await fc.assert(
    fc.asyncProperty(questions, async ([[first, ...rest], option]) => {
      const range = first.replace(/[\d.]+(?=\D*$)/, '$&..$&:1');
      const starts = { solve: first, sweep: range, batch: `log.csv ${first}` };
      for (const [name, start] of Object.entries(starts)) {
        const line = `${name} ${start} ${rest.join(' ')} ${option}`;
        for (const suggestion of suggestionsIn((await run(line)).stderr)) {
          await checkSuggestion(suggestion, line, run);
          counts[name]++;
        }
      }
    }),
    runs(150),
  );
  expect(Math.min(counts.solve, counts.sweep), JSON.stringify(counts)).toBeGreaterThan(8);
});

test('the menu suggests only lines that work, with values that were typed', async () => {
  const refused = [];
  for (const [inputs, option] of fc.sample(questions, runs(200))) {
    const line = `${inputs.join(' ')} ${option}`.trim();
    if ((await command(line)).status === 2) refused.push(line);
  }
  const { stdout } = workspace().run('', `${refused.join('\n')}\n`);
  const replies = stdout.split(/^Option \[\d\]: /m).slice(1);
  for (const [index, line] of refused.entries()) {
    expect(replies[index].split('\n')[0]).toBe(line);
    for (const suggestion of suggestionsIn(replies[index])) {
      await checkSuggestion(suggestion, line, command);
    }
  }
  expect(suggestionsIn(stdout).length).toBeGreaterThan(8);
});
