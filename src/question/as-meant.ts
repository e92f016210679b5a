import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import type { Assumptions } from '../core/solver/assumptions.js';
import { questionOf } from '../core/solver/question.js';
import { cautionLine } from '../present/caution-text.js';
import { noun } from '../present/mention.js';

// People say `alt` for whatever altitude they have, and `tat` for whatever their probe reads.

/** Something to tell the user. With a code it is a caution, and without one it is only a note. */
export interface Remark {
  readonly text: string;
  readonly code?: string;
}

export function remarkLine({ text, code }: Remark): string {
  return code ? cautionLine(text) : text;
}

export interface Meant<T> {
  readonly items: T[];
  readonly remarks: Remark[];
}

/** How a given was named, as far as that bears on its meaning. */
export interface Naming {
  /** For a remark. */
  readonly shown: string;
  /** Whether it may be any altitude, is a flight level, or is just what its name says. */
  readonly altitude: 'any' | 'level' | 'exact';
}

/** Gives each item the parameter that it must mean among the others, and says so. */
export function asMeant<T extends { readonly parameter: Parameter }>(
  typed: readonly T[],
  namingOf: (item: T) => Naming,
  assumptions: Assumptions,
): Meant<T> {
  const { pressureAltitude, indicatedAltitude, probeTemperature, indicatedAirspeed } = PARAMETER;
  const has = (key: Key): boolean => typed.some(({ parameter }) => parameter.key === key);
  const remarks: Remark[] = [];
  const readAs = (item: T, parameter: Parameter, why: string, code?: string): T => {
    const text = `${why}, ${namingOf(item).shown} is read as ${noun(parameter)} (${parameter.name}).`;
    remarks.push(code ? { text, code } : { text });
    return { ...item, parameter };
  };
  const isLoose = (item: T): boolean =>
    item.parameter.group === 'geopotentialAltitude' && namingOf(item).altitude !== 'exact';

  let items = typed.map((item) => {
    if (
      item.parameter.key === 'totalTemperature' &&
      has('recoveryFactor') &&
      !has('probeTemperature')
    ) {
      return readAs(item, probeTemperature, 'With a recovery factor');
    }
    if (
      item.parameter.key !== 'geopotentialAltitude' ||
      !isLoose(item) ||
      !has('altimeterSetting')
    ) {
      return item;
    }
    if (namingOf(item).altitude === 'level') {
      return readAs(item, pressureAltitude, 'As a flight level');
    }
    return has('indicatedAltitude')
      ? item
      : readAs(item, indicatedAltitude, 'With an altimeter setting');
  });
  if (
    questionOf(items, assumptions).findsDay &&
    !items.some(({ parameter }) => parameter.group === 'staticPressure')
  ) {
    const why = 'Since the day is to be found';
    items = items.map((item) =>
      isLoose(item) ? readAs(item, pressureAltitude, why, 'read-as-pressure-altitude') : item,
    );
  }
  if (has(indicatedAirspeed.key) && !assumptions.calibration) {
    remarks.push({ text: 'With no --calibration, indicated airspeed is taken as calibrated.' });
  }
  return { items, remarks };
}
