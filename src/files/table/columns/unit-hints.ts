import { kindName } from '../../../calculator/parse/read-unit.js';
import { labelInSentence } from '../../../calculator/present/phrases.js';
import { formatList } from '../../../calculator/present/prose.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import type { Column } from '../cell-reader.js';
import { formatColumnList } from '../heading.js';
import { formatShellReference } from './references.js';
import { TableColumns } from './table-columns.js';

// When a quantity is missing, a unit can identify its column whatever the heading's language.

const MAX_SUGGESTIONS = 3;

/**
 * Returns a sentence for each missing parameter. The sentence names the unused columns that have a
 * suitable unit, and the arguments that would select them.
 */
export function suggestColumnsByUnit(
  columns: TableColumns,
  missing: readonly Parameter[],
  used: readonly Pick<Column, 'column'>[],
): string[] {
  return missing.flatMap((parameter) => {
    const unused = columns
      .withUnitOf(parameter)
      .filter(({ column }) => !used.some((one) => one.column === column))
      .slice(0, MAX_SUGGESTIONS);
    if (unused.length === 0) return [];
    const names = formatColumnList(unused.map(({ heading }) => heading));
    const words = unused.map((column) => formatShellReference(column, columns.table.headings));
    const [has, which] = unused.length === 1 ? ['has', 'it'] : ['have', 'one'];
    return `${names} ${has} a unit of ${kindName(parameter.kind)}. If ${which} is the ${labelInSentence(parameter)}, add ${formatList(words, 'or')}.`;
  });
}
