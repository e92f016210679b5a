import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, PARAMETERS } from '../../core/quantities/parameters.js';
import type { Unit } from '../../core/units.js';
import { simplifyName } from '../../calculator/parse/read-parameter.js';
import { findParameterUnit, findUnitKind, simplifyUnit } from '../../calculator/parse/read-unit.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import {
  type NameMatch,
  isNeverAirData,
  matchAirspeedByUnit,
  matchName,
  splitIntoWords,
} from './meaning.js';
import { MAY_BE_AIR_DATA } from './recorders.js';

/** A column's heading, parsed into its name, unit and meaning. */
export interface Heading {
  /** The heading as written, followed by the unit from a row of units if there is one. */
  readonly text: string;
  /** The heading exactly as it is in the header row. */
  readonly written: string;
  /** The heading without its unit. */
  readonly name: string;
  /** The unit as written. It is empty if the heading states that there is no unit. */
  readonly unit: string | undefined;
  readonly meaning: Meaning | undefined;
}

/** The parameter that a column holds. */
export interface Meaning extends Omit<NameMatch, 'impliedUnit'> {
  /** The unit, or undefined if it is not stated or cannot be read. */
  readonly unit: Unit | undefined;
  /** Whether the name is too vague to be used by default, such as `T` with no unit. */
  readonly isAmbiguous: boolean;
}

type NameAndUnit = Pick<Heading, 'name' | 'unit'>;

/** A longer text cannot be a name, so it is not parsed. */
export const MAX_HEADING_LENGTH = 200;

/** Returns `alt (ft)`, or just `mach` if there is no unit. */
export function formatHeading(name: string, unit: string): string {
  return unit === '' ? name : `${name} (${unit})`;
}

/**
 * Reads `hp (ft)`, `hp [ft]`, `hp_ft`, `hp` or `velocities/vc-kts`.
 *
 * @param rowUnit The unit from a row of units. It overrides a unit at the end of the name.
 */
export function readHeading(written: string, rowUnit = ''): Heading {
  const trimmed = written.trim();
  if (trimmed.length > MAX_HEADING_LENGTH) {
    return { text: written, written, name: trimmed, unit: undefined, meaning: undefined };
  }

  const bracketed = splitBrackets(trimmed);
  const usesRowUnit = rowUnit !== '' && !bracketed;
  const text = usesRowUnit ? formatHeading(trimmed, rowUnit) : written;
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
  return simplifyUnit(unit) === '';
}

function interpret(
  whole: string,
  stated: NameAndUnit,
): { parts?: NameAndUnit; meaning: Meaning | undefined } {
  // Simulators and autopilots write paths with slashes or dots. The last part gives the meaning.
  const leafStart = /^\/?(?:[\w-]{3,}[/.])+(?=[\w-]{3,}$)/.exec(stated.name)?.[0].length ?? 0;
  const names =
    leafStart > 0 && !isNeverAirData(whole)
      ? [stated.name, stated.name.slice(leafStart)]
      : [stated.name];
  for (const name of names) {
    const meaning = findMeaning({ name, unit: stated.unit });
    if (meaning) return { meaning };
    for (const { start, rest } of listSplits(name)) {
      const withSuffix = findMeaning({ name: start, unit: rest });
      if (!withSuffix?.unit || withSuffix.isAmbiguous) continue;
      const parts = { name: start, unit: stated.unit ?? rest };
      return { parts: stated.unit === undefined ? parts : stated, meaning: findMeaning(parts) };
    }
  }
  // The text in brackets may be part of the name, as in `Airspeed (indicated)`.
  const ofWholeText =
    stated.name === whole ? undefined : findMeaning({ name: whole, unit: undefined });
  if (ofWholeText) return { parts: { name: whole, unit: undefined }, meaning: ofWholeText };
  return { meaning: findMeaningIgnoringUnit(whole, stated) };
}

