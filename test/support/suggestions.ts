/** Returns each command that a message suggests, without the program's name. */
export function suggestionsIn(text) {
  return text
    .split('This would work: ')
    .slice(1)
    .map((rest) =>
      rest
        .split('\n')[0]
        .replace(/^aerofcn /, '')
        .trim(),
    );
}
