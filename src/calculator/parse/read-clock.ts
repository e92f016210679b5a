// Reads a time of day as seconds from midnight.

const CLOCK =
  /^(?:(\d{4})[-/](\d\d)[-/](\d\d)[T ] *|\d\d?[-/.]\d\d?[-/.]\d{2,4} +)?(\d{1,3}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? *([AP]M)?(?:Z|[+-]\d\d:?\d\d)?$/i;

/** Reads `09:15`, `09:15:00.25` or `9:15 AM`, with or without a date before it. */
export function readClockTime(text: string): number | undefined {
  const [, , , , hours, minutes, seconds = '0', half] = CLOCK.exec(text.trim()) ?? [];
  if (hours === undefined) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
}
