import type { Solution } from '../../core/quantities/solution.js';
import { type TypedOption, type TypedTerm, requireSingleValue } from '../parse/term.js';
import type { Setup } from '../setup/setup.js';
import type { OutputRequest, PreparedQuestion } from './prepare.js';

/** The settings with which a line of typed words is read. */
export interface FrontEndSetup {
  readonly setup: Setup;
  readonly output: OutputRequest;
  /** The options on the line. They have already been applied to `setup` and `output`. */
  readonly options: readonly TypedOption[];
  /** Whether the session's settings apply when an option is left out, as they do at the menu. */
  readonly hasSettings: boolean;
}

/** A command or a prompt that takes typed words. */
export interface FrontEnd extends FrontEndSetup {
  readonly takesLists: boolean;
  /** Runs the question without writing anything, and yields the solutions that would be shown. */
  readonly dryRun: (prepared: PreparedQuestion<TypedTerm>) => Iterable<Solution>;
  /** Joins words into the line that the user would type. */
  readonly formatLine: (words: readonly string[]) => string;
}

/** The dry run for a front end that solves a single case. */
export function dryRunSingleCase(prepared: PreparedQuestion<TypedTerm>): Solution[] {
  return prepared.solve(prepared.terms.map(requireSingleValue)).solutions;
}
