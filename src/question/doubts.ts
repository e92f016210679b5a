import { COLDEST_LIKELY } from '../core/quantities/flight.js';
import { unitOfSetting } from '../core/quantities/readings.js';
import type { Question } from '../core/solver/question.js';
import type { Outcome } from '../core/solver/solution.js';
import { type Unit, fromUnit, unitNamed } from '../core/units.js';
import type { TypedTerm } from '../parse/read-term.js';
import { brief } from '../present/format-number.js';
import type { Remark } from './as-meant.js';

// What to say when an answer is probably not the one that was meant.

/** From here on, real air is far from a perfect gas. */
const HYPERSONIC = 5;

const SEA_LEVEL = 101325;

/** The unit in which a number would be an ordinary temperature of the air. */
export function likelyTemperatureUnit(value: number): Unit {
  return unitNamed('temperature', value > 340 ? 'R' : value > 150 ? 'K' : value > 55 ? 'F' : 'C');
}

/** Another unit in which a number would be from `least` to `most` times sea level's pressure. */
export function likelyPressureUnit(
  value: number,
  inForce: Unit,
  least: number,
  most: number,
): Unit | undefined {
  return (['inHg', 'psi', 'hPa'] as const)
    .map((name) => unitNamed('pressure', name))
    .find((unit) => {
      const ratio = fromUnit(value, unit) / SEA_LEVEL;
      return unit.scale !== inForce.scale && ratio >= least && ratio <= most;
    });
}

/** For a bare number that looks as if it were in another unit than the one in force. */
export function unitDoubts({ parameter, unit, value: series, isBare, name }: TypedTerm): Remark[] {
  if (!isBare) return [];
  const values =
    typeof series === 'number'
      ? [series]
      : 'list' in series
        ? series.list
        : [series.min, series.max];
  for (const value of values) {
    if (parameter.key === 'altimeterSetting' && unitOfSetting(value / 100)?.name === 'inHg') {
      return [
        {
          code: 'doubtful-unit',
          text: `For ${brief(value / 100)} inHg, write ${name}=${brief(value / 100)} or A${brief(value)}.`,
        },
      ];
    }
    let likely: Unit | undefined;
    if (parameter.kind === 'temperature' && fromUnit(value, unit) < COLDEST_LIKELY - 1e-9) {
      likely = likelyTemperatureUnit(value);
    } else if (parameter.key === 'staticPressure' || parameter.key === 'totalPressure') {
      likely = likelyPressureUnit(value, unit, 0.98, 1.02);
    }
    if (!likely || likely === unit) continue;
    const [number, spelt] = [brief(value), unit.name === 'R' ? 'R (Rankine)' : unit.name];
    const text = `${name}=${number} is read as ${number} ${spelt}. If it is in ${likely.name}, write ${name}=${number}${likely.name}.`;
    return [{ code: 'doubtful-unit', text }];
  }
  return [];
}

/** For a question that has been answered. */
export function altitudeDoubts({ fixesOnlyTemperature }: Question): Remark[] {
  const text =
    'The altitude comes from the temperature alone, so it may be far from yours. Add hp if you know it.';
  return fixesOnlyTemperature ? [{ code: 'altitude-from-temperature', text }] : [];
}

export function solutionDoubts(question: Question, { solutions, cautions }: Outcome): Remark[] {
  if (solutions.length === 0 || cautions.some(({ code }) => code === 'assumed-altitude')) return [];
  const text = `At Mach ${HYPERSONIC} and above real air is not a perfect gas, as it is taken to be here, so the total temperature is too high.`;
  const isHypersonic = solutions.some(({ mach }) => mach >= HYPERSONIC);
  return [...altitudeDoubts(question), ...(isHypersonic ? [{ code: 'perfect-gas', text }] : [])];
}
