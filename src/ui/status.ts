import { basename } from 'node:path';
import { formatCount } from '../calculator/present/format-number.js';
import { packIntoRows } from '../calculator/present/lines.js';
import { toPrintable } from '../calculator/present/printable.js';
import { clip, screenWidth } from '../calculator/present/wrap.js';
import { PRESET_NAMES, isSameConstants } from '../core/atmosphere/constants.js';
import { resolveConstants } from '../core/atmosphere/model.js';
import { assumedOffset, isSameAir } from '../core/solver/assumptions.js';
import type { Context } from './context.js';
import { formatSelectedPair, hasSelectedPair } from './selected-pair.js';
import { type CaseRecord, fingerprintOf, formatAir, toNamedAir } from './session/case-record.js';
import type { Session } from './session/session.js';
import { isStandardDay } from './session/settings.js';

// The status line is above the main menu. It shows the settings that the next case will use. Just
// after a case, it also repeats that case's main results.

const SEPARATOR = ' | ';
const HINT = '/ finds, ? helps';

/** The options that work on the selected pair. */
const PAIR_OPTIONS = [2, 3, 4];

export function unsavedText({ recorder: { log } }: Context): string {
  const { unsaved, undoneInFile } = log;
  const text = unsaved === 0 ? 'no unsaved cases' : formatCount(unsaved, 'unsaved case');
  if (!undoneInFile) return text;
  const name = clip(toPrintable(basename(undoneInFile.path)), 20);
  const undone = `${name} still contains ${formatCount(undoneInFile.count, 'undone case')}`;
  return unsaved === 0 ? undone : `${text}; ${undone}`;
}

/**
 * Returns the status for the full menu, such as
 * `Selected: alt 30000 ft, mach 0.8 | standard day | 1 unsaved case`.
 */
export function layOutFullStatus(context: Context): string[] {
  const { session } = context;
  return pack(context, [describePair(session), ...describeSettings(session), unsavedText(context)]);
}

/**
 * Returns the status for the one-line menu, such as
 * `Case 1: cas 303.9 kt, tas 471.5 kt, eas 288.4 kt | 1 unsaved`. The selected pair is named only
 * if Enter would use it, and it is not the last case.
 *
 * @param option The option that Enter would run.
 */
export function layOutBriefStatus(
  context: Context,
  option: number | undefined = context.session.defaultOption,
): string[] {
  const { session, menuState } = context;
  const { last } = session.cases;
  const isPairNeeded = (number: number): boolean =>
    PAIR_OPTIONS.includes(number) && !(last && hasSelectedPair(last, session));
  const pair = isPairNeeded(option) ? [describePair(session)] : [];
  const withoutAnswer = [...pair, ...describeSettings(session), unsavedText(context)];
  if (!menuState.answer) return packWithHint(context, withoutAnswer);

  const { record, text } = menuState.answer;
  const others = [...pair, ...describeChangedSettings(session, record)];
  const unsaved = unsavedText(context).replace(/(?<=unsaved) cases?/, '');
  const oneLine = packWithHint(context, [text, ...others, unsaved]);
  if (oneLine.length === 1) return oneLine;
  // The case was laid out for the default option. A taller status would push its title off the
  // screen, so the pair of any other option takes the place of the results.
  if (pair.length > 0 && !isPairNeeded(session.defaultOption)) {
    return packWithHint(context, withoutAnswer);
  }
  return [...pack(context, others), ...packWithHint(context, [text, unsaved])];
}

function describePair(session: Session): string {
  return `Selected: ${formatSelectedPair(session)}`;
}

/** Returns the day, followed by the constants and the calibration if they are not the defaults. */
function describeSettings({ settings: { model, air, calibration, units } }: Session): string[] {
  const preset = PRESET_NAMES.find((name) =>
    isSameConstants(model.constants, resolveConstants({ preset: name })),
  );
  return [
    formatAir(toNamedAir(air), assumedOffset(air), units),
    ...(preset === 'manual' ? [] : [preset ?? 'constants changed']),
    ...(calibration ? [`cal ${clip(calibration.name ?? '', 20)}`] : []),
  ];
}

/**
 * Returns the settings that are not the defaults. If the case beside them was solved with other
 * settings, they are marked as the next case's.
 */
function describeChangedSettings(session: Session, { setup }: CaseRecord): string[] {
  const { settings } = session;
  const changed = describeSettings(session).slice(isStandardDay(settings) ? 1 : 0);
  const isSameAsCase =
    setup !== undefined &&
    isSameAir(setup.air, settings.air) &&
    isSameConstants(setup.model.constants, settings.model.constants) &&
    fingerprintOf(setup.calibration?.table) === fingerprintOf(settings.calibration?.table);
  return isSameAsCase || changed.length === 0 ? changed : [`next: ${changed.join(', ')}`];
}

/** Adds the hint only if it needs no extra line. */
function packWithHint(context: Context, parts: readonly string[]): string[] {
  const [withoutHint, withHint] = [pack(context, parts), pack(context, [...parts, HINT])];
  return withHint.length > withoutHint.length ? withoutHint : withHint;
}

function pack({ dialog }: Context, parts: readonly string[]): string[] {
  return packIntoRows(
    parts,
    (part) => screenWidth(part) + SEPARATOR.length,
    dialog.size.columns + SEPARATOR.length,
  ).map((row) => row.join(SEPARATOR));
}
