import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { listConditions } from '../../calculator/present/conditions-text.js';
import type { View } from '../../calculator/present/case-text.js';
import { formatList } from '../../calculator/present/prose.js';
import { listDefaultColumns } from '../../calculator/question/report-columns.js';
import type { Parameter } from '../../core/quantities/definition.js';
import {
  ALL_PARAMETERS,
  PARAMETER,
  type Units,
  parametersOf,
} from '../../core/quantities/parameters.js';
import { analyseQuestion } from '../../core/solver/question.js';
import {
  type ReadableColumn,
  encodeReadableTable,
  toReadableColumns,
} from '../../files/formats/readable-table.js';
import type { Chunks } from '../../io/chunks.js';
import type { CaseRecord } from '../session/case-record.js';
import { describeDifferences } from './case-conditions.js';
import { CONDITIONS, createColumns } from './cases-table.js';

/** Returns the session's single cases as a Markdown table, for `save card.md`. */
export function casesToMarkdown(cases: readonly CaseRecord[], view: View): Chunks {
  const shown = listDefaultColumns(
    cases.flatMap(({ inputs }) => parametersOf(inputs)),
    ALL_PARAMETERS.filter(({ key }) => cases.some(({ solution }) => key in solution)),
  );
  const showsOffset = shown.includes(PARAMETER.temperatureOffset);
  const differences = describeDifferences(cases, view.units, showsOffset);
  const textColumn = (name: string, texts: readonly string[] = []): ReadableColumn<CaseRecord>[] =>
    texts.some(Boolean)
      ? [{ name, isText: true, formatCell: (record) => texts[cases.indexOf(record)] ?? '' }]
      : [];
  const labels = cases.map(({ label = '' }) => label);
  const columns: ReadableColumn<CaseRecord>[] = [
    { name: 'case', formatCell: ({ number }) => String(number) },
    ...textColumn('label', labels),
    ...toReadableColumns(createColumns(shown, cases), view),
    ...textColumn(CONDITIONS, differences),
  ];
  const conditions = describeSharedConditions(cases, shown, view.units);
  return encodeReadableTable({ conditions, columns, rows: cases }, 'md', () => listCautions(cases));
}

/** Describes the conditions that every case has. A column of the table gives the others. */
function describeSharedConditions(
  cases: readonly CaseRecord[],
  shown: readonly Parameter[],
  units: Units,
): string {
  const lists = cases.flatMap(({ setup, inputs }) =>
    setup
      ? [listConditions({ ...setup, units }, shown, { question: analyseQuestion(inputs, setup) })]
      : [],
  );
  if (lists.length < cases.length) {
    return 'The resumed log does not record the conditions of every case';
  }
  const [air, ...others] = lists[0] ?? [];
  const isShared = (condition: string): boolean => lists.every((list) => list.includes(condition));
  return [
    air !== undefined && isShared(air) ? air : 'The day is not the same in every case',
    ...others.filter(isShared),
  ].join('; ');
}

/** Lists each caution once, with the cases that have it. */
function listCautions(cases: readonly CaseRecord[]): string[] {
  return [...new Set(cases.flatMap(({ cautions }) => cautions))].map((text) => {
    const numbers = cases
      .filter(({ cautions }) => cautions.includes(text))
      .map(({ number }) => String(number));
    const noun = numbers.length > 1 ? 'cases' : 'case';
    return formatCautionLine(`For ${noun} ${formatList(numbers)}: ${text}`);
  });
}
