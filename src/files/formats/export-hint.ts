import { STANDARD_INPUT } from '../../io/input.js';
import { MAX_TITLE_LINES } from '../table/header-candidates.js';
import type { TableOptions } from '../table/layout.js';
import type { Table } from '../table/table.js';

// A file that cannot be read as a day, a calibration or a test card can often be converted to one.
// This file words the `export` command that does so.

/** The command repeats the options with which the file was opened. */
export interface ExportHintOptions extends Pick<TableOptions, 'sheet' | 'headerLine' | 'mark'> {
  /** Formats a command as the user would type it, in their shell or at the menu's prompt. */
  readonly formatLine: (words: readonly string[]) => string;
}

/**
 * Suggests a command for a table whose columns cannot be identified.
 *
 * @param references The columns, unquoted, such as `ts=@COLUMN:C`.
 */
export function suggestExport(
  { name, headerLine }: Table,
  references: readonly string[],
  options: ExportHintOptions,
): string {
  const how = headerLine === 0 ? ' by their numbers' : '';
  return `To convert it, name its columns${how}: ${formatExport(name, references, options)}`;
}

/** Suggests a command for a file in which no table was found. */
export function suggestExportWithHeader(
  name: string,
  references: readonly string[],
  options: ExportHintOptions,
): string {
  const words = ['--header', 'LINE', ...references];
  const command = formatExport(name, words, { ...options, headerLine: undefined });
  return `No table of numbers starts in its first ${MAX_TITLE_LINES} lines. To convert a later table, name its header's line and its columns: ${command}`;
}

function formatExport(
  name: string,
  operands: readonly string[],
  { sheet, headerLine, mark, formatLine }: ExportHintOptions,
): string {
  return formatLine([
    'export',
    name === STANDARD_INPUT ? '-' : name,
    ...(sheet === undefined ? [] : ['--sheet', sheet]),
    ...(headerLine === undefined ? [] : ['--header', String(headerLine)]),
    ...(mark === undefined ? [] : ['--decimal', mark === ',' ? 'comma' : 'point']),
    ...operands,
    '-o',
    'NEW.csv',
  ]);
}
