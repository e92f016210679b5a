import { ALL_PARAMETERS, PARAMETER } from '../../core/quantities/parameters.js';
import {
  ANY_AIRSPEED,
  type NamedParameter,
  findParameter,
  toNamedParameter,
  simplifyName,
} from '../../calculator/parse/read-parameter.js';
import { findParameterUnit } from '../../calculator/parse/read-unit.js';
import { ABBREVIATIONS, NEVER_AIR_DATA, RECORDER_NAMES, type RecorderNames } from './recorders.js';

// Looks up the parameter that a column's name refers to.

/** One possible meaning of a name. */
export interface NameMatch extends NamedParameter {
  /** Whether it is one of this program's own names, which count even with an unreadable unit. */
  readonly isProgramName: boolean;
  readonly caveat: RecorderNames['caveat'];
}

/** Returns lower-case words with abbreviations expanded: `AltMSL_2` gives altitude, msl and 2. */
export function splitIntoWords(name: string): string[] {
  const words = name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+\d?(?!\p{Ll})|\p{L}+|\d+/gu) ?? [];
  const spelt = words.map((word) => ABBREVIATIONS.get(word.toLowerCase()) ?? word.toLowerCase());
  return spelt.join(' ').replace('air speed', 'airspeed').split(' ');
}

/** Returns a key that ignores word order. Symbols have no key, because P_bar is not bar_P. */
function unorderedKey(name: string): string | undefined {
  const words = splitIntoWords(name);
  return words.every(({ length }) => length > 2) ? words.sort().join(' ') : undefined;
}

let nameIndex: Map<string, NameMatch[]> | undefined;

function buildNameIndex(): Map<string, NameMatch[]> {
  const index = new Map<string, NameMatch[]>();
  const add = (key: string | undefined, match: NameMatch): void => {
    if (key !== undefined) index.set(key, [...(index.get(key) ?? []), match]);
  };
  for (const parameter of ALL_PARAMETERS.filter(({ isOnlyOnRequest }) => !isOnlyOnRequest)) {
    const { key, label, aliases = [] } = parameter;
    for (const name of [parameter.name, key, label, ...aliases]) {
      const match = {
        ...toNamedParameter(parameter, name),
        isProgramName: true,
        caveat: undefined,
      };
      add(simplifyName(name), match);
      add(unorderedKey(name), { ...match, isProgramName: false });
    }
  }
  for (const { key, names, unit, caveat } of RECORDER_NAMES) {
    const parameter = PARAMETER[key];
    const impliedUnit = unit === undefined ? undefined : findParameterUnit(unit, parameter);
    for (const name of names.split(', ').map((one) => one.replace(';', ','))) {
      const match = { parameter, impliedUnit, isProgramName: false, caveat };
      add(simplifyName(name), match);
      if (!impliedUnit) add(unorderedKey(name), match);
    }
  }
  return index;
}

/** Returns the possible meanings of a name, exact matches first. The unit chooses among them. */
export function matchName(name: string): NameMatch[] {
  nameIndex ??= buildNameIndex();
  const byWords = nameIndex.get(unorderedKey(name) ?? '') ?? [];
  const exact = nameIndex.get(simplifyName(name)) ?? [];
  return [...exact, ...byWords.map((match) => ({ ...match, isProgramName: false }))];
}

/** Identifies an airspeed from its unit, as in `Airspeed (KIAS)` and `_Vind,_keas`. */
export function matchAirspeedByUnit(name: string, unit: string): NameMatch | undefined {
  const named = /^k[icte]as$/.test(simplifyName(unit)) ? findParameter(unit) : undefined;
  const isAirspeed =
    named &&
    (ANY_AIRSPEED.test(simplifyName(name)) ||
      matchName(name).some(({ parameter }) => parameter.kind === 'speed'));
  return isAirspeed ? { ...named, isProgramName: false, caveat: undefined } : undefined;
}

export function isNeverAirData(text: string): boolean {
  return NEVER_AIR_DATA.test(splitIntoWords(text).join(' '));
}
