import type { Parameter } from '../../core/quantities/definition.js';
import { ALL_PARAMETERS } from '../../core/quantities/parameters.js';
import { type Unit, unitNamed } from '../../core/units.js';
import { didYouMean } from '../present/did-you-mean.js';
import { InputError } from '../present/input-error.js';
import { quoteText } from '../present/printable.js';

/** A parameter as the user named it. A name such as `kcas` also implies that the unit is knots. */
export interface NamedParameter {
  readonly parameter: Parameter;
  readonly impliedUnit: Unit | undefined;
  readonly isTunnelName?: boolean | undefined;
}

/** Returns the name in lower case, without spaces or punctuation. */
export function simplifyName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.#{}-]/g, '');
}

/** Returns every name that is accepted for a parameter. */
export function listSpellings({
  name,
  key,
  label,
  aliases = [],
  symbols = [],
  tunnelNames = [],
}: Parameter): string[] {
  return [name, key, label, ...aliases, ...symbols, ...tunnelNames];
}

export function toNamedParameter(parameter: Parameter, name: string): NamedParameter {
  const isInKnots = simplifyName(name) === `k${parameter.name}`;
  const isTunnelName = parameter.tunnelNames?.includes(simplifyName(name));
  return { parameter, impliedUnit: isInKnots ? unitNamed('speed', 'kt') : undefined, isTunnelName };
}

const BY_NAME = new Map(
  ALL_PARAMETERS.flatMap((parameter) =>
    listSpellings(parameter).map((name) => [simplifyName(name), parameter] as const),
  ),
);

/** Finds a parameter by its short name, key, label, alias or symbol, in any letter case. */
export function findParameter(name: string): NamedParameter | undefined {
  const parameter = BY_NAME.get(simplifyName(name));
  return parameter && toNamedParameter(parameter, name);
}

export const ANY_AIRSPEED = /^(v|u|speed|airspeed|velocity)$/i;

/** Hints for names that people often try, but that do not identify a single parameter. */
const NAME_HINTS: readonly (readonly [RegExp, string])[] = [
  [
    ANY_AIRSPEED,
    'Say which airspeed: tas (true), cas (calibrated), ias (indicated) or eas (equivalent).',
  ],
  [/^(gs|groundspeed|wind\w*)$/, 'Wind is not modelled, so give tas, the speed through the air.'],
  [
    /^(po|pstag)$/,
    'For the pitot pressure write pt, for a reservoir p0, and for static pressure ps.',
  ],
  [
    /^(to|tstag|stagnationtemperature)$/,
    'For total temperature write tt, and for static temperature ts.',
  ],
  [/^iat$/, "For a probe's reading write probe, and give its recovery factor as recovery."],
  [/^qfe$/, 'QFE is the static pressure at the field, so write ps.'],
  [
    /^(m?slp|sealevel(pressure)?|qff)$/,
    'For the altimeter setting write qnh. A meteorological sea-level pressure differs slightly from it, because it also depends on the temperature.',
  ],
  [
    /^pitot$/,
    'For an absolute pitot pressure write pt, and for a differential one (pitot minus static) write qc.',
  ],
  [/^qne$/, 'QNE is a pressure altitude, so write hp.'],
  [
    /^(height|msl)$/,
    'Say which altitude: hp (pressure), hi (indicated), z (true, above sea level) or agl (true, above the field).',
  ],
  [/^viscosity$/, 'Say which viscosity: mu (dynamic) or nu (kinematic).'],
  [/^(dp|deltap)$/, 'For pitot minus static pressure write qc.'],
  [/^(dt|deltat)$/, 'For the offset from the standard temperature write isadev.'],
  [/^(l|c|length|chord)$/, 'The length in the Reynolds number is an option, as in --length 0.5m.'],
  [/^(gamma|γ)$/, 'That is one of the constants. Change it with --model FILE.json.'],

  [/^(day|model|units|show|calibration)$/, 'That is an option: write -- before it.'],
];

export function readParameter(name: string): NamedParameter {
  const named = findParameter(name);
  if (named) return named;
  const advice = NAME_HINTS.find(([pattern]) => pattern.test(simplifyName(name)))?.[1];
  const typoHint = didYouMean(
    simplifyName(name),
    [...BY_NAME.keys()],
    (near) => BY_NAME.get(near)?.name ?? near,
  );
  const hint = advice ? ` ${advice}` : typoHint || ' "aerofcn list" shows the names.';
  throw new InputError('unknown-name', `Unknown parameter ${quoteText(name)}.${hint}`);
}

/**
 * Splits a list such as `cas,tas` into its items. PowerShell replaces the commas with spaces, so
 * spaces also separate items, unless the whole text is one name.
 */
export function splitList(list: string, isName: (text: string) => boolean): string[] {
  if (isName(list.trim())) return [list.trim()];
  return list.split(',').flatMap((part) => {
    const words = part.trim().split(/\s+/);
    return !isName(part.trim()) && words.some(isName) ? words : part.trim();
  });
}

export function readParameters(list: string): Parameter[] {
  const names = splitList(list, (text) => findParameter(text) !== undefined);
  return [...new Set(names.map((name) => readParameter(name).parameter))];
}
