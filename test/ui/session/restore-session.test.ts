import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { createDay } from '../../../src/index.js';
import { unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { readLog } from '../../../src/files/formats/log/read-log.js';
import { restoreSession } from '../../../src/ui/session/restore-session.js';
import { toSavedState } from '../../../src/ui/session/saved-state.js';
import { newSession, resumeFrom, solveIn, storedFormOf } from '../../support/session.js';

test("a resumed session keeps a sounding's heights", () => {
  const day = createDay([
    { pressureAltitude: 0, staticTemperature: 290, geopotentialAltitude: 150 },
    { pressureAltitude: 4000, staticTemperature: 265, geopotentialAltitude: 4200 },
  ]);
  const before = newSession(unitsOfSet('metric'), day);
  const state = JSON.parse(JSON.stringify(toSavedState(before)));
  const session = restoreSession({
    path: 'aro.dat',
    state,
    counts: { cases: 0, caseNumbers: [], sets: 0 },
    records: [],
  });
  const [found] = solveIn(session, ['hp=4000', 'mach=0.5']).outcome.solutions;
  expect(found.geopotentialAltitude).toBeCloseTo(4200, 6);
});

test('a TypeError in the program is not reported as damage', () => {
  const log = storedFormOf(newSession());
  const fault = new TypeError('A fault in the program.');
  Object.defineProperty(log.state, 'format', {
    get() {
      throw fault;
    },
  });
  expect(() => resumeFrom(log)).toThrow(fault);
});

/** Yields each container and key in a tree of JSON. Only the first two items of a list are visited. */
function* entriesIn(tree) {
  const keys = Object.keys(tree);
  for (const key of Array.isArray(tree) ? keys.slice(0, 2) : keys) {
    yield [tree, key];
    if (typeof tree[key] === 'object' && tree[key] !== null) yield* entriesIn(tree[key]);
  }
}

test('a state with an entry of the wrong type either resumes or is reported as damaged', async () => {
  const path = fileURLToPath(new URL('../../e2e/released-logs/3a88e2d.dat', import.meta.url));
  const log = await readLog(path);
  const messages = new Set();
  for (const [container, key] of [...entriesIn(log.state), ...entriesIn(log.records)]) {
    const original = container[key];
    for (const wrong of [undefined, null, 7, 'text', {}]) {
      container[key] = wrong;
      try {
        restoreSession(log);
      } catch (error) {
        messages.add(error.message);
      }
    }
    container[key] = original;
  }
  expect([...messages]).toEqual([expect.stringContaining('its state is damaged')]);
});

test('a flight level that an earlier release stored as alt is recovered from the pair', () => {
  const session = newSession();
  const solved = solveIn(session, ['FL350', 'M.8']);
  session.accept(solved, solved.outcome.solutions[0], { options: [] });
  const log = storedFormOf(session);
  log.records[0].givens[0][0] = 'geopotentialAltitude';
  delete log.state.pairLastCase;
  expect(resumeFrom(log).cases.last.inputs[0].parameter.key).toBe('pressureAltitude');
});
