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
  /** What the finder says about the option. */
  readonly explanation: string;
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
  { label: 'Select parameters',             words: ['select'],    run: selectParameters, next: 2, yieldsToCase: true,
    explanation: 'Choose the two parameters that you know.' },
  { label: 'Enter/Change parameter values', words: ['values'],    run: enterValues, next: 3, yieldsToCase: true,
    explanation: 'Enter the values of the two selected parameters.' },
  { label: 'Compute solution',              words: ['compute'],   run: computeSolution, next: 1, menuAfter: 'brief',
    explanation: 'Solve the selected pair, then show the case and log it.' },
  { label: 'Examine parameter values',      words: ['examine'],   run: examineValues, menuAfter: 'brief',
    explanation: 'Show the current values, without logging a case.' },
  { label: 'Change parameter units',        words: ['units'],     run: changeUnits,
    explanation: 'Change the unit of one parameter, or of all of them.' },
  { label: 'Change output format',          words: ['format'],    run: changeFormat,
    explanation: 'Choose between standard and scientific notation.' },
  { label: 'Change primary constants',      words: ['constants'], run: changeConstants,
    explanation: 'Change a constant, the layers of the atmosphere or the day.' },
  { label: 'Multiple case/Plot file',       words: ['sets'],      run: multipleCases,
    explanation: 'Compute a set of cases, then chart it or save it as cmp3, lis1 or CSV.' },
  { label: 'End program',                   words: ['end', 'q', 'quit', 'exit'], run: endProgram,
    explanation: 'Save the log or discard it, and end the program.' },
];
