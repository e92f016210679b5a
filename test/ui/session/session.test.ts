import { describe, expect, test } from 'vitest';
import { createModel } from '../../../src/index.js';
import { PARAMETER, unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { Session } from '../../../src/ui/session/session.js';
import { solveTyped } from '../../../src/ui/session/typed-case.js';
import { FT, PSF } from '../../support/reference.js';

function sessionAfter(line) {
  const session = new Session(createModel(), unitsOfSet('flight-test'));
  const solved = solveTyped(line.split(' '), session.setup);
  session.accept(solved, solved.outcome.solutions[0]);
  return session;
}

const namesOf = ({ selected }) => selected.map(({ name }) => name);
const machOf = (session) => session.solve().outcome.solutions[0].mach;

describe('a flight level on the standard day', () => {
  test('is selected as alt, and becomes hp, still first, when the day changes', () => {
    const session = sessionAfter('FL300 250KCAS');
    const [names, mach] = [namesOf(session), machOf(session)];
    session.changeDay(20);
    // Mach number follows from the two pressures alone, so it is the same on any day.
    expect([names, namesOf(session), machOf(session)]).toEqual([
      ['alt', 'cas'],
      ['hp', 'cas'],
      expect.closeTo(mach, 12),
    ]);
    session.changeDay(0);
    session.changeDay(-10);
    expect(machOf(session)).toBeCloseTo(mach, 12);
  });

  test('is a true altitude once it is typed again as alt', () => {
    const session = sessionAfter('FL300 250KCAS');
    session.enter({ parameter: PARAMETER.geopotentialAltitude, value: 30000 * FT }, true);
    session.changeDay(20);
    expect(namesOf(session)).toEqual(['alt', 'cas']);
  });
});

test('option 3 doubts a bare value from option 2 as the prompt does, and not one with a unit', () => {
  const session = sessionAfter('ps=600 mach=0.5');
  const codesAfter = (isBare) => {
    session.enter({ parameter: PARAMETER.staticPressure, value: 1013 * PSF }, isBare);
    return session.solve().prepared.remarks.map(({ code }) => code);
  };
  expect([codesAfter(true), codesAfter(false)]).toEqual([['doubtful-unit'], []]);
});
