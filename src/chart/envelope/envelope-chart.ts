import { scaleLinear } from 'd3-scale';
import type {
  EnvelopeRequest,
  EnvelopeValue,
  TypedLimit,
} from '../../calculator/envelope/envelope-request.js';
import {
  describeEnvelopeConditions,
  describeLimit,
  describeValue,
  formatRoundAltitude,
  listCautions,
} from '../../calculator/envelope/envelope-text.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { formatQuantity } from '../../calculator/present/phrases.js';
import { toPrintable } from '../../calculator/present/printable.js';
import type { Setup } from '../../calculator/setup/setup.js';
import {
  findCrossovers,
  findTips,
  traceBoundary,
  traceOutlines,
} from '../../core/envelope/boundary.js';
import type { Envelope } from '../../core/envelope/envelope.js';
import { FASTEST, traceSpeedLine } from '../../core/envelope/speed-line.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { solutionAt } from '../../core/solver/solution.js';
import { type Unit, fromUnit, toUnit } from '../../core/units.js';
import {
  type Chart,
  type ChartOptions,
  type ChartVariable,
  type Curve,
  parameterToVariable,
} from '../chart.js';
import { isVisible } from '../clipped-trace.js';
import { type ChartOptionsRequest, readChartOptions } from '../read-range.js';
import { EnvelopeFrame, toChartPoint } from './envelope-frame.js';
import { PointCurves } from './point-curves.js';

/** The approximate number of lines that are drawn by default. */
const DEFAULT_LINE_COUNT = 8;

/** Builds the chart of an envelope: pressure altitude against Mach number. */
export class EnvelopeChart {
  /** Add the test points to this before calling `finish`. */
  readonly points: PointCurves;
  private readonly request: EnvelopeRequest;
  private readonly envelope: Envelope<TypedLimit>;
  private readonly unit: Unit;
  private readonly x = parameterToVariable(PARAMETER.mach, '');
  private readonly y: ChartVariable;
  private readonly options: ChartOptions;

  constructor(
    request: EnvelopeRequest,
    envelope: Envelope<TypedLimit>,
    options: ChartOptionsRequest,
  ) {
    this.request = request;
    this.envelope = envelope;
    this.unit = request.setup.units.pressureAltitude;
    this.y = parameterToVariable(PARAMETER.pressureAltitude, this.unit.name);
    this.options = readChartOptions(options, this.x, [this.y]);
    if (this.options.isLog && !this.options.yRange) {
      refuseInput(
        '--log needs an altitude axis that starts above zero. Add an option such as --y-range 1000..50000.',
      );
    }
    this.points = new PointCurves(request.limits, this.unit, this.options);
  }

  /** Returns the chart, and the notes and cautions about its lines and points. */
  finish(): { chart: Chart; report: string[] } {
    const { request, envelope, unit, options } = this;
    const { setup, limits } = request;
    const pointCurves = this.points.finish();
    const drawnPoints = pointCurves.flatMap(({ runs, points = [] }) => [...runs.flat(), ...points]);
    const frame = new EnvelopeFrame(envelope, drawnPoints, unit, options);
    const lines = request.lines.length > 0 ? request.lines : chooseDefaultLines(frame, setup);
    const { contours, report } = buildContours(lines, frame, setup);

    const hasLimits = limits.length > 0;
    const others = [
      ...(hasLimits ? buildBoundaryCurves(envelope, frame, unit) : []),
      ...pointCurves,
    ];
    const labels = [...new Set([...contours, ...others].map(({ label }) => label))];
    const curves = [...contours, ...others].map((curve) => ({
      ...curve,
      style: labels.indexOf(curve.label),
    }));
    const regions = hasLimits ? traceOutlines(envelope, frame.band) : [];
    const chart = {
      ...frame.options,
      title: toPrintable(options.title ?? 'Flight envelope'),
      subtitle: describeEnvelopeConditions(setup, [...lines, ...limits]),
      x: this.x,
      family: undefined,
      panels: [
        { variables: [this.y], curves, regions: regions.map((one) => frame.clipPolygon(one)) },
      ],
    };
    const top = toUnit(envelope.span.to, unit);
    if (hasLimits && !envelope.ceiling && drawnPoints.some(({ y }) => y > top)) {
      report.push(
        `The region is drawn only up to ${formatRoundAltitude(envelope.span.to, unit)}, and some points are higher. To draw more of it, give a ceiling with --max.`,
      );
    }
    return { chart, report: [...report, ...this.points.describeHiddenPoints()] };
  }
}

