import { kindOfUnit } from '../../calculator/parse/read-unit.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Bearing } from '../../core/legs.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, parametersOf } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { chosenDay } from '../../core/solver/assumptions.js';
import { type Column, columnOf } from '../../files/table/cell-reader.js';
import {
  type Heading,
  LONGEST_HEADING,
  columnList,
  columnsWhere,
  splitsOf,
} from '../../files/table/heading.js';
import { wordsOf } from '../../files/table/meaning.js';
import { cellOf, isBlank } from '../../files/table/row.js';
import type { Table } from '../../files/table/table.js';
import { columnNamed, columnOfReference } from '../batch/request.js';
import { bestOffers, offersIn } from '../batch/trust.js';
import {
  CARD_FIELDS,
  type CardField,
  type CardRequest,
  GROUND_SPEED,
  REFERENCE_ALTITUDE,
} from './card-request.js';

// Which column of a card holds what.

/** The usual headings, as wordsOf spells them. */
const HEADINGS: Readonly<Record<CardField, RegExp>> = {
  gs: /^(gps )?(k?gs|sog|(ground|gnd|gr) ?speed)$|^gps speed$/,
  track: /^(gps |ground |true |mag(netic)? )*(track|trk|course|cog)( angle)?$/,
  heading: /^(true |mag(netic)? )?(heading|hdg)$/,
  href: /^(href|hp reference|h reference|(reference|pacer|cone|tower)( pressure)? altitude|reference hp)$/,
  point: /^(test )?point( number)?$|^tp$/,
  config: /^(config(uration)?|flaps?( setting)?)$/,
};

/** The instruments, each in the order of trust. A `cas` is the indicated one here. */
const PLACES: readonly Key[] = [
  'pressureAltitude',
  'staticPressure',
  'indicatedAltitude',
  'geopotentialAltitude',
];
export const AIRSPEEDS: readonly Key[] = [
  'indicatedAirspeed',
  'calibratedAirspeed',
  'impactPressure',
  'totalPressure',
];
const TEMPERATURES: readonly Key[] = [
  'staticTemperature',
  'totalTemperature',
  'probeTemperature',
  'temperatureOffset',
];

export interface CardColumns {
  /** Undefined if the card has no legs. */
  readonly legs:
    { readonly speed: Column; readonly direction: number; readonly bearing: Bearing } | undefined;
  /** The column of reference altitudes, which is `href` or `z`. */
  readonly reference: Column | undefined;
  readonly readings: readonly Column[];
  readonly point: number | undefined;
  readonly config: number | undefined;
}

/** The field that a heading names, with or without a unit at its end. */
export function fieldOf({ name }: Heading): CardField | undefined {
  const isUnit = (text: string): boolean =>
    kindOfUnit(text) !== undefined || /^(deg\w*|°|rad\w*)$/i.test(text);
  const names = [
    name,
    ...splitsOf(name.slice(0, LONGEST_HEADING)).flatMap(({ start, rest }) =>
      isUnit(rest) ? start : [],
    ),
  ];
  return CARD_FIELDS.find((field) =>
    names.some((one) => HEADINGS[field].test(wordsOf(one.slice(0, LONGEST_HEADING)).join(' '))),
  );
}

/** @throws InputError if the card has nothing to hold the instruments against. */
export function cardColumns(
  { headings, sample }: Table,
  request: CardRequest,
  usesHeadings: boolean,
  { units, air }: Setup,
): CardColumns {
  const hasValues = (column: number): boolean =>
    sample.some((row) => !isBlank(cellOf(row, column)));
  const placeOf = (field: CardField): number | undefined => {
    const text = request.fields[field];
    if (text !== undefined) return columnNamed(text, headings).column;
    return columnsWhere(headings, (heading) => fieldOf(heading) === field).find(hasValues);
  };
  const measured = (field: CardField, parameter: Parameter): Column | undefined => {
    const [text, column] = [request.fields[field], placeOf(field)];
    if (text !== undefined) {
      return columnOfReference({ parameter, impliedUnit: undefined, text }, headings, units);
    }
    return column === undefined
      ? undefined
      : columnOf(parameter, column, headings[column] as Heading, units);
  };

  const speed = measured('gs', GROUND_SPEED);
  const bearing =
    usesHeadings || request.fields.heading !== undefined || placeOf('track') === undefined
      ? 'heading'
      : 'track';
  const direction = placeOf(bearing);
  const legs =
    speed && direction !== undefined ? ({ speed, direction, bearing } as const) : undefined;
  const href = measured('href', REFERENCE_ALTITUDE);

  const referred = request.references.map((reference) =>
    columnOfReference(reference, headings, units),
  );
  const stated = parametersOf([...request.constants, ...referred]);
  const taken = [...referred, speed, href].map((one) => one?.column);
  const best = bestOffers(
    offersIn(headings).filter(
      ({ column, meaning }) =>
        !meaning.isAmbiguous &&
        meaning.caveat !== 'tunnel' &&
        !taken.includes(column) &&
        hasValues(column),
    ),
  );
  const first = (keys: readonly Key[]): Column[] => {
    const offer = stated.some(({ key }) => keys.includes(key))
      ? undefined
      : keys.map((key) => best.get(key)).find(Boolean);
    return offer
      ? [columnOf(offer.parameter, offer.column, headings[offer.column] as Heading, units)]
      : [];
  };
  const chosen = [...referred, ...first(PLACES), ...first(AIRSPEEDS), ...first(TEMPERATURES)];
  const has = (...keys: Key[]): boolean =>
    [...stated, ...parametersOf(chosen)].some(({ key }) => keys.includes(key));
  chosen.push(
    ...(has('indicatedAltitude', 'geopotentialAltitude') ? first(['altimeterSetting']) : []),
    ...(has('probeTemperature', 'totalTemperature') ? first(['recoveryFactor']) : []),
    ...(chosenDay(air)?.hasHeights && !href ? first(['geometricAltitude']) : []),
  );

  const height = chosen.find(({ parameter }) => parameter === PARAMETER.geometricAltitude);
  if (!legs && !href && !height && request.href === undefined) {
    const lack = speed
      ? `a ground speed but no ${usesHeadings ? 'heading' : 'track or heading'}`
      : 'no legs and no reference altitude';
    refuseInput(
      `The card has ${lack}. Name its columns, as in gs=@COLUMN track=@COLUMN, or href=@COLUMN; a GPS altitude (z) serves with a --day that has heights. The columns are ${columnList(headings)}.`,
    );
  }
  return {
    legs,
    reference: href ?? height,
    readings: chosen.filter((one) => one !== height),
    point: placeOf('point'),
    config: placeOf('config'),
  };
}
