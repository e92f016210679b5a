import type { ValuesByKey, ShownCase } from '../../calculator/present/case-text.js';
import { describeCautions } from '../../calculator/present/caution-text.js';
import { formatIsaOffset } from '../../calculator/present/phrases.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { clip } from '../../calculator/present/wrap.js';
import { selectCaseRows } from '../../calculator/question/select-results.js';
import type { SolvedCase } from '../../calculator/question/solved-case.js';
import { collectBudgetCautions } from '../../calculator/question/uncertainty.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { ALL_PARAMETERS, PARAMETER, type Units } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import type { AssumedAir } from '../../core/solver/assumptions.js';
import type { CaseInput, CaseRequest } from './case-request.js';

/** Enough of a case's air to name it. A temperature offset is stored with the case's values. */
type NamedAir =
  { readonly kind: 'standard' | 'tunnel' } | { readonly kind: 'day'; readonly name: string };

/** The solution that the user chose for a case. */
export interface CaseResults {
  /** The rows that the case shows. */
  readonly parameters: readonly Parameter[];
  /** The values that the inputs determine. Values that were only assumed are left out. */
  readonly solution: Partial<Solution>;
  /** The uncertainties of the values, if any input has an uncertainty. */
  readonly uncertainties: ValuesByKey | undefined;
  readonly cautions: readonly string[];
  readonly air: NamedAir;
}

/** A flight condition that options 1 to 3 held. */
export interface HeldCondition {
  readonly inputs: readonly CaseInput[];
  /** The pressure altitude, which identifies the solution if the inputs have several. */
  readonly altitude: number;
  readonly lastCaseNumber: number | undefined;
  readonly typedCaseNumber: number | undefined;
}

/** A single case that has been computed: the request, and its results. */
export interface CaseRecord extends CaseRequest, CaseResults {
  readonly number: number;
  readonly label: string | undefined;
  /** The condition that this case replaced, if it was typed and became the selected pair. */
  readonly replaced?: HeldCondition | undefined;
}

export function toNamedAir(air: AssumedAir): NamedAir {
  return air.kind === 'day' ? { kind: 'day', name: air.day.name } : { kind: air.kind };
}

/** Returns text such as `day hot`, `ISA+15 K`, `standard day` or `tunnel`. */
export function formatAir(air: NamedAir, offset: number | undefined, units: Units): string {
  if (air.kind === 'tunnel') return 'tunnel';
  if (air.kind === 'day') return `day ${clip(toPrintable(air.name), 24)}`;
  return offset ? formatIsaOffset(Number(offset.toPrecision(3)), units) : 'standard day';
}

export function collectResults(solved: SolvedCase, solution: Solution): CaseResults {
  const { prepared, outcome, budgets } = solved;
  const { question, inputParameters, setup } = prepared;
  const found = ALL_PARAMETERS.filter((parameter) => prepared.finds(parameter));
  const parameters = selectCaseRows(question, inputParameters, [solution]);
  const budget = budgets[outcome.solutions.indexOf(solution)];
  return {
    parameters,
    solution: Object.fromEntries(found.map(({ key }) => [key, solution[key]])),
    uncertainties:
      budget && Object.fromEntries(found.map(({ key }) => [key, budget.uncertainties[key]])),
    // The log has all the rows, whichever of them `--show` puts on the screen.
    cautions: listCautions({ ...solved, prepared: prepared.forAllResults() }, solution, parameters),
    air: toNamedAir(setup.air),
  };
}

/** Returns the cautions for a solution that is shown with these rows. */
export function listCautions(
  { prepared, outcome, budgets }: SolvedCase,
  solution: Solution,
  rows: readonly Parameter[],
): string[] {
  const budget = budgets[outcome.solutions.indexOf(solution)];
  const cautions = [
    ...prepared.collectCautions(outcome, [solution]),
    ...collectBudgetCautions(budget ? [budget] : [], rows),
  ];
  return [
    ...prepared.notices.flatMap(({ text, code }) => (code ? [text] : [])),
    ...describeCautions(cautions, prepared.units),
  ];
}

/** Returns the case as the screen and the log show it. */
export function toShownCase(record: CaseRecord): ShownCase {
  const { number, label, inputs, parameters, solution, uncertainties, cautions, air } = record;
  const { pressureAltitude, geopotentialAltitude } = PARAMETER;
  // On a standard day the two altitudes are equal, so a flight level can be shown as `alt`.
  const isStandardDay = air.kind === 'standard' && solution.temperatureOffset === 0;
  const inputParameters = inputs.map(({ parameter, isEnteredAsAlt }) =>
    parameter === pressureAltitude &&
    isStandardDay &&
    (isEnteredAsAlt || !parameters.includes(parameter))
      ? geopotentialAltitude
      : parameter,
  );
  const title = label === undefined ? `Case ${number}` : `Case ${number}: ${label}`;
  return { title, inputParameters, parameters, solution, uncertainties, cautions };
}

const fingerprints = new WeakMap<object, string>();

/** Returns text that is the same for equal constants, days or tables, whenever they were read. */
export function fingerprintOf(part: object | undefined): string {
  if (!part) return '';
  if (!fingerprints.has(part)) fingerprints.set(part, JSON.stringify(part));
  return fingerprints.get(part) as string;
}
