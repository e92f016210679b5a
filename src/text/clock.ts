// Times of day, in seconds from midnight.

export const DAY_SECONDS = 86_400;

const CLOCK =
  /^(?:(\d{4})[-/](\d\d)[-/](\d\d)[T ] *|\d\d?[-/.]\d\d?[-/.]\d{2,4} +)?(\d{1,3}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? *([AP]M)?(?:Z|[+-]\d\d:?\d\d)?$/i;

/** Reads `09:15`, `09:15:00.25` or `9:15 AM`, with or without a date before it. */
export function readClock(text: string): number | undefined {
  const [, , , , hours, minutes, seconds = '0', half] = CLOCK.exec(text.trim()) ?? [];
  if (hours === undefined) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
}

/** `hh:mm:ss`, with these decimals of a second. The hours go past 23 only if the time does. */
export function clockText(seconds: number, decimals = 0): string {
  const scale = 10 ** decimals;
  const ticks = Math.round(seconds * scale);
  const whole = Math.floor(ticks / scale);
  const parts = [whole / 3600, (whole / 60) % 60, whole % 60];
  const text = parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
  return decimals > 0 ? `${text}.${String(ticks % scale).padStart(decimals, '0')}` : text;
}

export function timeOfDay(seconds: number): number {
  return ((seconds % DAY_SECONDS) + DAY_SECONDS) % DAY_SECONDS;
}
