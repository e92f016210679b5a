import { rejoinWords, readAssignment } from '../../calculator/parse/read-assignment.js';
import {
  findParameter,
  splitList,
  readParameter,
  readParameters,
} from '../../calculator/parse/read-parameter.js';
import { type PlottedResult, findPlottedResults } from '../../calculator/parse/read-plotted.js';
import { readTerm } from '../../calculator/parse/read-term.js';
import {
  type NamedUncertainty,
  readNamedUncertainty,
} from '../../calculator/parse/read-uncertainty.js';
import { refuseSpelling, respell } from '../../calculator/parse/respell.js';
import type { TypedTerm } from '../../calculator/parse/term.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { type Units, parametersOf } from '../../core/quantities/parameters.js';
import { findResultOnlyFault } from '../../core/solver/input-fault.js';
import { throwIfFault } from '../../calculator/present/fault-text.js';
import { type ColumnReference, isReferredTo } from '../../files/table/columns/references.js';
import type { Heading } from '../../files/table/heading.js';

// This file reads what the command line says about a log: constant inputs and column references.

export interface BatchRequest {
  readonly constants: readonly TypedTerm[];
  readonly references: readonly ColumnReference[];
  /** The parameters that `--given` chooses. */
  readonly chosen: readonly Parameter[] | undefined;
  /** The same parameters as the user spelled them, which may be exactly as columns are headed. */
  readonly chosenNames: readonly string[];
  /** The results that `--show` names. */
  readonly named: readonly Parameter[] | undefined;
  readonly uncertain: readonly NamedUncertainty[];
  /** The results that `--plot` names. */
  readonly plotted: readonly PlottedResult[];
}

export function readRequest(
  words: readonly string[],
  flags: {
    readonly given?: string;
    readonly show?: string;
    readonly plot?: string;
    readonly uncertainty?: readonly string[];
  },
  units: Units,
): BatchRequest {
  const { given, show, plot = '', uncertainty = [] } = flags;
  const respelling = respell(words);
  if (respelling) refuseSpelling(respelling);
  const constants: TypedTerm[] = [];
  const references: ColumnReference[] = [];
  for (const word of rejoinWords(words)) {
    const { name, text } = readAssignment(word, 'hp=@Altitude:ft or isadev=10');
    if (text.startsWith('@')) references.push({ ...readParameter(name), text: text.slice(1) });
    else constants.push(readTerm(word, units));
  }
  const [chosen, named] = [given, show].map((list) =>
    list === undefined ? undefined : readParameters(list),
  );
  throwIfFault(findResultOnlyFault([...parametersOf(references), ...(chosen ?? [])]));
  const splitNames = (list: string): string[] =>
    splitList(list, (name) => findParameter(name) !== undefined);
  return {
    constants,
    references,
    chosen,
    chosenNames: given === undefined ? [] : splitNames(given),
    named,
    plotted: findPlottedResults(plot),
    uncertain: uncertainty.map(readNamedUncertainty),
  };
}

/** Returns whether the request refers to this heading, with `name=@Column` or `--given`. */
export function isAskedFor(
  heading: Heading,
  { references, chosen = [], chosenNames }: BatchRequest,
): boolean {
  return (
    references.some(({ text }) => isReferredTo(heading, text)) ||
    chosenNames.some((name) => isReferredTo(heading, name)) ||
    chosen.some((parameter) => parameter === heading.meaning?.parameter)
  );
}
