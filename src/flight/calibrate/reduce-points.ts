import { requireSingleValue } from '../../calculator/parse/term.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { formatNotice } from '../../calculator/present/notice.js';
import type { Setup } from '../../calculator/setup/setup.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { isSameConfig } from '../../files/formats/configurations.js';
import {
  type ExportHintOptions,
  suggestExportWithHeader,
} from '../../files/formats/export-hint.js';
import { CellReader } from '../../files/table/cell-reader.js';
import { checkAssumedUnits } from '../../files/table/columns/assumed-units.js';
import { describeSources } from '../../files/table/columns/describe-source.js';
import { MissingColumnError, isReferredTo } from '../../files/table/columns/references.js';
import { openColumns } from '../../files/table/columns/table-columns.js';
import { type Heading, isRecognised } from '../../files/table/heading.js';
import { describeSkippedLines } from '../../files/table/row-filter.js';
import { FileError, cannot } from '../../io/file-error.js';
import type { InputFile } from '../../io/input.js';
import type { BatchOptions } from '../batch/open-batch.js';
import { columnToTerm } from '../batch/plan.js';
import { isAskedFor } from '../batch/request.js';
import { findCardColumns, listExampleReferences, recogniseCardField } from './card-columns.js';
import { type CardRequest, REFERENCE_ALTITUDE } from './card-request.js';
import { reportUncheckedPoints } from './point-report.js';
import { readCard } from './read-card.js';
import { Reduction } from './reduction.js';
import type { TestPoint } from './test-point.js';
import { flagOutlyingWinds } from './wind-check.js';

interface CardOptions extends BatchOptions, ExportHintOptions {
  /** Whether the directions of the legs are headings instead of ground tracks. */
  readonly usesHeadings: boolean;
  /** If set, only the points of this configuration are kept. */
  readonly config: string | undefined;
}

const UNUSED_HREF = 'href is not used, because the legs take priority.';

export interface ReducedPoints {
  readonly points: readonly TestPoint[];
  readonly hasInstruments: boolean;
  /** The line of conditions for a table of the points. */
  readonly conditions: string;
}

/**
 * Reduces the single test point that was typed on the command line.
 *
 * @throws InputError if the point has no result.
 */
export function reduceTyped(
  { legs, constants, href }: CardRequest,
  { usesHeadings, config }: Pick<CardOptions, 'usesHeadings' | 'config'>,
  setup: Setup,
  tell: Tell,
): ReducedPoints {
  const height = constants.find(({ parameter }) => parameter === PARAMETER.geometricAltitude);
  const terms = constants.filter((term) => term !== height);
  const typedAltitude = href === undefined ? height?.parameter : REFERENCE_ALTITUDE;
  const altitude = legs.length > 0 ? undefined : typedAltitude;
  const typedBearing = usesHeadings ? 'heading' : 'track';
  const bearing = altitude ? undefined : typedBearing;
  const reduction = new Reduction(terms, { bearing, altitude }, setup);
  const unused = [
    href !== undefined && altitude !== REFERENCE_ALTITUDE && UNUSED_HREF,
    height &&
      altitude !== height.parameter &&
      `z is not used, because ${altitude ? 'href takes' : 'the legs take'} priority.`,
    config !== undefined && '--config is not used, because it only selects rows from a card file.',
  ].filter((line) => typeof line === 'string');
  tell(...unused, ...reduction.notices.map(formatNotice));
  const point = reduction.reduce({
    config: '',
    name: '1',
    line: undefined,
    legs: bearing && legs,
    reference: href ?? (height && requireSingleValue(height)),
    readings: terms.map(requireSingleValue),
    readFailure: undefined,
  });
  if (point.failure) refuseInput(point.failure.text);
  return {
    points: [point],
    hasInstruments: reduction.hasInstruments,
    conditions: reduction.conditions,
  };
}

/**
 * Reads a test card and reduces each of its points.
 *
 * @param checkpoint Is awaited after each batch of rows, and may throw to stop the work.
 */
