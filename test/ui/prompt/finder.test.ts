import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listSpellings } from '../../../src/calculator/parse/read-parameter.js';
import { ALL_PARAMETERS, unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { TOPICS } from '../../../src/ui/prompt/finder-topics.js';
import { searchTopics, addMissingUnits } from '../../../src/ui/prompt/finder.js';
import { command } from '../../support/host.js';
import { ROOT, workspace } from '../../support/program.js';

const example = (name) => readFileSync(`${ROOT}docs/examples/${name}`, 'utf8');

test.each(['flight-test', 'metric'])('every example runs at the prompt, in %s units', (set) => {
  const { run, list } = workspace({
    'flight.csv': example('recorder.csv'),
    'flaps-up.csv': example('calibration.csv'),
  });
  run('sweep mach=0.8 alt=0..9000:1000 --format cmp3 -o aroplt.dat');
  // An example that is an option's number would take the later lines as its answers.
  const lines = TOPICS.filter(({ example }) => !/^\d$/.test(example)).flatMap((topic) => [
    `units ${set}`,
    'day standard',
    'FL100 250KCAS',
    addMissingUnits(topic.example, unitsOfSet(set)),
  ]);
  const { status, stdout } = run('', `${[...lines, 'end', 'discard'].join('\n')}\n`);
  expect([status, list().includes('aro.dat')]).toEqual([0, true]);
  expect(stdout).not.toMatch(
    /not a choice|Unknown|Cannot|cannot|No solution|Too (few|many)|would work|is missing|out of range|needs|Caution: \S+ is read/,
  );
});

test.each(ALL_PARAMETERS)(
  'the example for $name shows that quantity',
  async ({ example, label }) => {
    expect(await command(example)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(label),
    });
  },
);

test.each([
  ['hd', 'Density altitude (hd)'],
  ['density field', 'Density altitude at a field'],
  ['oat', 'Static temperature (ts)'],
  ['true airspeed', 'True velocity (tas)'],
  ['true_air', 'True velocity (tas)'],
  ['±', 'The uncertainty of a result'],
  ['fl', 'Pressure altitude (hp)'],
  ['help', expect.stringMatching(/^help/)],
  ['celsius', expect.stringMatching(/^units/)],
  ['mistake', expect.stringMatching(/^undo/)],
])('%s finds %s first', (term, name) => expect(searchTopics(term)[0].name).toEqual(name));

test.each([
  ['crossover', '280KCAS M.78'],
  ['metric', 'units metric'],
  ['si', 'units metric'],
  ['option 4', '4'],
  ['scientific notation', '6'],
  ['quit', '9'],
  ['gamma', '7'],
  ['sutherland', '7'],
  ['layers', '7'],
  ['resume', '9'],
])('%s suggests %s', (term, line) => expect(searchTopics(term)[0].example).toBe(line));

test('choosing a topic by its name gives that topic', () => {
  expect(TOPICS.map(({ name }) => searchTopics(name)[0])).toEqual(TOPICS);
});

const namesFoundBy = (term) => searchTopics(term).map(({ name }) => name);

test('a search matches only the start of a word', () => {
  expect(namesFoundBy('metric')).not.toContain('Geometric altitude (z)');
  expect(namesFoundBy('geom alt')).toContain('Geometric altitude (z)');
});

test('"speed" finds every airspeed', () => {
  expect(namesFoundBy('speed').slice(0, 8).join()).toMatch(
    /^(?=.*\(tas\))(?=.*\(cas\))(?=.*\(eas\))(?=.*\(ias\))/,
  );
});

test('every name that the prompt accepts finds its parameter first', () => {
  for (const parameter of ALL_PARAMETERS) {
    for (const name of listSpellings(parameter)) {
      expect(namesFoundBy(name)[0], name).toContain(`(${parameter.name})`);
    }
  }
});

test('an example gains a unit where the session would misread its number', () => {
  expect(addMissingUnits('elev=5434 qnh=30.12 oat=32C', unitsOfSet('metric'))).toBe(
    'elev=5434ft qnh=30.12 oat=32C',
  );
});

test('a unit set or a day that is typed alone points to its setting', () => {
  expect(workspace().run('', 'metric\nSI\nflight test\nhot\n9\n2\n').stdout).toMatch(
    /"units metric"[^]*"units metric"[^]*"units flight-test"[^]*"day hot"/,
  );
});
