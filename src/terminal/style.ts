import { styleText } from 'node:util';
import { isCapableTerminal } from './window.js';

type Ink = (text: string) => string;
type Format = Parameters<typeof styleText>[0];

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

const CURVES: readonly Format[] = ['cyan', 'yellow', 'magenta', 'green', 'red', 'blueBright'];

export const plain: Ink = (text) => text;

/** The inks for standard output, which are all plain where it takes no colour. */
export function outputStyle(): Style {
  const isColoured = isCapableTerminal() && !process.env.NO_COLOR;
  const inkOf = (format: Format): Ink => (isColoured ? coloured(format) : plain);
  const curves = CURVES.map(inkOf);
  return {
    title: inkOf('bold'),
    given: inkOf('cyan'),
    highlight: inkOf(['green', 'bold']),
    hint: inkOf('dim'),
    caution: inkOf('yellow'),
    error: inkOf('red'),
    curve: (text, style) => (curves[style % curves.length] ?? plain)(text),
  };
}

/** Node's own check of the stream is turned off, since it differs between versions. */
function coloured(format: Format): Ink {
  return (text) => text && styleText(format, text, { validateStream: false });
}

/** Marks the givens in the rows of a case. */
export function inkOfRow(row: string, style: Style): Ink {
  return row.startsWith('*') ? style.given : plain;
}
