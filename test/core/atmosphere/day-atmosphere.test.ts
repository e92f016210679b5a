import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDay } from '../../../src/index.js';
import { PropertyEquation } from '../../../src/core/solver/property-equation.js';
import { between, levelsFor, models, runs } from '../../support/reference.js';

test("Newton's method and a search find the same pressure altitude for a true altitude", () => {
  const days = models.chain((model) =>
    fc.oneof(
      between(-60, 60).map((offset) => model.day(offset)),
      levelsFor(model).map((levels) => model.dayOfProfile(createDay(levels, model))),
    ),
  );
  let compared = 0;
  fc.assert(
    fc.property(days, between(-3000, 60000), (day, altitude) => {
      const direct = day.findPressureAltitude(altitude);
      if (direct === undefined) return;
      compared++;
      const searched = new PropertyEquation(day, 'geopotentialAltitude', altitude).altitudes();
      expect(searched).toEqual([expect.closeTo(direct, 5)]);
    }),
    runs(200),
  );
  expect(compared).toBeGreaterThan(150);
});
