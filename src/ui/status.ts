import { formatCount } from '../calculator/present/format-number.js';
import { packIntoRows } from '../calculator/present/lines.js';
import { clip, screenWidth } from '../calculator/present/wrap.js';
import { PRESET_NAMES, isSameConstants } from '../core/atmosphere/constants.js';
import { resolveConstants } from '../core/atmosphere/model.js';
import { assumedOffset } from '../core/solver/assumptions.js';
import type { Context } from './context.js';
import { formatAir, toNamedAir } from './session/case-record.js';
import { formatCaseInput } from './session/case-request.js';
import { termsOfPair } from './session/pair.js';

// The status line shows the settings that the next case will use.

export function unsavedText({ recorder: { log } }: Context): string {
  return log.unsaved === 0 ? 'no unsaved cases' : formatCount(log.unsaved, 'unsaved case');
}

/**
 * Returns the status, such as `option 3: alt 30000 ft, mach 0.8 | standard day | 1 unsaved case`.
 * The hint is added only if it needs no extra line.
 */
export function statusLines(context: Context, hint?: string): string[] {
  const { dialog, session } = context;
  const { model, air, calibration, units } = session.settings;
  const preset = PRESET_NAMES.find((name) =>
    isSameConstants(model.constants, resolveConstants({ preset: name })),
  );
  const parts = [
    `option 3: ${termsOfPair(session.pair, session.settings).map(formatCaseInput).join(', ')}`,
    formatAir(toNamedAir(air), assumedOffset(air), units),
    preset === 'manual' ? undefined : (preset ?? 'constants changed'),
    calibration && `cal ${clip(calibration.name ?? '', 20)}`,
    unsavedText(context),
  ];
  const layOut = (all: readonly (string | undefined)[]): string[] =>
    packIntoRows(
      all.filter((part) => part !== undefined),
      (part) => screenWidth(part) + 3,
      dialog.size.columns + 3,
    ).map((row) => row.join(' | '));
  const [withoutHint, withHint] = [layOut(parts), layOut([...parts, hint])];
  return withHint.length > withoutHint.length ? withoutHint : withHint;
}
