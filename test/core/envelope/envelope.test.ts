import { expect, test } from 'vitest';
import { measureExcess } from '../../../src/core/envelope/envelope.js';
import { envelopeOf, max, min } from '../../support/envelope.js';
import { FT, KT } from '../../support/reference.js';

test('the region runs from sea level to 50,000 ft, unless limits give other altitudes', () => {
  expect(envelopeOf([max('mach', 0.8)]).parts).toEqual([{ from: 0, to: 50000 * FT }]);
  const altitudes = [9000, 20000].map((hp) => max('pressureAltitude', hp));
  const floors = [-300, 1000].map((hp) => min('pressureAltitude', hp));
  expect(envelopeOf([...altitudes, ...floors]).parts).toEqual([{ from: 1000, to: 9000 }]);
});

test.each([
  ['crossed speeds', [max('calibratedAirspeed', 100 * KT), min('calibratedAirspeed', 200 * KT)]],
  ['equal speeds', [max('mach', 0.5), min('mach', 0.5)]],
  ['a maximum speed of zero', [max('trueAirspeed', 0)]],
  ['a floor above the ceiling', [min('pressureAltitude', 5000), max('pressureAltitude', 4000)]],
  ['a total temperature colder than any air', [max('totalTemperature', 200)]],
])('there is no region with %s', (_, limits) => {
  expect(envelopeOf(limits).parts).toEqual([]);
});

test('a limit that depends on temperature can split the region in two', () => {
  // Below Mach 1, Tt reaches 270 K only in air above 225 K, which is below 9,715 m or above 28,350 m.
  const limits = [max('mach', 1), min('totalTemperature', 270), max('pressureAltitude', 40000)];
  const ends = envelopeOf(limits).parts.flatMap(({ from, to }) => [from, to]);
  expect(ends).toEqual([0, 9715, 28350, 40000].map((hp) => expect.closeTo(hp, -1)));
});

test('a value within one part in a million of a limit is inside it', () => {
  const excessOf = (limit, value) => measureExcess(limit, { [limit.parameter.key]: value });
  expect(excessOf(max('mach', 2), 2.0000019)).toBe(0);
  expect(excessOf(max('mach', 2), 2.0000021)).toBeCloseTo(2.1e-6, 12);
  expect(excessOf(min('mach', 2), 1.9999981)).toBe(0);
  expect(excessOf(min('mach', 2), 1.5)).toBe(0.5);
  expect(excessOf(min('pressureAltitude', 0), -1e-9)).toBe(0);
});
