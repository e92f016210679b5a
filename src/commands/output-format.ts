import { extname } from 'node:path';
import { refuseInput } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import type { ReadableFormat } from '../files/formats/readable-table.js';
import type { Flags } from './flags.js';

const READABLE_FORMATS: readonly ReadableFormat[] = ['table', 'md'];

/** The formats in which every command can write a table. */
export const TABLE_FORMATS = ['csv', ...READABLE_FORMATS] as const;

/**
 * Returns the format that `--format` names, or else the one that the output file's extension names.
 * Returns undefined if the command should use its default.
 *
 * @throws InputError if `--format` is not one of the command's formats.
 */
export function chooseFormat<Format extends string>(
  flags: Flags,
  formats: readonly Format[],
): Format | undefined {
  const format = formats.find((one) => one === readFormatName(flags));
  if (format || flags.format === undefined) return format;
  return refuseInput(
    `Unknown format ${quoteText(flags.format)}. Use ${formatList(formats, 'or')}.`,
  );
}

/** Whether the format is aligned text or Markdown. */
export function isReadableFormat(format: string | undefined): format is ReadableFormat {
  return READABLE_FORMATS.some((one) => one === format);
}

/** Returns the name of the requested format, which may not be a known format. */
export function readFormatName({ format, output = '' }: Flags): string {
  const name = (format ?? extname(output).slice(1)).toLowerCase();
  // Aligned text has no extension of its own, so only `--format` can choose it.
  if (name === 'table' && format === undefined) return '';
  // The scanned manual spells lis1 as "lisl".
  return name.replace('lisl', 'lis1');
}