function findMeaning({ name, unit: written }: NameAndUnit): Meaning | undefined {
  const airspeed = written === undefined ? undefined : matchAirspeedByUnit(name, written);
  if (airspeed) return { ...airspeed, unit: airspeed.impliedUnit, isAmbiguous: false };
  for (const match of matchName(name)) {
    const { parameter, impliedUnit, isProgramName } = match;
    const isStated = written !== undefined && (parameter.kind === 'none' || !isNoUnit(written));
    const unit = isStated ? findParameterUnit(written, parameter) : impliedUnit;
    if (isStated && !unit) continue;
    // Some names are recognised only with a suitable unit. Without one, `delta` might be an
    // elevator angle, `theta` a pitch angle and `T` a time.
    const needsUnit =
      (!isProgramName && simplifyName(name).length === 1) ||
      (parameter.category === 'ratio' && simplifyName(name) === parameter.name);
    const isAmbiguous =
      (needsUnit && !isStated) || ['elev', 'indicated', 'recovery'].includes(simplifyName(name));
    // Balloon data from test ranges marks an altitude as geometric in its unit.
    const isGeometric = parameter.group === 'geopotentialAltitude' && /^geom/i.test(written ?? '');
    const corrected = isGeometric ? PARAMETER.geometricAltitude : parameter;
    return { ...match, parameter: corrected, unit, isAmbiguous };
  }
  return undefined;
}

/** Our own name for a parameter counts despite an unknown unit, but not a unit of another kind. */
function findMeaningIgnoringUnit(
  whole: string,
  { name, unit = '' }: NameAndUnit,
): Meaning | undefined {
  const match = matchName(name).find(
    ({ isProgramName, parameter }) => isProgramName && PARAMETERS.includes(parameter),
  );
  const isOther =
    findUnitKind(unit) !== undefined || /^(%|g|s|hp|rad|V|A)$/.test(unit) || isNeverAirData(whole);
  return match && !isOther ? { ...match, unit: undefined, isAmbiguous: false } : undefined;
}

/** Returns whether the heading names a parameter but has a unit that does not suit it. */
export function hasUnreadableUnit({ unit, meaning }: Heading): boolean {
  return meaning !== undefined && meaning.unit === undefined && Boolean(unit);
}

/** Returns the parameter's unit at the end of a name, such as the `ft` of `PressAlt_ft`. */
export function findUnitSuffix(name: string, parameter: Parameter): Unit | undefined {
  return listSplits(name.slice(-MAX_HEADING_LENGTH))
    .map(({ rest }) => findParameterUnit(rest, parameter))
    .find(Boolean);
}

/** Splits a text in two at each of its last six spaces, underscores, commas, slashes or hyphens. */
export function listSplits(text: string): { start: string; rest: string }[] {
  const gaps = [...text.matchAll(/(?<=[^\s_,/-])[\s_,/-]+(?=[^\s_,/-])/g)].slice(-6);
  return gaps.map(({ index, 0: gap }) => ({
    start: text.slice(0, index),
    rest: text.slice(index + gap.length),
  }));
}

/** Returns whether the column is used as a parameter by default. */
export function isRecognised({ meaning }: Heading): boolean {
  return meaning !== undefined && !meaning.isAmbiguous;
}

/** Returns whether a column is recognised, or has air-data words and none that rule it out. */
export function mayBeAirData(heading: Heading): boolean {
  if (isRecognised(heading)) return true;
  const words = splitIntoWords(heading.name.slice(0, MAX_HEADING_LENGTH)).join(' ');
  return MAY_BE_AIR_DATA.test(words) && !isNeverAirData(heading.text.slice(0, MAX_HEADING_LENGTH));
}

export type IsKnown = (heading: Heading) => boolean;

export function findColumns(headings: readonly Heading[], test: IsKnown): number[] {
  return headings.flatMap((heading, column) => (test(heading) ? [column] : []));
}

export function formatColumnList(headings: readonly Heading[]): string {
  const shown = headings.slice(0, 30).map(({ text }) => quoteText(text.trim()));
  return formatList(headings.length > shown.length ? [...shown, 'more'] : shown);
}
