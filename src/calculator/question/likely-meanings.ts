import {
  PARAMETER,
  isSpeedParameter,
  isStaticPressure,
  parametersOf,
  topicOf,
} from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { type TypedTerm, needsTunnel } from '../parse/term.js';
import { adviseAdding } from '../present/missing-input.js';
import {
  ADD_TUNNEL,
  AS_PITOT_PRESSURE,
  type Correction,
  isTrueAltitudeTerm,
  rename,
} from './corrections.js';
import type { FrontEndSetup } from './front-end.js';

// Some refused questions have more than one likely meaning. Suggesting only one of them would be a
// guess, so the message explains each meaning, and suggests each one that has a solution.

interface LikelyMeanings {
  /** The sentences to add to the refusal. */
  readonly explanation: readonly string[];
  /** The corrections that give each meaning, in the order in which the message explains them. */
  readonly meanings: readonly (readonly Correction[])[];
}

export function findLikelyMeanings(
  terms: readonly TypedTerm[],
  frontEnd: FrontEndSetup,
): LikelyMeanings | undefined {
  if (frontEnd.setup.air.kind === 'tunnel') return undefined;
  return terms.some(needsTunnel)
    ? explainReservoirNames(terms)
    : explainPressureWithAltitude(terms, frontEnd);
}

/**
 * In the barometric formula, p0 is the pressure at sea level. In gas dynamics, p0 and t0 are total
 * values. The refusal itself explains these meanings.
 */
function explainReservoirNames(terms: readonly TypedTerm[]): LikelyMeanings {
  const pressure = findTerm(terms, 'stagnationPressure');
  const temperature = terms.find((term) => term !== pressure && needsTunnel(term));
  const inFlight = [
    ...(pressure ? [rename(pressure, AS_PITOT_PRESSURE)] : []),
    ...(temperature ? [rename(temperature, { to: 'totalTemperature' })] : []),
  ];
  const atSeaLevel = pressure && !temperature ? listAsSetting(pressure) : [];
  return { explanation: [], meanings: [...atSeaLevel.map((one) => [one]), inFlight, [ADD_TUNNEL]] };
}

/** A weather station reports a pressure and its own elevation, and has no speed. */
function explainPressureWithAltitude(
  terms: readonly TypedTerm[],
  { output: { named = [] } }: FrontEndSetup,
): LikelyMeanings | undefined {
  const altitudes = terms.filter(({ parameter }) => topicOf(parameter) === 'altitude');
  const pressure = altitudes.find(({ parameter }) => isStaticPressure(parameter));
  const altitude = altitudes.find(isTrueAltitudeTerm);
  const isStation = parametersOf(terms).every(
    (one) => !isSpeedParameter(one) && one.role !== 'accessory',
  );
  if (!pressure || !altitude || altitudes.length > 2 || !isStation) return undefined;

  const asElevation = rename(altitude, { to: 'fieldElevation' });
  const measured = `If the pressure was measured at that elevation, write elev instead of ${altitude.name} to find the altimeter setting.`;
  const mayBeSetting =
    pressure.parameter === PARAMETER.staticPressure && !named.includes(PARAMETER.altimeterSetting);
  if (!mayBeSetting) return { explanation: [measured], meanings: [[asElevation]] };
  return {
    explanation: [
      measured,
      `If it is the reported altimeter setting, also write qnh instead of ${pressure.name}.`,
      ...(hasUnit(pressure)
        ? []
        : [`The pressure has no unit, so it is read in ${pressure.unit.name}.`]),
    ],
    meanings: [[asElevation], ...listAsSetting(pressure).map((one) => [one, asElevation])],
  };
}

/** Without a unit, the same number would be read in another unit as `qnh`, and so would change. */
function listAsSetting(pressure: TypedTerm): Correction[] {
  return hasUnit(pressure) ? [rename(pressure, { to: 'altimeterSetting' })] : [];
}

/** Explains how to ask about the air above a field, if the terms appear to mean that. */
export function explainAirAboveField(terms: readonly TypedTerm[]): string[] {
  const isLikely =
    findTerm(terms, 'fieldElevation') &&
    findTerm(terms, 'staticTemperature') &&
    !findTerm(terms, 'fieldTemperature') &&
    terms.some(isTrueAltitudeTerm);
  return isLikely
    ? [
        "For the air above a field, use tfield for the field's temperature and z for the altitude, together with qnh.",
      ]
    : [];
}

/**
 * Explains why no altimeter setting fits. Without `qnh` the aircraft is assumed to be on the field,
 * which fails for an altitude far above it.
 */
export function explainNoSetting(terms: readonly TypedTerm[]): string[] {
  const hasAltitude = terms.some(
    (term) => isTrueAltitudeTerm(term) || term.parameter === PARAMETER.pressureAltitude,
  );
  if (!hasAltitude || !findTerm(terms, 'fieldElevation')) return [];
  const [advice = 'For the air above a field, the setting cannot be computed.'] =
    explainAirAboveField(terms);
  return [advice, adviseAdding(['altimeterSetting'], 'and')];
}

function findTerm(terms: readonly TypedTerm[], key: Key): TypedTerm | undefined {
  return terms.find(({ parameter }) => parameter.key === key);
}

function hasUnit({ numbersWithoutUnit = [] }: TypedTerm): boolean {
  return numbersWithoutUnit.length === 0;
}
