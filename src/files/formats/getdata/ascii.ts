/** Text as both formats hold it: ASCII, left-aligned, padded or cut to its width. */
export function field(text: string, width: number): string {
  return text
    .replace(/[^ -~]/gu, '?')
    .slice(0, width)
    .padEnd(width);
}
