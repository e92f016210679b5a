import { readTerm } from '../calculator/parse/read-term.js';
import { findParameterUnit } from '../calculator/parse/read-unit.js';
import { requireSingleValue } from '../calculator/parse/term.js';
import { throwIfFault } from '../calculator/present/fault-text.js';
import { formatBrief } from '../calculator/present/format-number.js';
import { refuseInput, ignoreInputError } from '../calculator/present/input-error.js';
import { toPrintable, quoteText } from '../calculator/present/printable.js';
import { clip } from '../calculator/present/wrap.js';
import { guessUnit, listRecorderUnits, spellOutUnit } from '../calculator/question/likely-unit.js';
import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import {
  PARAMETER,
  SI_UNITS,
  parametersOf,
  topicOf,
  unitsOfSet,
} from '../core/quantities/parameters.js';
import { findValueFault } from '../core/solver/value-fault.js';
import { minAndMax, median } from '../core/statistics.js';
import { type Unit, unitInSet } from '../core/units.js';
import type { TableReadContext, ColumnRequirement } from '../files/formats/read-columns.js';
import { type Column, createColumn } from '../files/table/cell-reader.js';
import { PICK_PREFERENCE } from '../files/table/columns/preference.js';
import { formatReference } from '../files/table/columns/references.js';
import { TableColumns } from '../files/table/columns/table-columns.js';
import type { Heading } from '../files/table/heading.js';
import type { LogSurvey } from '../flight/batch/open-batch.js';
import { chooseBriefly, chooseBySearch, numberEntries } from '../terminal/choose.js';
import type { Dialog } from '../terminal/dialog.js';
import { createQuery } from '../terminal/query.js';

// Lets the user choose columns from a list, which works for headings in any language. It is used by
// `batch --pick`, and when the menu's prompt reads a day or a calibration from a file.

interface ColumnQuestion extends Pick<ColumnRequirement, 'question' | 'keys'> {
  /**
   * If this is set, a heading that names any parameter of this topic is accepted, not only `keys`.
   */
  readonly topic?: ReturnType<typeof topicOf>;
}

const COLUMN_QUESTIONS: readonly ColumnQuestion[] = [
  {
    topic: 'altitude',
    question: 'Which column is the altitude or the static pressure?',
    keys: PICK_PREFERENCE.altitude,
  },
  {
    topic: 'temperature',
    question: 'Which column is the temperature of the air?',
    keys: PICK_PREFERENCE.temperature,
  },
  {
    topic: 'speed',
    question: 'Which column is the airspeed?',
    keys: PICK_PREFERENCE.speed,
  },
];

const NONE = { number: 0, label: 'none', words: ['none'] };

/** Asks for the columns, and returns the equivalent operands and value of `--given`. */
export async function pickColumns(
  dialog: Dialog,
  picking: LogSurvey,
): Promise<{ words: string[]; given: string | undefined }> {
  const { columns, defaults, stated } = picking;
  const { table } = columns;
  const picks: (ColumnQuestion & { column: number })[] = [];
  let hasDeclinedColumn = false;
  for (const topic of COLUMN_QUESTIONS.filter(
    ({ topic }) => !stated.some((one) => topicOf(one) === topic),
  )) {
    const detectedColumn = defaults.find(
      ({ parameter }) => topicOf(parameter) === topic.topic,
    )?.column;
    const column = await askColumn(
      dialog,
      columns,
      topic,
      detectedColumn,
      picks.map((pick) => pick.column),
    );
    if (column !== undefined) picks.push({ ...topic, column });
    hasDeclinedColumn ||=
      column === undefined &&
      table.headings.some(({ meaning }) => meaning && topicOf(meaning.parameter) === topic.topic);
  }

  const words: string[] = [];
  const given = [...stated];
  for (const pick of picks) {
    const { unit, ...column } = await askMeaning(dialog, columns, pick, pick.column);
    words.push(formatReference(column, table.headings, unit?.name));
    given.push(column.parameter);
  }
  const hasAltimeterSetting = [...stated, ...parametersOf(columns.candidates)].includes(
    PARAMETER.altimeterSetting,
  );
  if (given.includes(PARAMETER.indicatedAltitude) && !hasAltimeterSetting) {
    words.push(await askAltimeterSetting(dialog));
  }
  if (given.length === 0) refuseInput('No column was chosen, so there is nothing to solve.');
  // Only an explicit `--given` stops `batch` from using a column that the user has declined.
  return { words, given: hasDeclinedColumn ? given.map(({ name }) => name).join(',') : undefined };
}

/**
 * Returns a function that asks for a column that a file reader could not find. Returns undefined if
 * the answers come from a pipe.
 */
export function createColumnPicker(dialog: Dialog): TableReadContext['pickColumn'] {
  if (!dialog.isInteractive) return undefined;
  return async (columns, want, taken) => {
    const column = await askColumn(dialog, columns, want, undefined, taken);
    if (column === undefined) return undefined;
    const { parameter, heading, unit } = await askMeaning(dialog, columns, want, column);
    return createColumn(parameter, column, heading, SI_UNITS, unit);
  };
}

