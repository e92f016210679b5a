import type { Given, Parameter } from '../core/quantities/definition.js';
import {
  PARAMETER,
  PARAMETERS,
  SI_UNITS,
  isOfAir,
  isOfSpeed,
  isStaticPressure,
  parametersOf,
} from '../core/quantities/parameters.js';
import type { Key } from '../core/quantities/solution.js';
import type { Question } from '../core/solver/question.js';
import { dayOfGivens, valuesFault } from '../core/solver/value-fault.js';
import { readNumber } from '../parse/read-number.js';
import { type Term, singleValueOf } from '../parse/term.js';
import { refuseIf } from '../present/fault-text.js';
import { InputError, unlessRefused } from '../present/input-error.js';
import { quoted } from '../present/printable.js';
import { listed } from '../present/prose.js';
import type { Remark } from '../present/remark.js';
import { type PreparedQuestion, type Setup, prepare } from '../question/prepare.js';
import { type Column, type Dropouts, columnOf } from '../table/cell-reader.js';
import {
  type Heading,
  columnList,
  hasUnreadableUnit,
  isRecognised,
  mayBeAirData,
} from '../table/heading.js';
import { isNumeric } from '../table/row.js';
import type { Table } from '../table/table.js';
import { type Request, columnOfReference } from './request.js';
import { type Offer, bestOffers, inferred, isPlace, trustedOffers } from './trust.js';

/** Where each given of a row comes from, and what becomes of the other columns. */
export interface Plan {
  readonly sources: readonly Column[];
  readonly constants: readonly Given[];
  /** Its terms are the sources, and then the constants. */
  readonly prepared: PreparedQuestion;
  /** The columns that hold what we compute. */
  readonly checked: readonly Column[];
  /** Those that might have been givens, and are neither. */
  readonly unused: readonly Heading[];
  readonly remarks: readonly Remark[];
}

const { temperatureOffset, altimeterSetting, indicatedAltitude } = PARAMETER;

export function planOf(table: Table, request: Request, dropouts: Dropouts, setup: Setup): Plan {
  const { headings } = table;
  const { units } = setup;
  const referred = request.references.map((reference) =>
    columnOfReference(reference, headings, units),
  );
  const stated = parametersOf([...request.constants, ...referred]);
  const offers = headings.flatMap(({ meaning }, column) =>
    meaning && !referred.some((source) => source.column === column)
      ? [{ parameter: meaning.parameter, column, meaning }]
      : [],
  );
  const hasValues = ({ column }: Offer): boolean =>
    table.sample.some(({ cells }) => {
      const cell = cells[column]?.trim() ?? '';
      return isNumeric(cell) && !dropouts.has(cell, readNumber(cell));
    });
  const free = offers.filter(({ parameter }) => !stated.includes(parameter));
  const live = free.filter(hasValues);
  const taken = request.chosen
    ? chosenOffers(request.chosen, stated, bestOffers([...live, ...free]), setup, headings)
    : (sweptOffers(stated, free, setup) ??
      completion(stated, live, setup) ??
      completion(stated, free, setup) ??
      refuseOpen(stated, free, headings));

  const asColumn = ({ parameter, column }: Offer): Column =>
    columnOf(parameter, column, headings[column] as Heading, units);
  const columns = [...referred, ...taken.map(asColumn)].sort((a, b) => a.column - b.column);
  const terms = [...columns.map(termOfColumn), ...request.constants];
  const prepared = prepare(terms, setup);
  const { question, terms: items } = prepared;
  const sources = items.filter((item) => 'column' in item);
  const constants = items
    .filter((item) => 'words' in item)
    .map((term) => ({ parameter: term.parameter, value: singleValueOf(term) }));
  refuseIf(valuesFault(constants, dayOfGivens(constants, setup)), prepared.units);

  const checked = offers
    .filter(
      (offer) => !taken.includes(offer) && canCheck(offer, headings, question) && hasValues(offer),
    )
    .map(asColumn);
  const hasPressure = items.some(({ parameter }) => isStaticPressure(parameter));
  const used = new Set([...sources, ...checked].map(({ heading }) => heading));
  return {
    sources,
    constants,
    prepared,
    checked,
    unused: headings.filter(
      (heading) =>
        !used.has(heading) &&
        mayBeAirData(heading) &&
        !(hasPressure && heading.meaning?.parameter === altimeterSetting),
    ),
    remarks: [...prepared.remarks, ...inferenceDoubts(parametersOf(items))],
  };
}

function termOfColumn(column: Column): Column & Term {
  return {
    ...column,
    ...looseTerm(column.parameter, quoted(column.heading.text.trim())),
    unit: column.unit,
  };
}

/** A recorder's "altitude" may be any altitude. */
function looseTerm(parameter: Parameter, name = parameter.name): Term {
  const sense = parameter.group === 'geopotentialAltitude' ? 'any-altitude' : undefined;
  return { parameter, name, sense, unit: SI_UNITS[parameter.key] };
}

function canAsk(parameters: readonly Parameter[], setup: Setup): boolean {
  return (
    unlessRefused(() =>
      prepare(
        parameters.map((one) => looseTerm(one)),
        setup,
      ),
    ) !== undefined
  );
}

