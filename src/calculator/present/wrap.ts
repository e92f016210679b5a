/** Breaks a line at spaces to fit a width, and inside a word only where it must. */
export function wrap(line: string, width: number): string[] {
  if (line.length <= width) return [line];
  const lines: string[] = [];
  // The padding that aligns a table is of no use once its row is broken.
  let rest = line.replace(/(?<=\S) {2,}/g, ' ');
  while (rest.length > width) {
    const space = rest.lastIndexOf(' ', width);
    const end = space > width / 3 ? space : width;
    lines.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

/** Cuts a text to a width, and shows that it did. */
export function clip(text: string, width: number): string {
  const letters = [...text];
  return letters.length <= width ? text : `${letters.slice(0, Math.max(0, width - 1)).join('')}…`;
}

/** Fills rows with items from the left, as words fill lines. */
export function inRows<T>(items: readonly T[], widthOf: (item: T) => number, width: number): T[][] {
  const rows: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + widthOf(item) > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(item);
    used += widthOf(item);
  }
  return rows;
}

/** Each line with its line break. */
export function textOfLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** Items in pages of this many, or on one page if there is no limit. */
export function inPages<T>(items: readonly T[], size: number): T[][] {
  return inRows(items, () => 1, Math.min(Math.max(1, size), items.length));
}