export async function reduceCard(
  input: InputFile,
  request: CardRequest,
  options: CardOptions,
  setup: Setup,
  { tell, checkpoint }: { tell: Tell; checkpoint: () => Promise<void> },
): Promise<ReducedPoints> {
  const isKnown = (heading: Heading): boolean =>
    isRecognised(heading) ||
    recogniseCardField(heading) !== undefined ||
    isAskedFor(heading, request) ||
    Object.values(request.fields).some((text) => isReferredTo(heading, text));
  const opened = await openColumns(
    input,
    { ...options, units: setup.units, isKnown, acceptsAnyHeader: true },
    'a table. Save it as CSV',
  );
  if (!opened) {
    const cause = 'it has no header such as "ias (kt),hp (ft),oat (C),gs (kt),track"';
    const hint = suggestExportWithHeader(
      input.name,
      listExampleReferences(options.usesHeadings),
      options,
    );
    throw new FileError(`${cannot('read', input.name, cause).message} ${hint}`);
  }

  const { table, notes } = opened;
  const columns = findCardColumns(opened, request, options, setup);
  tell(...notes, ...columns.hints);
  const { legs, reference, readings } = columns;
  const sources = [legs?.speed ?? [], reference ?? [], readings].flat();
  const cells = new CellReader(table, options, sources);
  const altitude =
    reference?.parameter ?? (request.href === undefined ? undefined : REFERENCE_ALTITUDE);
  const terms = [...readings.map(columnToTerm), ...request.constants];
  const reduction = withExportAdvice(
    columns.exportSuggestion,
    () => new Reduction(terms, { bearing: legs?.bearing, altitude }, setup),
  );
  const direction =
    legs && `${legs.bearing} from ${quoteText(table.headings[legs.direction]?.text.trim() ?? '')}`;
  tell(
    `Using ${formatList(describeSources(sources, table).toSpliced(1, 0, ...(direction ? [direction] : [])))}.`,
    ...[...checkAssumedUnits(sources, table, cells), ...reduction.notices].map(formatNotice),
  );

  const card = {
    table,
    columns,
    cells,
    constants: request.constants.map(requireSingleValue),
    href: request.href,
  };
  const all: TestPoint[] = [];
  for await (const batch of readCard(card, (values) => reduction.indicatedAirspeed(values))) {
    for (const flown of batch) all.push(reduction.reduce(flown));
    await checkpoint();
  }
  // The wind does not depend on the configuration, so the check also uses the points that
  // `--config` excludes.
  const unchecked = flagOutlyingWinds(all, setup.units.trueAirspeed);
  const points = all.filter(
    ({ flown }) => options.config === undefined || isSameConfig(flown.config, options.config),
  );
  if (points.length === 0) {
    refuseInput(describeNoPoints(new Set(all.map(({ flown }) => flown.config)), options.config));
  }
  const hasStatedReference = request.href !== undefined || request.fields.href !== undefined;
  if (hasStatedReference && points.every(({ flown }) => flown.legs)) tell(UNUSED_HREF);
  tell(
    ...describeSkippedLines(table.skipped),
    ...reportUncheckedPoints(points.filter((point) => unchecked.has(point)).length),
  );
  return { points, hasInstruments: reduction.hasInstruments, conditions: reduction.conditions };
}

type Tell = (...messages: readonly string[]) => void;

function withExportAdvice<T>(advice: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    throw error instanceof MissingColumnError
      ? new MissingColumnError(error.message, advice)
      : error;
  }
}

function describeNoPoints(configs: ReadonlySet<string>, wanted = ''): string {
  if (configs.size === 0) return 'The card has no rows.';
  const names = [...configs].filter(Boolean).slice(0, 20).map(quoteText);
  return `No row has the configuration ${quoteText(wanted)}. ${names.length > 0 ? `The card has ${formatList(names)}.` : 'Name the configuration column, as in config=@COLUMN.'}`;
}
