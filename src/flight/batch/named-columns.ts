import { readParameter } from '../../calculator/parse/read-parameter.js';
import { findParameterUnit } from '../../calculator/parse/read-unit.js';
import type { Parameter } from '../../core/quantities/definition.js';
import type { Column } from '../../files/table/cell-reader.js';
import { mayBeTimestamp } from '../../files/table/columns/lookalikes.js';
import type { ColumnCandidate } from '../../files/table/columns/ranking.js';
import { findColumnsByName, listSpellings } from '../../files/table/columns/references.js';
import type { TableColumns } from '../../files/table/columns/table-columns.js';
import type { BatchRequest } from './request.js';

// This file finds the columns that the user named, which come before any that `batch` would choose.

/** Returns the columns of `name=@Column`, and any unrecognised ones that `--given` names. */
export function resolveNamedColumns(columns: TableColumns, request: BatchRequest): Column[] {
  const referred = request.references.map((reference) => ({
    ...columns.referredTo(reference),
    isTunnelName: reference.isTunnelName,
  }));
  // A message may say to add `hp=@Alt:m` to a line that has `hp=@Alt`, so the later one counts.
  const named: Column[] = referred.filter(
    (one) =>
      one ===
      referred.findLast(
        ({ parameter, column }) => parameter === one.parameter && column === one.column,
      ),
  );
  // Some names, such as `pa`, are too ambiguous to be recognised in a heading unless they are typed.
  for (const name of request.chosenNames) {
    const { parameter } = readParameter(name);
    if ([...named, ...request.constants].some((one) => one.parameter === parameter)) continue;
    const { headings } = columns.table;
    const [column] = findColumnsByName(name, headings.map(listSpellings));
    const heading = headings[column ?? -1];
    if (column === undefined || !heading || heading.meaning || mayBeTimestamp(heading)) continue;
    const hasSuitableUnit = !heading.unit || findParameterUnit(heading.unit, parameter);
    if (hasSuitableUnit && columns.sampleNumbers(column).length > 0) {
      named.push(columns.at({ parameter, column }));
    }
  }
  return named;
}

/** Returns the columns of this parameter that have values and are headed as `--given` spells it. */
export function findColumnsHeadedAsGiven(
  parameter: Parameter,
  candidates: readonly ColumnCandidate[],
  { chosenNames }: BatchRequest,
): ColumnCandidate[] {
  const filled = candidates.filter((one) => one.parameter === parameter && one.hasValues);
  const hasUnit = filled.some(({ meaning }) => meaning.unit);
  const usable = filled.filter(({ heading }) => !(hasUnit && mayBeTimestamp(heading)));
  const spellings = usable.map(({ heading }) => listSpellings(heading));
  return chosenNames
    .flatMap((name) => findColumnsByName(name, spellings))
    .map((index) => usable[index] as ColumnCandidate);
}
