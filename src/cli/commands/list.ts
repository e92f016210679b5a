import { PARAMETERS, unitsOfSet } from '../../core/parameters.js';
import { UNITS } from '../../core/units.js';
import { writeLines } from '../../io/standard-output.js';
import { alignedRows } from '../../terminal/tables.js';
import { kindName } from '../../text/names.js';
import { EXIT } from '../exit-codes.js';

/** Longer familiar names are only other spellings of the label. */
const LONGEST_ALIAS = 8;

export async function run(): Promise<number> {
  const units = unitsOfSet('flight-test');
  const parameters = PARAMETERS.map(({ name, key, label, aliases }) => {
    const familiar = aliases.filter(({ length }) => length <= LONGEST_ALIAS).slice(0, 2);
    return [[name, ...familiar].join(', '), label, key, units[key].name];
  });
  const kinds = [...new Set(PARAMETERS.map(({ kind }) => kind))].filter((kind) => kind !== 'none');
  const unitRows = kinds.map((kind) => [
    kindName(kind),
    UNITS[kind].map(({ name }) => name).join(' '),
  ]);
  await writeLines([
    ...alignedRows([['Names', 'Parameter', 'Library key', 'Unit'], ...parameters], []),
    '',
    ...alignedRows([['Kind', 'Units'], ...unitRows], []),
  ]);
  return EXIT.solved;
}
