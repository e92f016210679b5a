import type { Figures } from '../calculator/present/case-text.js';
import { cautionText } from '../calculator/present/caution-text.js';
import { asDifference, exactlyIn } from '../calculator/present/format-number.js';
import { reasonText } from '../calculator/present/reason-text.js';
import { lackFor } from '../calculator/question/shown.js';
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
  { prepared, outcome, spreads }: SolvedCase,
  solutionCautions: readonly (Caution | Warning)[],
): object {
  const { given, question, remarks, setup } = prepared;
  const { units } = setup;
  const { solutions, bands, reason } = outcome;
  const byKey = <T>(getValue: (parameter: Parameter) => T): Record<string, T> =>
    Object.fromEntries(parametersInJson(question).map((one) => [one.key, getValue(one)]));
  const inUnits = (
    figures: Figures,
    mapUnit: (unit: Unit) => Unit,
  ): Record<string, number | null> =>
    byKey((parameter) => {
      const value = lackFor(parameter, question) ? null : (figures[parameter.key] ?? null);
      return value === null ? null : exactlyIn(value, mapUnit(units[parameter.key]));
    });
  const altitude = (si: number): number => exactlyIn(si, units.geopotentialAltitude);
  const cautions = [
    ...remarks.filter(({ code }) => code),
    ...solutionCautions.map((one) => ({ code: one.code, text: cautionText(one, prepared.units) })),
  ];
  return {
    given: given.map(({ key }) => key),
    units: byKey(({ key }) => units[key].name),
    solutions: solutions.map((solution) => inUnits(solution, (unit) => unit)),
    ...(prepared.uncertainties && {
      uncertainties: spreads.map((spread) => inUnits(spread.uncertainties, asDifference)),
      contributions: spreads.map(({ contributions }) =>
        Object.fromEntries(
          Object.entries(contributions).map(([key, parts]) => [key, inUnits(parts, asDifference)]),
        ),
      ),
    }),
    bands: bands.map(({ from, to }) => ({ from: altitude(from), to: altitude(to) })),
    cautions: cautions.map(({ text }) => text),
    cautionCodes: cautions.map(({ code }) => code),
    reason: reason && reasonText(reason, prepared.units),
    reasonCode: reason?.code,
  };
}
