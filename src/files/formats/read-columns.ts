import type { DecimalMark } from '../../calculator/parse/read-number.js';
import { formatThousands } from '../../calculator/present/format-number.js';
import { quoteText } from '../../calculator/present/printable.js';
import type { UnitChoice } from '../../calculator/setup/unit-choice.js';
import type { Key } from '../../core/quantities/solution.js';
import { FileError, cannot } from '../../io/file-error.js';
import { withInput } from '../../io/input.js';
import { CellReader, type Column } from '../table/cell-reader.js';
import { formatReference } from '../table/columns/references.js';
import { type ColumnOptions, TableColumns, openColumns } from '../table/columns/table-columns.js';
import { type Row, isPlaceholder } from '../table/row.js';
import { type Table, checkCellsFit } from '../table/table.js';
import { type ExportHintOptions, suggestExport, suggestExportWithHeader } from './export-hint.js';

// This file reads the small tables that options refer to: a day and a calibration.

/** Describes a column that the table must have. */
export interface ColumnRequirement {
  /** The parameters that the column may hold, in order of preference. */
  readonly keys: readonly Key[];
  /** The question that asks the user to pick the column. */
  readonly question: string;
  /** An example of the `export` argument that names the column, such as `ts=@COLUMN:C`. */
  readonly example: string;
}

/** Describes the table that a file should hold. */
export interface ExpectedTable {
  /** Completes the sentence "It is not …". */
  readonly description: string;
  readonly requirements: readonly ColumnRequirement[];
}

/** The settings and callbacks for reading a day or a calibration. */
export interface TableReadContext
  extends
    Pick<ColumnOptions, 'units' | 'mark' | 'unavailableFlags'>,
    Pick<ExportHintOptions, 'formatLine'> {
  /** Which of the units the user chose, if that was recorded. */
  readonly unitChoice?: UnitChoice | undefined;
  /** Shows messages about the file to the user. */
  readonly tell: (...messages: readonly string[]) => void;
  /** Asks the user to pick a column that was not found. It is absent if there is no user to ask. */
  readonly pickColumn?:
    | ((
        columns: TableColumns,
        requirement: ColumnRequirement,
        taken: readonly number[],
      ) => Promise<Column | undefined>)
    | undefined;
}

export interface ValueRow {
  readonly line: number;
  readonly values: readonly (number | undefined)[];
}

/**
 * Opens a table, passes its columns to `read`, and closes it. The `--header` option does not apply
 * to these tables.
 */
export function withColumns<T>(
  path: string,
  { description, requirements }: ExpectedTable,
  options: ColumnOptions & TableReadContext,
  read: (columns: TableColumns) => Promise<T>,
): Promise<T> {
  return withInput(path, async (input) => {
    const unavailableFlags = ['header', ...(options.unavailableFlags ?? [])] as const;
    const columns = await openColumns(
      input,
      { ...options, unavailableFlags, acceptsAnyHeader: true },
      description,
    );
    if (!columns) {
      const examples = requirements.map(({ example }) => example);
      const { message } = cannot('read', input.name, `it is not ${description}`);
      throw new FileError(`${message} ${suggestExportWithHeader(input.name, examples, options)}`);
    }
    options.tell(...columns.notes);
    return read(columns);
  });
}

/**
 * Returns a column for each requirement. If a column was not found, the user is asked to pick it.
 *
 * @param optional References to other columns that the suggested `export` command must keep.
 * @throws FileError if a column is still missing. The message gives `cause`, and an `export`
 * command that would convert the file.
 */
export async function requireColumns(
  columns: TableColumns,
  requirements: readonly (readonly [ColumnRequirement, found: Column | undefined])[],
  cause: string,
  context: TableReadContext,
  optional: readonly string[],
): Promise<Column[]> {
  const { table } = columns;
  const chosen = requirements.map(([, found]) => found);
  for (const [index, [requirement]] of requirements.entries()) {
    const taken = chosen.flatMap((one) => one?.column ?? []);
    chosen[index] ??= await context.pickColumn?.(columns, requirement, taken);
    if (chosen[index]) continue;
    const required = requirements.map(([{ example }, found]) =>
      found ? formatReference(found, table.headings) : example,
    );
    const hint = suggestExport(table, [...required, ...optional], context);
    throw new FileError(`${cannot('read', table.name, cause).message} ${hint}`);
  }
  return chosen as Column[];
}

/**
 * Returns each row's values in these columns, in SI units. A value is undefined if its cell is
 * empty or marks a dropout.
 *
 * @param isWanted A filter that is called for each row in order, before the row's values are read.
 * @throws FileError if a cell is not a number, or if the table has too many rows.
 */
export async function readColumns(
  table: Table,
  columns: readonly Column[],
  mark: DecimalMark | undefined,
  maxRows: number,
  isWanted: (row: Row) => boolean = () => true,
): Promise<{ rows: ValueRow[]; dropouts: number }> {
  const cells = new CellReader(table, { mark }, columns);
  const read = [];
  let count = 0;
  for await (const rows of table.rows) {
    for (const row of rows) {
      const refuse = (cause: string): never => {
        throw cannot('read', table.name, `in line ${row.line}, ${cause}`);
      };
      if (++count > maxRows) refuse(`it exceeds the limit of ${formatThousands(maxRows)} rows`);
      checkCellsFit(row, table);
      if (!isWanted(row)) continue;
      const values = columns.map((column) => {
        const value = cells.value(row, column);
        const cell = row.cells[column.column] ?? '';
        if (typeof value === 'number') return value;
        return value === 'cut' || value === 'dropout' || isPlaceholder(cell)
          ? undefined
          : refuse(`${quoteText(cell.trim())} is not a number`);
      });
      read.push({ line: row.line, values });
    }
  }
  return { rows: read, dropouts: cells.dropouts };
}
