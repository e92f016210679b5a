import { findUnitKind } from '../../calculator/parse/read-unit.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { quoteText } from '../../calculator/present/printable.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { DirectionKind } from '../../core/legs.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, parametersOf } from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { chosenDay } from '../../core/solver/assumptions.js';
import { type ExportHintOptions, suggestExport } from '../../files/formats/export-hint.js';
import type { Column } from '../../files/table/cell-reader.js';
import { CARD_PREFERENCE } from '../../files/table/columns/preference.js';
import type { ColumnCandidate } from '../../files/table/columns/ranking.js';
import { findNamedColumn, formatReference } from '../../files/table/columns/references.js';
import { TableColumns } from '../../files/table/columns/table-columns.js';
import { suggestColumnsByUnit } from '../../files/table/columns/unit-hints.js';
import {
  type Heading,
  MAX_HEADING_LENGTH,
  formatColumnList,
  listSplits,
} from '../../files/table/heading.js';
import { splitIntoWords } from '../../files/table/meaning.js';
import { CONFIGURATION } from '../../files/table/recorders.js';
import { ALTITUDE_KINDS } from '../batch/column-preference.js';
import {
  CARD_FIELDS,
  type CardField,
  type CardRequest,
  GROUND_SPEED,
  REFERENCE_ALTITUDE,
} from './card-request.js';

// This file identifies the columns of a test card.

/** Patterns for the usual headings, after `splitIntoWords` has split them into lower-case words. */
const HEADINGS: Readonly<Record<CardField, RegExp>> = {
  gs: /^(gps )?(k?gs|sog|(ground|gnd|gr) ?speed)$|^gps speed$/,
  track: /^(gps |ground |true |mag(netic)? )*(track|trk|course|cog)( angle)?$/,
  heading: /^(true |mag(netic)? )?(heading|hdg)$/,
  href: /^(href|hp reference|h reference|(reference|pacer|cone|tower)( pressure)? altitude|reference hp)$/,
  point: /^(test )?point( number)?$|^tp$/,
  config: CONFIGURATION,
};

const ANGLE_UNIT = /^(deg\w*|°|rad\w*)$/i;

const { altitude: ALTITUDES, speed: AIRSPEEDS, temperature: TEMPERATURES } = CARD_PREFERENCE;

/** The placeholders for the instruments' columns in a suggested `export` command. */
const EXAMPLES = {
  altitude: 'hp=@COLUMN:ft',
  speed: 'ias=@COLUMN:kt',
  temperature: 'oat=@COLUMN:C',
};

/** Returns placeholders for all the columns of a card with legs. */
export function listExampleReferences(usesHeadings: boolean): string[] {
  return [
    ...Object.values(EXAMPLES),
    'gs=@COLUMN',
    `${usesHeadings ? 'heading' : 'track'}=@COLUMN`,
  ];
}

export interface LegColumns {
  readonly speed: Column;
  readonly direction: number;
  readonly bearing: DirectionKind;
  readonly isInRadians: boolean;
}

export interface CardColumns {
  /** Undefined if the card has no legs. */
  readonly legs: LegColumns | undefined;
  /** The column of reference altitudes, which is `href` or `z`. */
  readonly reference: Column | undefined;
  readonly readings: readonly Column[];
  readonly point: number | undefined;
  readonly config: number | undefined;
  /** Hints about unused columns whose units would suit a missing instrument. */
  readonly hints: readonly string[];
  /** The suggested `export` command to show if the card is refused for a missing column. */
  readonly exportSuggestion: string;
}

/** Returns the card field that a heading names. The heading may end with a unit. */
export function recogniseCardField({ name }: Heading): CardField | undefined {
  const isUnit = (text: string): boolean =>
    findUnitKind(text) !== undefined || ANGLE_UNIT.test(text);
  const names = [
    name,
    ...listSplits(name.slice(0, MAX_HEADING_LENGTH)).flatMap(({ start, rest }) =>
      isUnit(rest) ? start : [],
    ),
  ];
  return CARD_FIELDS.find((field) =>
    names.some((one) =>
      HEADINGS[field].test(splitIntoWords(one.slice(0, MAX_HEADING_LENGTH)).join(' ')),
    ),
  );
}

/**
 * Finds the card's legs, reference altitude, instrument readings and labels.
 *
 * @throws InputError if the card has neither legs nor a reference altitude.
 */
