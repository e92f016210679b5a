import { type Quantity, quantityToSI, readValue } from '../../calculator/parse/read-quantity.js';
import { unquoteFileName } from '../../calculator/parse/split-line.js';
import { describeDay } from '../../calculator/present/phrases.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { DAY_NAMES } from '../../core/atmosphere/standard-days.js';
import { PARAMETER, SI_UNITS } from '../../core/quantities/parameters.js';
import { airOfDay, assumedOffset, chosenDay } from '../../core/solver/assumptions.js';
import type { TableReadContext } from '../../files/formats/read-columns.js';
import { requireNamedFile } from '../../io/input.js';
import { createQuery } from '../../terminal/query.js';
import { completeDay } from '../complete.js';
import type { Context } from '../context.js';
import { PLATFORM_SHELL, formatPromptLine } from '../prompt/typed-line.js';
import { askValue } from '../questions.js';
import type { Session } from '../session/session.js';
import { parameterQuestion } from './enter-values.js';

// These are the questions for entries 20 and 23 of option 7, which set the day.

export async function askOffset(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { air } = session.settings;
  const day = chosenDay(air);
  const { si, how } = await askValue(dialog, {
    ...parameterQuestion(context, PARAMETER.temperatureOffset),
    current: assumedOffset(air),
    read: readOffset,
  });
  // Pressing Enter alone must not discard a day that was read from a file.
  if (day && si === 0 && how !== 'with-unit') return;
  session.changeDay({ kind: 'standard', offset: si });
  if (day) await dialog.show(`The offset replaces ${describeDay(day)}.`);
}

/** Reads a temperature offset such as `15`, `27F` or `ISA+15`. */
function readOffset(answer: string): Quantity {
  if (!isIsaOffset(answer)) return readValue(answer, PARAMETER.temperatureOffset);
  const { value, unit } = readValue(
    answer.replace(/^ISA|\s/gi, '') || '0',
    PARAMETER.temperatureOffset,
  );
  return { value, unit: unit ?? SI_UNITS.temperatureOffset };
}

function isIsaOffset(text: string): boolean {
  return /^ISA\s*([+\u2212-].*)?$/i.test(text);
}

export async function askDay({ dialog, session }: Context): Promise<void> {
  const asked = {
    label: `Day (standard, ${DAY_NAMES.join(', ')} or a file)`,
    help: 'The named days come from MIL-STD-210A. A file can be a sounding, or another table of temperatures by altitude.',
  };
  const query = {
    ...createQuery(asked, '', toPrintable(chosenDay(session.settings.air)?.name ?? 'standard')),
    complete: completeDay,
  };
  const notes = await dialog.ask(query, (answer) =>
    answer === '' ? [] : changeDayTo(session, unquoteFileName(answer, PLATFORM_SHELL)),
  );
  await dialog.show(...notes);
}

/** Sets the day from a name, a file or an offset such as `ISA+15`. Returns the notes to show. */
export async function changeDayTo(
  session: Session,
  name: string,
  pickColumn?: TableReadContext['pickColumn'],
): Promise<string[]> {
  const { model, units, unitChoice, air } = session.setup;
  if (isIsaOffset(name)) {
    session.changeDay({
      kind: 'standard',
      offset: quantityToSI(readOffset(name), units.temperatureOffset),
    });
    return [];
  }
  const notes: string[] = [];
  const { readDay } = await import('../../files/formats/day/day-file.js');
  const tell = (...messages: readonly string[]): number => notes.push(...messages.map(toPrintable));
  session.changeDay(
    airOfDay(
      await readDay(requireNamedFile(name), model, {
        units,
        unitChoice,
        unavailableFlags: ['decimal'],
        formatLine: formatPromptLine,
        tell,
        pickColumn,
      }),
    ),
  );
  session.noteFile('day', name);
  return assumedOffset(air) === 0 ? notes : [...notes, 'The temperature offset was reset to zero.'];
}
