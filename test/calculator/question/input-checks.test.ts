// Refused questions of every quantity and option. Each suggested command is run, and its answer is
// compared with the reference formulas.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_PARAMETERS, SI_UNITS } from '../../../src/core/quantities/parameters.js';
import { createModel } from '../../../src/index.js';
import { folderWith } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';
import { conditions } from '../../support/questions.js';
import { bisect, formulasIn, runs, standardAir } from '../../support/reference.js';

const { constants } = createModel();
const SEA = standardAir(constants, 0);
const FILES = { 'asi.csv': 'ias (m/s),cas (m/s)\n1,1\n3000,3000\n' };
const OPTIONS = [
  '--day hot',
  '--within 0..9000',
  '--tunnel',
  '--calibration asi.csv',
  '--calibration asi.csv --static-error',
  '--length 1ft',
  '--model manual',
];
const RENAMED = { ts: ['tfield'], alt: ['elev', 'z'], z: ['elev'], p0: ['pt'] };

const pick = (items) => fc.noBias(fc.constantFrom(...items));
const altitudeOf = (pressure) =>
  bisect((hp) => pressure - standardAir(constants, hp).P, -6000, 90000);
const saturation = (T) =>
  611.21 * Math.exp(((18.678 - (T - 273.15) / 234.5) * (T - 273.15)) / (T - 16.01));

/** Any quantity of an answer, from its pressure, temperature, Mach number, true altitude and accessories. */
function quantitiesOf({ ps: P, ts: T, mach: M, alt, qnh, elev, recovery = 1, rh, isadev }) {
  const formulas = formulasIn(constants, P, T, alt);
  const manual = ALL_PARAMETERS.filter(({ key }) => formulas[key]).map(({ key, name }) => [
    name,
    formulas[key](M),
  ]);
  const { rho, cas, ...rest } = Object.fromEntries(manual);
  const densityAt = (hp) =>
    formulasIn(
      constants,
      standardAir(constants, hp).P,
      standardAir(constants, hp).T,
    ).staticDensity();
  return {
    ...rest,
    rho,
    cas,
    qnh,
    elev,
    recovery,
    rh,
    ias: cas,
    hp: altitudeOf(P),
    hd: bisect((hp) => rho - densityAt(hp), -6000, 90000),
    isadev: T - standardAir(constants, altitudeOf(P)).T,
    delta: P / SEA.P,
    theta: T / SEA.T,
    sigma: rho / densityAt(0),
    hi: altitudeOf(P) - altitudeOf(qnh),
    probe: T * (1 + 0.2 * recovery * M * M),
    dew: bisect((dew) => saturation(dew) - rh * saturation(T), 100, 400),
    tfield: standardAir(constants, elev + altitudeOf(qnh)).T + isadev,
    p0: P * (1 + 0.2 * M * M) ** 3.5,
    agl: alt - elev,
  };
}

const INPUTS = ALL_PARAMETERS.filter(({ category }) => category !== 'result');

/** Most values agree with each other, so that some may rightly be left out, and the rest are of another flight. */
const questions = fc
  .record({
    parameters: fc.uniqueArray(pick(INPUTS), { minLength: 1, maxLength: 5, size: 'max' }),
    flights: fc.tuple(conditions, conditions),
    flightIndexes: fc.array(pick([0, 0, 0, 0, 1]), { minLength: 5, maxLength: 5 }),
    option: fc.oneof(fc.constant(''), pick(OPTIONS)),
    shown: fc.oneof(fc.constant(undefined), pick(ALL_PARAMETERS)),
    isSweep: pick([false, false, false, true]),
  })
  .map(({ parameters, flights, flightIndexes, option, shown, isSweep }) => {
    const terms = parameters.map(({ name, key }, index) => {
      const flight = flights[flightIndexes[index]];
      const { staticPressure: ps, staticTemperature: ts, mach, geopotentialAltitude: alt } = flight;
      const elev = flight.fieldElevation;
      const text = (flight[key] ?? quantitiesOf({ ps, ts, mach, alt, elev })[name]).toExponential(
        3,
      );
      const value = isSweep && index === 0 ? `${text}..${text}:1` : text;
      return { name, text, word: `${name}=${value}${SI_UNITS[key].name}` };
    });
    const flags = `--units si --unit rh=fraction ${option} ${shown ? `--show ${shown.name}` : ''}`;
    return {
      terms,
      line: `${isSweep ? 'sweep' : 'solve'} ${terms.map(({ word }) => word).join(' ')} ${flags}`,
    };
  });

