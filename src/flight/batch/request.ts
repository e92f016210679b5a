import type { Parameter } from '../../core/quantities/definition.js';
import type { Units } from '../../core/quantities/parameters.js';
import { UNITS, type Unit } from '../../core/units.js';
import { joinedWords, readAssignment } from '../../calculator/parse/read-assignment.js';
import { readNumber } from '../../calculator/parse/read-number.js';
import {
  type Named,
  readParameter,
  readParameters,
} from '../../calculator/parse/read-parameter.js';
import { splitQuantity } from '../../calculator/parse/read-quantity.js';
import { readTerm } from '../../calculator/parse/read-term.js';
import { findUnitOf, readUnitOf } from '../../calculator/parse/read-unit.js';
import { refuseSpelling, respelled } from '../../calculator/parse/respell.js';
import type { TypedTerm } from '../../calculator/parse/term.js';
import { didYouMean } from '../../calculator/present/did-you-mean.js';
import { InputError, naming, refuseInput } from '../../calculator/present/input-error.js';
import { printable, quoted, shellWord } from '../../calculator/present/printable.js';
import { type Column, columnOf } from '../../files/table/cell-reader.js';
import { type Heading, columnList, columnsWhere } from '../../files/table/heading.js';

// What the command line says of a log's givens, and the columns that it names.

/** `name=@Column:unit`, before the table is open. */
export interface Reference extends Named {
  readonly text: string;
}

export interface Request {
  readonly constants: readonly TypedTerm[];
  readonly references: readonly Reference[];
  /** The parameters that `--given` chooses. */
  readonly chosen: readonly Parameter[] | undefined;
  /** The results that `--show` names. */
  readonly named: readonly Parameter[] | undefined;
}

export function readRequest(
  words: readonly string[],
  { given, show }: { readonly given?: string; readonly show?: string },
  units: Units,
): Request {
  const respelling = respelled(words);
  if (respelling) refuseSpelling(respelling);
  const constants: TypedTerm[] = [];
  const references: Reference[] = [];
  for (const word of joinedWords(words)) {
    const { name, text } = readAssignment(word, 'hp=@Altitude:ft or isadev=10');
    if (text.startsWith('@')) references.push({ ...readParameter(name), text: text.slice(1) });
    else constants.push(readTerm(word, units));
  }
  const [chosen, named] = [given, show].map((list) =>
    list === undefined ? undefined : readParameters(list),
  );
  return { constants, references, chosen, named };
}

function spellingsOf({ text, written, name }: Heading): string[] {
  return [text.trim(), written.trim(), name];
}

function isCalled(heading: Heading, name: string): boolean {
  const wanted = name.trim().toLowerCase();
  return spellingsOf(heading).some((spelling) => spelling.toLowerCase() === wanted);
}

/** The column's name, and the unit after the last colon, in each way that the text can be read. */
function partsOf(text: string): { name: string; unit?: string }[] {
  const colon = text.lastIndexOf(':');
  return colon < 0
    ? [{ name: text }]
    : [{ name: text }, { name: text.slice(0, colon), unit: text.slice(colon + 1) }];
}

/** Whether the request names this heading, as a column or as one of `--given`. */
export function isAskedFor(heading: Heading, { references, chosen = [] }: Request): boolean {
  const isReferredTo = references
    .flatMap(({ text }) => partsOf(text))
    .some(({ name }) => isCalled(heading, name));
  return isReferredTo || chosen.some((parameter) => parameter === heading.meaning?.parameter);
}

/** The column of this name, or else of this number. */
function placeOf(name: string, headings: readonly Heading[]): number | undefined {
  const called = columnsWhere(headings, (heading) => isCalled(heading, name));
  const exact = called.filter((column) => headings[column]?.written.trim() === name.trim());
  const [first, second] = exact.length > 0 ? exact : called;
  if (first !== undefined && second !== undefined) {
    const cause = `Several columns are called ${quoted(name)}.`;
    throw new InputError(
      'invalid-givens',
      `${cause} Give the number of one, as in @${first + 1} or @${second + 1}.`,
    );
  }
  return first ?? (/^\d+$/.test(name) && headings[Number(name) - 1] ? Number(name) - 1 : undefined);
}

/** How to name a column in advice: by its name if no other has that, or else by its number. */
export function referenceTo(...named: Parameters<typeof referenceWord>): string {
  return shellWord(referenceWord(...named));
}

/** The word that names a column, such as `hp=@Alt:ft`, before it is quoted for a shell. */
export function referenceWord(
  { parameter, column, heading }: Pick<Column, 'parameter' | 'column' | 'heading'>,
  headings: readonly Heading[],
  unit?: string,
): string {
  const isPlain =
    /^[\p{L}\d_ .,/()-]{1,40}$/u.test(heading.name) &&
    columnsWhere(headings, (one) => isCalled(one, heading.name)).length === 1;
  return `${parameter.name}=@${isPlain ? heading.name : column + 1}${unit ? `:${unit}` : ''}`;
}

export function columnOfReference(
  { parameter, impliedUnit, text }: Reference,
  headings: readonly Heading[],
  units: Units,
): Column {
  const { column, unit } = columnNamed(text, headings);
  const stated =
    unit === undefined
      ? { unit: impliedUnit, factor: undefined }
      : naming(text, () => readScaledUnit(unit, parameter));
  return {
    ...columnOf(parameter, column, headings[column] as Heading, units, stated.unit),
    factor: stated.factor,
  };
}

/** `C`, or `0.1C` for a recorder that stores whole tenths. */
function readScaledUnit(
  text: string,
  parameter: Parameter,
): { unit: Unit | undefined; factor?: number } {
  const { number, unit = '' } = splitQuantity(text);
  const factor = findUnitOf(text, parameter) ? undefined : readNumber(number);
  if (factor === undefined) return { unit: readUnitOf(text, parameter) };
  if (!(factor > 0)) refuseInput('The factor before a unit must be greater than zero.');
  if (unit === '' && parameter.kind !== 'none') {
    refuseInput(`Put the unit after the factor, as in ${number}${UNITS[parameter.kind][0]?.name}.`);
  }
  return { unit: readUnitOf(unit, parameter), factor };
}

/** The column that `Name`, `Name:unit` or `7` means. */
export function columnNamed(
  text: string,
  headings: readonly Heading[],
): { column: number; unit: string | undefined } {
  for (const { name, unit } of partsOf(text)) {
    const column = placeOf(name, headings);
    if (column !== undefined) return { column, unit };
  }
  const name = partsOf(text).at(-1)?.name ?? '';
  const names = headings.map((heading) => printable(heading.name));
  const hint =
    didYouMean(name, names) || ` The ${headings.length} columns are ${columnList(headings)}.`;
  throw new InputError('unknown-name', `No column is called ${quoted(name)}.${hint}`);
}

/** A refusal that pointing at the right columns would mend. */
export class ColumnMissing extends InputError {
  /** The message without its advice. */
  readonly lack: string;

  constructor(lack: string, advice: string) {
    super('invalid-givens', `${lack} ${advice}`);
    this.lack = lack;
  }
}