/** Asks which parameter a column holds, and asks for its unit if the heading has none. */
async function askMeaning(
  dialog: Dialog,
  columns: TableColumns,
  topic: ColumnQuestion,
  column: number,
): Promise<Pick<Column, 'parameter' | 'column' | 'heading'> & { unit: Unit | undefined }> {
  const heading = columns.table.headings[column] as Heading;
  const parameter = await askParameter(dialog, heading, topic);
  const unit = await askUnit(dialog, heading, parameter, columns.sampleNumbers(column));
  return { parameter, column, heading, unit };
}

async function askColumn(
  dialog: Dialog,
  columns: TableColumns,
  { question }: ColumnQuestion,
  detectedColumn: number | undefined,
  taken: readonly number[],
): Promise<number | undefined> {
  const entries = columns.table.headings.flatMap(({ text, name }, column) => {
    const values = columns.sampleNumbers(column);
    if (values.length === 0 || taken.includes(column)) return [];
    const range = minAndMax(values).map((value) => formatBrief(Number(value.toPrecision(5))));
    return {
      number: column + 1,
      label: `${clip(toPrintable(text.trim()), 36)}: ${range.join(' to ')}`,
      words: [toPrintable(name)],
    };
  });
  const help =
    'Each entry shows the heading of a column and the range of values in its first rows.';
  const choice = await chooseBySearch(
    dialog,
    { label: question, promptName: 'Column', help },
    {
      entries: [NONE, ...entries],
      fallback: entries.some(({ number }) => number - 1 === detectedColumn)
        ? (detectedColumn as number) + 1
        : 0,
    },
  );
  return choice === NONE.number ? undefined : choice - 1;
}

/** Asks which parameter a column holds, unless its heading or its unit identifies the parameter. */
async function askParameter(
  dialog: Dialog,
  { meaning, unit, name }: Heading,
  { topic, keys }: ColumnQuestion,
): Promise<Parameter> {
  const named = meaning?.parameter;
  if (named && (keys.includes(named.key) || (topic && topicOf(named) === topic))) return named;
  const all = keys.map((key) => PARAMETER[key]);
  const fitting = all.filter((parameter) => unit && findParameterUnit(unit, parameter));
  const parameters = fitting.length > 0 ? fitting : all;
  if (parameters.length === 1) return parameters[0] as Parameter;
  const asked = {
    label: `What is ${quoteText(name)}?`,
    promptName: 'Quantity',
    help: parameters.map((one) => `${one.name}: ${one.explanation}`).join(' '),
  };
  const entries = numberEntries(
    parameters.map((one) => ({
      label: `${one.label} (${one.name})`,
      words: [one.name, ...(one.aliases ?? [])],
    })),
  );
  const choice = await chooseBriefly(dialog, asked, { entries, fallback: 1 });
  return parameters[choice - 1] as Parameter;
}

/** Asks for a column's unit. Returns undefined if the heading already has a unit. */
async function askUnit(
  dialog: Dialog,
  heading: Heading,
  parameter: Parameter,
  numbers: readonly number[],
): Promise<Unit | undefined> {
  if (ignoreInputError(() => createColumn(parameter, 0, heading, SI_UNITS))?.isAssumed === false) {
    return undefined;
  }
  if (parameter.kind === 'none') return { ...SI_UNITS[parameter.key], name: 'none' };
  const units = listRecorderUnits(parameter);
  const usual = unitInSet(parameter.kind, 'aviation');
  const likely = guessUnit({ parameter, unit: usual }, median(numbers), 'column') ?? usual;
  const asked = {
    label: `Which unit is ${quoteText(heading.name)} in?`,
    promptName: 'Unit',
    help: 'If the column is scaled, such as in tenths of a degree, edit the command that is printed afterwards to give the factor, as in :0.1C.',
  };
  const likelyIndex = units.findIndex(({ name }) => name === likely.name);
  const choice = await chooseBriefly(dialog, asked, {
    entries: numberEntries(
      units.map((unit) => ({ label: spellOutUnit(unit), words: [unit.name] })),
    ),
    fallback: Math.max(0, likelyIndex) + 1,
  });
  return units[choice - 1];
}

function askAltimeterSetting(dialog: Dialog): Promise<string> {
  const { label, explanation: help } = PARAMETER.altimeterSetting;
  return dialog.ask(
    createQuery({ label: `${label} (inHg or hPa)`, help }, '', undefined),
    (answer) => {
      const word = `qnh=${answer.replaceAll(' ', '')}`;
      const term = readTerm(word, unitsOfSet('aviation'));
      throwIfFault(
        findValueFault(
          { parameter: term.parameter, value: requireSingleValue(term) },
          DEFAULT_MODEL.standardDay,
        ),
        unitsOfSet('aviation'),
      );
      return word;
    },
  );
}
