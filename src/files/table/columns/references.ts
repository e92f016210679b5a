import { readNumber } from '../../../calculator/parse/read-number.js';
import type { Named } from '../../../calculator/parse/read-parameter.js';
import { splitQuantity } from '../../../calculator/parse/read-quantity.js';
import { findUnitOf, readUnitOf } from '../../../calculator/parse/read-unit.js';
import { didYouMean } from '../../../calculator/present/did-you-mean.js';
import { InputError, naming, refuseInput } from '../../../calculator/present/input-error.js';
import { printable, quoted, shellWord } from '../../../calculator/present/printable.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import type { Units } from '../../../core/quantities/parameters.js';
import { UNITS, type Unit } from '../../../core/units.js';
import { type Column, columnOf } from '../cell-reader.js';
import { type Heading, columnList } from '../heading.js';

// Columns that the user names, and the words with which advice names them.

/** `name=@Column:unit`, before the table is open. */
export interface Reference extends Named {
  readonly text: string;
}

type NamedColumn = Pick<Column, 'column' | 'heading'> & { parameter: Pick<Parameter, 'name'> };

/** The ways in which someone might type a heading. */
export function spellingsOf({ text, written, name }: Heading): string[] {
  return [written.trim(), text.trim(), name];
}

/**
 * The columns that have this name: those that are headed just so, or else those that are once the
 * unit is left off, or else those that differ only in letter case.
 */
export function columnsCalled(name: string, spellings: readonly (readonly string[])[]): number[] {
  const wanted = name.trim();
  const tests: ((own: readonly string[]) => boolean)[] = [
    ([written]) => written === wanted,
    (own) => own.includes(wanted),
    (own) => own.some((spelling) => spelling.toLowerCase() === wanted.toLowerCase()),
  ];
  const called = tests.map((test) => spellings.flatMap((own, column) => (test(own) ? column : [])));
  return called.find(({ length }) => length > 0) ?? [];
}

/** The column that a number such as the 7 of `@7` counts to. */
export function columnNumbered(text: string, count: number): number | undefined {
  const number = /^\d+$/.test(text) ? Number(text) : 0;
  return number >= 1 && number <= count ? number - 1 : undefined;
}

/** Whether the text after an `@` could mean this heading. */
export function isReferredTo(heading: Heading, text: string): boolean {
  const spellings = [spellingsOf(heading)];
  return parseReference(text).some(({ name }) => columnsCalled(name, spellings).length > 0);
}

/** The column's name, and the unit after the last colon, in each way that the text can be read. */
function parseReference(text: string): { name: string; unit?: string }[] {
  const colon = text.lastIndexOf(':');
  if (colon < 0) return [{ name: text }];
  return [{ name: text }, { name: text.slice(0, colon), unit: text.slice(colon + 1) }];
}

/** The column of this name, or else of this number. */
function findColumnIndex(name: string, headings: readonly Heading[]): number | undefined {
  const [first, second] = columnsCalled(name, headings.map(spellingsOf));
  if (first !== undefined && second !== undefined) {
    const cause = `Several columns are called ${quoted(name)}.`;
    const advice = `Choose one by its number, as in @${first + 1} or @${second + 1}.`;
    throw new InputError('invalid-givens', `${cause} ${advice}`);
  }
  return first ?? columnNumbered(name, headings.length);
}

/** How to name a column in advice: by its name if no other has that, or else by its number. */
export function referenceTo(...named: Parameters<typeof referenceWord>): string {
  return shellWord(referenceWord(...named));
}

/** The word that names a column, such as `hp=@Alt:ft`, before it is quoted for a shell. */
export function referenceWord(
  { parameter, column, heading }: NamedColumn,
  headings: readonly Heading[],
  unit?: string,
): string {
  const [first, second] = columnsCalled(heading.name, headings.map(spellingsOf));
  const isPlain =
    /^[\p{L}\d_ .,/()-]{1,40}$/u.test(heading.name) && first === column && second === undefined;
  return `${parameter.name}=@${isPlain ? heading.name : column + 1}${unit ? `:${unit}` : ''}`;
}

export function resolveReference(
  { parameter, impliedUnit, text }: Reference,
  headings: readonly Heading[],
  units: Units,
): Column {
  const { column, unit } = columnNamed(text, headings);
  const stated =
    unit === undefined
      ? { unit: impliedUnit, factor: undefined }
      : naming(text, () => readScaledUnit(unit, parameter));
  const heading = headings[column] as Heading;
  return { ...columnOf(parameter, column, heading, units, stated.unit), factor: stated.factor };
}

/** `C`, or `0.1C` for a recorder that stores whole tenths. */
function readScaledUnit(
  text: string,
  parameter: Parameter,
): { unit?: Unit | undefined; factor?: number } {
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
  for (const { name, unit } of parseReference(text)) {
    const column = findColumnIndex(name, headings);
    if (column !== undefined) return { column, unit };
  }
  const name = parseReference(text).at(-1)?.name ?? '';
  const names = headings.map((heading) => printable(heading.name));
  const hint =
    didYouMean(name, names) || ` The ${headings.length} columns are ${columnList(headings)}.`;
  throw new InputError('unknown-name', `No column is called ${quoted(name)}.${hint}`);
}

/** A refusal that pointing at the right columns would mend. */
export class ColumnMissing extends InputError {
  /** The message without its advice. */
  readonly lack: string;

  constructor(problem: string, advice: string) {
    super('invalid-givens', `${problem} ${advice}`);
    this.lack = problem;
  }
}
