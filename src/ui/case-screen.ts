import {
  CASE_HEADING,
  CASE_WIDTH,
  type ShownCase,
  type View,
  formatNamedResult,
  formatRowsInTwoUnits,
} from '../calculator/present/case-text.js';
import { packIntoRows } from '../calculator/present/lines.js';
import { selectCommonResults } from '../calculator/question/select-results.js';
import type { Parameter } from '../core/quantities/definition.js';
import { MANUAL_PARAMETERS, type Units } from '../core/quantities/parameters.js';
import { analyseQuestion } from '../core/solver/question.js';
import type { Dialog } from '../terminal/dialog.js';
import { type Line, renderLines } from '../terminal/line.js';
import { type Ink, chooseRowInk } from '../terminal/style.js';
import type { Context } from './context.js';
import { type CaseRecord, formatAir, toShownCase } from './session/case-record.js';
import type { CaseSetup } from './session/case-request.js';
import { layOutBriefStatus } from './status.js';

/** When a case has more rows than the manual's 18, at least this many keep the manual's layout. */
const MIN_FULL_ROWS = 12;

const MAIN_RESULT_COUNT = 3;

interface CaseLayoutOptions {
  readonly notes?: readonly string[];
  /** The units of the values. The default is the session's units. */
  readonly units?: Units;
  /** The units in which a terminal repeats the values. */
  readonly typedUnits?: Units;
  /** The rows that are bold. */
  readonly mainResults?: readonly Parameter[];
}

export function currentView({ dialog, session }: Context): View {
  return {
    units: session.units,
    format: session.settings.format,
    isNarrow: dialog.size.columns < CASE_WIDTH,
  };
}

/**
 * Returns the case for display. On a screen, the title names the case's day, because the status
 * line shows only the day of the next case.
 */
export function caseForDisplay({ dialog, session }: Context, record: CaseRecord): ShownCase {
  const shown = toShownCase(record);
  const day = formatAir(record.air, record.solution.temperatureOffset, session.units);
  return dialog.isOnScreen ? { ...shown, title: `${shown.title} (${day})` } : shown;
}

/** Shows a numbered case. Its main results are bold, and the next status line repeats them. */
export function showCase(
  context: Context,
  record: CaseRecord,
  shown: ShownCase,
  options: CaseLayoutOptions,
): Promise<void> {
  const { dialog, session, menuState } = context;
  const mainResults = selectMainResults(shown, record.setup ?? session.setup);
  const view = { ...currentView(context), units: options.units ?? session.units };
  const results = mainResults.map((parameter) =>
    formatNamedResult(shown.solution, parameter, view, shown.uncertainties),
  );
  const formatAnswer = (): string => `Case ${record.number}: ${results.join(', ')}`;
  // Fewer results are repeated if the count of unsaved cases would need a line of its own.
  const room = dialog.size.columns - ` | ${record.number} unsaved`.length;
  while (results.length > 1 && formatAnswer().length > room) results.pop();
  // The answer is set first, because the case's layout depends on the height of the status.
  if (results.length > 0) menuState.answer = { record, text: formatAnswer() };
  return dialog.show(...layOutCase(context, shown, { ...options, mainResults }));
}

/**
 * Returns the results that the preview shows first. If `--show` has left those out, other rows take
 * their place.
 */
function selectMainResults(
  { parameters, inputParameters, solution }: ShownCase,
  setup: CaseSetup,
): Parameter[] {
  const question = analyseQuestion(
    inputParameters.map((parameter) => ({ parameter })),
    setup,
  );
  const results = parameters.filter(
    (parameter) => !inputParameters.includes(parameter) && solution[parameter.key] !== null,
  );
  const common = selectCommonResults(question, inputParameters, setup).filter((parameter) =>
    results.includes(parameter),
  );
  return [...new Set([...common, ...results])].slice(0, MAIN_RESULT_COUNT);
}

/**
 * Returns the lines of a case, with its notes and cautions. If the case and the next prompt do not
 * fit in the window, the layout is tightened in steps. First, the rows after the manual's 18 share
 * lines. Next, the title and the heading share a line. Last, more of the rows share lines.
 */
export function layOutCase(
  context: Context,
  shown: ShownCase,
  options: CaseLayoutOptions = {},
): Line[] {
  const { dialog, session } = context;
  const { notes = [], units = session.units, typedUnits = units, mainResults = [] } = options;
  const { style, size } = dialog;
  const { title, parameters, cautions } = shown;
  const view = { ...currentView(context), units };
  const layOut = (wholeRows: number, head: readonly string[]): Line[] => [
    ...head.map((text, index) => (index === 0 ? { text, ink: style.title } : text)),
    ...layOutRows(
      shown,
      wholeRows,
      view,
      dialog.isOnScreen ? typedUnits : units,
      mainResults,
      dialog,
    ),
    ...notes,
    ...cautions.map((text) => dialog.asCaution(text)),
  ];
  const [separateHeading, joinedHeading] = [[title, CASE_HEADING], [`${title}   ${CASE_HEADING}`]];
  const whole = layOut(parameters.length, separateHeading);
  if (size.rows === Infinity) return ['', ...whole];

  const room = size.rows - layOutBriefStatus(context).length - 1;
  const countRows = (lines: readonly Line[]): number => renderLines(lines, size.columns).length;
  // One spare row is needed for the one-line menu.
  if (countRows(whole) < room) return ['', ...whole];
  const manualCount = MANUAL_PARAMETERS.length;
  const forms = [layOut(manualCount, separateHeading), layOut(manualCount, joinedHeading)];
  for (
    let count = manualCount - 1;
    parameters.length > manualCount && count >= MIN_FULL_ROWS;
    count--
  ) {
    forms.push(layOut(count, joinedHeading));
  }
  return ['', ...(forms.find((form) => countRows(form) <= room) ?? whole)];
}

/**
 * Returns the first `wholeRows` rows in the manual's layout. The remaining rows use short names,
 * several to a line.
 */
function layOutRows(
  { solution, parameters, inputParameters, uncertainties }: ShownCase,
  wholeRows: number,
  view: View,
  typedUnits: Units,
  mainResults: readonly Parameter[],
  { style, size }: Dialog,
): Line[] {
  const formatRows = (some: readonly Parameter[], form: View): { text: string; ink: Ink }[] =>
    formatRowsInTwoUnits(
      solution,
      { parameters: some, inputParameters, uncertainties },
      form,
      typedUnits,
      size.columns,
    ).map((text, index) => ({
      text,
      ink: mainResults.includes(some[index] as Parameter)
        ? style.mainResult
        : chooseRowInk(text, style),
    }));
  const cells = formatRows(parameters.slice(wholeRows), { ...view, isNarrow: true }).map(
    ({ text, ink }) => ({ text: text.trim().replace(/ +/g, ' '), ink }),
  );
  return [
    ...formatRows(parameters.slice(0, wholeRows), view),
    ...packIntoRows(cells, ({ text }) => text.length + 3, size.columns).map((row) => {
      const indent = row[0]?.text.startsWith('*') ? '' : '   ';
      return { drawn: indent + row.map(({ text, ink }) => ink(text)).join('   ') };
    }),
  ];
}
