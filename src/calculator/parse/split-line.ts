import { type Shell, toPrintable } from '../present/printable.js';
import { clip } from '../present/wrap.js';

// Splits a line typed at the menu's prompt into words, as a shell would.

export interface SplitLine {
  readonly words: readonly string[];
  /** The comment at the end of the line, without its `#`. */
  readonly label: string | undefined;
}

/** The greatest width of a label, in screen columns. */
const MAX_LABEL_WIDTH = 200;

/** Matches a quoted or escaped part of a word. On Windows, a backslash only separates folders. */
const PIECES: Readonly<Record<Shell, RegExp>> = {
  posix: /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.)/su,
  windows: /^(?:"[^"]*"|'[^']*')/,
};

/**
 * @param mayBeName Whether a word such as `#2.dat` is a file name, rather than the start of a
 * comment, when it follows the given words.
 */
export function splitLine(
  line: string,
  shell: Shell,
  mayBeName: (before: readonly string[]) => boolean,
): SplitLine {
  const words: string[] = [];
  for (let rest = line.trimStart(); rest !== '';) {
    if (/^#(\s|$)/.test(rest) || (rest.startsWith('#') && !mayBeName(words))) {
      return {
        words,
        label: clip(toPrintable(rest.slice(1)).trim(), MAX_LABEL_WIDTH) || undefined,
      };
    }
    const { word, length } = readFirstWord(rest, shell);
    words.push(word);
    rest = rest.slice(length).trimStart();
  }
  return { words, label: undefined };
}

/**
 * Reads the first word of a text. A quote opens only at the start of a word, a value or a path
 * segment, because the quotes in `5000'` and `29.9"Hg` are units.
 */
function readFirstWord(text: string, shell: Shell): { word: string; length: number } {
  let [word, length, mayOpen] = ['', 0, true];
  while (/\S/.test(text.charAt(length))) {
    const letter = text.charAt(length);
    const isStart: boolean = letter === '\\' || (mayOpen && /["']/.test(letter));
    const piece: string | undefined = isStart
      ? PIECES[shell].exec(text.slice(length))?.[0]
      : undefined;
    word += piece === undefined ? letter : unquotePiece(piece, shell);
    length += piece?.length ?? 1;
    mayOpen = piece !== undefined || '=@/'.includes(letter);
  }
  return { word, length };
}

function unquotePiece(piece: string, shell: Shell): string {
  if (piece.startsWith('\\')) return piece.slice(1);
  const inner = piece.slice(1, -1);
  return shell === 'posix' && piece.startsWith('"') ? inner.replace(/\\(["\\$`])/g, '$1') : inner;
}

/**
 * Removes the quoting from an answer that is a file name. A name that is dragged into the terminal
 * arrives quoted or escaped. A typed name may have plain spaces, and is left as it is.
 */
export function unquoteFileName(name: string, shell: Shell): string {
  const { word, length } = readFirstWord(name, shell);
  return length === name.length ? word : name;
}
