import type { Parameter } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  isSpeedParameter,
  parametersOf,
  topicOf,
} from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import type { Assumptions } from '../../core/solver/assumptions.js';
import type { Column } from '../../files/table/cell-reader.js';
import { LOG_PREFERENCE } from '../../files/table/columns/preference.js';
import type { ColumnCandidate } from '../../files/table/columns/ranking.js';

// This file ranks a log's columns, to decide which are used as inputs by default.

/** One parameter for each kind of unit that can determine the altitude: pressure and length. */
export const ALTITUDE_KINDS = [PARAMETER.staticPressure, PARAMETER.pressureAltitude];

/**
 * Returns the preferred altitude, speed and temperature columns that form a valid question with the
 * inputs stated on the command line. Returns undefined if there are none, or if the altitude or
 * speed would have to be inferred from other quantities.
 */
export function choosePreferredColumns(
  stated: readonly Parameter[],
  best: ReadonlyMap<Key, ColumnCandidate>,
  assumptions: Assumptions,
  isValid: (parameters: readonly Parameter[]) => boolean,
): ColumnCandidate[] | undefined {
  const candidatesFor = (keys: readonly Key[]): ColumnCandidate[] =>
    keys.flatMap((key) => best.get(key) ?? []);
  const temperatures =
    assumptions.air.kind === 'day' ? [] : candidatesFor(LOG_PREFERENCE.temperature);
  const speeds = candidatesFor(listSpeeds(assumptions));
  const hasTemperature =
    stated.some(isTemperature) || candidatesFor(LOG_PREFERENCE.temperature).length > 0;
  const rank = ({ meaning }: ColumnCandidate): number => {
    if (meaning.caveat === 'gps') return 2;
    return meaning.caveat && !hasTemperature ? 1 : 0;
  };
  const setting = stated.includes(PARAMETER.altimeterSetting)
    ? []
    : candidatesFor(['altimeterSetting']);
  const altitudes = candidatesFor(LOG_PREFERENCE.altitude)
    .sort((a, b) => rank(a) - rank(b))
    .map((candidate) =>
      candidate.parameter.key === 'indicatedAltitude' ? [candidate, ...setting] : [candidate],
    );

  const choices = (isStated: boolean, options: ColumnCandidate[][]): ColumnCandidate[][] =>
    isStated ? [[]] : [...options, []];
  // Without an altitude column, a field elevation would put the aircraft on the ground in every
  // row.
  const needsAltitude =
    altitudes.length > 0 &&
    stated.includes(PARAMETER.fieldElevation) &&
    !stated.some(fixesAltitude);
  const alone = (candidate: ColumnCandidate): ColumnCandidate[] => [candidate];
  const altitudeChoices = needsAltitude
    ? altitudes
    : choices(stated.some(fixesAltitude), altitudes);
  const speedChoices = choices(stated.some(isAirspeed), speeds.map(alone));
  const temperatureChoices = choices(stated.some(isTemperature), temperatures.map(alone));
  for (const altitude of altitudeChoices) {
    for (const speed of speedChoices) {
      for (const temperature of temperatureChoices) {
        const taken = [...altitude, ...speed, ...temperature];
        const all = [...stated, ...parametersOf(taken)];
        if (isValid(all)) return findInferredQuantity(all) && !isValid(stated) ? undefined : taken;
      }
    }
  }
  return undefined;
}

/**
 * Returns the columns that give an altitude, a speed or a temperature which a preferred column also
 * gives. A parameter that `--given` lists is never left out.
 */
export function findRedundantColumns(
  columns: readonly Column[],
  chosen: readonly Parameter[],
  assumptions: Assumptions,
): Column[] {
  const orders = [LOG_PREFERENCE.altitude, listSpeeds(assumptions), LOG_PREFERENCE.temperature];
  return orders.flatMap((keys) => {
    const rank = ({ parameter }: Column): number =>
      chosen.includes(parameter) ? -1 : keys.indexOf(parameter.key);
    const [, ...others] = columns
      .filter(({ parameter }) => keys.includes(parameter.key))
      .sort((a, b) => rank(a) - rank(b));
    return others.filter(({ parameter }) => !chosen.includes(parameter));
  });
}

function listSpeeds({ calibration }: Assumptions): readonly Key[] {
  return calibration ? ['indicatedAirspeed', ...LOG_PREFERENCE.speed] : LOG_PREFERENCE.speed;
}

/** Returns the quantity that these inputs determine only indirectly, if there is one. */
export function findInferredQuantity(
  parameters: readonly Parameter[],
): 'altitude' | 'speed' | undefined {
  if (
    !parameters.some(
      (parameter) => fixesAltitude(parameter) || parameter === PARAMETER.fieldElevation,
    )
  ) {
    return 'altitude';
  }
  return parameters.some(isSpeedParameter) && !parameters.some(isAirspeed) ? 'speed' : undefined;
}

export function fixesAltitude(parameter: Parameter): boolean {
  return topicOf(parameter) === 'altitude';
}

export function isAirspeed(parameter: Parameter): boolean {
  return topicOf(parameter) === 'speed';
}

export function isTemperature(parameter: Parameter): boolean {
  return topicOf(parameter) === 'temperature';
}
