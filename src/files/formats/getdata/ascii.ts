/** Formats text for cmp3 or lis1: in ASCII, left-aligned, and padded or truncated to the width. */
export function formatField(text: string, width: number): string {
  return text
    .replace(/[^ -~]/gu, '?')
    .slice(0, width)
    .padEnd(width);
}
