import { formatCautionLine } from '../../../calculator/present/caution-text.js';
import { formatApproximate } from '../../../calculator/present/phrases.js';
import type { Level } from '../../../core/atmosphere/day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import type { Unit } from '../../../core/units.js';

/**
 * The heights are suspect if their span is wrong by more than this fraction plus this many metres.
 * Humidity and widely spaced levels explain less than that, and a wrong unit explains far more.
 */
const [RELATIVE_LIMIT, ABSOLUTE_LIMIT] = [0.25, 100];

/** Returns a caution if a day's heights disagree with its pressures and temperatures. */
export function checkHeights(levels: readonly Level[], model: Model, unit: Unit): string[] {
  const measured = levels.filter((level) => level.geopotentialAltitude !== undefined);
  const stated =
    (measured.at(-1)?.geopotentialAltitude ?? 0) - (measured[0]?.geopotentialAltitude ?? 0);
  const expected = estimateThickness(measured, model);
  if (Math.abs(stated - expected) <= RELATIVE_LIMIT * expected + ABSOLUTE_LIMIT) return [];
  return [
    formatCautionLine(
      `The day's heights span ${formatApproximate(stated, unit)}, but its pressures and temperatures give ${formatApproximate(expected, unit)}. True altitudes are taken from the heights, so check their unit.`,
    ),
  ];
}

/** Integrates the hydrostatic relation dH = (T / T_standard) dHp by the trapezoidal rule. */
function estimateThickness(levels: readonly Level[], { standardDay }: Model): number {
  const ratioAt = ({ staticTemperature, pressureAltitude }: Level): number =>
    staticTemperature / standardDay.airAt(pressureAltitude).temperature;
  return levels.slice(1).reduce((sum, upper, index) => {
    const lower = levels[index] as Level;
    const meanRatio = (ratioAt(lower) + ratioAt(upper)) / 2;
    return sum + meanRatio * (upper.pressureAltitude - lower.pressureAltitude);
  }, 0);
}
