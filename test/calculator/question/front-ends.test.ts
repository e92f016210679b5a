// One question, one answer: the same givens go through every front end.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createCalibration,
  createDay,
  createModel,
  prepare,
  solve,
  solveAir,
  solveTunnel,
} from '../../../src/index.js';
import { PARAMETER, SI_UNITS } from '../../../src/core/quantities/parameters.js';
import { cautionText } from '../../../src/calculator/present/caution-text.js';
import { Session } from '../../../src/ui/session/session.js';
import { solveTyped } from '../../../src/ui/session/typed-case.js';
import { command } from '../../support/host.js';
import { rowsOf, workspace } from '../../support/program.js';
import { questions, CALIBRATION_ROWS } from '../../support/questions.js';
import { runs } from '../../support/reference.js';

const CALIBRATION = createCalibration(CALIBRATION_ROWS);
const CALIBRATION_CSV = `ias (m/s),cas (m/s)\n${CALIBRATION_ROWS.map((row) => Object.values(row)).join('\n')}\n`;

/** Ten digits, as CSV has them; a length near zero is held to a micrometre. */
const near = (value) =>
  expect.toSatisfy(
    (got) =>
      Math.abs(got - value) <=
      2e-9 * Math.abs(value) + 1e-6 * (Math.abs(value) > 1e-3 || value === 0),
  );

/** The codes of the cautions in a report, by how each sentence starts. */
function codesIn(stderr, { cautions, cautionCodes }) {
  const said = stderr.match(/^Caution: .*/gm) ?? [];
  return said
    .map(
      (line) =>
        cautionCodes[cautions.findIndex((text) => line.includes(text.slice(0, 30)))] ?? line,
    )
    .sort();
}

test('solve, sweep, batch, the menu and the library agree on the numbers and the cautions', async () => {
  const { path } = workspace({ 'asi.csv': CALIBRATION_CSV });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(questions, async ({ given, day, calibration, isTunnel }) => {
      const entries = Object.entries(given).map(([key, value]) => ({
        ...PARAMETER[key],
        value,
        unit: SI_UNITS[key].name,
      }));
      const words = entries.map(({ key, value, unit }) => `${key}=${value}${unit}`);
      const flags = [
        ...['--units', 'si', '--unit', 'rh=fraction'],
        ...(isTunnel ? ['--tunnel'] : []),
        ...(day ? ['--day', day] : []),
        ...(calibration ? ['--calibration', path('asi.csv')] : []),
        ...(calibration === 'static-error' ? ['--static-error'] : []),
      ];
      const options = {
        day: day && createDay(day),
        calibration: calibration && CALIBRATION,
        staticError: calibration === 'static-error',
      };
      const hasSpeed = entries.some(({ role }) => role === 'speed' || role === 'total');
      const library = (isTunnel ? solveTunnel : hasSpeed ? solve : solveAir)(given, options);
      fc.pre(library.solutions.length > 0);
      if (hasSpeed && !isTunnel) {
        expect(prepare(Object.keys(given), options)(Object.values(given))).toEqual(library);
      }
      const [lowest] = library.solutions;
      const found = Object.entries(lowest).filter(([, value]) => value !== null);
      const expected = Object.fromEntries(found.map(([key, value]) => [key, near(value)]));

      const solved = JSON.parse((await command(['solve', ...words, ...flags, '--json'])).stdout);
      expect(solved.solutions).toHaveLength(library.solutions.length);
      expect(solved.solutions[0]).toMatchObject(expected);
      expect(solved.cautionCodes).toEqual(expect.arrayContaining(library.cautionCodes));

      const session = new Session(createModel(), SI_UNITS, options.day);
      const setup = {
        ...session.setup,
        isCalibrationStanding: false,
        isTunnel,
        calibration: options.calibration,
        hasStaticError: options.staticError,
      };
      const { prepared, outcome } = solveTyped(words, setup);
      const doubts = prepared.remarks.filter(({ code }) => code);
      expect(outcome.solutions[0]).toMatchObject(expected);
      expect([...doubts, ...prepared.cautionsOf(outcome)].map(({ code }) => code)).toEqual(
        solved.cautionCodes,
      );

      // A sweep and a log show the lowest solution, and so have only its cautions.
      const ofLowest = [
        ...doubts,
        ...prepared
          .cautionsOf(outcome, [outcome.solutions[0]])
          .map((one) => ({ code: one.code, text: cautionText(one, SI_UNITS) })),
      ];
      const known = {
        cautions: ofLowest.map(({ text }) => text),
        cautionCodes: ofLowest.map(({ code }) => code),
      };
      for (const code of known.cautionCodes) seen.add(code);
      const [first] = entries;
      const range = `${first.key}=${first.value}..${first.value}:1${first.unit}`;
      writeFileSync(
        path('row.csv'),
        `${entries.map(({ unit }, place) => `c${place} (${unit || '-'})`)}\n${entries.map(({ value }) => value)}\n`,
      );
      // Beside the field's elevation, only a typed temperature is in doubt, so there it is typed.
      const isTyped = (key) => key === 'staticTemperature' && 'fieldElevation' in given;
      const references = entries.map(({ key }, place) =>
        isTyped(key) ? words[place] : `${key}=@c${place}`,
      );
      for (const line of [
        ['sweep', range, ...words.slice(1)],
        ['batch', path('row.csv'), ...references],
      ]) {
        const { status, stdout, stderr } = await command([...line, ...flags]);
        expect([status, codesIn(stderr, known)], stderr).toEqual([
          0,
          known.cautionCodes.toSorted(),
        ]);
        const cells = Object.entries(rowsOf(stdout)[0]).map(([heading, cell]) => [
          heading.replace(/(_calc)?( .*)?$/, ''),
          cell,
        ]);
        const row = Object.fromEntries(cells);
        const shown = found.filter(([key]) => PARAMETER[key].name in row);
        expect(shown.length).toBeGreaterThanOrEqual(10);
        for (const [key, value] of shown) {
          expect(Number(row[PARAMETER[key].name]), key).toEqual(near(value));
        }
      }
    }),
    runs(400),
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'altitude-from-temperature',
      'behind-shock',
      'below-calibration',
      'beyond-day',
      'perfect-gas',
      'true-altitude',
      'temperature-aloft',
    ]),
  );
});

test('options 2 and 3 have the numbers and the cautions of the same pair at the prompt', () => {
  const pairs = questions.filter(({ given, calibration }) => {
    const parameters = Object.keys(given).map((key) => PARAMETER[key]);
    return (
      !calibration &&
      parameters.length === 2 &&
      parameters.every(({ category }) => category === 'manual') &&
      parameters.some(({ role }) => role === 'speed' || role === 'total')
    );
  });
  fc.assert(
    fc.property(pairs, ({ given, day }) => {
      const session = new Session(createModel(), SI_UNITS, day && createDay(day));
      const typed = solveTyped(
        Object.entries(given).map(([key, value]) => `${key}=${value}`),
        session.setup,
      );
      session.select(Object.keys(given).map((key) => PARAMETER[key]));
      for (const [key, value] of Object.entries(given)) {
        session.enter({ parameter: PARAMETER[key], value }, true);
      }
      const summaryOf = ({ prepared, outcome }) => [
        outcome.solutions,
        [...prepared.remarks, ...prepared.cautionsOf(outcome)].map(({ code }) => code),
      ];
      expect(summaryOf(session.solve())).toEqual(summaryOf(typed));
    }),
    runs(100),
  );
});
