import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, isTrueAltitude, parametersOf } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { STANDARD_AIR, TUNNEL } from '../../core/solver/assumptions.js';
import {
  TUNNEL_OPTION,
  type Term,
  type TypedOption,
  type TypedTerm,
  needsTunnel,
} from '../parse/term.js';
import { labelInSentence } from '../present/phrases.js';
import { formatList } from '../present/prose.js';
import type { Setup } from '../setup/setup.js';
import type { FrontEndSetup } from './front-end.js';
import type { OutputRequest, PreparedQuestion } from './prepare.js';

/** A question with corrections applied, in a form that can be typed again. */
export interface CorrectedQuestion {
  /** The typed terms that remain, each with its renaming if it has one. */
  readonly kept: readonly { readonly term: TypedTerm; readonly renaming?: Renaming }[];
  readonly options: readonly TypedOption[];
  readonly setup: Setup;
}

/** One change that may turn a rejected question into one that works. */
export interface Correction {
  /** Describes the change, in words that follow "One way is to". */
  readonly text: string;
  /**
   * The term or option that is changed. Two corrections with the same subject are never combined.
   */
  readonly subject: unknown;
  readonly apply: (suggestion: CorrectedQuestion) => CorrectedQuestion;
}

/** Another parameter that the user may have meant by a term. */
interface Renaming {
  readonly to: Key;
  /** Whether the two parameters are equal in this solution. Set if they are not always equal. */
  readonly holds?: (solution: Solution, prepared: PreparedQuestion) => boolean;
}

interface RenamingRule extends Renaming {
  readonly fits: (term: Term, all: readonly Parameter[], output: OutputRequest) => boolean;
}

/** Whether a term is `alt` or `z`. A flight level is always a pressure altitude. */
export function isTrueAltitudeTerm({ parameter: { key }, sense }: Term): boolean {
  return (
    key === 'geometricAltitude' || (key === 'geopotentialAltitude' && sense !== 'flight-level')
  );
}

/** The pitot pressure equals the stagnation pressure only up to Mach 1. */
export const AS_PITOT_PRESSURE: Renaming = {
  to: 'totalPressure',
  holds: ({ mach }, prepared) => prepared.finds(PARAMETER.mach) && mach <= 1,
};

/** The cases in which the search for a command may replace one name with another. */
const RENAMINGS: readonly RenamingRule[] = [
  {
    to: 'fieldTemperature',
    fits: ({ parameter }, all) =>
      parameter.key === 'staticTemperature' &&
      all.includes(PARAMETER.fieldElevation) &&
      all.some(isTrueAltitude),
  },
  {
    to: 'fieldElevation',
    fits: (term, _, { named = [] }) =>
      isTrueAltitudeTerm(term) && named.includes(PARAMETER.altimeterSetting),
  },
  {
    to: 'geometricAltitude',
    fits: (term) => isTrueAltitudeTerm(term) && term.parameter.key !== 'geometricAltitude',
  },
  {
    ...AS_PITOT_PRESSURE,
    fits: ({ parameter }) => parameter.key === 'stagnationPressure',
  },
];

export const ADD_TUNNEL: Correction = {
  text: 'add --tunnel, for air that is not part of the atmosphere',
  subject: 'tunnel',
  apply: (old) => ({
    ...old,
    options: [TUNNEL_OPTION, ...old.options],
    setup: { ...old.setup, air: TUNNEL },
  }),
};

/** Lists the corrections to try, with the smallest changes first. */
export function listCorrections(
  terms: readonly TypedTerm[],
  frontEnd: FrontEndSetup,
): Correction[] {
  const inputParameters = parametersOf(terms);
  const lacksTunnel = frontEnd.setup.air.kind !== 'tunnel' && terms.some(needsTunnel);
  return [
    ...(lacksTunnel ? [ADD_TUNNEL] : []),
    ...listOptionCorrections(frontEnd),
    ...terms.flatMap((term) =>
      RENAMINGS.filter(({ fits }) => fits(term, inputParameters, frontEnd.output)).map((renaming) =>
        rename(term, renaming),
      ),
    ),
    // An input with an uncertainty is never left out, because no other input can replace it.
    ...terms
      .filter(({ uncertainty }) => !uncertainty)
      .toReversed()
      .map(leaveOut),
  ];
}

function listOptionCorrections({ setup, options, hasSettings }: FrontEndSetup): Correction[] {
  const isTyped = (name: string): boolean => options.some((option) => option.name === name);
  const without = (
    name: string,
    change: (old: Setup) => Partial<Setup>,
    instead: readonly TypedOption[] = [],
  ): Correction => ({
    text: `leave out --${name}`,
    subject: name,
    apply: (old) => ({
      ...old,
      options: [...old.options.filter((option) => option.name !== name), ...instead],
      setup: { ...old.setup, ...change(old.setup) },
    }),
  });
  const standard = ({ air }: Setup): Partial<Setup> =>
    air.kind === 'tunnel' ? {} : { air: STANDARD_AIR };
  const standardDay = hasSettings
    ? {
        ...without('day', standard, [{ name: 'day', words: ['--day', 'standard'] }]),
        text: 'use the standard day ("day standard" selects it for every case)',
      }
    : without('day', standard);
  return [
    setup.air.kind === 'day' && standardDay,
    isTyped('within') && without('within', () => ({ within: undefined })),
    isTyped('static-error') &&
      isTyped('calibration') &&
      without('static-error', ({ calibration }) => ({
        calibration: calibration && { ...calibration, hasStaticError: false },
      })),
  ].filter((correction) => correction !== false);
}

export function rename(term: TypedTerm, renaming: Renaming): Correction {
  const parameter = PARAMETER[renaming.to];
  return {
    text: `treat ${term.name} as the ${labelInSentence(parameter)} (${parameter.name})`,
    subject: term,
    apply: (old) => ({
      ...old,
      kept: old.kept.map((one) => (one.term === term ? { term, renaming } : one)),
    }),
  };
}

function leaveOut(term: TypedTerm): Correction {
  return {
    text: `leave out ${formatList(term.words)}, which the other inputs determine`,
    subject: term,
    apply: (old) => ({ ...old, kept: old.kept.filter((one) => one.term !== term) }),
  };
}

/** Returns the inputs of a corrected question as the user would type them. */
export function formatInputs({ kept }: CorrectedQuestion): string[] {
  return kept.flatMap(({ term, renaming }) =>
    term.words.map((word) =>
      renaming ? word.replace(/^[^=]*/, PARAMETER[renaming.to].name) : word,
    ),
  );
}