/** Few random questions lead to a renaming, so this question is always included. */
const RENAMED_PRESSURE = {
  terms: [{ name: 'p0', text: '2.000e+5', word: 'p0=2.000e+5Pa' }],
  line: 'solve p0=2.000e+5Pa t0=300K tas=250 --units si --unit rh=fraction --tunnel',
};

/** Every solution of a suggested command, with its values by their short names. */
async function answersTo(suggestion, run) {
  const whole = suggestion.replace(/ --show \S+/, '');
  if (suggestion.startsWith('sweep')) {
    const rows = rowsOf((await run(whole)).stdout);
    return rows.map((row) =>
      Object.fromEntries(
        Object.entries(row).map(([heading, cell]) => [heading.split(' ')[0], Number(cell)]),
      ),
    );
  }
  const { solutions = [] } = JSON.parse((await run(`${whole} --json`)).stdout || '{}');
  return solutions.map((one) =>
    Object.fromEntries(ALL_PARAMETERS.map(({ key, name }) => [name, one[key] ?? undefined])),
  );
}

test('every suggestion runs, says how it differs, and keeps each value that was typed', async () => {
  const { run } = folderWith(FILES);
  const seen = { suggestions: 0, leftOut: 0, renamed: 0 };
  await fc.assert(
    fc.asyncProperty(questions, async ({ terms, line }) => {
      const { stderr } = await run(line);
      const [, how, suggestion] =
        /One way is to (.*) This would work: aerofcn (.*)/.exec(stderr) ?? [];
      if (!suggestion) return;
      seen.suggestions++;
      expect(await run(suggestion), stderr).toMatchObject({ status: 0 });
      const [typed, suggested] = [line, suggestion].map((text) => text.split(' ').filter(Boolean));
      const differing = [
        ...typed.filter((one) => !suggested.includes(one)),
        ...suggested.filter((one) => !typed.includes(one)),
      ];
      for (const word of differing.filter((one) => /=|^--/.test(one))) {
        expect(how).toContain(word.split('=')[0]);
      }

      for (const { name, text, word } of terms.filter((term) => !suggested.includes(term.word))) {
        const newName = RENAMED[name]?.find((other) =>
          suggested.includes(word.replace(name, other)),
        );
        const answers = await answersTo(suggestion, run);
        seen[newName ? 'renamed' : 'leftOut']++;
        if (newName && name !== 'p0') continue;
        for (const answer of answers) {
          const own = quantitiesOf(answer);
          // The formulas are those of dry air, and need a whole condition. Otherwise the answer's own value must do.
          const isDry = answer.rh === undefined || ['dew', 'rh'].includes(name);
          const values = [name, ...(name === 'alt' ? ['hp', 'hi'] : [])].map((one) =>
            isDry && answer.ps && answer.ts ? own[one] : answer[one],
          );
          const halfDigit = 0.501 * 10 ** (Number(text.split('e')[1]) - 3);
          expect(values, `${word} in ${suggestion}`).toContainEqual(
            expect.toSatisfy((value) => Math.abs(value - text) <= halfDigit + 1e-9),
          );
        }
      }
    }),
    { ...runs(400), examples: [[RENAMED_PRESSURE]] },
  );
  expect([seen.suggestions > 12, seen.leftOut > 8, seen.renamed > 0], JSON.stringify(seen)).toEqual(
    [true, true, true],
  );
}, 120_000);
