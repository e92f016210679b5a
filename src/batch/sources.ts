import type { Given, Parameter, Units } from '../core/parameters.js';
import type { Unit } from '../core/units.js';
import { type Heading, unitAtEnd } from '../table/heading.js';
import { InputError, naming } from '../text/input-error.js';
import { readParameter } from '../text/names.js';
import { givenOf, readTerm } from '../text/read-term.js';
import { didYouMean } from '../text/slips.js';
import { readUnit } from '../text/unit-names.js';
import { listed, printable, quoted } from '../text/wording.js';
import { readAssignment } from '../text/words.js';

/** `name=@Column:unit`, before the table is open. */
export interface Reference {
  readonly parameter: Parameter;
  readonly text: string;
  readonly impliedUnit: Unit | undefined;
}

/** What the command line says of the givens. */
export interface Request {
  readonly constants: readonly Given[];
  readonly references: readonly Reference[];
  /** From `--given`. */
  readonly chosen: readonly Parameter[] | undefined;
}

/** A column that holds a given. */
export interface Source {
  readonly parameter: Parameter;
  readonly column: number;
  readonly heading: Heading;
  readonly unit: Unit;
  /** Whether nothing said what the unit is. */
  readonly isAssumed: boolean;
}

export function readRequest(
  terms: readonly string[],
  given: string | undefined,
  units: Units,
): Request {
  const constants: Given[] = [];
  const references: Reference[] = [];
  for (const term of terms) {
    const { name, text } = readAssignment(term, 'hp=@Altitude:ft or isadev=10');
    const { parameter, impliedUnit } = readParameter(name);
    if (text.startsWith('@')) references.push({ parameter, impliedUnit, text: text.slice(1) });
    else constants.push(givenOf(readTerm(term, units)));
  }
  const chosen = given?.split(',').map((name) => readParameter(name.trim()).parameter);
  return { constants, references, chosen };
}

function isCalled(heading: Heading, name: string): boolean {
  const wanted = name.trim().toLowerCase();
  return heading.text.trim().toLowerCase() === wanted || heading.name.toLowerCase() === wanted;
}

/** The column's name, and the unit after the last colon, in each way that the text can be read. */
function readingsOf({ text }: Reference): { name: string; unit?: string }[] {
  const colon = text.lastIndexOf(':');
  return colon < 0
    ? [{ name: text }]
    : [{ name: text }, { name: text.slice(0, colon), unit: text.slice(colon + 1) }];
}

export function isReferredTo(heading: Heading, references: readonly Reference[]): boolean {
  return references.flatMap(readingsOf).some(({ name }) => isCalled(heading, name));
}

export function sourceOfReference(
  reference: Reference,
  headings: readonly Heading[],
  units: Units,
): Source {
  for (const { name, unit } of readingsOf(reference)) {
    const called = headings.filter((heading) => isCalled(heading, name));
    const exact = called.filter(({ text }) => text.trim() === name.trim());
    const [heading, second] = exact.length > 0 ? exact : called;
    if (second) {
      throw new InputError(
        'invalid-givens',
        `Several columns are called ${quoted(name)}. Give the whole heading, or rename one.`,
      );
    }
    if (!heading) continue;
    const { parameter, impliedUnit } = reference;
    const stated =
      unit === undefined
        ? impliedUnit
        : naming(reference.text, () => readUnit(unit, parameter.kind));
    return sourceOf(parameter, headings.indexOf(heading), heading, units, stated);
  }
  const name = readingsOf(reference).at(-1)?.name ?? '';
  const names = headings.map(({ text }) => printable(text).trim());
  const hint = didYouMean(name, names) || ` The columns are ${columnList(headings)}.`;
  throw new InputError('unknown-name', `No column is called ${quoted(name)}.${hint}`);
}

export function sourceOf(
  parameter: Parameter,
  column: number,
  heading: Heading,
  units: Units,
  stated?: Unit,
): Source {
  const unit = stated ?? unitInHeading(parameter, heading);
  const isAssumed = unit === undefined && parameter.kind !== 'none';
  return { parameter, column, heading, unit: unit ?? units[parameter.key], isAssumed };
}

function unitInHeading({ kind, name }: Parameter, heading: Heading): Unit | undefined {
  const written = heading.unit ?? heading.named?.impliedUnit?.name;
  if (written === undefined) return unitAtEnd(heading.name, kind);
  try {
    return readUnit(written, kind);
  } catch (error) {
    const fix = `To state the unit, add ${quoted(`${name}=@${heading.name}:${kind === 'none' ? 'none' : 'UNIT'}`)}.`;
    const cause = error instanceof Error ? error.message : '';
    throw new InputError(
      'unknown-unit',
      `In the column ${quoted(heading.text.trim())}: ${cause} ${fix}`,
    );
  }
}

export function columnList(headings: readonly Heading[]): string {
  const shown = headings.slice(0, 30).map(({ text }) => quoted(text.trim()));
  return listed(headings.length > shown.length ? [...shown, 'more'] : shown);
}
