import { PRESET_NAMES, isSameConstants } from '../core/atmosphere/constants.js';
import type { Model } from '../core/atmosphere/model.js';
import type { Parameter } from '../core/quantities/definition.js';
import type { Units } from '../core/quantities/parameters.js';
import type { Assumptions } from '../core/solver/assumptions.js';
import { toUnit } from '../core/units.js';
import { createModel } from '../library/create-model.js';
import { dayName, mention } from '../present/mention.js';
import type { Case, Sweep } from '../question/sweep.js';
import { ChartBuilder } from './builder.js';
import { type Chart, type Variable, variableOfParameter } from './chart.js';
import { type FramingRequest, readFraming } from './read-range.js';

/**
 * Collects cases for a chart of these parameters against the one that the sweep varies fastest.
 * There is no chart if no case is solved.
 */
export function chartOfCases(
  sweep: Sweep,
  cases: Iterable<Case>,
  ys: readonly Parameter[],
  units: Units,
  framing: FramingRequest = {},
): Chart | undefined {
  const variableOf = (parameter: Parameter): Variable =>
    variableOfParameter(parameter, units[parameter.key].name);
  const x = sweep.inner.parameter;
  const family = sweep.outer?.parameter;
  const builder = new ChartBuilder({
    x: variableOf(x),
    ys: ys.map(variableOf),
    family: family && variableOf(family),
    ...readFraming(framing, variableOf(x), ys.map(variableOf)),
  });

  let isSolved = false;
  for (const { solution } of cases) {
    if (!solution) {
      builder.break();
      continue;
    }
    const valueOf = ({ key }: Parameter): number => toUnit(solution[key] ?? NaN, units[key]);
    builder.add(valueOf(x), ys.map(valueOf), family && valueOf(family));
    isSolved = true;
  }
  if (!isSolved) return undefined;
  return builder.finish(
    sweep.held.map((given) => mention(given, units)),
    airName(sweep.prepared.setup),
  );
}

function airName({ model, profile }: Assumptions): string {
  return profile ? `${atmosphereName(model)}, on ${dayName(profile)}` : atmosphereName(model);
}

/** The Reynolds length is no part of the atmosphere. */
function atmosphereName({ constants }: Model): string {
  const isStandard = PRESET_NAMES.some((preset) =>
    isSameConstants(
      constants,
      createModel({ preset, reynoldsLength: constants.reynoldsLength }).constants,
    ),
  );
  return isStandard ? 'U.S. Standard Atmosphere, 1976' : 'Atmosphere with changed constants';
}
