import { toPrintable } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import type { Channel } from './recording.js';

/** Says which units were assumed for channels of a lis1 file. Returns nothing if they have none. */
export function describeAssumedUnits(file: string, channels: readonly Channel[]): string[] {
  const units = new Set(channels.map(({ unit }) => unit).filter((unit) => unit !== ''));
  if (units.size === 0) return [];
  const groups = [...units].map((unit) => {
    const names = new Set(channels.filter((one) => one.unit === unit).map(({ name }) => name));
    return `${unit} (${[...names].join(', ')})`;
  });
  return [
    `${toPrintable(file)} is a lis1 file, which stores no units. Assumed: ${formatList(groups)}. If it was written in other units, state them with --units or --unit.`,
  ];
}
