import {
  dropWeakSpaceSplits,
  findOverlapping,
  keepReliable,
  pickBestSeparator,
  pickFirst,
  pickLargest,
} from './compare-candidates.js';
import { hasMeasurements } from './header.js';
import {
  MAX_TITLE_LINES,
  findHeadersAbove,
  fitsRunWidth,
  hasValuesUnder,
} from './header-candidates.js';
import { type IsKnown, isRecognised } from './heading.js';
import type { TableOptions } from './layout.js';
import type { Row } from './row.js';
import { type Run, findDataRuns, findRuns, hasRowLabels, readRun } from './runs.js';
import type { SplitLines } from './split-lines.js';
import { type TableCandidate, buildFromShape, buildStated } from './table-candidates.js';
import { buildTransposed } from './transpose.js';

/** The number of lines that are searched: the most titles allowed, and some data below them. */
export const HEAD_LINES = MAX_TITLE_LINES + 50;

/**
 * Finds the table in the first lines of a file, in four stages:
 *
 * 1. The caller splits the lines with each possible separator (`splitLines`), or passes a sheet.
 * 2. `findDataRuns` finds the runs of numeric rows. A separator that gives none drops out.
 * 3. `findHeadersAbove` finds the lines that could head each run. Each pair is a candidate.
 * 4. `chooseTable` chooses one candidate.
 *
 * As in DuckDB's CSV sniffer, the shape of the file comes first. Known headings only choose among
 * the candidates, so teaching the reader a new heading cannot turn a title into a header.
 */
export function findTable(
  splits: readonly SplitLines[],
  options: TableOptions,
  isWholeFile: boolean,
): TableCandidate | undefined {
  const { isKnown = isRecognised, headerLine } = options;
  if (headerLine !== undefined) return findStatedTable(splits, headerLine, isKnown);

  const findCandidates = (runsIn: (rows: readonly Row[]) => Run[]): TableCandidate[] =>
    dropWeakSpaceSplits(
      splits.flatMap((split) =>
        runsIn(split.rows).flatMap((run) =>
          findHeadersAbove(split, run, isKnown).map((header) => ({ split, run, header })),
        ),
      ),
    );
  const candidates = findCandidates(findDataRuns);
  const table = chooseTable(candidates, splits, options, isWholeFile);
  if (table) return { ...table, lacksData: isUsable(table, options) === false };

  // Known headings with no values under them are still enough for a message or an empty result.
  const withoutRows = findCandidates((rows) => (findRuns(rows).length > 0 ? [] : [readRun(rows)]));
  const empty = pickFirst(
    [...candidates, ...withoutRows].filter(
      (one) => one.header.headings.some(isKnown) && fitsRunWidth(one),
    ),
  );
  return empty && { ...empty, lacksData: true };
}

/** When the user states the header's line, only the separator is left to choose. */
function findStatedTable(
  splits: readonly SplitLines[],
  line: number,
  isKnown: IsKnown,
): TableCandidate | undefined {
  const tables = dropWeakSpaceSplits(splits.flatMap((split) => buildStated(split, line, isKnown)));
  const withValues = tables.filter((table) => hasValuesUnder(table, isKnown));
  return pickBestSeparator(withValues.length > 0 ? withValues : tables);
}

/** Chooses a table that has values. The `return` statements are in order of preference. */
function chooseTable(
  candidates: readonly TableCandidate[],
  splits: readonly SplitLines[],
  options: TableOptions,
  isWholeFile: boolean,
): TableCandidate | undefined {
  const { isKnown = isRecognised, acceptsAnyHeader } = options;
  const withValues = candidates.filter((table) => hasValuesUnder(table, isKnown));
  const reliable = keepReliable(withValues);
  const usable = pickFirst(reliable.filter((table) => isUsable(table, options)));
  if (usable) return usable;

  const first = pickFirst(reliable);
  const largest =
    acceptsAnyHeader && !first ? pickLargest(splits.flatMap(buildFromShape)) : undefined;
  if (isWholeFile && !isClearlyUpright(first, largest, options)) {
    const [transposed] = splits.flatMap((split) => buildTransposed(split, isKnown));
    if (transposed) return transposed;
  }
  if (first) return first;

  // What is left may be a preamble, so a larger table wins, unless it is a list of notes above.
  if (!largest) return pickFirst(withValues);
  const below = withValues.filter(({ header }) => header.line > (largest.run.rows[0]?.line ?? 0));
  const underNotes = hasRowLabels(largest.run) ? pickFirst(below) : undefined;
  return pickFirst(findOverlapping(largest, withValues)) ?? underNotes ?? largest;
}

/** Returns undefined if the caller has not said which columns it needs. */
function isUsable({ header, run }: TableCandidate, options: TableOptions): boolean | undefined {
  return options.isUsable?.(header.headings, run.rows.length);
}

/** Returns whether the header is convincing enough that transposing need not be tried. */
function isClearlyUpright(
  first: TableCandidate | undefined,
  largest: TableCandidate | undefined,
  { isKnown }: TableOptions,
): boolean {
  // One known heading may be a label by chance, such as the "A" that names a leg.
  if (isKnown) return first !== undefined && first.header.headings.filter(isKnown).length > 1;
  // A caller that looks for no particular heading accepts any header of words.
  return (
    first !== undefined || (largest?.header.block.some((row) => !hasMeasurements(row)) ?? false)
  );
}
