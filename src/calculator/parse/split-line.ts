import { type Shell, printable } from '../present/printable.js';
import { clip } from '../present/wrap.js';

// A line typed at the menu's prompt, which no shell has parted into words.

export interface SplitLine {
  readonly words: readonly string[];
  /** The remark that ends the line, without its `#`. */
  readonly label: string | undefined;
}

/** The columns of a screen that a label may take. */
const LONGEST_LABEL = 200;

/** A piece of a word that is quoted or escaped. On Windows a backslash only parts folders. */
const PIECES: Readonly<Record<Shell, RegExp>> = {
  posix: /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.)/su,
  windows: /^(?:"[^"]*"|'[^']*')/,
};

/** @param mayBeName Whether a word such as `#2.dat` is a name after these words, and starts no remark. */
export function splitLine(
  line: string,
  shell: Shell,
  mayBeName: (before: readonly string[]) => boolean,
): SplitLine {
  const words: string[] = [];
  for (let rest = line.trimStart(); rest !== '';) {
    if (/^#(\s|$)/.test(rest) || (rest.startsWith('#') && !mayBeName(words))) {
      return { words, label: clip(printable(rest.slice(1)).trim(), LONGEST_LABEL) || undefined };
    }
    const { word, length } = firstWord(rest, shell);
    words.push(word);
    rest = rest.slice(length).trimStart();
  }
  return { words, label: undefined };
}

/** A quote opens only where a word, a value or a part of a path starts, since `5000'` and `29.9"Hg` have units. */
function firstWord(text: string, shell: Shell): { word: string; length: number } {
  let [word, length, mayOpen] = ['', 0, true];
  while (/\S/.test(text.charAt(length))) {
    const letter = text.charAt(length);
    const isStart: boolean = letter === '\\' || (mayOpen && /["']/.test(letter));
    const piece: string | undefined = isStart
      ? PIECES[shell].exec(text.slice(length))?.[0]
      : undefined;
    word += piece === undefined ? letter : contentOf(piece, shell);
    length += piece?.length ?? 1;
    mayOpen = piece !== undefined || '=@/'.includes(letter);
  }
  return { word, length };
}

function contentOf(piece: string, shell: Shell): string {
  if (piece.startsWith('\\')) return piece.slice(1);
  const inner = piece.slice(1, -1);
  return shell === 'posix' && piece.startsWith('"') ? inner.replace(/\\(["\\$`])/g, '$1') : inner;
}

/** A file's name that is a whole answer. One that is dragged in comes quoted or escaped, and a typed one may have plain spaces. */
export function unquoted(name: string, shell: Shell): string {
  const { word, length } = firstWord(name, shell);
  return length === name.length ? word : name;
}
