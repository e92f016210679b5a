import { findUnitSet } from '../calculator/parse/read-unit.js';
import { didYouMean } from '../calculator/present/did-you-mean.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { type ParsedCommand, readArguments } from '../commands/arguments.js';
import { readUnits } from '../commands/read-options.js';
import { UNIT_SETS } from '../core/units.js';

/**
 * Parses the shell's arguments, with the unit set of AEROFCN_UNITS as the default for `--units`.
 * Commands typed at the menu's prompt do not come this way, because they use the session's units.
 */
export function readArgumentsWithDefaultUnits(args: readonly string[]): ParsedCommand {
  const text = process.env.AEROFCN_UNITS?.trim() ?? '';
  const units = findUnitSet(text);
  const call = readArguments(args, units && readUnits({ units }));
  const { flags } = call;
  if (text === '' || flags.units !== undefined || flags.help || flags.version) return call;
  if (!units) {
    refuseInput(
      `The environment variable AEROFCN_UNITS cannot be ${quoteText(text)}.${didYouMean(text, UNIT_SETS)} Set it to ${formatList(UNIT_SETS, 'or')}, or unset it.`,
    );
  }
  return { ...call, flags: { ...flags, units } };
}
