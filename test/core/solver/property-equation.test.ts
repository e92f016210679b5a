import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyIn } from '../../../src/core/atmosphere/air-properties.js';
import { PropertyEquation } from '../../../src/core/solver/property-equation.js';
import { search } from '../../../src/core/solver/search.js';
import { between, models, offsets, runs } from '../../support/reference.js';

test('the closed-form roots match the roots that iteration finds', () => {
  const keys = fc.constantFrom(
    'staticTemperature',
    'staticPressure',
    'staticDensity',
    'kinematicViscosity',
  );
  fc.assert(
    fc.property(models, offsets, keys, between(-4000, 80000), (model, offset, key, altitude) => {
      const day = model.day(offset);
      const equation = new PropertyEquation(
        day,
        key,
        propertyIn(day.atmosphere, key, day.airAt(altitude)),
      );
      const iterated = Object.assign(Object.create(equation), { rootIn: () => undefined });
      const searched = search(iterated).roots.map((air) => expect.closeTo(air.pressureAltitude, 4));
      expect(equation.altitudes()).toEqual(searched);
    }),
    runs(300),
  );
});
