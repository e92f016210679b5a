// "Did you mean" is suggested only for what is very likely a typing mistake.

/**
 * In a word shorter than this, changing one letter usually makes a different word: qne is not qnh.
 */
const MIN_LENGTH_FOR_SUBSTITUTION = 5;
const MIN_LENGTH_FOR_TWO_TYPOS = 8;

/**
 * Returns ` Did you mean "x"?`. Returns an empty string if no candidate is close, or if the closest
 * candidates have different meanings.
 *
 * @param canonicalName Maps a candidate to the name to suggest, if several candidates are spellings
 * of the same thing.
 */
export function didYouMean(
  typed: string,
  candidates: readonly string[],
  canonicalName: (candidate: string) => string = (candidate) => candidate,
): string {
  const typoCounts = candidates.map((candidate) =>
    countTypos(typed.toLowerCase(), candidate.toLowerCase()),
  );
  const fewest = typoCounts.reduce((a, b) => Math.min(a, b), Infinity);
  const [meant, other] = new Set(
    candidates.filter((_, index) => typoCounts[index] === fewest).map(canonicalName),
  );
  return fewest < Infinity && other === undefined ? ` Did you mean "${meant}"?` : '';
}

/**
 * Counts the typing mistakes that would turn `word` into `typed`. Returns Infinity if there are
 * more than is likely in a word of this length.
 */
function countTypos(typed: string, word: string): number {
  if (typed === word) return 0;
  const maxTypos = typed.length < MIN_LENGTH_FOR_TWO_TYPOS ? 1 : 2;
  const [shorter, longer] = [
    Math.min(typed.length, word.length),
    Math.max(typed.length, word.length),
  ];
  if (shorter < 3 || longer > 60 || longer - shorter > maxTypos) return Infinity;
  const isSwap = [...typed].sort().join() === [...word].sort().join();
  if (!isSwap && typed[0] !== word[0]) return Infinity;
  const isOmission = typed.length < word.length;
  const isDoubling = typed.replace(/(.)\1/, '$1') === word;
  if (typed.length < MIN_LENGTH_FOR_SUBSTITUTION && !(isSwap || isOmission || isDoubling)) {
    return Infinity;
  }
  const edits = editDistance(typed, word);
  return edits <= maxTypos ? edits : Infinity;
}

/**
 * Counts the insertions, deletions, substitutions and swaps of adjacent letters that turn `a` into
 * `b`.
 */
function editDistance(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? i + j;
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    table[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(a.length, b.length);
}
