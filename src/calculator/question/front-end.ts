import type { Solution } from '../../core/quantities/solution.js';
import { type TypedOption, type TypedTerm, singleValueOf } from '../parse/term.js';
import type { Setup } from '../setup/setup.js';
import type { OutputRequest, Prepare, PreparedQuestion } from './prepare.js';

/** What a line of typed words is read with. */
export interface FrontEndSetup {
  readonly setup: Setup;
  readonly output: OutputRequest;
  /** The options on the line, which have gone into the setup and the output. */
  readonly options: readonly TypedOption[];
  /** Whether settings hold where an option is left out, as they do at the menu. */
  readonly hasSettings: boolean;
}

/** A command or a prompt that takes typed words. */
export interface FrontEnd extends FrontEndSetup {
  readonly takesLists: boolean;
  readonly prepare: Prepare;
  /** Does all that the front end would, short of writing, and yields the solutions that it would show. */
  readonly rehearse: (prepared: PreparedQuestion<TypedTerm>) => Iterable<Solution>;
  /** Makes of words what the user would type. */
  readonly asLine: (words: readonly string[]) => string;
}

/** The rehearsal of a single case. */
export function solutionsOfCase(prepared: PreparedQuestion<TypedTerm>): Solution[] {
  return prepared.solve(prepared.terms.map(singleValueOf)).solutions;
}
