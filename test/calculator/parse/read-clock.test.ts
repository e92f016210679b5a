import { expect, test } from 'vitest';
import { readClockTime } from '../../../src/calculator/parse/read-clock.js';

test.each([
  ['09:15', 33_300],
  ['09:15:00,25', 33_300.25],
  ['12:30 AM', 1800],
  ['12:30 PM', 45_000],
  ['6/14/2025 1:00:05 pm', 46_805],
  ['2025-06-14T23:59:59Z', 86_399],
  ['2025-06-14 09:15:00 UTC', 33_300],
  ['2025-06-14 09:15:00+02', 33_300],
  ['2025-06-14 09:15:00 -0700', 33_300],
  ['20250614T091500.5', 33_300.5],
  ['20250614', undefined],
  ['915', undefined],
])('%s is %s seconds from midnight', (text, seconds) => expect(readClockTime(text)).toBe(seconds));
