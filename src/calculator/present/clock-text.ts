export const DAY_SECONDS = 86_400;

/** Returns `hh:mm:ss`, with the given number of decimals. The hours do not wrap around at 24. */
export function formatClockTime(seconds: number, decimals = 0): string {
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
