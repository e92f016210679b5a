import { isCapableTerminal } from './window.js';

export type Ink = (text: string) => string;

/** The colours of the output. No information is conveyed by colour alone. */
export interface Style {
  readonly title: Ink;
  readonly given: Ink;
  readonly mainResult: Ink;
  readonly highlight: Ink;
  readonly hint: Ink;
  readonly caution: Ink;
  readonly error: Ink;
  readonly curve: (text: string, style: number) => string;
}

export const plain: Ink = (text) => text;

const PLAIN: Style = {
  title: plain,
  given: plain,
  mainResult: plain,
  highlight: plain,
  hint: plain,
  caution: plain,
  error: plain,
  curve: plain,
};

/** Returns the style for standard output. It is plain if the output does not support colour. */
export async function outputStyle(): Promise<Style> {
  // chalk does not read NO_COLOR, so colour support is detected here and chalk's level is forced.
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const isTurnedOff = Boolean(NO_COLOR) || FORCE_COLOR === '0' || FORCE_COLOR === 'false';
  if (!isCapableTerminal() || isTurnedOff) return PLAIN;
  const chalk = new (await import('chalk')).Chalk({ level: 1 });
  const curves = [
    chalk.cyan,
    chalk.yellow,
    chalk.magenta,
    chalk.green,
    chalk.red,
    chalk.blueBright,
  ];
  return {
    title: chalk.bold,
    given: chalk.cyan,
    mainResult: chalk.bold,
    highlight: chalk.green.bold,
    hint: chalk.dim,
    caution: chalk.yellow,
    error: chalk.red,
    curve: (text, style) => (curves[style % curves.length] ?? plain)(text),
  };
}

/** Returns the colour for a row of a case. Inputs, which start with `*`, are highlighted. */
export function chooseRowInk(row: string, style: Style): Ink {
  return row.startsWith('*') ? style.given : plain;
}
