import { PARAMETERS, type Parameter } from '../core/parameters.js';
import { type Kind, UNITS, type Unit, unitNamed } from '../core/units.js';
import { InputError } from './input-error.js';
import { didYouMean, listed, quoted } from './wording.js';

/** A parameter as someone named it. `kcas` and its like also say that the unit is knots. */
export interface Named {
  readonly parameter: Parameter;
  readonly impliedUnit: Unit | undefined;
}

function simplified(name: string): string {
  return name.toLowerCase().replace(/[\s_.#-]/g, '');
}

const BY_NAME = new Map<string, Named>(
  PARAMETERS.flatMap((parameter) =>
    [parameter.name, parameter.key, parameter.label, ...parameter.aliases].map((name) => {
      const impliedUnit = name === `k${parameter.name}` ? unitNamed('speed', 'kt') : undefined;
      return [simplified(name), { parameter, impliedUnit }];
    }),
  ),
);

/** The parameter with this short name, key, label or familiar name, in any letter case. */
export function findParameter(name: string): Named | undefined {
  return BY_NAME.get(simplified(name));
}

export function readParameter(name: string): Named {
  const named = findParameter(name);
  if (named) return named;
  const candidates = [
    ...PARAMETERS.map((parameter) => parameter.name),
    ...PARAMETERS.flatMap(({ key, aliases }) => [...aliases, key]),
  ];
  const hint = /^k?ias$/i.test(name)
    ? ' Indicated airspeed, once corrected, is calibrated. Did you mean "cas"?'
    : didYouMean(name, candidates) || ' "aerofcn list" shows the names.';
  throw new InputError('unknown-name', `Unknown parameter ${quoted(name)}.${hint}`);
}

/** `deg C`, `°C` and `degC` all become `c`; `kg/m³` and `kg_m3` become `kgm3`. */
function simplifiedUnit(text: string): string {
  return text
    .replace(/[°º˚]/g, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]per[\s_]|[\s_.·*^/()[\]-]/g, '')
    .replace(/^deg(rees?)?(?=.)/, '');
}

/** Each kind's units by every simplified spelling, made when that kind is first asked for. */
const spelt = new Map<Kind, ReadonlyMap<string, Unit>>();

function unitsBySpelling(kind: Kind): ReadonlyMap<string, Unit> {
  let units = spelt.get(kind);
  if (!units) {
    const entries = UNITS[kind].flatMap((unit) =>
      [unit.name, unit.label, ...unit.spellings].map(
        (text) => [simplifiedUnit(text), unit] as const,
      ),
    );
    spelt.set(kind, (units = new Map(entries)));
  }
  return units;
}

export function findUnit(text: string, kind: Kind): Unit | undefined {
  return unitsBySpelling(kind).get(simplifiedUnit(text));
}

/** The kind of quantity that a unit measures, if it is a unit that we know. */
export function kindOfUnit(text: string): Kind | undefined {
  const wanted = simplifiedUnit(text);
  return (Object.keys(UNITS) as Kind[]).find(
    (kind) => kind !== 'none' && unitsBySpelling(kind).has(wanted),
  );
}

export function readUnit(text: string, kind: Kind): Unit {
  const unit = findUnit(text, kind);
  if (unit) return unit;
  if (kind === 'none') {
    throw new InputError(
      'unknown-unit',
      `This is a pure number, so ${quoted(text)} cannot be its unit.`,
    );
  }
  const names = UNITS[kind].map(({ name }) => name);
  const other = kindOfUnit(text);
  const spellings = UNITS[kind].flatMap(({ label, spellings }) => [label, ...spellings]);
  const cause = other
    ? `${quoted(text)} is a unit of ${kindName(other)}, not of ${kindName(kind)}.`
    : `Unknown unit ${quoted(text)}.${didYouMean(text, [...names, ...spellings])}`;
  throw new InputError('unknown-unit', `${cause} Use ${listed(names, 'or')}.`);
}

export function kindName(kind: Kind): string {
  return kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
