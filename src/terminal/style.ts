import { isCapableTerminal } from './window.js';

type Ink = (text: string) => string;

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

export async function loadStyle(): Promise<Style> {
  // chalk does not look at NO_COLOR itself.
  if (!isCapableTerminal() || process.env.NO_COLOR) {
    return {
      title: plain,
      given: plain,
      highlight: plain,
      hint: plain,
      caution: plain,
      error: plain,
      curve: plain,
    };
  }
  const { Chalk } = await import('chalk');
  const chalk = new Chalk({ level: 1 });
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
