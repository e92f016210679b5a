import type { Parameter } from '../core/quantities/definition.js';
import {
  PARAMETER,
  PARAMETERS,
  RATIOS,
  READINGS,
  RESULT_ONLY,
} from '../core/quantities/parameters.js';
import { UNITS } from '../core/units.js';
import { PARAMETER_KINDS, kindName } from '../calculator/parse/read-unit.js';
import { wrap } from '../calculator/present/wrap.js';
import { alignRows } from '../terminal/tables.js';
import { EXIT } from './exit-codes.js';
import type { Invocation } from './host.js';
import { readUnits } from './read-options.js';

/** Longer aliases are left out of the list, because they only spell out the label. */
const LONGEST_ALIAS = 9;

export async function run({ flags, host }: Invocation): Promise<number> {
  const units = readUnits(flags, host.menu?.setup.units);
  const formatRow = ({ name, key, label, aliases = [], symbols = [] }: Parameter): string[] => {
    const others = [...aliases, ...symbols].filter(
      (other) => other.length <= LONGEST_ALIAS && /^\w+$/.test(other),
    );
    const names = [name, ...others.slice(0, 3)].join(', ');
    return [names, label, key, units[key].name];
  };
  const readingRows = [...RATIOS, ...READINGS].map((parameter) => {
    const { substitutesFor } = parameter;
    return [...formatRow(parameter), substitutesFor ? PARAMETER[substitutesFor.key].name : ''];
  });
  const unitRows = PARAMETER_KINDS.flatMap((kind) =>
    wrap(UNITS[kind].map(({ name }) => name).join(' '), 55).map((line, index) => [
      index === 0 ? kindName(kind) : '',
      line,
    ]),
  );
  await host.print([
    ...alignRows([['Names', 'Parameter', 'Library key', 'Unit'], ...PARAMETERS.map(formatRow)], []),
    'Use z for a true altitude, such as one from GPS or a chart.',
    '',
    ...alignRows(
      [['Names', 'Ratio or reading', 'Library key', 'Unit', 'Replaces'], ...readingRows],
      [],
    ),
    '',
    ...alignRows(
      [['Names', 'Only with --show', 'Library key', 'Unit'], ...RESULT_ONLY.map(formatRow)],
      [],
    ),
    '',
    ...alignRows([['Kind', 'Units'], ...unitRows], []),
  ]);
  return EXIT.solved;
}
