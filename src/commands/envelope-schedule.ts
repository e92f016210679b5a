import {
  type EnvelopeRequest,
  type TypedLimit,
  prepareAtAltitude,
} from '../calculator/envelope/envelope-request.js';
import {
  describeEnvelopeConditions,
  describeLimit,
  reportEnvelope,
} from '../calculator/envelope/envelope-text.js';
import { PointCheck } from '../calculator/envelope/point-check.js';
import { findParameter, readParameter, splitList } from '../calculator/parse/read-parameter.js';
import type { ResultColumn } from '../calculator/present/case-table.js';
import { describeCautions, formatCautionLine } from '../calculator/present/caution-text.js';
import { ignoreInputError, refuseInput } from '../calculator/present/input-error.js';
import { formatNotice } from '../calculator/present/notice.js';
import { listSchedule } from '../core/envelope/boundary.js';
import type { Envelope } from '../core/envelope/envelope.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER, type Units } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import { FOOT, toUnit } from '../core/units.js';
import { CsvWriter } from '../files/formats/csv.js';
import { toReadableColumns } from '../files/formats/readable-table.js';
import { formatHeading } from '../files/table/heading.js';
import { readFraming } from './chart-flags.js';
import { noteReynoldsLength } from './create-front-end.js';
import type { Destination } from './destination.js';
import { readPoints } from './envelope-points.js';
import type { Invocation } from './host.js';
import type { TABLE_FORMATS } from './output-format.js';
import { writeReadableTable } from './readable-output.js';

const DEFAULT_COLUMNS = 'mach,cas,eas,tas,qbar';

/** The steps between rows, in m. */
const STEPS = { metric: 500, english: 1000 * FOOT };

interface ScheduleRow {
  readonly solution: Solution | undefined;
  /** The name of the limit that applies, or of both limits at a crossover. */
  readonly limit: string;
}

/** Writes the maximum speed at each altitude, as a table. */
export async function writeSchedule(
  invocation: Invocation,
  request: EnvelopeRequest,
  envelope: Envelope<TypedLimit>,
  destination: Destination,
  format: (typeof TABLE_FORMATS)[number],
): Promise<void> {
  const { flags, host } = invocation;
  const { setup, limits } = request;
  if (envelope.edges.max.length === 0) {
    refuseInput('The speed schedule needs a maximum speed. Add a limit such as --max 340KCAS.');
  }
  if (
    Object.values(readFraming(flags)).some((value) => value !== undefined) ||
    destination.extension === '.svg'
  ) {
    refuseInput(
      'The speed schedule is a table, so it takes no chart options and cannot be saved as SVG. For a chart, remove --format and use a name that ends in .svg.',
    );
  }
  const machTerm = { parameter: PARAMETER.mach, unit: setup.units.mach };
  const shown = readColumns(flags.show ?? DEFAULT_COLUMNS);
  const unknown = shown.find(
    (one) => !ignoreInputError(() => prepareAtAltitude(machTerm, setup, [one])),
  );
  if (unknown) {
    refuseInput(
      `The speed schedule cannot show ${unknown.name}, which needs more than an altitude, a speed and a day. Remove it from --show.`,
    );
  }
  const prepared = prepareAtAltitude(machTerm, setup, shown);
  const check = new PointCheck(limits);
  await readPoints(invocation, request, (point) => point && check.add(point));

  const step = setup.units.pressureAltitude.isMetric ? STEPS.metric : STEPS.english;
  const rows = listSchedule(envelope, step).map((point) => {
    const outcome = prepared.answer([point.mach, point.pressureAltitude]);
    const limit = point.limits.map(({ typed }) => typed.parameter.name).join(' and ');
    return { solution: outcome.solutions[0], limit, cautions: prepared.collectCautions(outcome) };
  });
  const cautions = rows.flatMap((row) => row.cautions).filter(({ code }) => code !== 'zero-speed');
  host.tell(
    ...new Set([
      ...prepared.notices.map(formatNotice).filter((text) => !request.notices.includes(text)),
      ...reportEnvelope(envelope, setup),
      ...describeCautions(cautions, setup.units).map(formatCautionLine),
    ]),
    ...check.listCautions(),
  );

  if (format === 'csv') {
    noteReynoldsLength(prepared, shown, invocation);
    return destination.write([encodeCsv(rows, shown, setup.units)]);
  }
  const columns = shown.map((parameter): ResultColumn<ScheduleRow> => ({
    parameter,
    name: parameter.name,
    valueIn: ({ solution }) => solution?.[parameter.key],
  }));
  await writeReadableTable<ScheduleRow>(destination, format, {
    conditions: [
      describeEnvelopeConditions(setup, limits, shown),
      ...limits.map(describeLimit),
    ].join('; '),
    columns: [
      ...toReadableColumns(columns, { units: setup.units, format: 'standard' }),
      { name: 'limit', isText: true, formatCell: ({ limit }) => limit },
    ],
    rows,
  });
}

/** Reads the list of `--show`. The first column is always `hp`, and the last is always `limit`. */
function readColumns(list: string): Parameter[] {
  const names = splitList(list, (text) => findParameter(text) !== undefined);
  const named = names
    .filter((name) => name !== 'limit')
    .map((name) => readParameter(name).parameter);
  return [...new Set([PARAMETER.pressureAltitude, ...named])];
}

function encodeCsv(
  rows: readonly ScheduleRow[],
  shown: readonly Parameter[],
  units: Units,
): Buffer {
  const csv = new CsvWriter();
  csv.row([...shown.map(({ name, key }) => formatHeading(name, units[key].name)), 'limit']);
  for (const { solution, limit } of rows) {
    for (const { key } of shown) csv.number(toUnit(solution?.[key] ?? NaN, units[key]));
    csv.text(limit);
    csv.endRow();
  }
  return csv.take();
}
