import { describe, expect, test } from 'vitest';
import { PARAMETER, unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { isOutdated, withEntry } from '../../../src/ui/session/pair.js';
import { newSession, resumeFrom, solveIn, storedFormOf } from '../../support/session.js';
import { FT, PSF } from '../../support/reference.js';

function sessionAfter(line) {
  const session = newSession();
  const solved = solveIn(session, line.split(' '));
  session.accept(solved, solved.outcome.solutions[0], { options: [] });
  return session;
}

const dayAt = (offset) => ({ kind: 'standard', offset });
const enter = (session, entry, lacksUnit) =>
  session.editPair(withEntry(session.pair, { ...entry, lacksUnit }, session.settings));
const namesOf = ({ selected }) => selected.map(({ name }) => name);
const machOf = (session) => session.solvePair().outcome.solutions[0].mach;

describe('a flight level on the standard day', () => {
  test('is selected as alt, and becomes hp, still first, when the day changes', () => {
    const session = sessionAfter('FL300 250KCAS');
    const [names, mach] = [namesOf(session), machOf(session)];
    session.changeDay(dayAt(20));
    // Mach number follows from the two pressures alone, so it is the same on any day.
    expect([names, namesOf(session), machOf(session)]).toEqual([
      ['alt', 'cas'],
      ['hp', 'cas'],
      expect.closeTo(mach, 12),
    ]);
    session.changeDay(dayAt(0));
    session.changeDay(dayAt(-10));
    expect(machOf(session)).toBeCloseTo(mach, 12);
  });

  test('is a true altitude once it is typed again as alt', () => {
    const session = sessionAfter('FL300 250KCAS');
    enter(session, { parameter: PARAMETER.geopotentialAltitude, value: 30000 * FT }, true);
    session.changeDay(dayAt(20));
    expect(namesOf(session)).toEqual(['alt', 'cas']);
  });
});

test('option 3 warns about an unlikely value from option 2 only if it was typed without a unit', () => {
  const session = sessionAfter('ps=600 mach=0.5');
  const codesAfter = (lacksUnit) => {
    enter(session, { parameter: PARAMETER.staticPressure, value: 1013 * PSF }, lacksUnit);
    return session.solvePair().prepared.notices.map(({ code }) => code);
  };
  expect([codesAfter(true), codesAfter(false)]).toEqual([['doubtful-unit'], []]);
});

test('the values are outdated only while the day differs from the day they were computed for', () => {
  const session = sessionAfter('alt=1000 mach=0.5');
  const isOutdatedAt = (offset) => {
    session.changeDay(dayAt(offset));
    return isOutdated(session.pair, session.settings);
  };
  expect([0, 5, 0].map(isOutdatedAt)).toEqual([false, true, false]);
});

test('the session records which units were chosen, and resume keeps that record', () => {
  const session = newSession();
  const { staticTemperature } = unitsOfSet('aviation');
  const choiceAfter = (changes) => {
    session.changeUnits(changes, true);
    return resumeFrom(storedFormOf(session)).setup.unitChoice;
  };
  expect([{ staticTemperature }, unitsOfSet('flight-test')].map(choiceAfter)).toEqual([
    { hasSet: false, singles: ['staticTemperature'] },
    { hasSet: true, singles: [] },
  ]);
});
