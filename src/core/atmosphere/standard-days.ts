import { fromUnit, unitNamed } from '../units.js';
import type { Level } from './day.js';

/**
 * The days of MIL-STD-210A, as pairs of pressure altitude in ft and temperature in °R. docs/days.md
 * lists the sources of the values.
 */
// prettier-ignore
export const STANDARD_DAYS = {
  hot: [
    [0, 562.7], [4500, 545.4], [8500, 529.5], [20500, 483.3], [29500, 449.2],
    [33500, 434.7], [39400, 414.7], [50400, 419.5], [66400, 422.7], [68500, 423.9],
    [80000, 432.0], [96000, 444.6], [100000, 448.1],
  ],
  cold: [
    [0, 399.7], [3311, 444.7], [10744, 444.7], [16000, 427.3], [21000, 410.1],
    [27000, 388.6], [30715, 374.7], [42377, 374.7], [44000, 366.4], [48500, 342.5],
    [50583, 334.7], [61087, 334.7], [64000, 343.7], [67000, 351.9], [70000, 359.2],
    [73055, 365.7], [80500, 363.7], [100000, 355.8],
  ],
  tropical: [
    [0, 549.5], [35500, 412.1], [42000, 387.7], [47500, 368.2], [53595, 347.7],
    [62000, 366.1], [69620, 383.7], [76500, 393.1], [100000, 426.2],
  ],
  polar: [
    [0, 444.0], [3243, 453.9], [9882, 450.3], [27000, 401.7], [30065, 392.7],
    [86092, 378.3], [100000, 378.3],
  ],
} satisfies Record<string, [number, number][]>;

export type DayName = keyof typeof STANDARD_DAYS;

export const DAY_NAMES = Object.keys(STANDARD_DAYS) as DayName[];

export function levelsOfDay(name: DayName): Level[] {
  return STANDARD_DAYS[name].map(([feet, rankine]) => ({
    pressureAltitude: fromUnit(feet, unitNamed('length', 'ft')),
    staticTemperature: fromUnit(rankine, unitNamed('temperature', 'R')),
  }));
}
