// Checks that every front end gives the same answer for the same inputs.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createCalibration,
  createDay,
  prepare,
  solve,
  solveAir,
  solveTunnel,
} from '../../../src/index.js';
import { PARAMETER, SI_UNITS } from '../../../src/core/quantities/parameters.js';
import { describeCaution } from '../../../src/calculator/present/caution-text.js';
import { TUNNEL } from '../../../src/core/solver/assumptions.js';
import { withEntry, withSelection } from '../../../src/ui/session/pair.js';
import { newSession, solveIn } from '../../support/session.js';
import { command, inTurn } from '../../support/host.js';
import { rowsOf, workspace } from '../../support/program.js';
import { questions, CALIBRATION_ROWS } from '../../support/questions.js';
import { runs } from '../../support/reference.js';

const CALIBRATION = createCalibration(CALIBRATION_ROWS);
const CALIBRATION_CSV = `ias (m/s),cas (m/s)\n${CALIBRATION_ROWS.map((row) => Object.values(row)).join('\n')}\n`;

/** Ten digits, as CSV has them; a length near zero must match to a micrometre. */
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

/** A question as the commands and the library are asked it. */
function posed({ given, day, calibration, isTunnel }, path) {
  const entries = Object.entries(given).map(([key, value]) => ({
    ...PARAMETER[key],
    value,
    unit: SI_UNITS[key].name,
  }));
  return {
    given,
    isTunnel,
    entries,
    words: entries.map(({ key, value, unit }) => `${key}=${value}${unit}`),
    flags: [
      ...['--units', 'si', '--unit', 'rh=fraction'],
      ...(isTunnel ? ['--tunnel'] : []),
      ...(day ? ['--day', day] : []),
      ...(calibration ? ['--calibration', path('asi.csv')] : []),
      ...(calibration === 'static-error' ? ['--static-error'] : []),
    ],
    options: {
      day: day && createDay(day),
      calibration: calibration && CALIBRATION,
      staticError: calibration === 'static-error',
    },
  };
}

function byLibrary({ given, entries, options, isTunnel }) {
  const hasSpeed = entries.some(({ role }) => role === 'speed' || role === 'total');
  const result = (isTunnel ? solveTunnel : hasSpeed ? solve : solveAir)(given, options);
  if (hasSpeed && !isTunnel) {
    expect(prepare(Object.keys(given), options)(Object.values(given))).toEqual(result);
  }
  return result;
}

async function bySolve({ words, flags }) {
  return JSON.parse((await command(['solve', ...words, ...flags, '--json'])).stdout);
}

/** The lowest solution, the codes of all the cautions, and the cautions of that solution alone. */
function byMenu({ words, options, isTunnel }) {
  const { prepared, outcome, budgets } = solveIn(newSession(SI_UNITS, options.day), words, {
    ...(isTunnel && { air: TUNNEL }),
    calibration: options.calibration && {
      table: options.calibration,
      hasStaticError: options.staticError,
    },
  });
  const [lowest] = outcome.solutions;
  const warnings = prepared.notices.filter(({ code }) => code);
  const ofLowest = [
    ...warnings,
    ...prepared
      .collectCautions(outcome, [lowest])
      .map((one) => ({ code: one.code, text: describeCaution(one, SI_UNITS) })),
  ];
  return {
    lowest,
    budgets,
    codes: [...warnings, ...prepared.collectCautions(outcome)].map(({ code }) => code),
    ofLowest: {
      cautions: ofLowest.map(({ text }) => text),
      cautionCodes: ofLowest.map(({ code }) => code),
    },
  };
}

/** A sweep of one case and a log of one row, each with its report and its cells by name. */
function byTables({ given, entries, words, flags }, path) {
  const [first] = entries;
  const range = `${first.key}=${first.value}..${first.value}:1${first.unit}`;
  writeFileSync(
    path('row.csv'),
    `${entries.map(({ unit }, index) => `c${index} (${unit || '-'})`)}\n${entries.map(({ value }) => value)}\n`,
  );
  // With a field elevation, only a typed temperature gets a caution, so the temperature is typed.
  const isTyped = (key) => key === 'staticTemperature' && 'fieldElevation' in given;
  const references = entries.map(({ key }, index) =>
    isTyped(key) ? words[index] : `${key}=@c${index}`,
  );
  const lines = [
    ['sweep', range, ...words.slice(1)],
    ['batch', path('row.csv'), ...references],
  ];
  return inTurn(lines, async (line) => {
    const { status, stdout, stderr } = await command([...line, ...flags]);
    const cells = Object.entries(rowsOf(stdout)[0] ?? {}).map(([heading, cell]) => [
      heading.replace(/(_calc)?( .*)?$/, ''),
      cell,
    ]);
    return { status, stderr, row: Object.fromEntries(cells) };
  });
}

