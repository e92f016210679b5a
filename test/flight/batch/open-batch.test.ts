import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createModel } from '../../../src/index.js';
import { batch } from '../../support/log.js';
import { rowsOf } from '../../support/program.js';
import { FT, KT, between, conditionAt, runs } from '../../support/reference.js';

test('one flight in any layout is solved correctly or refused, and no row is lost', async () => {
  const { constants } = createModel();
  const pick = (...items) => fc.noBias(fc.constantFrom(...items));
  const column = (names, key, units) =>
    fc.record({
      name: pick(...names),
      key: fc.constant(key),
      unit: pick(...Object.entries(units)),
    });
  const SPEED = {
    kt: (v) => v / KT,
    'm/s': (v) => v,
    mph: (v) => v / 0.44704,
    'km/h': (v) => v * 3.6,
  };
  const PRESSURE = { hPa: (p) => p / 100, Pa: (p) => p, inHg: (p) => p / 3386.389 };
  const HEAT = { C: (t) => t - 273.15, 'deg F': (t) => 1.8 * t - 459.67, K: (t) => t };
  const altitudes = fc.oneof(
    column(['AltP', 'Pressure Altitude', 'hp'], 'hp', { ft: (h) => h / FT, m: (h) => h }),
    column(['Air pressure', 'ps', 'PRES'], 'staticPressure', PRESSURE),
  );
  const temperatures = fc.oneof(
    column(['OAT', 'Air temperature', 'T'], 'staticTemperature', HEAT),
    column(['TAT', 'TotalAirTemp'], 'totalTemperature', HEAT),
  );
  const speeds = fc.oneof(
    column(['CAS', 'IAS', 'Airspeed Comp'], 'calibratedAirspeed', SPEED),
    column(['TAS', 'V'], 'trueAirspeed', SPEED),
    column(['qc', 'DifferentialPressure'], 'impactPressure', PRESSURE),
  );
  // prettier-ignore
  const DECOYS = [['Selected Altitude', 'ft'], ['Oil Temp', 'C'], ['Ground Speed', 'kt'], ['Q', 'deg/s'], ['Cabin Pressure', 'hPa'], ['Altitude AGL', 'ft'], ['baro_temp', 'C']];
  const layouts = fc.record({
    columns: fc
      .tuple(altitudes, temperatures, speeds, fc.subarray(DECOYS))
      .chain(([a, b, c, decoys]) => {
        const all = [
          a,
          b,
          c,
          ...decoys.map(([name, unit]) => ({ name, unit: [unit, () => 123.5] })),
        ];
        return fc.shuffledSubarray(all, { minLength: all.length });
      }),
    separator: pick(',', ';', '\t', '|', '   '),
    units: pick('round', 'square', 'underscore', 'below', 'above'),
    decimals: pick(3, 4),
    hasCommas: fc.boolean(),
    hasTitle: fc.boolean(),
    interruption: pick('', '# remark', 'header'),
    lineEnd: pick('\n', '\r\n'),
  });
  const flights = fc.array(fc.tuple(between(100, 10000), between(0.3, 0.85), between(-20, 20)), {
    minLength: 4,
    maxLength: 4,
  });
  let reduced = 0;

  await fc.assert(
    fc.asyncProperty(
      layouts,
      flights,
      async (
        { columns, separator, units, decimals, hasCommas, hasTitle, interruption, lineEnd },
        flight,
      ) => {
        const line = (cellOf) =>
          columns.map((one) => cellOf(one).padStart(separator.length > 1 ? 28 : 0)).join(separator);
        const forms = {
          round: (n, u) => `${n} (${u})`,
          square: (n, u) => `${n} [${u}]`,
          underscore: (n, u) => `${n}_${u}`,
        };
        const names = line(({ name, unit }) => forms[units]?.(name, unit[0]) ?? name);
        const unitRow = line(({ unit }) => unit[0]);
        const header = { below: [names, unitRow], above: [unitRow, names] }[units] ?? [names];
        const conditions = flight.map(([hp, mach, offset]) => ({
          ...conditionAt(constants, hp, mach, offset),
          hp,
        }));
        const mark = hasCommas && separator !== ',' ? ',' : '.';
        const rows = conditions.map((condition) =>
          line(({ key, unit }) => unit[1](condition[key]).toFixed(decimals).replace('.', mark)),
        );
        const lines = [
          ...(hasTitle ? ['Flight 12'] : []),
          ...header,
          rows[0],
          ...(interruption === 'header' ? header : [interruption]),
          ...rows.slice(1),
        ];

        const { status, stdout, stderr } = await batch(
          lines.join(lineEnd) + lineEnd,
          '--show',
          'mach,isadev',
        );
        if (status === 2) {
          expect([stdout, stderr]).toEqual(['', expect.stringContaining('can be read two ways')]);
          return;
        }
        reduced++;
        const results = rowsOf(stdout, separator.length > 1 ? ',' : separator).map((row) =>
          [row.mach, row['isadev (K)']].map((cell) => Number(cell.replace(',', '.'))),
        );
        expect(results, lines.join('\n') + stderr).toEqual(
          flight.map(([, mach, offset]) => [expect.closeTo(mach, 3), expect.closeTo(offset, 1)]),
        );
        const skipped = (/^Skipped.*/m.exec(stderr)?.[0].match(/\d+/g) ?? []).reduce(
          (sum, count) => sum + Number(count),
          0,
        );
        expect(1 + results.length + skipped).toBe(lines.length);
      },
    ),
    runs(60),
  );
  expect(reduced).toBeGreaterThan(50);
});

test('a fault that is planted in a flight is caught, and a clean flight gets no caution', async () => {
  const flights = fc.record({
    fault: fc.noBias(fc.constantFrom('none', 'sensor', 'clock', 'code', 'nines')),
    rows: fc.integer({ min: 30, max: 120 }),
    climb: between(4000, 30000),
    offset: between(-20, 20),
    lapse: between(0.7, 1.2),
    speed: between(60, 280),
    separator: fc.constantFrom(',', ';', '\t'),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  });
  const CAUGHT = {
    none: /^Solved (\d+) rows of \1/m,
    sensor: /^Caution: .*own temperature/m,
    clock: /treated as a time column/,
    code: /^Caution: .*--missing 511.75/m,
    nines: /dropout/,
  };
  await fc.assert(
    fc.asyncProperty(
      flights,
      async ({ fault, rows, climb, offset, lapse, speed, separator, order }) => {
        const cellsAt = (row) => {
          const feet = climb * Math.sin((Math.PI * row) / rows);
          const cooling = 1.98e-3 * feet * (fault === 'sensor' ? 0.2 : lapse);
          const dropout = row % 9 === 4 && { code: '511.75', nines: '-9999.0' }[fault];
          return [
            1.7e9 + row,
            feet.toFixed(0),
            dropout || (speed + (row % 4)).toFixed(0),
            (15 + offset - cooling).toFixed(0),
          ];
        };
        const header = [fault === 'clock' ? 'ts' : 'time (s)', 'hp (ft)', 'CAS (kt)', 'OAT (C)'];
        const lines = [header, ...Array.from({ length: rows }, (_, row) => cellsAt(row))];
        const { stderr } = await batch(
          lines.map((cells) => `${order.map((index) => cells[index]).join(separator)}\n`).join(''),
        );
        expect(stderr).toMatch(CAUGHT[fault]);
        expect(stderr.match(/^Caution/gm) ?? []).toHaveLength(
          ['sensor', 'code'].includes(fault) ? 1 : 0,
        );
      },
    ),
    runs(100),
  );
});
