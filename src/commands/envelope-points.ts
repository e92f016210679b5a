import type { EnvelopeRequest } from '../calculator/envelope/envelope-request.js';
import type { EnvelopePoint } from '../calculator/envelope/point-check.js';
import { formatCount } from '../calculator/present/format-number.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { quoteText, toPrintable } from '../calculator/present/printable.js';
import type { Solution } from '../core/quantities/solution.js';
import { Destination } from './destination.js';
import {
  type Host,
  type Invocation,
  type MenuServices,
  ROWS_PER_CHECKPOINT,
  withInput,
} from './host.js';
import { readTableOptions } from './read-options.js';

/** Receives each test point, or undefined for a row that has no solution. */
type AddPoint = (point: EnvelopePoint | undefined) => void;

/** The flags that say how to read the file of points. */
const POINT_FLAGS = ['given', 'hold', 'missing', 'sheet', 'header', 'static-error'] as const;

/** Passes on the rows of `--points`, or else the single cases of the menu's session. */
export async function readPoints(
  invocation: Invocation,
  request: EnvelopeRequest,
  add: AddPoint,
): Promise<void> {
  const { flags, host } = invocation;
  if (flags.points !== undefined) return readFile(flags.points, invocation, request, add);
  const [stray] = [
    ...request.pointWords.map(quoteText),
    ...POINT_FLAGS.filter((flag) => flags[flag] !== undefined).map((flag) => `--${flag}`),
  ];
  if (stray) {
    refuseInput(`${stray} applies only to a file of test points. Add --points FILE, or remove it.`);
  }
  if (host.menu) addSessionCases(host.menu, request, add, host.tell);
}

function addSessionCases(
  menu: MenuServices,
  { setup }: EnvelopeRequest,
  add: AddPoint,
  tell: Host['tell'],
): void {
  const { count, records } = menu.listCases();
  const flown = records.filter(
    ({ solution }) => solution.mach !== undefined && solution.pressureAltitude !== undefined,
  );
  for (const { number, label = String(number), solution } of flown) {
    // A case may have had its own Reynolds length, but a limit on re is for the envelope's length.
    const { trueAirspeed, kinematicViscosity } = solution as Solution;
    const reynoldsNumber =
      (trueAirspeed * setup.model.constants.reynoldsLength) / kinematicViscosity;
    add({ label, solution: { ...(solution as Solution), reynoldsNumber } });
  }
  if (count > flown.length) {
    tell(
      `Left out of the test points: ${formatCount(count - flown.length, 'case')} without a known altitude and speed.`,
    );
  }
}

async function readFile(
  name: string,
  invocation: Invocation,
  { pointWords, setup }: EnvelopeRequest,
  add: AddPoint,
): Promise<void> {
  const { flags, host } = invocation;
  const [{ openBatch }, { readRequest }, { readEnvelopePoints }] = await Promise.all([
    import('../flight/batch/open-batch.js'),
    import('../flight/batch/request.js'),
    import('../flight/envelope-points.js'),
  ]);
  const request = readRequest(pointWords, { given: flags.given }, setup.units);
  await withInput({ ...invocation, operands: [name] }, async (input) => {
    // This refuses an output that would replace the file of points.
    new Destination(invocation, input);
    const { reducer, report } = await openBatch(input, request, setup, {
      ...readTableOptions(flags),
      tell: host.tell,
      fillsEmptyCells: flags.hold,
    });
    host.tell(...report);
    let count = 0;
    for await (const point of readEnvelopePoints(reducer)) {
      add(point);
      if (++count % ROWS_PER_CHECKPOINT === 0) await host.checkpoint();
    }
    host.tell(...reducer.report());
    if (reducer.tally.solved === 0) {
      refuseInput(
        `No row of ${toPrintable(name)} gives a test point. Correct the file, or remove --points.`,
      );
    }
  });
}