export function findCardColumns(
  columns: TableColumns,
  request: CardRequest,
  options: ExportHintOptions & { readonly usesHeadings: boolean },
  { air }: Setup,
): CardColumns {
  const { headings } = columns.table;
  const { usesHeadings } = options;
  const findFieldColumn = (field: CardField): number | undefined => {
    const text = request.fields[field];
    if (text !== undefined) return findNamedColumn(text, headings).column;
    return columns.where((heading) => recogniseCardField(heading) === field)[0];
  };
  const findMeasuredColumn = (field: CardField, parameter: Parameter): Column | undefined => {
    const [text, column] = [request.fields[field], findFieldColumn(field)];
    if (text !== undefined) return columns.referredTo({ parameter, impliedUnit: undefined, text });
    return column === undefined ? undefined : columns.at({ parameter, column });
  };

  const speed = findMeasuredColumn('gs', GROUND_SPEED);
  const bearing =
    usesHeadings || request.fields.heading !== undefined || findFieldColumn('track') === undefined
      ? 'heading'
      : 'track';
  const direction = findFieldColumn(bearing);
  const isInRadians =
    direction !== undefined && hasRadians(request.fields[bearing], direction, headings);
  const legs: LegColumns | undefined =
    speed && direction !== undefined ? { speed, direction, bearing, isInRadians } : undefined;
  const href = findMeasuredColumn('href', REFERENCE_ALTITUDE);

  const referred = request.references.map((reference) => columns.referredTo(reference));
  const stated = parametersOf([...request.constants, ...referred]);
  const taken = [...referred, speed, href].map((one) => one?.column);
  const isAllowed = ({ column, meaning }: ColumnCandidate): boolean =>
    !meaning.isAmbiguous && meaning.caveat !== 'tunnel' && !taken.includes(column);
  const bestUnlessStated = (keys: readonly Key[]): Column[] => {
    const best = stated.some(({ key }) => keys.includes(key))
      ? undefined
      : columns.best(keys, isAllowed);
    return best ? [best] : [];
  };
  const chosen = [
    ...referred,
    ...bestUnlessStated(ALTITUDES),
    ...bestUnlessStated(AIRSPEEDS),
    ...bestUnlessStated(TEMPERATURES),
  ];
  const has = (...keys: Key[]): boolean =>
    [...stated, ...parametersOf(chosen)].some(({ key }) => keys.includes(key));
  chosen.push(
    ...(has('indicatedAltitude', 'geopotentialAltitude')
      ? bestUnlessStated(['altimeterSetting'])
      : []),
    ...(has('probeTemperature', 'totalTemperature') ? bestUnlessStated(['recoveryFactor']) : []),
    ...(chosenDay(air)?.hasHeights && !href ? bestUnlessStated(['geometricAltitude']) : []),
  );

  const height = chosen.find(({ parameter }) => parameter === PARAMETER.geometricAltitude);
  const lacksReference = !legs && !href && !height && request.href === undefined;
  const lacksTemperature = !has(...TEMPERATURES) && !chosenDay(air);
  const wantedBearing = usesHeadings ? 'heading' : 'track';
  const referToField = (field: CardField): string[] => {
    const [text, column] = [request.fields[field], findFieldColumn(field)];
    if (text !== undefined) return [`${field}=@${text}`];
    if (column !== undefined) {
      const heading = headings[column] as Heading;
      const unit = column === direction && isInRadians ? 'rad' : undefined;
      return [formatReference({ parameter: { name: field }, column, heading }, headings, unit)];
    }
    const isMissing = field === 'gs' || (field === wantedBearing && direction === undefined);
    return lacksReference && isMissing ? [`${field}=@COLUMN`] : [];
  };
  // The suggested command keeps every column that was found. Without the configuration column, for
  // example, the exported file would merge different configurations.
  const references = [
    ...request.references.map(({ parameter, text }) => `${parameter.name}=@${text}`),
    ...chosen.slice(referred.length).map((one) => formatReference(one, headings)),
    ...(has(...ALTITUDES) ? [] : [EXAMPLES.altitude]),
    ...(has(...AIRSPEEDS) ? [] : [EXAMPLES.speed]),
    ...(lacksTemperature && (legs || lacksReference) ? [EXAMPLES.temperature] : []),
    ...CARD_FIELDS.flatMap(referToField),
  ];
  const exportSuggestion = suggestExport(columns.table, references, options);
  if (lacksReference) {
    const missing = speed
      ? `a ground speed but no ${usesHeadings ? 'heading' : 'track or heading'}`
      : 'no legs and no reference altitude';
    refuseInput(
      `The card has ${missing}. For legs, add gs=@COLUMN ${wantedBearing}=@COLUMN. For a reference altitude, add href=@COLUMN, or use a GPS altitude (z) with a --day that has heights. The card's columns are ${formatColumnList(headings)}. ${exportSuggestion}`,
    );
  }
  const lacking = [
    ...(has(...ALTITUDES) ? [] : ALTITUDE_KINDS),
    ...(has(...AIRSPEEDS) ? [] : [PARAMETER.indicatedAirspeed]),
    ...(lacksTemperature ? [PARAMETER.staticTemperature] : []),
  ];
  return {
    exportSuggestion,
    hints: suggestColumnsByUnit(columns, lacking, [...chosen, speed ?? [], href ?? []].flat()),
    legs,
    reference: href ?? height,
    readings: chosen.filter((one) => one !== height),
    point: findFieldColumn('point'),
    config: findFieldColumn('config'),
  };
}

/**
 * Returns whether the directions are in radians. A unit in the user's reference to the column
 * overrides a unit in its heading.
 */
function hasRadians(
  reference: string | undefined,
  column: number,
  headings: readonly Heading[],
): boolean {
  const unit = reference === undefined ? undefined : findNamedColumn(reference, headings).unit;
  if (unit !== undefined && !ANGLE_UNIT.test(unit)) {
    refuseInput(`${quoteText(unit)} is not a unit of direction. Use deg or rad.`);
  }
  return /(\b|_)rad(ians?)?\W*$/i.test(unit ?? headings[column]?.text ?? '');
}
