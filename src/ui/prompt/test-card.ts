import { extname } from 'node:path';
import { columnUnit, withUncertaintyColumns } from '../../calculator/present/case-table.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { ALL_PARAMETERS } from '../../core/quantities/parameters.js';
import { toUnit } from '../../core/units.js';
import { CsvWriter } from '../../files/formats/csv.js';
import { formatHeading } from '../../files/table/heading.js';
import type { Chunks } from '../../io/chunks.js';
import { currentView } from '../case-screen.js';
import type { Context } from '../context.js';
import { checkWritable, saveWithRetry, confirmTarget } from '../file-questions.js';
import { saveLog } from '../options/end-program.js';
import { describeDifferences } from './case-conditions.js';
import type { Session } from '../session/session.js';
import { CONDITIONS, createColumns, omittedCasesNote } from './cases-table.js';
import { casesToMarkdown } from './markdown-card.js';

// Runs `save` at the main prompt.

/** Saves the log, or saves the table of cases as CSV or Markdown, without ending the program. */
export async function saveAndContinue(context: Context, rest: readonly string[]): Promise<void> {
  const { dialog, session, recorder } = context;
  const name = checkWritable(context, rest.join(' ') || recorder.logName);
  // A log can have any name, and a table must never replace it.
  const isOwnLog = name === recorder.logName || recorder.log.isOwnFile(name);
  const format = isOwnLog ? undefined : findTableFormat(name);
  const isTable = format !== undefined;
  if (isTable && session.cases.records.length === 0) {
    refuseInput(
      `There are no single cases to put in a table. ${omittedCasesNote(session).join('')}`.trim(),
    );
  }
  const question = {
    label: 'File name',
    help: 'Nothing is saved until you name a file.',
    fallback: name,
    isLog: !isTable,
  };
  const first = recorder.isOwnTable(name)
    ? ({ name, ifExists: 'overwrite' } as const)
    : await confirmTarget(context, name, question);
  if (!isTable) return saveLog(context, question, first);

  const saved = await saveWithRetry(
    context,
    question,
    (target) =>
      recorder.saveTable(
        target,
        (findTableFormat(target.name) ?? format) === 'md'
          ? casesToMarkdown(session.cases.records, currentView(context))
          : casesToCsv(session),
      ),
    first,
  );
  await dialog.show(
    `Saved a table of ${formatCount(session.cases.records.length, 'case')} in ${saved}. You cannot resume from a table, so type "save" to save the log too.`,
    ...omittedCasesNote(session),
  );
}

function findTableFormat(name: string): 'csv' | 'md' | undefined {
  return (['csv', 'md'] as const).find((format) => extname(name).toLowerCase() === `.${format}`);
}

function casesToCsv({ cases: { records: cases }, units }: Session): Chunks {
  const parameters = ALL_PARAMETERS.filter(({ key }) =>
    cases.some(({ solution }) => key in solution),
  );
  const differences = describeDifferences(cases, units, true);
  const columns = withUncertaintyColumns(createColumns(parameters, cases));
  const csv = new CsvWriter();
  csv.row([
    'case',
    'label',
    ...columns.map(({ name, parameter }) => formatHeading(name, units[parameter.key].name)),
    'note',
    ...(differences ? [CONDITIONS] : []),
  ]);
  for (const [index, record] of cases.entries()) {
    const { number, label = '', cautions } = record;
    csv.number(number);
    csv.text(label);
    for (const column of columns) {
      csv.number(toUnit(column.valueIn(record) ?? NaN, columnUnit(column, units)));
    }
    csv.text(cautions.join(' '));
    if (differences) csv.text(differences[index] as string);
    csv.endRow();
  }
  return [csv.take()];
}