function expectRow(row, found) {
  const shown = found.filter(([key]) => PARAMETER[key].name in row);
  expect(shown.length).toBeGreaterThanOrEqual(10);
  for (const [key, value] of shown) {
    expect(Number(row[PARAMETER[key].name]), key).toEqual(near(value));
  }
}

test('solve, sweep, batch, the menu and the library agree on the numbers and the cautions', async () => {
  const { path } = workspace({ 'asi.csv': CALIBRATION_CSV });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(questions, async (drawn) => {
      const question = posed(drawn, path);
      const library = byLibrary(question);
      fc.pre(library.solutions.length > 0);
      const found = Object.entries(library.solutions[0]).filter(([, value]) => value !== null);
      const expected = Object.fromEntries(found.map(([key, value]) => [key, near(value)]));

      const solved = await bySolve(question);
      expect(solved.solutions).toHaveLength(library.solutions.length);
      expect(solved.solutions[0]).toMatchObject(expected);
      expect(solved.cautionCodes).toEqual(expect.arrayContaining(library.cautionCodes));

      const { lowest, codes, ofLowest } = byMenu(question);
      expect(lowest).toMatchObject(expected);
      expect(codes).toEqual(solved.cautionCodes);

      // A sweep and a log show the lowest solution, and so have only its cautions.
      for (const { status, stderr, row } of await byTables(question, path)) {
        expect([status, codesIn(stderr, ofLowest)], stderr).toEqual([
          0,
          ofLowest.cautionCodes.toSorted(),
        ]);
        expectRow(row, found);
      }
      for (const code of ofLowest.cautionCodes) seen.add(code);
    }),
    runs(250),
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

test('they agree on the uncertainties too', async () => {
  const { path } = workspace({ 'asi.csv': CALIBRATION_CSV });
  await fc.assert(
    fc.asyncProperty(questions, async (drawn) => {
      const plain = posed(drawn, path);
      const amounts = plain.entries.map(({ key, value }) => [key, 1e-3 * Math.abs(value)]);
      const options = { ...plain.options, uncertainty: Object.fromEntries(amounts) };
      const { solutions, uncertainties } = byLibrary({ ...plain, options });
      fc.pre(solutions.length > 0);
      const found = Object.entries(uncertainties[0]).filter(([, amount]) => amount !== null);
      const close = (amount) => expect.closeTo(amount, 6 - Math.log10(amount + 1e-9));
      const expected = Object.fromEntries(found.map(([key, amount]) => [key, close(amount)]));

      const words = plain.words.map((word, index) => `${word}±${amounts[index][1]}`);
      expect((await bySolve({ ...plain, words })).uncertainties[0]).toMatchObject(expected);
      expect(byMenu({ ...plain, words }).budgets[0].uncertainties).toMatchObject(expected);

      const flags = [...plain.flags, ...amounts.flatMap((one) => ['--uncertainty', one.join('=')])];
      for (const { stderr, row } of await byTables({ ...plain, flags }, path)) {
        const shown = found.filter(([key]) => `u_${PARAMETER[key].name}` in row);
        expect(Object.keys(row).join(), stderr).toContain('u_mu');
        for (const [key, amount] of shown) {
          expect(Number(row[`u_${PARAMETER[key].name}`]), key).toEqual(close(amount));
        }
      }
    }),
    runs(100),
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
      const session = newSession(SI_UNITS, day && createDay(day));
      const typed = solveIn(
        session,
        Object.entries(given).map(([key, value]) => `${key}=${value}`),
      );
      session.editPair(
        withSelection(
          session.pair,
          Object.keys(given).map((key) => PARAMETER[key]),
        ),
      );
      for (const [key, value] of Object.entries(given)) {
        session.editPair(
          withEntry(
            session.pair,
            { parameter: PARAMETER[key], value, lacksUnit: true },
            session.settings,
          ),
        );
      }
      const summaryOf = ({ prepared, outcome }) => [
        outcome.solutions,
        [...prepared.notices, ...prepared.collectCautions(outcome)].map(({ code }) => code),
      ];
      expect(summaryOf(session.solvePair())).toEqual(summaryOf(typed));
    }),
    runs(100),
  );
});
