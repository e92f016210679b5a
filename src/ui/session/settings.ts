import type { ConstantUnits } from '../../calculator/present/constants-text.js';
import type { OutputFormat } from '../../calculator/present/format-number.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { SettingFile } from '../../commands/setting-files.js';
import type { Layer } from '../../core/atmosphere/layer.js';
import type { Model } from '../../core/atmosphere/model.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { MANUAL_PARAMETERS, PARAMETER } from '../../core/quantities/parameters.js';
import { STANDARD_AIR, isSameAir } from '../../core/solver/assumptions.js';

/** The settings that the menu uses for the next case. */
export interface Settings extends Pick<
  Setup,
  'model' | 'air' | 'calibration' | 'units' | 'unitChoice'
> {
  /** The files that the day, the calibration and the constants were read from. */
  readonly files: readonly SettingFile[];
  readonly format: OutputFormat;
  readonly constantUnits: ConstantUnits;
  /** The constants that the menu started with, which option 7 can restore. */
  readonly originalModel: Model;
  /** The layers before any were removed, so that option 7 can restore them. */
  readonly earlierLayers: readonly Layer[];
}

export function createSettings(
  { model, air, calibration, units, unitChoice }: Setup,
  constantUnits: ConstantUnits = 'english',
): Settings {
  return {
    model,
    air,
    calibration: asDefault(calibration),
    units,
    unitChoice,
    files: [],
    format: 'standard',
    constantUnits,
    originalModel: model,
    earlierLayers: [],
  };
}

/** @param restingAltitude The pressure altitude to assume for a case whose speed is zero. */
export function toSetup(settings: Settings, restingAltitude: number): Setup {
  const { model, air, calibration, units, unitChoice } = settings;
  return { model, air, calibration, units, unitChoice, restingAltitude };
}

export function isStandardDay({ air }: Settings): boolean {
  return isSameAir(air, STANDARD_AIR);
}

/** Returns the parameters of options 1 and 8. Pressure altitude is listed only on a non-standard day. */
export function listSelectable(settings: Settings): readonly Parameter[] {
  return isStandardDay(settings)
    ? MANUAL_PARAMETERS
    : [...MANUAL_PARAMETERS, PARAMETER.pressureAltitude];
}

/** Marks a calibration as the session's default, which applies only to cases that use `ias`. */
export function asDefault(calibration: Setup['calibration']): Setup['calibration'] {
  return calibration && { ...calibration, isDefault: true };
}
