/** The completions that Tab can apply to the end of a line. */
export interface Completion {
  /** The end of the line, which any of the candidates would replace. */
  readonly word: string;
  readonly candidates: readonly string[];
}

export type Completer = (line: string) => Completion;

/** Returns the options that start with the word, ignoring letter case. */
export function findCompletions(word: string, options: readonly string[]): Completion {
  const candidates = options.filter((option) =>
    option.toLowerCase().startsWith(word.toLowerCase()),
  );
  return { word, candidates: [...new Set(candidates)] };
}

/** Returns the line, extended by the longest prefix that all the candidates share. */
export function applyCompletion(line: string, { word, candidates }: Completion): string {
  const [first = ''] = candidates;
  let length = first.length;
  while (length > 0 && !candidates.every((one) => one.startsWith(first.slice(0, length)))) length--;
  return length < word.length
    ? line
    : line.slice(0, line.length - word.length) + first.slice(0, length);
}
