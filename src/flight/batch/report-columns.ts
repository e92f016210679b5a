import type { ResultColumn } from '../../calculator/present/case-table.js';
import { describeConditions } from '../../calculator/present/conditions-text.js';
import { listDefaultColumns } from '../../calculator/question/report-columns.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { parametersOf } from '../../core/quantities/parameters.js';
import type { BatchPlan } from './plan.js';
import type { RowResult } from './row-solver.js';

/**
 * Returns the quantities of a readable table or a summary. As in the CSV, an input that a static
 * error corrects is called `hp` as it was read, and `hp_calc` after the correction.
 */
export function buildReportColumns({ prepared }: BatchPlan): ResultColumn<RowResult>[] {
  const { named, inputParameters, results } = prepared;
  const buildColumn = (parameter: Parameter, name: string): ResultColumn<RowResult> => ({
    parameter,
    name,
    valueIn: ({ solution }) => solution?.[parameter.key],
    uncertaintyIn: prepared.uncertainties && (({ budget }) => budget?.uncertainties[parameter.key]),
  });
  return (named ?? listDefaultColumns(inputParameters, results)).flatMap((parameter) => {
    const index = inputParameters.indexOf(parameter);
    const column = buildColumn(parameter, parameter.name);
    if (index < 0) return column;
    const valueIn = ({ values }: RowResult): number | undefined =>
      Number.isNaN(values[index]) ? undefined : values[index];
    if (!prepared.corrects(parameter)) return { ...column, valueIn };
    const corrected = buildColumn(parameter, `${parameter.name}_calc`);
    return named ? corrected : [{ parameter, name: parameter.name, valueIn }, corrected];
  });
}

/** Returns the line of conditions for a log's table or chart. */
export function describeLogConditions(
  { prepared: { setup, question }, sources, constants }: BatchPlan,
  shown: readonly Parameter[],
): string {
  return describeConditions(setup, [...shown, ...parametersOf(sources)], {
    question,
    held: constants,
  });
}
