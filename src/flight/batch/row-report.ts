import { cautionLine } from '../../calculator/present/caution-text.js';
import { counted, grouped } from '../../calculator/present/format-number.js';
import type { Group } from '../../calculator/question/tally.js';
import type { RowSolver } from './row-solver.js';

/** Summarises a log's rows. Unsolved rows are grouped by cause, and solved rows by caution. */
export function reportRows({ tally, counts }: RowSolver): string[] {
  const { solved, unsolved, withOthers, failures, cautions } = tally;
  const rows = solved + unsolved;
  return [
    `Solved ${counted(solved, 'row')} of ${grouped(rows)}.`,
    ...[...failures.values()].map(
      (group) => `No solution for ${describeRows(group)}: ${group.text}`,
    ),
    // Zero speed gets no caution here, because every flight starts and ends at rest.
    ...[...cautions].flatMap(([code, group]) =>
      code === 'zero-speed' ? [] : cautionLine(`For ${describeRows(group)}: ${group.text}`),
    ),
    counts.outside > solved && 'If this is not atmospheric air, as in a wind tunnel, add --tunnel.',
    withOthers > 0 &&
      `${counted(withOthers, 'row')} with several solutions: the lowest is written, and the note gives the others. Use --within to choose another.`,
    2 * counts.empty > rows &&
      'If the channels were recorded at different rates, --hold fills the gaps.',
    counts.zeroed > 0 &&
      `A speed just below zero is taken as zero in ${counted(counts.zeroed, 'row')}.`,
    counts.unset > 0 &&
      `The altimeter setting is missing or impossible in ${counted(counts.unset, 'row')}, and is ignored there.`,
    counts.held > 0 && `An empty cell takes the value above it in ${counted(counts.held, 'row')}.`,
  ].filter((line) => line !== false);
}

function describeRows({ count, first }: Group<number>): string {
  return count === 1
    ? `1 row, in line ${first}`
    : `${grouped(count)} rows, the first in line ${first}`;
}
