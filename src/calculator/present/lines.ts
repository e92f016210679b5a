/** Packs items into rows of a given width, in the way that words fill lines. */
export function packIntoRows<T>(
  items: readonly T[],
  widthOf: (item: T) => number,
  width: number,
): T[][] {
  const rows: T[][] = [];
  let used = 0;
  for (const item of items) {
    if (rows.length === 0 || used + widthOf(item) > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(item);
    used += widthOf(item);
  }
  return rows;
}

/** Joins lines into one text, with a line break after each line. */
export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** Splits items into pages of the given size. A size of Infinity gives a single page. */
export function splitIntoPages<T>(items: readonly T[], size: number): T[][] {
  return packIntoRows(items, () => 1, Math.min(Math.max(1, size), items.length));
}
