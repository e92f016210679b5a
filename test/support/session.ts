import { airOfDay } from '../../src/core/solver/assumptions.js';
import { unitsOfSet } from '../../src/core/quantities/parameters.js';
import { createModel } from '../../src/index.js';
import { restoreSession } from '../../src/ui/session/restore-session.js';
import { toSavedCases } from '../../src/ui/session/saved-cases.js';
import { toSavedState } from '../../src/ui/session/saved-state.js';
import { Session } from '../../src/ui/session/session.js';
import { createSettings } from '../../src/ui/session/settings.js';
import { solveTyped } from '../../src/ui/session/typed-case.js';

export function newSession(units = unitsOfSet('flight-test'), day = undefined) {
  return new Session(createSettings({ model: createModel(), air: airOfDay(day), units }));
}

/** Solves words as the main prompt does, with some of the session's setup changed. */
export function solveIn(session, words, changes = {}) {
  return solveTyped({ words, options: [], setup: { ...session.setup, ...changes } });
}

/** Returns a session's state and cases as they are read back from a log. */
export function storedFormOf(session) {
  const records = toSavedCases(session.cases.records, 0);
  return JSON.parse(JSON.stringify({ state: toSavedState(session), records }));
}

export function resumeFrom({ state, records }) {
  const caseNumbers = records.map(({ number }) => number);
  const counts = { cases: records.length, caseNumbers, sets: 0 };
  return restoreSession({ path: 'aro.dat', state, records, counts });
}
