import { type Term, type TypedTerm, requireSingleValue } from '../../calculator/parse/term.js';
import { throwIfFault } from '../../calculator/present/fault-text.js';
import { InputError, ignoreInputError } from '../../calculator/present/input-error.js';
import { quoteText } from '../../calculator/present/printable.js';
import type { Notice } from '../../calculator/present/notice.js';
import { type PreparedQuestion, prepare } from '../../calculator/question/prepare.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, isStaticPressure, parametersOf } from '../../core/quantities/parameters.js';
import { findFaultBeforeSetting } from '../../core/solver/value-fault.js';
import type { Column } from '../../files/table/cell-reader.js';
import type { ColumnCandidate } from '../../files/table/columns/ranking.js';
import { isReferredTo } from '../../files/table/columns/references.js';
import { TableColumns } from '../../files/table/columns/table-columns.js';
import { suggestColumnsByUnit } from '../../files/table/columns/unit-hints.js';
import { type Heading, hasUnreadableUnit, mayBeAirData } from '../../files/table/heading.js';
import { chooseColumns, findCompanionColumns, columnSense } from './choose-columns.js';
import { isComparable } from './comparison.js';
import { resolveNamedColumns } from './named-columns.js';
import { describeChoiceRisks, findMissingQuantities, withAirspeedAdvice } from './plan-advice.js';
import type { BatchRequest } from './request.js';
import { findRedundantColumns } from './column-preference.js';

/** Describes where each input of a row comes from, and how the other columns are used. */
export interface BatchPlan {
  /** The input columns. */
  readonly sources: readonly Column[];
  readonly constants: readonly InputValue[];
  /** The parameters of the sources and constants, before any was reinterpreted as another. */
  readonly asked: readonly Parameter[];
  /** The question that is solved for every row. Its terms are the sources, then the constants. */
  readonly prepared: PreparedQuestion;
  /** The same question without the altimeter setting column, if that setting is optional. */
  readonly withoutSetting: PreparedQuestion | undefined;
  /** The computed columns to add to the output. */
  readonly results: readonly Parameter[];
  /** The columns to compare with computed results. */
  readonly checked: readonly Column[];
  /** The columns that may hold air data, but are neither inputs nor compared. */
  readonly unused: readonly Heading[];
  readonly notices: readonly Notice[];
}

/** If the named columns cannot all be inputs, those that repeat another are only compared. */
export function createPlan(columns: TableColumns, request: BatchRequest, setup: Setup): BatchPlan {
  const referred = resolveNamedColumns(columns, request);
  try {
    return planWith(referred, [], columns, request, setup);
  } catch (error) {
    const redundant = findRedundantColumns(referred, request.chosen ?? [], setup);
    if (!(error instanceof InputError) || redundant.length === 0) throw error;
    const inputs = referred.filter((column) => !redundant.includes(column));
    const plan = ignoreInputError(() => planWith(inputs, redundant, columns, request, setup));
    if (plan && redundant.every(({ parameter }) => isComparable(parameter, plan.prepared))) {
      return plan;
    }
    throw error;
  }
}

/**
 * @param referred The named columns that are inputs.
 * @param redundant The named columns that are compared with the results.
 */
