import { COMMANDS } from '../../commands/command-table.js';
import type { Context } from '../context.js';

// The main prompt accepts these words in addition to the commands.

interface PromptWord {
  readonly summary: string;
  readonly example: string;
  /** Runs the word with its arguments. `with` has no `run`, because its line is read as a case. */
  readonly run?: (context: Context, rest: readonly string[]) => Promise<void>;
}

export const PROMPT_WORDS: Readonly<Record<string, PromptWord>> = {
  with: {
    summary: 'solve the last case again, with an input or an option changed',
    example: 'with 280KCAS',
  },
  cases: {
    summary: 'show the cases so far as a table',
    example: 'cases',
    run: async (...line) => (await import('./cases-table.js')).showCases(...line),
  },
  undo: {
    summary: 'remove the last case after a typing mistake; undo 3 removes case 3',
    example: 'undo',
    run: async (...line) => (await import('./undo.js')).undo(...line),
  },
  redo: {
    summary: 'restore the case that undo removed last',
    example: 'redo',
    run: async (...line) => (await import('./undo.js')).redo(...line),
  },
  save: {
    summary: 'save or append the log; a .csv or .md name saves the table of cases',
    example: 'save aro.dat',
    run: async (...line) => (await import('./test-card.js')).saveAndContinue(...line),
  },
  day: {
    summary: 'set the day: standard, ISA+15, hot, cold, tropical, polar or a sounding',
    example: 'day hot',
    run: async (...line) => (await import('./settings.js')).setDay(...line),
  },
  units: {
    summary: 'set the units: flight-test, english, metric, or aviation for Celsius and hPa',
    example: 'units aviation',
    run: async (...line) => (await import('./settings.js')).setUnits(...line),
  },
  calibration: {
    summary: 'set or remove the table that corrects indicated airspeed',
    example: 'calibration flaps-up.csv',
    run: async (...line) => (await import('./settings.js')).setCalibration(...line),
  },
};

export function findPromptWord(word: string): PromptWord | undefined {
  return Object.hasOwn(PROMPT_WORDS, word) ? PROMPT_WORDS[word] : undefined;
}

/** The commands that can run at the prompt. The remaining commands start the menu. */
export const COMMAND_WORDS = Object.keys(COMMANDS).filter((name) => COMMANDS[name]?.load);

/** The words that can start a line, other than the names of parameters and menu options. */
export const FIRST_WORDS = [...Object.keys(PROMPT_WORDS), ...COMMAND_WORDS, 'help'];
