import { counted } from '../calculator/present/format-number.js';
import { inRows } from '../calculator/present/lines.js';
import { offsetText } from '../calculator/present/mention.js';
import { printable } from '../calculator/present/printable.js';
import { clip, screenWidth } from '../calculator/present/wrap.js';
import { PRESET_NAMES, isSameConstants } from '../core/atmosphere/constants.js';
import { type Model, constantsOf } from '../core/atmosphere/model.js';
import { PARAMETER, type Units } from '../core/quantities/parameters.js';
import { assumedOffset, chosenDay } from '../core/solver/assumptions.js';
import type { Context } from './context.js';
import { type WrittenGiven, shortMention } from './session/case-record.js';
import { termsOfPair } from './session/pair.js';
import type { Session } from './session/session.js';
import { isStandardDay } from './session/settings.js';

// What the last case was, and what is in force, for the screen.

export function unsavedText({ recorder }: Context): string {
  return recorder.unsaved === 0 ? 'no unsaved cases' : counted(recorder.unsaved, 'unsaved case');
}

/** `alt 30000 ft, mach 0.8 | standard day | 1 unsaved case`, on one line if a shorter form lets it fit. */
export function statusLines(context: Context, hint?: string): string[] {
  const { dialog, session } = context;
  const { model, calibration } = session.settings;
  const rest = [
    constantsText(model),
    calibration && `cal ${clip(calibration.name ?? '', 20)}`,
    unsavedText(context),
  ];
  const linesOf = (...parts: (string | undefined)[]): string[] =>
    inRows(
      parts.filter((part) => part !== undefined),
      (part) => screenWidth(part) + 3,
      dialog.size.columns + 3,
    ).map((row) => row.join(' | '));
  const [long, short] = [caseParts(session, true), caseParts(session, false)];
  const forms = [
    linesOf(...long, ...rest, hint),
    linesOf(...long, ...rest),
    linesOf(...short, ...rest),
  ];
  return forms.reduce((best, form) => (form.length < best.length ? form : best));
}

/** The last case and its day; and then the selected pair and the day in force, where those are others. */
function caseParts(session: Session, withValues: boolean): (string | undefined)[] {
  const {
    units,
    settings,
    cases: { last: lastCase },
  } = session;
  const pair = termsOfPair(session.pair, settings);
  const today = dayText(chosenDay(settings.air)?.name, assumedOffset(settings.air), units);
  if (!lastCase) return [givensText(pair), today];
  const { air, solution, givens } = lastCase;
  const day =
    air.kind === 'tunnel'
      ? 'tunnel'
      : dayText(air.kind === 'day' ? air.name : undefined, solution.temperatureOffset, units);
  const isOfPair =
    air.kind !== 'tunnel' &&
    givens.length === 2 &&
    pair.every(({ parameter, value }) => solution[parameter.key] === value);
  const selected = withValues
    ? givensText(pair)
    : session.selected.map(({ name }) => name).join(', ');
  const isTodayWorthAWord = today !== day && (isOfPair || !isStandardDay(session.settings));
  return [
    givensText(
      isOfPair
        ? pair
        : lastCase.givens.filter(({ parameter }) => parameter !== PARAMETER.temperatureOffset),
    ),
    day,
    isOfPair ? undefined : `pair ${selected}`,
    isTodayWorthAWord ? `now ${today}` : undefined,
  ];
}

function givensText(givens: readonly WrittenGiven[]): string {
  return givens.map(shortMention).join(', ');
}

function dayText(
  name: string | undefined,
  offset: number | null | undefined,
  units: Units,
): string {
  if (name !== undefined) return `day ${clip(printable(name), 24)}`;
  return offset ? offsetText(Number(offset.toPrecision(3)), units) : 'standard day';
}

function constantsText({ constants }: Model): string | undefined {
  const preset = PRESET_NAMES.find((name) =>
    isSameConstants(constants, constantsOf({ preset: name })),
  );
  return preset === 'manual' ? undefined : (preset ?? 'constants changed');
}
