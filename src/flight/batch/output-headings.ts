import type { Unit } from '../../core/units.js';
import { type Heading, formatHeading } from '../../files/table/heading.js';

/**
 * Returns the input headings, the computed headings and `note`, renamed where needed to be unique.
 */
export function buildOutputHeadings(
  original: readonly Heading[],
  computed: readonly { name: string; unit: Unit }[],
): string[] {
  /** How often each name has been used, ignoring letter case. */
  const uses = new Map<string, number>();
  const normalise = (name: string): string => name.trim().toLowerCase();
  const makeUnique = (name: string): string => {
    const count = (uses.get(normalise(name)) ?? 0) + 1;
    uses.set(normalise(name), count);
    return count === 1 ? name : makeUnique(`${name}_${count}`);
  };

  const kept = original.map(({ text }) => makeUnique(text));
  const taken = new Set(original.map(({ name }) => normalise(name)));
  const nameComputedColumn = (name: string): string => {
    let free = name;
    while (taken.has(free)) free += '_calc';
    return makeUnique(free);
  };
  return [
    ...kept,
    ...computed.map(({ name, unit }) => formatHeading(nameComputedColumn(name), unit.name)),
    nameComputedColumn('note'),
  ];
}
