import { isCapableTerminal } from './window.js';

export type Ink = (text: string) => string;

/** Colour only helps: nothing is said by it alone. */
export interface Style {
  readonly title: Ink;
  readonly given: Ink;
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
  highlight: plain,
  hint: plain,
  caution: plain,
  error: plain,
  curve: plain,
};

/** The inks for standard output, which are all plain where it takes no colour. */
export async function outputStyle(): Promise<Style> {
  // chalk does not read NO_COLOR, so this check comes first, and chalk's own is overruled.
  if (!isCapableTerminal() || process.env.NO_COLOR) return PLAIN;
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
    highlight: chalk.green.bold,
    hint: chalk.dim,
    caution: chalk.yellow,
    error: chalk.red,
    curve: (text, style) => (curves[style % curves.length] ?? plain)(text),
  };
}

/** Marks the givens in the rows of a case. */
export function inkOfRow(row: string, style: Style): Ink {
  return row.startsWith('*') ? style.given : plain;
}