/** `--given` is the whole set, but for what goes along with it: a setting, and the day of a pair. */
function chosenOffers(
  chosen: readonly Parameter[],
  stated: readonly Parameter[],
  best: ReadonlyMap<Key, Offer>,
  setup: Setup,
  headings: readonly Heading[],
): Offer[] {
  const taken = chosen
    .filter((parameter) => !stated.includes(parameter))
    .map(({ key, name }) => {
      const offer = best.get(key);
      if (offer) return offer;
      const cause = `No column is recognised as ${name} among ${columnList(headings)}.`;
      throw new InputError(
        'invalid-givens',
        `${cause} Name the one to use, as in ${name}=@Column:unit.`,
      );
    });
  taken.push(...settingFor([...stated, ...parametersOf(taken)], best));
  const all = [...stated, ...parametersOf(taken)];
  const offset = best.get(temperatureOffset.key);
  const takesOffset = offset && canAsk([...all, temperatureOffset], setup);
  return takesOffset ? [...taken, offset] : taken;
}

/** The column of settings, if an indicated altitude needs it. */
function settingFor(parameters: readonly Parameter[], best: ReadonlyMap<Key, Offer>): Offer[] {
  const offer = best.get(altimeterSetting.key);
  const isNeeded =
    parameters.includes(indicatedAltitude) &&
    !parameters.some((one) => one === altimeterSetting || isStaticPressure(one));
  return offer && isNeeded ? [offer] : [];
}

/** All 21 parameters, as `sweep` writes them, agree with each other; these three keep the most digits. */
function sweptOffers(
  stated: readonly Parameter[],
  offers: readonly Offer[],
  { profile, calibration }: Setup,
): Offer[] | undefined {
  const best = bestOffers(offers.filter(({ meaning }) => meaning.isOwn));
  if (
    stated.length > 0 ||
    profile ||
    calibration ||
    !PARAMETERS.every(({ key }) => best.has(key))
  ) {
    return undefined;
  }
  return (['pressureAltitude', 'mach', 'temperatureOffset'] as const).map(
    (key) => best.get(key) as Offer,
  );
}

/** By trust; or, where the file has just two parameters, by those whatever they are. */
function completion(
  stated: readonly Parameter[],
  offers: readonly Offer[],
  setup: Setup,
): Offer[] | undefined {
  const best = bestOffers(offers.filter(({ meaning }) => !meaning.isFaint));
  const isValid = (parameters: readonly Parameter[]): boolean => canAsk(parameters, setup);
  const setting = settingFor(stated, best);
  const trusted = trustedOffers([...stated, ...parametersOf(setting)], best, setup, isValid);
  if (trusted) return [...setting, ...trusted];

  const all = [...best.values()].filter(
    ({ parameter }) => parameter !== temperatureOffset || !setup.profile,
  );
  const parameters = [...stated, ...parametersOf(all)];
  const areTwo = parameters.filter((one) => isOfAir(one) || isOfSpeed(one)).length === 2;
  return areTwo && isValid(parameters) ? all : undefined;
}

/** Says what is lacking. The advice never leads to an altitude that is inferred. */
function refuseOpen(
  stated: readonly Parameter[],
  offers: readonly Offer[],
  headings: readonly Heading[],
): never {
  const parameters = [
    ...new Set([...stated, ...parametersOf(offers.filter(({ meaning }) => !meaning.isFaint))]),
  ];
  const found = `Found ${listed(parameters.map(({ name }) => name)) || 'no parameter'}`;
  const unknown = headings.filter((heading) => !isRecognised(heading) && mayBeAirData(heading));
  const others =
    unknown.length > 0
      ? `Not recognised: ${columnList(unknown)}.`
      : `The columns are ${columnList(headings)}.`;
  let message = `${found}, but no airspeed to go with them. Name its column, as in cas=@COLUMN:kt. ${others}`;
  if (!parameters.some((one) => isPlace(one) && one !== indicatedAltitude)) {
    message = parameters.includes(indicatedAltitude)
      ? `${found}, but no altimeter setting. Add the one that was set, as in qnh=29.92 or qnh=1013, or name its column with qnh=@COLUMN.`
      : `${found}, but no altitude or static pressure. Name its column, as in hp=@COLUMN:ft, or give it for all rows, as in hp=1200ft or ps=970hPa. ${others}`;
  }
  throw new InputError('invalid-givens', message);
}

function canCheck(
  { parameter, column, meaning }: Offer,
  headings: readonly Heading[],
  { hasSpeed }: Question,
): boolean {
  const isResult = parameter.role !== 'accessory' && (hasSpeed || !isOfSpeed(parameter));
  return isResult && !meaning.isFaint && !hasUnreadableUnit(headings[column] as Heading);
}

function inferenceDoubts(parameters: readonly Parameter[]): Remark[] {
  const what = inferred(parameters);
  if (!what) return [];
  const names = listed(
    parameters.filter((one) => isOfAir(one) || isOfSpeed(one)).map(({ name }) => name),
  );
  const fix = what === 'altitude' ? 'hp=@COLUMN' : 'cas=@COLUMN';
  return [
    {
      code: 'doubtful-column',
      text: `The ${what} is inferred from ${names}, and may be far from the real one. If the file has it, add ${fix}.`,
    },
  ];
}
