import { HIGHEST_MACH, dayOfGivens, valuesFault } from '../core/solver/limits.js';
import { fromUnit } from '../core/units.js';
import { checkIsText, decodeText, encodingOf } from '../io/decode.js';
import { cannot } from '../io/file-error.js';
import type { Input } from '../io/input.js';
import { DecimalMarks } from '../table/decimal-marks.js';
import { MOST_TITLE_LINES } from '../table/find-header.js';
import type { Heading } from '../table/heading.js';
import { openTable, takeHead } from '../table/table.js';
import type { DecimalMark } from '../text/read-number.js';
import { refuseIf } from '../text/refusals.js';
import type { Setup } from '../text/setup.js';
import { type Plan, planGivens } from './plan.js';
import { Reducer } from './reducer.js';
import { planReport } from './report.js';
import { type Request, isReferredTo } from './sources.js';

/** No air that an aircraft flies in is hotter, in K. */
const HOTTEST_AIR = 1000;

/** Finds the table and its givens, and says what it found. */
export async function openBatch(
  input: Input,
  request: Request,
  setup: Setup,
  mark: DecimalMark | undefined,
): Promise<{ reducer: Reducer; report: string[] }> {
  refuseIf(valuesFault(request.constants, dayOfGivens(request.constants, setup)), setup.units);

  checkIsText(input, 'a table. Save it as CSV');
  const pieces = decodeText(input.name, input.chunks);
  const isKnown = (heading: Heading): boolean =>
    heading.named !== undefined || isReferredTo(heading, request.references);
  const table = await openTable(input.name, await takeHead(pieces), pieces, isKnown);
  if (!table) {
    const wanted =
      request.references.length > 0 ? 'a parameter or any column given with @' : 'a parameter';
    throw cannot(
      'read',
      input.name,
      `no header in its first ${MOST_TITLE_LINES} lines names ${wanted}. Head the columns like "hp (ft),cas (kt)", ` +
        'parted by commas, semicolons or tabs, or name them as in hp=@Altitude:ft',
    );
  }

  const plan = planGivens(table.headings, request, setup.units);
  const marks = new DecimalMarks(table, mark, (column, value) => isPlausible(plan, column, value));
  const report = planReport(plan, table.headings, setup.units);
  if (table.headerLine > 1) report.unshift(`The header is in line ${table.headerLine}.`);
  if (encodingOf(input) === 'Windows-1252') {
    report.unshift('The file is not UTF-8, so it is read as Windows-1252.');
  }
  if (marks.forOutput === ',') {
    report.push('Numbers have a decimal comma; --decimal point says otherwise.');
  }
  return { reducer: new Reducer(table, plan, marks, setup), report };
}

function isPlausible({ sources }: Plan, column: number, value: number): boolean {
  const source = sources.find((candidate) => candidate.column === column);
  if (source?.parameter.key === 'mach') return value <= HIGHEST_MACH;
  if (source?.parameter.key !== 'staticTemperature') return true;
  const kelvin = fromUnit(value, source.unit);
  return kelvin > 0 && kelvin < HOTTEST_AIR;
}
