import type { Given, Parameter } from '../../core/quantities/definition.js';
import { ALL_PARAMETERS, parametersOf } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import type { Unit } from '../../core/units.js';
import type { ShownCase } from '../../calculator/present/case-text.js';
import { cautionTexts } from '../../calculator/present/caution-text.js';
import { amount } from '../../calculator/present/mention.js';
import { rowsOfCase } from '../../calculator/question/shown.js';
import type { SolvedCase } from '../../calculator/question/solved-case.js';

/** A given, with the unit in which it was written. */
export interface WrittenGiven extends Given {
  readonly unit: Unit;
}

/** The air of a case, as much as it takes to name it. An offset is among the case's values. */
export type NamedAir =
  { readonly kind: 'standard' | 'tunnel' } | { readonly kind: 'day'; readonly name: string };

/** A single case that has been computed. */
export interface CaseRecord {
  readonly number: number;
  readonly label: string | undefined;
  readonly givens: readonly WrittenGiven[];
  /** The rows that it shows. */
  readonly parameters: readonly Parameter[];
  /** The values that the givens account for, without any that were merely assumed. */
  readonly solution: Partial<Solution>;
  readonly cautions: readonly string[];
  readonly air: NamedAir;
}

export function recordOf(
  { prepared, values, outcome }: SolvedCase,
  solution: Solution,
  number: number,
  label: string | undefined,
): CaseRecord {
  const { terms, question, given, remarks, units, setup } = prepared;
  const found = ALL_PARAMETERS.filter((parameter) => prepared.finds(parameter));
  return {
    number,
    label,
    givens: terms.map(({ parameter, unit }, place) => ({
      parameter,
      unit,
      value: values[place] as number,
    })),
    parameters: rowsOfCase(question, given, [solution]),
    solution: Object.fromEntries(found.map(({ key }) => [key, solution[key]])),
    cautions: [
      ...remarks.flatMap(({ text, code }) => (code ? [text] : [])),
      ...cautionTexts(prepared.cautionsOf(outcome, [solution]), units),
    ],
    air:
      setup.air.kind === 'day'
        ? { kind: 'day', name: setup.air.day.name }
        : { kind: setup.air.kind },
  };
}

/** As the screen and the log show it. */
export function shownCase({
  number,
  label,
  givens,
  parameters,
  solution,
  cautions,
}: CaseRecord): ShownCase {
  const title = label === undefined ? `Case ${number}` : `Case ${number}: ${label}`;
  return { title, given: parametersOf(givens), parameters, solution, cautions };
}

/** "cas 250 kt". */
export function shortMention({ parameter, value, unit }: WrittenGiven): string {
  return `${parameter.name} ${amount(value, unit)}`;
}
