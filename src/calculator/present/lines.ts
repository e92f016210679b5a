/** Fills rows with items from the left, as words fill lines. */
export function inRows<T>(items: readonly T[], widthOf: (item: T) => number, width: number): T[][] {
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

/** Each line with its line break. */
export function textOfLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** Items in pages of this many, or on one page if there is no limit. */
export function inPages<T>(items: readonly T[], size: number): T[][] {
  return inRows(items, () => 1, Math.min(Math.max(1, size), items.length));
}
