import {
  type EnvelopeRequest,
  type TypedLimit,
  readEnvelopeRequest,
} from '../calculator/envelope/envelope-request.js';
import { describeEmptyEnvelope, reportEnvelope } from '../calculator/envelope/envelope-text.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { EnvelopeChart } from '../chart/envelope/envelope-chart.js';
import { type Envelope, findEnvelope } from '../core/envelope/envelope.js';
import { readFraming } from './chart-flags.js';
import { Destination } from './destination.js';
import { readPoints } from './envelope-points.js';
import { EXIT } from './exit-codes.js';
import type { Invocation } from './host.js';
import { TABLE_FORMATS, chooseFormat } from './output-format.js';
import { readSetup } from './read-options.js';
import { showChart } from './show-chart.js';

export async function run(invocation: Invocation): Promise<number> {
  const { operands, flags, host } = invocation;
  const request = readEnvelopeRequest(operands, flags, await readSetup(flags, host));
  const { setup, limits, notices } = request;
  const destination = new Destination(invocation);
  host.tell(...notices);
  const envelope = findEnvelope(limits, setup);
  if (envelope.parts.length === 0) refuseInput(describeEmptyEnvelope(envelope, setup.units));

  const format = chooseFormat(flags, TABLE_FORMATS);
  if (format) {
    const { writeSchedule } = await import('./envelope-schedule.js');
    await writeSchedule(invocation, request, envelope, destination, format);
  } else await draw(invocation, request, envelope, destination);
  return EXIT.solved;
}

async function draw(
  invocation: Invocation,
  request: EnvelopeRequest,
  envelope: Envelope<TypedLimit>,
  destination: Destination,
): Promise<void> {
  const { flags } = invocation;
  if (flags.show !== undefined) {
    refuseInput(
      '--show chooses the columns of the speed schedule. Add --format table, or remove --show.',
    );
  }
  destination.checkAcceptsChart();
  const drawing = new EnvelopeChart(request, envelope, readFraming(flags));
  await readPoints(invocation, request, (point) => drawing.points.add(point));
  const { chart, report } = drawing.finish();
  await showChart(chart, destination, [
    ...new Set([...reportEnvelope(envelope, request.setup), ...report]),
    ...drawing.points.check.listCautions(),
  ]);
}