/** Returns round values of calibrated airspeed that cover the frame. */
function chooseDefaultLines(
  { options, band }: EnvelopeFrame,
  { model, units }: Setup,
): EnvelopeValue[] {
  const parameter = PARAMETER.calibratedAirspeed;
  const unit = units[parameter.key];
  const speedAt = (altitude: number, mach: number): number => {
    const machSquared = Math.min(Math.max(mach, 0), FASTEST.value) ** 2;
    return toUnit(
      solutionAt(model, model.standardDay.airAt(altitude), machSquared).calibratedAirspeed,
      unit,
    );
  };
  const [slowest, fastest] = [
    speedAt(band.to, options.xRange[0]),
    speedAt(band.from, options.xRange[1]),
  ];
  // A line that is very near a corner of the frame would be too short for its caption.
  const margin = 0.06 * (fastest - slowest);
  return scaleLinear([slowest, fastest], [0, 1])
    .ticks(DEFAULT_LINE_COUNT)
    .filter((speed) => speed > slowest + margin && speed < fastest - margin)
    .map((speed) => ({ parameter, value: fromUnit(speed, unit), unit }))
    .map((typed) => ({ ...typed, typed }));
}

function buildContours(
  lines: readonly EnvelopeValue[],
  frame: EnvelopeFrame,
  setup: Setup,
): { contours: Omit<Curve, 'style'>[]; report: string[] } {
  const traced = lines.map((line) => ({
    line,
    runs: frame.clipLine(traceSpeedLine(line, frame.band, setup)),
  }));
  const drawn = traced.filter(({ runs }) => runs.length > 0);
  const contours = drawn.map(({ line, runs }): Omit<Curve, 'style'> => {
    const { parameter, value, unit } = line.typed;
    // The unit alone identifies the quantity, unless another quantity is of the same kind.
    const needsName =
      parameter.kind === 'none' ||
      lines.some(
        ({ typed }) => typed.parameter !== parameter && typed.parameter.kind === parameter.kind,
      );
    const caption = needsName ? describeValue(line) : formatQuantity(value, unit);
    return { role: 'contour', label: `${parameter.label} (${parameter.name})`, caption, runs };
  });

  const hidden = traced.filter(({ runs }) => runs.length === 0).map(({ line }) => line);
  const cautions = drawn.flatMap(({ line, runs }) => {
    const ends = [runs[0]?.[0], runs.at(-1)?.at(-1)];
    return listCautions(
      line,
      ends.map((end) => fromUnit(end?.y ?? 0, setup.units.pressureAltitude)),
      setup,
    );
  });
  return { contours, report: [...describeHiddenLines(hidden), ...cautions] };
}

function describeHiddenLines([first, ...others]: readonly EnvelopeValue[]): string[] {
  if (!first) return [];
  const subject = others.length > 0 ? ` and ${formatCount(others.length, 'other')} are` : ' is';
  return [
    `The line of ${describeValue(first)}${subject} outside the axes. To extend them, use --x-range or --y-range.`,
  ];
}

function buildBoundaryCurves(
  envelope: Envelope<TypedLimit>,
  frame: EnvelopeFrame,
  unit: Unit,
): Omit<Curve, 'style'>[] {
  const lines = traceBoundary(envelope, frame.band).map(
    ({ limit, points }): Omit<Curve, 'style'> => ({
      role: 'boundary',
      label: 'Limit',
      caption: limit && describeLimit(limit),
      runs: frame.clipLine(points),
    }),
  );
  const tips = findTips(envelope);
  const label = tips.length > 0 ? 'Two limits meet' : 'Crossover';
  const corners = [...findCrossovers(envelope, 'max'), ...findCrossovers(envelope, 'min'), ...tips]
    .map((point) => ({
      ...toChartPoint(point, unit),
      caption: formatRoundAltitude(point.pressureAltitude, unit),
    }))
    .filter((marker) => isVisible(marker, frame.options));
  return [
    ...lines.filter(({ runs }) => runs.length > 0),
    ...(corners.length > 0 ? [{ role: 'corner', label, runs: [], points: corners } as const] : []),
  ];
}
