import type { Term } from '../../calculator/parse/term.js';
import { throwIfFault } from '../../calculator/present/fault-text.js';
import { refuseInput, ignoreInputError } from '../../calculator/present/input-error.js';
import { formatList } from '../../calculator/present/prose.js';
import {
  type OutputRequest,
  type PreparedQuestion,
  prepare,
} from '../../calculator/question/prepare.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  PARAMETERS,
  isAirParameter,
  isSpeedParameter,
  isStaticPressure,
  parametersOf,
} from '../../core/quantities/parameters.js';
import type { Key } from '../../core/quantities/solution.js';
import { analyseQuestion } from '../../core/solver/question.js';
import { TUNNEL_PREFERENCE } from '../../files/table/columns/preference.js';
import { type ColumnCandidate, pickBestColumns } from '../../files/table/columns/ranking.js';
import { MissingColumnError, formatShellReference } from '../../files/table/columns/references.js';
import {
  type Heading,
  formatColumnList,
  hasUnreadableUnit,
  isRecognised,
  mayBeAirData,
} from '../../files/table/heading.js';
import { findColumnsHeadedAsGiven } from './named-columns.js';
import type { BatchRequest } from './request.js';
import {
  ALTITUDE_KINDS,
  isAirspeed,
  fixesAltitude,
  choosePreferredColumns,
} from './column-preference.js';

// This file chooses the columns of a log that complete the inputs stated on the command line.

const { temperatureOffset, altimeterSetting, indicatedAltitude, recoveryFactor } = PARAMETER;

/** The information that is needed to choose the input columns. */
interface ColumnContext {
  readonly request: BatchRequest;
  readonly headings: readonly Heading[];
  readonly setup: Setup;
  /** The parameters stated on the command line, as constants or as column references. */
  readonly stated: readonly Parameter[];
  /** The recognised columns whose parameters are not stated. */
  readonly available: readonly ColumnCandidate[];
  /** The available columns that are not empty. */
  readonly populated: readonly ColumnCandidate[];
  /** Returns hints about unrecognised columns whose units would suit these parameters. */
  readonly hintsFor: (...lacking: Parameter[]) => string[];
}

/** @throws InputError that says what is missing, if no columns complete the question. */
export function chooseColumns(context: ColumnContext): ColumnCandidate[] {
  const { request, populated, available } = context;
  if (request.chosen) return findRequestedColumns(request.chosen, context);
  if (context.setup.air.kind === 'tunnel') return chooseTunnelColumns(context);
  return (
    chooseSweepColumns(context) ??
    completeQuestion(populated, context) ??
    completeQuestion(available, context) ??
    refuseIncomplete(context)
  );
}

/**
 * Returns the columns that modify the chosen inputs: a recovery factor for a temperature probe, and
 * an altimeter setting for an altitude.
 */
export function findCompanionColumns(
  taken: readonly ColumnCandidate[],
  context: ColumnContext,
): ColumnCandidate[] {
  const { request, stated, populated } = context;
  if (request.chosen) return [];
  const inputs = [...stated, ...parametersOf(taken)];
  const best = pickBestColumns(populated.filter(({ heading }) => !hasUnreadableUnit(heading)));
  const [setting, recovery] = [best.get(altimeterSetting.key), best.get(recoveryFactor.key)];
  // A GPS altitude does not come from an altimeter, so the altimeter setting does not apply to it.
  const takesSetting = inputs.some((one) => fixesAltitude(one) && one.key !== 'geometricAltitude');
  const takesRecovery = inputs.some(
    ({ key }) =>
      key === 'probeTemperature' || (key === 'totalTemperature' && !recovery?.meaning.isAmbiguous),
  );
  return [(takesSetting && setting) || [], (takesRecovery && recovery) || []]
    .flat()
    .filter(({ parameter }) => isValidQuestion([...inputs, parameter], context));
}

/** A column headed "altitude" may hold any kind of altitude. */
export function columnSense({ group }: Parameter): Term['sense'] {
  return group === 'geopotentialAltitude' ? 'any-altitude' : undefined;
}

