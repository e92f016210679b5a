import {
  type Uncertainty,
  formatTypedUncertainty,
} from '../../calculator/parse/read-uncertainty.js';
import type { TypedOption } from '../../calculator/parse/term.js';
import type { ValuesByKey, ShownCase } from '../../calculator/present/case-text.js';
import { describeCautions } from '../../calculator/present/caution-text.js';
import { formatQuantity, formatIsaOffset } from '../../calculator/present/phrases.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { clip } from '../../calculator/present/wrap.js';
import { selectCaseRows } from '../../calculator/question/select-results.js';
import type { SolvedCase } from '../../calculator/question/solved-case.js';
import { collectBudgetCautions } from '../../calculator/question/uncertainty.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import { ALL_PARAMETERS, type Units, parametersOf } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import type { AssumedAir } from '../../core/solver/assumptions.js';
import type { Unit } from '../../core/units.js';
import { optionsToKeep } from './case-options.js';

/** A given, with the unit in which it was written. */
export interface CaseInput extends InputValue {
  readonly unit: Unit;
  readonly uncertainty?: Uncertainty | undefined;
}

/** The air of a case, as much as it takes to name it. An offset is among the case's values. */
export type NamedAir =
  { readonly kind: 'standard' | 'tunnel' } | { readonly kind: 'day'; readonly name: string };

/** What stood on a case's line besides its inputs. */
export interface CaseLine {
  readonly label?: string | undefined;
  readonly options?: readonly TypedOption[];
}

/** The parts of a case's setup that may have come from files, which can have changed or gone since. */
export type CaseSetup = Pick<Setup, 'model' | 'air' | 'calibration'>;

/** A single case that has been computed. */
export interface CaseRecord {
  readonly number: number;
  readonly label: string | undefined;
  readonly inputs: readonly CaseInput[];
  /** The rows that it shows. */
  readonly parameters: readonly Parameter[];
  /** The values that the inputs account for, without any that were merely assumed. */
  readonly solution: Partial<Solution>;
  /** Those of its values, if an input was uncertain. */
  readonly uncertainties: ValuesByKey | undefined;
  readonly cautions: readonly string[];
  readonly air: NamedAir;
  /** The options that `with` uses again. */
  readonly options: readonly TypedOption[];
  /** Undefined if the case is from the log of a release that did not record this. */
  readonly setup: CaseSetup | undefined;
}

export function toNamedAir(air: AssumedAir): NamedAir {
  return air.kind === 'day' ? { kind: 'day', name: air.day.name } : { kind: air.kind };
}

/** "day hot", "ISA+15 K", "standard day" or "tunnel". */
export function formatAir(air: NamedAir, offset: number | undefined, units: Units): string {
  if (air.kind === 'tunnel') return 'tunnel';
  if (air.kind === 'day') return `day ${clip(toPrintable(air.name), 24)}`;
  return offset ? formatIsaOffset(Number(offset.toPrecision(3)), units) : 'standard day';
}

export function createRecord(
  { prepared, values, outcome, budgets }: SolvedCase,
  solution: Solution,
  number: number,
  { label, options = [] }: CaseLine,
): CaseRecord {
  const { terms, question, inputParameters, notices, units, setup } = prepared;
  const found = ALL_PARAMETERS.filter((parameter) => prepared.finds(parameter));
  const parameters = selectCaseRows(question, inputParameters, [solution]);
  const budget = budgets[outcome.solutions.indexOf(solution)];
  const cautions = [
    ...prepared.collectCautions(outcome, [solution]),
    ...collectBudgetCautions(budget ? [budget] : [], prepared.named ?? parameters),
  ];
  return {
    number,
    label,
    inputs: terms.map(({ parameter, unit, uncertainty }, place) => ({
      parameter,
      unit,
      uncertainty,
      value: values[place] as number,
    })),
    parameters,
    solution: Object.fromEntries(found.map(({ key }) => [key, solution[key]])),
    uncertainties:
      budget && Object.fromEntries(found.map(({ key }) => [key, budget.uncertainties[key]])),
    cautions: [
      ...notices.flatMap(({ text, code }) => (code ? [text] : [])),
      ...describeCautions(cautions, units),
    ],
    air: toNamedAir(setup.air),
    options: optionsToKeep(options, setup),
    setup: { model: setup.model, air: setup.air, calibration: setup.calibration },
  };
}

/** As the screen and the log show it. */
export function toShownCase({
  number,
  label,
  inputs,
  parameters,
  solution,
  uncertainties,
  cautions,
}: CaseRecord): ShownCase {
  const title = label === undefined ? `Case ${number}` : `Case ${number}: ${label}`;
  return {
    title,
    inputParameters: parametersOf(inputs),
    parameters,
    solution,
    uncertainties,
    cautions,
  };
}

const fingerprints = new WeakMap<object, string>();

/** A text that is the same for equal constants, days or tables, though they were read at different times. */
export function fingerprintOf(part: object | undefined): string {
  if (!part) return '';
  if (!fingerprints.has(part)) fingerprints.set(part, JSON.stringify(part));
  return fingerprints.get(part) as string;
}

/** "cas 250 kt", or "cas 250 kt ± 2". */
export function formatCaseInput({ parameter, value, unit, uncertainty }: CaseInput): string {
  const plusMinus = uncertainty ? ` ± ${formatTypedUncertainty(uncertainty, unit)}` : '';
  return `${parameter.name} ${formatQuantity(value, unit)}${plusMinus}`;
}
