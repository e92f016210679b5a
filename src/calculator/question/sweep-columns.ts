import type { Parameter } from '../../core/quantities/definition.js';
import { parametersOf } from '../../core/quantities/parameters.js';
import { CaseTable, type ResultColumn } from '../present/case-table.js';
import type { View } from '../present/case-text.js';
import { selectCommonResults } from './select-results.js';
import { type Case, type Sweep, steppedValue } from './sweep.js';

/**
 * Builds the columns of a table of cases. A skipped case shows only its inputs. If a static error
 * corrects a stepped parameter, that parameter's column shows the stepped value, and the corrected
 * value is added in a last column.
 */
export function buildSweepColumns(
  { prepared, axes }: Sweep,
  parameters: readonly Parameter[],
): ResultColumn<Case>[] {
  const uncertaintyGetter = (parameter: Parameter): ResultColumn<Case>['uncertaintyIn'] =>
    prepared.uncertainties && prepared.results.includes(parameter)
      ? ({ budget }) => budget?.uncertainties[parameter.key]
      : undefined;
  const buildResultColumn = (parameter: Parameter): ResultColumn<Case> => {
    const { key, name } = parameter;
    const index = prepared.inputParameters.indexOf(parameter);
    return {
      parameter,
      name,
      valueIn: ({ solution, values }) => (solution ? solution[key] : values[index]),
      uncertaintyIn: uncertaintyGetter(parameter),
    };
  };
  const columns = parameters.map((parameter): ResultColumn<Case> => {
    const axis = axes.find((one) => one.parameter === parameter);
    return axis
      ? {
          parameter,
          name: parameter.name,
          valueIn: (one) => steppedValue(one, axis),
          uncertaintyIn: prepared.corrects(parameter) ? undefined : uncertaintyGetter(parameter),
        }
      : buildResultColumn(parameter);
  });
  const corrected = parametersOf(axes)
    .filter(
      (one) => prepared.corrects(one) && parameters.includes(one) && prepared.results.includes(one),
    )
    .map((parameter): ResultColumn<Case> => ({
      parameter,
      name: `${parameter.name}_calc`,
      valueIn: ({ solution }) => solution?.[parameter.key],
      uncertaintyIn: uncertaintyGetter(parameter),
    }));
  return [...columns, ...corrected];
}

/** Builds a table for the screen: the given parameters, then as many common results as fit. */
export function buildSweepTable(
  sweep: Sweep,
  first: readonly Parameter[],
  view: View,
  width: number,
): CaseTable<Case> {
  const { named, question, inputParameters, setup } = sweep.prepared;
  const others = named ? [] : selectCommonResults(question, inputParameters, setup);
  return new CaseTable(
    view,
    buildSweepColumns(sweep, first),
    buildSweepColumns(sweep, others),
    width,
  );
}