function prepareFromParameters(
  parameters: readonly Parameter[],
  { setup }: Pick<ColumnContext, 'setup'>,
  output?: OutputRequest,
): PreparedQuestion {
  const terms = parameters.map((parameter) => ({
    parameter,
    name: parameter.name,
    sense: columnSense(parameter),
    unit: setup.units[parameter.key],
  }));
  return prepare(terms, setup, output);
}

/** Returns whether these parameters form a question that the solver accepts. */
export function isValidQuestion(
  parameters: readonly Parameter[],
  context: Pick<ColumnContext, 'setup'>,
): boolean {
  return ignoreInputError(() => prepareFromParameters(parameters, context)) !== undefined;
}

/**
 * Returns the columns that `--given` lists. The only columns added to them are an altimeter
 * setting, if one is needed, and a temperature offset, if the question can take one.
 */
function findRequestedColumns(
  chosen: readonly Parameter[],
  context: ColumnContext,
): ColumnCandidate[] {
  const { stated, available, headings, request } = context;
  const best = pickBestColumns(available);
  const taken = chosen
    .filter((parameter) => !stated.includes(parameter))
    .map((parameter) => {
      const { key, name } = parameter;
      const headed = findColumnsHeadedAsGiven(parameter, available, request);
      const candidate = pickBestColumns(headed).get(key) ?? best.get(key);
      if (candidate) return candidate;
      const cause = `No column is recognised as ${name} among ${formatColumnList(headings)}.`;
      throw new MissingColumnError(cause, `Name the column to use, as in ${name}=@Column:unit.`);
    });
  taken.push(...findSettingColumn([...stated, ...parametersOf(taken)], best));
  const offset = best.get(temperatureOffset.key);
  const takesOffset =
    offset?.hasValues &&
    isValidQuestion([...stated, ...parametersOf(taken), temperatureOffset], context);
  return takesOffset ? [...taken, offset] : taken;
}

/** Returns the altimeter setting column, if an indicated altitude or a field elevation needs it. */
function findSettingColumn(
  parameters: readonly Parameter[],
  best: ReadonlyMap<Key, ColumnCandidate>,
): ColumnCandidate[] {
  const candidate = best.get(altimeterSetting.key);
  const isNeeded =
    parameters.some(({ needs }) => needs?.includes(altimeterSetting.key)) &&
    !parameters.some((one) => one === altimeterSetting || isStaticPressure(one));
  return candidate && isNeeded ? [candidate] : [];
}

/**
 * Recognises a file written by `sweep`, which has a column for every parameter. Those columns all
 * agree, so the three that lose the least precision are used.
 */
function chooseSweepColumns({
  stated,
  available,
  setup: { air, calibration },
}: ColumnContext): ColumnCandidate[] | undefined {
  const best = pickBestColumns(available.filter(({ meaning }) => meaning.isProgramName));
  if (
    stated.length > 0 ||
    air.kind === 'day' ||
    calibration ||
    !PARAMETERS.every(({ key }) => best.has(key))
  ) {
    return undefined;
  }
  return (['pressureAltitude', 'mach', 'temperatureOffset'] as const).map(
    (key) => best.get(key) as ColumnCandidate,
  );
}

/**
 * Completes the question with the first of these that works:
 * 1. The preferred altitude, speed and temperature columns.
 * 2. The file's only two parameters.
 * 3. At most one column, if that determines every result that `--show` names.
 */
function completeQuestion(
  candidates: readonly ColumnCandidate[],
  context: ColumnContext,
): ColumnCandidate[] | undefined {
  const {
    stated,
    setup,
    request: { named },
  } = context;
  const best = pickBestColumns(candidates.filter(({ meaning }) => !meaning.isAmbiguous));
  const isValid = (parameters: readonly Parameter[]): boolean =>
    isValidQuestion(parameters, context);
  const setting = findSettingColumn(stated, best);
  const preferred = choosePreferredColumns(
    [...stated, ...parametersOf(setting)],
    best,
    setup,
    isValid,
  );
  if (preferred) return [...setting, ...preferred];

  const all = [...best.values()].filter(
    ({ parameter }) =>
      isUsedByDefault(parameter) && (parameter !== temperatureOffset || setup.air.kind !== 'day'),
  );
  const parameters = [...stated, ...parametersOf(all)];
  const areTwo =
    parameters.filter((one) => isAirParameter(one) || isSpeedParameter(one)).length === 2;
  if (areTwo && isValid(parameters)) return all;
  return [[], ...all.map((candidate) => [candidate])].find(
    (taken) =>
      ignoreInputError(() =>
        prepareFromParameters([...stated, ...parametersOf(taken)], context, { named }),
      )?.ignoresAltitude,
  );
}

