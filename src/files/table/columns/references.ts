import { readNumber } from '../../../calculator/parse/read-number.js';
import type { NamedParameter } from '../../../calculator/parse/read-parameter.js';
import { splitQuantity } from '../../../calculator/parse/read-quantity.js';
import { findParameterUnit, readParameterUnit } from '../../../calculator/parse/read-unit.js';
import { didYouMean } from '../../../calculator/present/did-you-mean.js';
import {
  InputError,
  withErrorLocation,
  refuseInput,
} from '../../../calculator/present/input-error.js';
import { toPrintable, quoteText, quoteForShell } from '../../../calculator/present/printable.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import type { Units } from '../../../core/quantities/parameters.js';
import { UNITS, type Unit } from '../../../core/units.js';
import { type Column, createColumn } from '../cell-reader.js';
import { type Heading, formatColumnList } from '../heading.js';

// Reads and writes references to columns, such as `hp=@Alt:ft`.

/** An argument of the form `name=@Column:unit`. `text` is the part after the `@`. */
export interface ColumnReference extends NamedParameter {
  readonly text: string;
}

type NamedColumn = Pick<Column, 'column' | 'heading'> & { parameter: Pick<Parameter, 'name'> };

/** Returns the ways in which a user might type a heading. */
export function listSpellings({ text, written, name }: Heading): string[] {
  return [written.trim(), text.trim(), name];
}

/**
 * Returns the columns that have this name. Exact matches come first. If there are none, the unit is
 * ignored, and then the letter case too.
 */
export function findColumnsByName(
  name: string,
  spellings: readonly (readonly string[])[],
): number[] {
  const wanted = name.trim();
  const tests: ((own: readonly string[]) => boolean)[] = [
    ([written]) => written === wanted,
    (own) => own.includes(wanted),
    (own) => own.some((spelling) => spelling.toLowerCase() === wanted.toLowerCase()),
  ];
  const called = tests.map((test) => spellings.flatMap((own, column) => (test(own) ? column : [])));
  return called.find(({ length }) => length > 0) ?? [];
}

/** Converts a column number, such as the 7 of `@7`, to an index. */
export function parseColumnNumber(text: string, count: number): number | undefined {
  const number = /^\d+$/.test(text) ? Number(text) : 0;
  return number >= 1 && number <= count ? number - 1 : undefined;
}

/** Returns whether the text after an `@` could mean this heading. */
export function isReferredTo(heading: Heading, text: string): boolean {
  const spellings = [listSpellings(heading)];
  return parseReference(text).some(({ name }) => findColumnsByName(name, spellings).length > 0);
}

/** Returns each way to read the text: as a name alone, and as `name:unit` if it has a colon. */
function parseReference(text: string): { name: string; unit?: string }[] {
  const colon = text.lastIndexOf(':');
  if (colon < 0) return [{ name: text }];
  return [{ name: text }, { name: text.slice(0, colon), unit: text.slice(colon + 1) }];
}

/** Finds a column by its name, or else by its number. */
function findColumnIndex(name: string, headings: readonly Heading[]): number | undefined {
  const [first, second] = findColumnsByName(name, headings.map(listSpellings));
  if (first !== undefined && second !== undefined) {
    const cause = `Several columns are called ${quoteText(name)}.`;
    const advice = `Choose one by its number, as in @${first + 1} or @${second + 1}.`;
    throw new InputError('invalid-givens', `${cause} ${advice}`);
  }
  return first ?? parseColumnNumber(name, headings.length);
}

/** Returns a reference to a column, quoted for a shell. */
export function formatShellReference(...named: Parameters<typeof formatReference>): string {
  return quoteForShell(formatReference(...named));
}

/** Returns a reference such as `hp=@Alt:ft`. A column with no plain, unique name is numbered. */
export function formatReference(
  { parameter, column, heading }: NamedColumn,
  headings: readonly Heading[],
  unit?: string,
): string {
  const [first, second] = findColumnsByName(heading.name, headings.map(listSpellings));
  const isPlain =
    /^[\p{L}\d_ .,/()-]{1,40}$/u.test(heading.name) && first === column && second === undefined;
  return `${parameter.name}=@${isPlain ? heading.name : column + 1}${unit ? `:${unit}` : ''}`;
}

export function resolveReference(
  { parameter, impliedUnit, text }: ColumnReference,
  headings: readonly Heading[],
  units: Units,
): Column {
  const { column, unit } = findNamedColumn(text, headings);
  const stated =
    unit === undefined
      ? { unit: impliedUnit, factor: undefined }
      : withErrorLocation(text, () => readScaledUnit(unit, parameter));
  const heading = headings[column] as Heading;
  return { ...createColumn(parameter, column, heading, units, stated.unit), factor: stated.factor };
}

/** Reads a unit such as `C`, or `0.1C` for a recorder that stores tenths of a degree. */
function readScaledUnit(
  text: string,
  parameter: Parameter,
): { unit?: Unit | undefined; factor?: number } {
  const { number, unit = '' } = splitQuantity(text);
  const factor = findParameterUnit(text, parameter) ? undefined : readNumber(number);
  if (factor === undefined) return { unit: readParameterUnit(text, parameter) };
  if (!(factor > 0)) refuseInput('The factor before a unit must be greater than zero.');
  if (unit === '' && parameter.kind !== 'none') {
    refuseInput(`Put the unit after the factor, as in ${number}${UNITS[parameter.kind][0]?.name}.`);
  }
  return { unit: readParameterUnit(unit, parameter), factor };
}

/** Returns the column that `Name`, `Name:unit` or `7` refers to. */
export function findNamedColumn(
  text: string,
  headings: readonly Heading[],
): { column: number; unit: string | undefined } {
  for (const { name, unit } of parseReference(text)) {
    const column = findColumnIndex(name, headings);
    if (column !== undefined) return { column, unit };
  }
  const name = parseReference(text).at(-1)?.name ?? '';
  const names = headings.map((heading) => toPrintable(heading.name));
  const hint =
    didYouMean(name, names) || ` The ${headings.length} columns are ${formatColumnList(headings)}.`;
  throw new InputError('unknown-name', `No column is called ${quoteText(name)}.${hint}`);
}

/** An error that the user can correct by naming the right columns. */
export class MissingColumnError extends InputError {
  /** The message without its advice. */
  readonly problem: string;

  constructor(problem: string, advice: string) {
    super('invalid-givens', `${problem} ${advice}`);
    this.problem = problem;
  }
}
