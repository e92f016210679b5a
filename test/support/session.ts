import { airOfDay } from '../../src/core/solver/assumptions.js';
import { unitsOfSet } from '../../src/core/quantities/parameters.js';
import { createModel } from '../../src/index.js';
import { Session } from '../../src/ui/session/session.js';
import { settingsOf } from '../../src/ui/session/settings.js';
import { solveTyped } from '../../src/ui/session/typed-case.js';

export function newSession(units = unitsOfSet('flight-test'), day = undefined) {
  return new Session(settingsOf({ model: createModel(), air: airOfDay(day), units }));
}

/** Solves words as the main prompt does, with some of the session's setup changed. */
export function solveIn(session, words, changes = {}) {
  return solveTyped(session, { words, options: [], setup: { ...session.setup, ...changes } });
}
