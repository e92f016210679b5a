import type { Action } from '../context.js';
import { changeFormat } from './change-format.js';
import { changeUnits } from './change-units.js';
import { computeSolution } from './compute-solution.js';
import { endProgram } from './end-program.js';
import { enterValues } from './enter-values.js';
import { examineValues } from './examine-values.js';
import { selectParameters } from './select-parameters.js';

// The nine options of NASA TM-104237. Each has a file in this folder.

export interface MenuOption extends Action {
  readonly label: string;
  /** The words that choose this option. The first word is its name in the one-line menu. */
  readonly words: readonly [string, ...string[]];
}

// The two largest options are loaded when they are first chosen, which keeps the start quick.
const changeConstants: Action['run'] = async (context) =>
  (await import('./change-constants.js')).changeConstants(context);
const multipleCases: Action['run'] = async (context) =>
  (await import('./multiple-cases.js')).multipleCases(context);

// prettier-ignore
export const OPTIONS: readonly MenuOption[] = [
  { label: 'Select parameters',             words: ['select'],    run: selectParameters, next: 2 },
  { label: 'Enter/Change parameter values', words: ['values'],    run: enterValues, next: 3 },
  { label: 'Compute solution',              words: ['compute'],   run: computeSolution, next: 1, menuAfter: 'brief' },
  { label: 'Examine parameter values',      words: ['examine'],   run: examineValues, menuAfter: 'brief' },
  { label: 'Change parameter units',        words: ['units'],     run: changeUnits },
  { label: 'Change output format',          words: ['format'],    run: changeFormat },
  { label: 'Change primary constants',      words: ['constants'], run: changeConstants },
  { label: 'Multiple case/Plot file',       words: ['sets'],      run: multipleCases },
  { label: 'End program',                   words: ['end', 'q', 'quit', 'exit'], run: endProgram },
];