function planWith(
  referred: readonly Column[],
  redundant: readonly Column[],
  columns: TableColumns,
  request: BatchRequest,
  setup: Setup,
): BatchPlan {
  const { headings } = columns.table;
  const { named } = request;
  const stated = parametersOf([...request.constants, ...referred]);
  const candidates = columns.candidates.filter(
    ({ column, meaning }) =>
      ![...referred, ...redundant].some((one) => one.column === column) &&
      (setup.air.kind === 'tunnel' || meaning.caveat !== 'tunnel'),
  );
  const available = candidates.filter(({ parameter }) => !stated.includes(parameter));
  const context = {
    request,
    headings,
    setup,
    stated,
    available,
    populated: available.filter(({ hasValues }) => hasValues),
    hintsFor: (...lacking: Parameter[]): string[] =>
      suggestColumnsByUnit(columns, lacking, referred),
  };
  const chosen = chooseColumns(context);
  const taken = [...chosen, ...findCompanionColumns(chosen, context)];

  checkUnitsAreReadable(taken, columns);

  const asColumn = (candidate: ColumnCandidate): Column => columns.at(candidate);
  const buildTerms = (selected: readonly ColumnCandidate[]): ((Column & Term) | TypedTerm)[] => [
    ...[...referred, ...selected.map(asColumn)]
      .sort((a, b) => a.column - b.column)
      .map(columnToTerm),
    ...request.constants,
  ];
  // Some quantities are computed only on request. Request any that are plotted but are not in the
  // log.
  const drawn = parametersOf(request.plotted).filter((one) =>
    one.isOnlyOnRequest
      ? !headings.some((heading) => isReferredTo(heading, one.name))
      : one.derived?.isAlwaysKnown && !parametersOf(columns.candidates).includes(one),
  );
  const output =
    drawn.length > 0 ? { named: [...(named ?? []), ...drawn], writesAllResults: true } : { named };
  const prepared = withAirspeedAdvice(headings, () =>
    prepare(buildTerms(taken), setup, { ...output, uncertain: request.uncertain }),
  );
  const sources = prepared.terms.filter((term) => 'column' in term);
  const constants = prepared.terms
    .filter((term) => 'words' in term)
    .map((term) => ({ parameter: term.parameter, value: requireSingleValue(term) }));
  throwIfFault(findFaultBeforeSetting(constants, prepared.question, setup), prepared.units);

  const checked = candidates
    .filter(
      (candidate) =>
        !taken.includes(candidate) &&
        canCheck(candidate, headings, prepared) &&
        candidate.hasValues,
    )
    .map(asColumn)
    .concat(redundant);
  const used = new Set([...sources, ...checked].map(({ heading }) => heading));
  const isSettingOptional = taken.some(({ parameter }) => parameter === PARAMETER.altimeterSetting);
  return {
    sources,
    constants,
    asked: parametersOf(buildTerms(taken)),
    prepared,
    withoutSetting: isSettingOptional ? withoutSetting(prepared) : undefined,
    results:
      named ??
      inStableOrder(computedResults(prepared), computedResults(prepare(buildTerms(chosen), setup))),
    checked,
    unused: headings.filter(
      (heading) => !used.has(heading) && (mayBeAirData(heading) || heading.meaning?.isProgramName),
    ),
    notices: [
      ...prepared.notices,
      ...prepared.collectNotes().map((text) => ({ text })),
      ...redundant.map(({ heading }) => ({
        text: `${quoteText(heading.text.trim())} repeats what another named column gives, so it is only compared with the results.`,
      })),
      ...describeChoiceRisks(prepared, headings.length > used.size && chosen.length > 0),
      ...context
        .hintsFor(...(request.chosen ? [] : findMissingQuantities(prepared, headings)))
        .map((text) => ({ text })),
    ],
  };
}

/** @throws InputError that names every input column whose stated unit cannot be read. */
function checkUnitsAreReadable(taken: readonly ColumnCandidate[], columns: TableColumns): void {
  const messages = taken.flatMap((candidate) => {
    try {
      columns.at(candidate);
      return [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.message;
    }
  });
  if (messages.length > 0) throw new InputError('unknown-unit', messages.join(' '));
}

export function columnToTerm(column: Column): Column & Term {
  return {
    ...column,
    isColumn: true,
    name: quoteText(column.heading.text.trim()),
    sense: columnSense(column.parameter),
  };
}

/** Returns every result that is not just an unchanged input. */
function computedResults(prepared: PreparedQuestion): Parameter[] {
  return prepared.results.filter(
    (one) => !prepared.inputParameters.includes(one) || prepared.corrects(one),
  );
}

/**
 * Puts the results that depend on a companion column last, so that the other results have the same
 * positions with or without that column.
 */
function inStableOrder(results: readonly Parameter[], without: readonly Parameter[]): Parameter[] {
  return [
    ...without.filter((one) => results.includes(one)),
    ...results.filter((one) => !without.includes(one)),
  ];
}

function withoutSetting({
  terms,
  setup,
  named,
  question,
}: PreparedQuestion): PreparedQuestion | undefined {
  if (!question.stateVariables.some(isStaticPressure)) return undefined;
  const isOfAltimeter = ({ key, needs }: Parameter): boolean =>
    key === 'altimeterSetting' || needs?.includes('altimeterSetting') === true;
  const others = terms.filter(
    ({ parameter }) => parameter.role === 'offset' || !isOfAltimeter(parameter),
  );
  return ignoreInputError(() =>
    prepare(others, setup, { named: named?.filter((one) => !isOfAltimeter(one)) }),
  );
}

function canCheck(
  { parameter, column, meaning }: ColumnCandidate,
  headings: readonly Heading[],
  prepared: PreparedQuestion,
): boolean {
  return (
    isComparable(parameter, prepared) &&
    !meaning.isAmbiguous &&
    !hasUnreadableUnit(headings[column] as Heading)
  );
}
