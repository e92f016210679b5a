import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { formatCount, formatThousands } from '../../calculator/present/format-number.js';
import type { CaseGroup } from '../../calculator/question/tally.js';
import type { RowSolver } from './row-solver.js';

/** Summarises a log's rows. Unsolved rows are grouped by cause, and solved rows by caution. */
export function reportRows({ tally, counts }: RowSolver): string[] {
  const { solved, unsolved, withSeveralSolutions, failures, cautions } = tally;
  const rows = solved + unsolved;
  return [
    `Solved ${formatCount(solved, 'row')} of ${formatThousands(rows)}.`,
    ...[...failures.values()].map(
      (group) => `No solution for ${describeRows(group)}: ${group.text}`,
    ),
    // Zero speed gets no caution here, because every flight starts and ends at rest.
    ...[...cautions].flatMap(([code, group]) =>
      code === 'zero-speed' ? [] : formatCautionLine(`For ${describeRows(group)}: ${group.text}`),
    ),
    counts.outside > solved && 'If this is not atmospheric air, as in a wind tunnel, add --tunnel.',
    withSeveralSolutions > 0 &&
      `${formatCount(withSeveralSolutions, 'row')} with several solutions: the lowest is used. In the CSV of the rows, the note gives the others. Use --within to choose another.`,
    2 * counts.fillable > rows &&
      'If the channels were recorded at different rates, --hold fills the gaps.',
    counts.zeroed > 0 &&
      `A speed just below zero is taken as zero in ${formatCount(counts.zeroed, 'row')}.`,
    counts.unset > 0 &&
      `The altimeter setting is missing or impossible in ${formatCount(counts.unset, 'row')}, and is ignored there.`,
    counts.held > 0 &&
      `An empty cell takes the value above it in ${formatCount(counts.held, 'row')}.`,
  ].filter((line) => line !== false);
}

function describeRows({ count, first }: CaseGroup<number>): string {
  return count === 1
    ? `1 row, in line ${first}`
    : `${formatThousands(count)} rows, the first in line ${first}`;
}
