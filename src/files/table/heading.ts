import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, PARAMETERS } from '../../core/quantities/parameters.js';
import type { Unit } from '../../core/units.js';
import { simplified } from '../../calculator/parse/read-parameter.js';
import { findUnitOf, kindOfUnit, simplifiedUnit } from '../../calculator/parse/read-unit.js';
import { quoted } from '../../calculator/present/printable.js';
import { listed } from '../../calculator/present/prose.js';
import {
  type NameMatch,
  isNeverAirData,
  matchAirspeedByUnit,
  matchName,
  wordsOf,
} from './meaning.js';
import { MAY_BE_AIR_DATA } from './recorders.js';

/** A column's heading, taken apart. */
export interface Heading {
  /** As written, with the unit from a row of units put after it. */
  readonly text: string;
  /** As written in the header itself. */
  readonly written: string;
  /** The heading without its unit. */
  readonly name: string;
  /** As written; empty for a stated "none". */
  readonly unit: string | undefined;
  readonly meaning: Meaning | undefined;
}

/** The parameter that a column holds. */
export interface Meaning extends Omit<NameMatch, 'impliedUnit'> {
  /** Undefined if nothing says what it is, or if it is one that we cannot read. */
  readonly unit: Unit | undefined;
  /** Whether the name says too little to be taken unasked, like a `T` with no unit. */
  readonly isAmbiguous: boolean;
}

/** A way to part a heading. */
interface NameAndUnit {
  readonly name: string;
  readonly unit: string | undefined;
}

/** No name is longer, and a longer text is not worth taking apart. */
export const LONGEST_HEADING = 200;

/** `alt (ft)`, or just `mach`. */
export function headingOf(name: string, unit: string): string {
  return unit === '' ? name : `${name} (${unit})`;
}

/**
 * Reads `hp (ft)`, `hp [ft]`, `hp_ft`, `hp` or `velocities/vc-kts`.
 *
 * @param rowUnit From a row of units. It outranks a unit that the name seems to end in.
 */
export function readHeading(written: string, rowUnit = ''): Heading {
  const trimmed = written.trim();
  if (trimmed.length > LONGEST_HEADING) {
    return { text: written, written, name: trimmed, unit: undefined, meaning: undefined };
  }

  const bracketed = splitBrackets(trimmed);
  const usesRowUnit = rowUnit !== '' && !bracketed;
  const text = usesRowUnit ? headingOf(trimmed, rowUnit) : written;
  const stated = bracketed ?? { name: trimmed, unit: usesRowUnit ? rowUnit : undefined };
  const { parts = stated, meaning } = interpret(trimmed, stated);
  const unit = parts.unit !== undefined && isNoUnit(parts.unit) ? '' : parts.unit;
  return { text, written, name: parts.name, unit, meaning };
}

