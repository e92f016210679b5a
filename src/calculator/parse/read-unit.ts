import type { Parameter } from '../../core/quantities/definition.js';
import { ALL_PARAMETERS } from '../../core/quantities/parameters.js';
import { type Kind, UNITS, UNIT_SETS, type Unit, type UnitSet } from '../../core/units.js';
import { didYouMean } from '../present/did-you-mean.js';
import { InputError } from '../present/input-error.js';
import { quoteText } from '../present/printable.js';
import { formatList } from '../present/prose.js';

/**
 * Normalizes the spelling of a unit. `deg C`, `°C` and `degC` all become `c`, and so does `?C`,
 * where the degree sign was lost. `kg/m³` and `kg_m3` become `kgm3`.
 */
export function simplifyUnit(text: string): string {
  return text
    .replace(/[º˚]|^\s*[?\ufffd]{1,2}(?=[CF]\s*$)/g, '')
    .normalize('NFKC')
    .replace(/[”“]|′′|''/g, '"')
    .replace(/[′’]/g, "'")
    .toLowerCase()
    .replace(/[\s_]per[\s_]|[°\s_.·*^/()[\]\u200b\u2212-]/g, '')
    .replace(/^deg(rees?|r(?=[cfk]))?(?=.)/, '');
}

/** The units of each kind by normalized spelling. A kind's map is built on first use. */
const spellingCache = new Map<Kind, ReadonlyMap<string, Unit>>();

function unitsBySpelling(kind: Kind): ReadonlyMap<string, Unit> {
  let units = spellingCache.get(kind);
  if (!units) {
    const entries = UNITS[kind].flatMap((unit) =>
      [unit.name, unit.label, ...unit.spellings].map((text) => [simplifyUnit(text), unit] as const),
    );
    units = new Map(entries);
    spellingCache.set(kind, units);
  }
  return units;
}

export function findUnit(text: string, kind: Kind): Unit | undefined {
  // Letter case is ignored everywhere else, but mPa and MPa differ by a factor of a billion.
  if (text.trim() === 'mPa') return undefined;
  return unitsBySpelling(kind).get(simplifyUnit(text));
}

/**
 * Finds a unit that fits a parameter. For an altimeter setting, "inches" means inches of mercury.
 */
export function findParameterUnit(text: string, { key, kind }: Parameter): Unit | undefined {
  const isMercury = key === 'altimeterSetting' && findUnit(text, 'length')?.name === 'in';
  return findUnit(isMercury ? 'inHg' : text, kind);
}

/** Returns the kind of quantity that a unit measures, or undefined for an unknown unit. */
export function findUnitKind(text: string): Kind | undefined {
  const wanted = simplifyUnit(text);
  return (Object.keys(UNITS) as Kind[]).find(
    (kind) => kind !== 'none' && unitsBySpelling(kind).has(wanted),
  );
}

export function readParameterUnit(text: string, parameter: Parameter): Unit {
  if (parameter.key === 'meanFreePath' && simplifyUnit(text) === 'nm') {
    throw new InputError(
      'unknown-unit',
      '"nm" means nautical miles here, not nanometres. Use m or mm.',
    );
  }
  return findParameterUnit(text, parameter) ?? readUnit(text, parameter.kind);
}

export function readUnit(text: string, kind: Kind): Unit {
  const unit = findUnit(text, kind);
  if (unit) return unit;
  if (kind === 'none') {
    throw new InputError(
      'unknown-unit',
      `This quantity is dimensionless, so ${quoteText(text)} cannot be its unit.`,
    );
  }
  const names = UNITS[kind].map(({ name }) => name);
  throw new InputError(
    'unknown-unit',
    `${explainBadUnit(text, kind)} Use ${formatList(names, 'or')}.`,
  );
}

function explainBadUnit(text: string, kind: Kind): string {
  if (/^(psi|psf|bar|kpa)g$/i.test(text)) {
    return `${quoteText(text)} is a gauge pressure, but pressures must be absolute.`;
  }
  const other = findUnitKind(text);
  if (other && other !== kind) {
    return `${quoteText(text)} is a unit of ${kindName(other)}, not of ${kindName(kind)}.`;
  }
  // Only long names are suggested as corrections. A symbol that differs by one letter, such as g/m3
  // and kg/m3, is a different unit and not a typing mistake.
  const units = unitsBySpelling(kind);
  const words = [...units.keys()].filter((word) => /^(feet|knots?|[a-z]{5,}|..h2o)$/.test(word));
  const hint = /[/-]/.test(text)
    ? ''
    : didYouMean(text, words, (word) => units.get(word)?.name ?? word);
  return `Unknown unit ${quoteText(text)}.${hint}`;
}

export function kindName(kind: Kind): string {
  return kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** The kinds of quantity that the parameters have, apart from dimensionless numbers. */
export const PARAMETER_KINDS = [...new Set(ALL_PARAMETERS.map(({ kind }) => kind))].filter(
  (kind) => kind !== 'none',
);

/** Finds a unit set by its name, in any letter case. `si` is another name for `metric`. */
export function findUnitSet(text: string): UnitSet | undefined {
  const name = text.trim().toLowerCase().replace(/\s+/, '-');
  return name === 'si' ? 'metric' : UNIT_SETS.find((set) => set === name);
}
