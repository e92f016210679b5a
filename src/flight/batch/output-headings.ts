import type { Unit } from '../../core/units.js';
import { type Heading, headingOf } from '../../files/table/heading.js';

/**
 * Returns the input headings, the computed headings and `note`, renamed where needed to be unique.
 */
export function outputHeadings(
  own: readonly Heading[],
  computed: readonly { name: string; unit: Unit }[],
): string[] {
  /** How often each name has been used, ignoring letter case. */
  const uses = new Map<string, number>();
  const keyOf = (name: string): string => name.trim().toLowerCase();
  const unique = (name: string): string => {
    const count = (uses.get(keyOf(name)) ?? 0) + 1;
    uses.set(keyOf(name), count);
    return count === 1 ? name : unique(`${name}_${count}`);
  };

  const kept = own.map(({ text }) => unique(text));
  const taken = new Set(own.map(({ name }) => keyOf(name)));
  const ours = (name: string): string => {
    let free = name;
    while (taken.has(free)) free += '_calc';
    return unique(free);
  };
  return [
    ...kept,
    ...computed.map(({ name, unit }) => headingOf(ours(name), unit.name)),
    ours('note'),
  ];
}