/**
 * Humidity is not used by default, so that a log gives the same dry-air results as charts and
 * earlier runs.
 */
function isUsedByDefault({ role, needs }: Parameter): boolean {
  return role !== 'moisture' && !needs?.includes('tunnel');
}

/**
 * Chooses up to three independent columns, because a wind tunnel has no atmosphere model to supply
 * a missing input.
 */
function chooseTunnelColumns(context: ColumnContext): ColumnCandidate[] {
  const { stated, populated } = context;
  const best = pickBestColumns(populated.filter(({ meaning }) => !meaning.isAmbiguous));
  const ranked = TUNNEL_PREFERENCE.flatMap((key) => best.get(key) ?? []);
  const taken: ColumnCandidate[] = [];
  for (const candidate of ranked) {
    if (isValidQuestion([...stated, ...parametersOf([...taken, candidate])], context)) {
      taken.push(candidate);
    }
  }
  return taken;
}

/**
 * Throws an error that says which input is missing. The advice suggests inferring the altitude only
 * from a density, which changes too much with altitude for the weather to hide it.
 */
function refuseIncomplete({ stated, available, headings, setup, hintsFor }: ColumnContext): never {
  const parameters = [
    ...new Set([
      ...stated,
      ...parametersOf(available.filter(({ meaning }) => !meaning.isAmbiguous)),
    ]),
  ];
  const names = formatList(parameters.map(({ name }) => name));
  const found = names ? `Found ${names}, but no` : 'Found no';
  const unknown = headings.filter((heading) => !isRecognised(heading) && mayBeAirData(heading));
  const others =
    unknown.length > 0
      ? `Not recognised: ${formatColumnList(unknown)}.`
      : `The columns are ${formatColumnList(headings)}.`;
  const missing = (what: string, advice: string, kinds: readonly Parameter[]): Error =>
    new MissingColumnError(`${found} ${what}.`, [advice, ...hintsFor(...kinds), others].join(' '));

  const needsSetting =
    stated.includes(PARAMETER.fieldElevation) ||
    parameters.filter(fixesAltitude).every((one) => one === indicatedAltitude);
  if (!parameters.some(fixesAltitude)) {
    const density = available.find(
      ({ parameter, hasValues }) => hasValues && parameter.group === 'staticDensity',
    );
    const fromDensity = density
      ? ` To estimate the altitude from the density, add ${formatShellReference(density, headings)}.`
      : '';
    throw missing(
      'altitude or static pressure',
      `Name its column, as in hp=@COLUMN:ft, or give it for all rows, as in hp=1200ft or ps=970hPa.${fromDensity}`,
      [...ALTITUDE_KINDS, ...(density ? [] : [PARAMETER.staticDensity])],
    );
  }
  if (needsSetting && !parameters.includes(altimeterSetting)) {
    refuseInput(
      `${found} altimeter setting. Add the setting that was used, as in qnh=29.92 or qnh=1013, or name its column with qnh=@COLUMN.`,
    );
  }
  // The stated inputs may be invalid whatever the columns are. If so, that error is reported.
  const { fault } = analyseQuestion(
    stated.map((parameter) => ({ parameter })),
    setup,
  );
  if (parameters.some(isAirspeed) && fault?.why !== 'too-few') throwIfFault(fault);
  throw missing('airspeed to go with them', 'Name its column, as in cas=@COLUMN:kt.', [
    PARAMETER.indicatedAirspeed,
  ]);
}
