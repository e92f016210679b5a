/** Splits a Markdown table into rows of cells, without its rule. */
export const markdownCells = (markdown) =>
  markdown
    .split('\n')
    .filter((line) => line.startsWith('|') && !line.includes('---'))
    .map((line) =>
      line
        .slice(1, -1)
        .split(' | ')
        .map((cell) => cell.trim()),
    );

/** Returns the first word of each heading of a Markdown table. */
export const markdownNames = (markdown) =>
  markdownCells(markdown)[0]
    .map((cell) => cell.split(' ')[0])
    .join(' ');