export function splitBrackets(heading: string): { name: string; unit: string } | undefined {
  const [, name, unit = ''] =
    /^(.+?)[\s_,]*[([]([^()[\]]*)[)\]]$/s.exec(heading) ??
    /^([^([]+?)[\s_,]*[([](.*)[)\]]$/s.exec(heading) ??
    [];
  return name === undefined ? undefined : { name, unit: unit.trim() };
}

function isNoUnit(unit: string): boolean {
  return simplifiedUnit(unit) === '';
}

function interpret(
  whole: string,
  stated: NameAndUnit,
): { parts?: NameAndUnit; meaning: Meaning | undefined } {
  // A path, as simulators and autopilots write with slashes or dots, means what its last part does.
  const leaf = /^\/?(?:[\w-]{3,}[/.])+(?=[\w-]{3,}$)/.exec(stated.name)?.[0].length ?? 0;
  const names =
    leaf > 0 && !isNeverAirData(whole) ? [stated.name, stated.name.slice(leaf)] : [stated.name];
  for (const name of names) {
    const meaning = findMeaning({ name, unit: stated.unit });
    if (meaning) return { meaning };
    for (const { start, rest } of splitsOf(name)) {
      const atEnd = findMeaning({ name: start, unit: rest });
      if (!atEnd?.unit || atEnd.isAmbiguous) continue;
      const parts = { name: start, unit: stated.unit ?? rest };
      return { parts: stated.unit === undefined ? parts : stated, meaning: findMeaning(parts) };
    }
  }
  // What is in brackets may be a word of the name, as in `Airspeed (indicated)`.
  const inWords = stated.name === whole ? undefined : findMeaning({ name: whole, unit: undefined });
  if (inWords) return { parts: { name: whole, unit: undefined }, meaning: inWords };
  return { meaning: findMeaningIgnoringUnit(whole, stated) };
}

function findMeaning({ name, unit: written }: NameAndUnit): Meaning | undefined {
  const inKnots = written === undefined ? undefined : matchAirspeedByUnit(name, written);
  if (inKnots) return { ...inKnots, unit: inKnots.impliedUnit, isAmbiguous: false };
  for (const match of matchName(name)) {
    const { parameter, impliedUnit, isOwn } = match;
    const isStated = written !== undefined && (parameter.kind === 'none' || !isNoUnit(written));
    const unit = isStated ? findUnitOf(written, parameter) : impliedUnit;
    if (isStated && !unit) continue;
    // Some names count only with a unit that fits. Otherwise `delta` might be an elevator, `theta`
    // a pitch angle and `T` a time.
    const needsUnit =
      (!isOwn && simplified(name).length === 1) ||
      (parameter.category === 'ratio' && simplified(name) === parameter.name);
    const isAmbiguous =
      (needsUnit && !isStated) || ['elev', 'indicated', 'recovery'].includes(simplified(name));
    // A range's balloon says in its unit that an altitude is geometric.
    const isGeometric = parameter.group === 'geopotentialAltitude' && /^geom/i.test(written ?? '');
    const meant = isGeometric ? PARAMETER.geometricAltitude : parameter;
    return { ...match, parameter: meant, unit, isAmbiguous };
  }
  return undefined;
}

/** One of the 21 parameters under our own name is meant as such, unless its unit is of another kind. */
function findMeaningIgnoringUnit(
  whole: string,
  { name, unit = '' }: NameAndUnit,
): Meaning | undefined {
  const match = matchName(name).find(
    ({ isOwn, parameter }) => isOwn && PARAMETERS.includes(parameter),
  );
  const isOther =
    kindOfUnit(unit) !== undefined || /^(%|g|s|hp|rad|V|A)$/.test(unit) || isNeverAirData(whole);
  return match && !isOther ? { ...match, unit: undefined, isAmbiguous: false } : undefined;
}

/** Whether the heading has a unit that does not fit what it names. */
export function hasUnreadableUnit({ unit, meaning }: Heading): boolean {
  return meaning !== undefined && meaning.unit === undefined && Boolean(unit);
}

/** The unit of this parameter with which a name of the user's own ends, as `PressAlt_ft` does. */
export function findUnitSuffix(name: string, parameter: Parameter): Unit | undefined {
  return splitsOf(name.slice(-LONGEST_HEADING))
    .map(({ rest }) => findUnitOf(rest, parameter))
    .find(Boolean);
}

/** Each way to part a text at a space, an underscore, a comma, a slash or a hyphen, from the left. */
export function splitsOf(text: string): { start: string; rest: string }[] {
  const gaps = [...text.matchAll(/(?<=[^\s_,/-])[\s_,/-]+(?=[^\s_,/-])/g)].slice(-6);
  return gaps.map(({ index, 0: gap }) => ({
    start: text.slice(0, index),
    rest: text.slice(index + gap.length),
  }));
}

/** Whether the column is taken for a parameter without being asked for. */
export function isRecognised({ meaning }: Heading): boolean {
  return meaning !== undefined && !meaning.isAmbiguous;
}

/** Whether a column is recognised, or has the words of air data and none that rule it out. */
export function mayBeAirData(heading: Heading): boolean {
  if (isRecognised(heading)) return true;
  const words = wordsOf(heading.name.slice(0, LONGEST_HEADING)).join(' ');
  return MAY_BE_AIR_DATA.test(words) && !isNeverAirData(heading.text.slice(0, LONGEST_HEADING));
}

export type IsKnown = (heading: Heading) => boolean;

export function columnsWhere(headings: readonly Heading[], test: IsKnown): number[] {
  return headings.flatMap((heading, column) => (test(heading) ? [column] : []));
}

export function columnList(headings: readonly Heading[]): string {
  const shown = headings.slice(0, 30).map(({ text }) => quoted(text.trim()));
  return listed(headings.length > shown.length ? [...shown, 'more'] : shown);
}
