import type { ValuesByKey } from '../calculator/present/case-text.js';
import { describeCaution } from '../calculator/present/caution-text.js';
import { differenceUnit, toUnitExactly } from '../calculator/present/format-number.js';
import { describeReason } from '../calculator/present/reason-text.js';
import { describeMissing } from '../calculator/question/select-results.js';
import type { SolvedCase } from '../calculator/question/solved-case.js';
import type { Caution, Warning } from '../core/diagnostics.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETERS, RATIOS } from '../core/quantities/parameters.js';
import type { Question } from '../core/solver/question.js';
import type { Unit } from '../core/units.js';

// Converts a solved case to the JSON that `solve --json` writes.

export function parametersInJson({ readings }: Question): Parameter[] {
  return [...PARAMETERS, ...RATIOS, ...readings];
}

export function caseAsJson(
  { prepared, outcome, budgets }: SolvedCase,
  solutionCautions: readonly (Caution | Warning)[],
): object {
  const { inputParameters, question, notices, setup } = prepared;
  const { units } = setup;
  const { solutions, bands, reason } = outcome;
  const byKey = <T>(getValue: (parameter: Parameter) => T): Record<string, T> =>
    Object.fromEntries(parametersInJson(question).map((one) => [one.key, getValue(one)]));
  const inUnits = (
    figures: ValuesByKey,
    mapUnit: (unit: Unit) => Unit,
  ): Record<string, number | null> =>
    byKey((parameter) => {
      const value = describeMissing(parameter, question) ? null : (figures[parameter.key] ?? null);
      return value === null ? null : toUnitExactly(value, mapUnit(units[parameter.key]));
    });
  const altitude = (si: number): number => toUnitExactly(si, units.geopotentialAltitude);
  const cautions = [
    ...notices.filter(({ code }) => code),
    ...solutionCautions.map((one) => ({
      code: one.code,
      text: describeCaution(one, prepared.units),
    })),
  ];
  return {
    given: inputParameters.map(({ key }) => key),
    units: byKey(({ key }) => units[key].name),
    solutions: solutions.map((solution) => inUnits(solution, (unit) => unit)),
    ...(prepared.uncertainties && {
      uncertainties: budgets.map((spread) => inUnits(spread.uncertainties, differenceUnit)),
      contributions: budgets.map(({ contributions }) =>
        Object.fromEntries(
          Object.entries(contributions).map(([key, parts]) => [
            key,
            inUnits(parts, differenceUnit),
          ]),
        ),
      ),
    }),
    bands: bands.map(({ from, to }) => ({ from: altitude(from), to: altitude(to) })),
    cautions: cautions.map(({ text }) => text),
    cautionCodes: cautions.map(({ code }) => code),
    reason: reason && describeReason(reason, prepared.units),
    reasonCode: reason?.code,
  };
}
