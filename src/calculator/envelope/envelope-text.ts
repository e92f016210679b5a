import {
  type BoundaryPoint,
  findCrossovers,
  findTips,
  traceBoundary,
} from '../../core/envelope/boundary.js';
import type { Envelope } from '../../core/envelope/envelope.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import { type Unit, toUnit } from '../../core/units.js';
import { describeCautions, formatCautionLine } from '../present/caution-text.js';
import { describeConditions } from '../present/conditions-text.js';
import { formatBrief, formatSignificant } from '../present/format-number.js';
import { formatQuantity } from '../present/phrases.js';
import { capitalize, formatList } from '../present/prose.js';
import { type Setup, limitDefaultCalibration } from '../setup/setup.js';
import { type EnvelopeValue, type TypedLimit, prepareAtAltitude } from './envelope-request.js';

/** Returns a phrase such as "cas 340 kt" or "Mach 0.9". */
export function describeValue({ typed: { parameter, value, unit } }: EnvelopeValue): string {
  const text =
    parameter === PARAMETER.reynoldsNumber && value >= 1e5
      ? Number(formatBrief(value)).toExponential().replace('+', '')
      : formatQuantity(value, unit);
  return `${nameOf(parameter)} ${text}`;
}

export function nameOf(parameter: Parameter): string {
  return parameter === PARAMETER.mach ? 'Mach' : parameter.name;
}

/** Returns a phrase such as "max cas 340 kt". */
export function describeLimit(limit: TypedLimit): string {
  return `${limit.side} ${describeValue(limit)}`;
}

/** Formats an altitude to the nearest foot or metre, or to a similar precision in a larger unit. */
export function formatRoundAltitude(si: number, unit: Unit): string {
  const decimals = Math.max(0, Math.round(Math.log10(unit.scale)));
  return `${formatBrief(Number(toUnit(si, unit).toFixed(decimals)))} ${unit.name}`;
}

/** Returns the line of conditions for some lines and limits, and for the columns of a table. */
export function describeEnvelopeConditions(
  setup: Setup,
  values: readonly EnvelopeValue[],
  columns: readonly Parameter[] = [],
): string {
  const shown = [...values.map(({ typed }) => typed.parameter), ...columns];
  return describeConditions(limitDefaultCalibration(setup, [], shown), shown);
}

/** Explains why an envelope has no region. */
export function describeEmptyEnvelope(envelope: Envelope<TypedLimit>, units: Units): string {
  const { span, floor, ceiling, limits } = envelope;
  const [from, to] = [span.from, span.to].map((altitude) =>
    formatRoundAltitude(altitude, units.pressureAltitude),
  );
  if (span.from >= span.to) {
    const advice = ceiling ? 'Check --max and --min.' : 'Give a higher ceiling with --max.';
    return `The limits leave no region: the ${floor ? '' : 'default '}floor, ${from}, is not below the ${ceiling ? '' : 'default '}ceiling, ${to}. ${advice}`;
  }
  const speeds = limits.filter(({ parameter }) => parameter !== PARAMETER.pressureAltitude);
  return `The limits leave no region: from ${from} to ${to}, no speed is inside ${formatList(speeds.map(describeLimit))}. Check the values and their units.`;
}

/** Reports the crossovers, the tips and the limits that have no effect. */
export function reportEnvelope(envelope: Envelope<TypedLimit>, setup: Setup): string[] {
  const { limits, edges, span } = envelope;
  const locate = ({ pressureAltitude, mach }: BoundaryPoint<TypedLimit>): string =>
    `${formatRoundAltitude(pressureAltitude, setup.units.pressureAltitude)} and Mach ${formatSignificant(mach, 3)}`;
  const crossovers = [...findCrossovers(envelope, 'max'), ...findCrossovers(envelope, 'min')].map(
    (point) =>
      `Crossover at ${locate(point)}, from ${point.limits.map(describeLimit).join(' to ')}.`,
  );
  const tips = findTips(envelope).map(
    (tip) =>
      `The region ${tip.isTop ? 'ends' : 'starts'} at ${locate(tip)}, where ${tip.limits.map(describeLimit).join(' meets ')}${tip.limits.length === 1 ? ' is reached' : ''}.`,
  );
  const applied = traceBoundary(envelope, span).map(({ limit }) => limit);
  const unused = limits
    .filter((limit) => !applied.includes(limit))
    .map((limit) => `${capitalize(describeLimit(limit))} is never the most restrictive limit.`);
  const cautions = [...edges.max, ...edges.min].flatMap(({ limit, from, to }) =>
    listCautions(limit, [from, to], setup),
  );
  return [...crossovers, ...tips, ...unused, ...cautions];
}

/** Returns the cautions that `solve` would give for a speed at these pressure altitudes. */
export function listCautions(
  { typed }: EnvelopeValue,
  altitudes: readonly number[],
  setup: Setup,
): string[] {
  const prepared = prepareAtAltitude(typed, setup);
  const cautions = altitudes
    .flatMap((altitude) => prepared.collectCautions(prepared.solve([typed.value, altitude])))
    .filter(({ code }) => code !== 'zero-speed');
  return describeCautions(cautions, setup.units).map(formatCautionLine);
}
