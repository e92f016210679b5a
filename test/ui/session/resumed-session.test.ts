import { expect, test } from 'vitest';
import { createDay } from '../../../src/index.js';
import { unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { resumedSession } from '../../../src/ui/session/resumed-session.js';
import { savedState } from '../../../src/ui/session/saved-state.js';
import { newSession, solveIn } from '../../support/session.js';

test("a resumed session keeps a sounding's heights", () => {
  const day = createDay([
    { pressureAltitude: 0, staticTemperature: 290, geopotentialAltitude: 150 },
    { pressureAltitude: 4000, staticTemperature: 265, geopotentialAltitude: 4200 },
  ]);
  const before = newSession(unitsOfSet('metric'), day);
  const state = JSON.parse(JSON.stringify(savedState(before)));
  const session = resumedSession({
    path: 'aro.dat',
    state,
    counts: { cases: 0, singles: 0, sets: 0 },
    records: [],
  });
  const [found] = solveIn(session, ['hp=4000', 'mach=0.5']).outcome.solutions;
  expect(found.geopotentialAltitude).toBeCloseTo(4200, 6);
});
