import { expect, test } from 'vitest';
import { traceSpeedLine } from '../../../src/core/envelope/speed-line.js';
import { PARAMETER } from '../../../src/core/quantities/parameters.js';
import { dayWithOffset } from '../../support/envelope.js';
import { SPEEDS, formulasAt } from '../../support/reference.js';

const HOT = dayWithOffset(20);
const { constants } = HOT.model;
const trace = (key, value) =>
  traceSpeedLine({ parameter: PARAMETER[key], value }, { from: 0, to: 25000 }, HOT);

test.each(SPEEDS)('every point of a line of %s has the same value', (key) => {
  const value = formulasAt(constants, 8000, 20)[key](1.1);
  const points = trace(key, value).filter(({ mach }) => Number.isFinite(mach));
  const errors = points.map(({ mach, pressureAltitude }) =>
    Math.abs(formulasAt(constants, pressureAltitude, 20)[key](mach) / value - 1),
  );
  expect(points.length).toBeGreaterThan(50);
  expect(Math.max(...errors)).toBeLessThan(1e-9);
});

test('a line has a point at each layer boundary', () => {
  const bases = constants.layers.slice(0, 3).map(({ altitude }) => altitude);
  const altitudes = trace('trueAirspeed', 200).map(({ pressureAltitude }) => pressureAltitude);
  expect(altitudes).toEqual(expect.arrayContaining(bases));
});

test('a line of specific energy ends at zero speed, at the altitude that equals its value', () => {
  const end = trace('specificEnergy', 12345).findLast(({ mach }) => Number.isFinite(mach));
  expect(end.mach).toBeCloseTo(0, 5);
  expect(formulasAt(constants, end.pressureAltitude, 20).geopotentialAltitude()).toBeCloseTo(
    12345,
    5,
  );
});
