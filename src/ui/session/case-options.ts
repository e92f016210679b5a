import type { TypedOption } from '../../calculator/parse/term.js';
import { toUnitExactly } from '../../calculator/present/format-number.js';
import type { Setup } from '../../calculator/setup/setup.js';

// The options on a case's line, which `with` uses again.

/** A setting that an option on a case's line can stand in for. */
export type Setting = 'day' | 'constants' | 'length' | 'units' | 'calibration';

/** The options that a case keeps, each with the setting that comes first once it has been changed. */
const KEPT: Readonly<Record<string, Setting | undefined>> = {
  day: 'day',
  model: 'constants',
  length: 'length',
  units: 'units',
  unit: 'units',
  calibration: 'calibration',
  config: 'calibration',
  'static-error': 'calibration',
  tunnel: undefined,
  within: undefined,
  show: undefined,
};

/** Options that cannot stand together, so that typing one drops the other. */
const RIVALS: Readonly<Record<string, readonly string[]>> = {
  tunnel: ['day', 'within'],
  day: ['tunnel'],
  calibration: ['config'],
};

/** The last case's options that still hold. */
export interface KeptOptions {
  /** The session's setup, with what the options that name files had read from them. */
  readonly setup: Setup;
  readonly inSetup: readonly TypedOption[];
  /** The other options, which are to be read again as if they had been typed. */
  readonly toRead: readonly TypedOption[];
  /** The options that have given way to a setting. */
  readonly overruled: readonly TypedOption[];
}

function lengthOption({ model, units }: Setup): TypedOption {
  const unit = units.geopotentialAltitude;
  return {
    name: 'length',
    words: ['--length', `${toUnitExactly(model.constants.reynoldsLength, unit)}${unit.name}`],
  };
}

/** The options worth keeping, with units on their numbers, since the units in force may change. */
export function optionsToKeep(options: readonly TypedOption[], setup: Setup): TypedOption[] {
  const unit = setup.units.geopotentialAltitude;
  return options
    .filter(({ name }) => Object.hasOwn(KEPT, name))
    .map((option) => {
      const { name, words } = option;
      if (name === 'length' && !/[^\d.,]$/.test(words[1] ?? '')) return lengthOption(setup);
      if (name !== 'within' || !setup.within) return option;
      const { from, to } = setup.within;
      return {
        name,
        words: ['--within', `${toUnitExactly(from, unit)}..${toUnitExactly(to, unit)}${unit.name}`],
      };
    });
}

/** @param typed The options on the line of `with`, which come first. */
export function keptOptions(
  last: {
    readonly options: readonly TypedOption[];
    readonly setup: Pick<Setup, 'model' | 'air' | 'calibration'> | undefined;
  },
  typed: readonly TypedOption[],
  inForce: Setup,
  isChanged: (setting: Setting) => boolean,
): KeptOptions {
  const isTyped = (name: string): boolean => typed.some((one) => one.name === name);
  // A unit is set for one quantity at a time, and of two for the same the later holds.
  const untyped = last.options.filter(
    ({ name }) =>
      name === 'unit' || !(isTyped(name) || typed.some((one) => RIVALS[one.name]?.includes(name))),
  );
  const overruled = untyped.filter(({ name }) => KEPT[name] && isChanged(KEPT[name]));
  const kept = untyped.filter((option) => !overruled.includes(option));
  const has = (name: string): boolean => kept.some((one) => one.name === name);
  const { model, air, calibration } = last.setup ?? inForce;
  // A file need not be read again, unless other rows of it are now chosen.
  const ofFiles = ['model', 'day', ...(isTyped('config') ? [] : ['calibration', 'config'])];
  const inSetup = kept.filter(({ name }) => ofFiles.includes(name));
  // A model has a length of its own, which a newer one in the session must replace.
  const takesLength = has('model') && isChanged('length') && !isTyped('length');
  return {
    setup: {
      ...inForce,
      ...(has('model') && { model }),
      ...(has('day') && { air }),
      ...(has('calibration') && { calibration }),
    },
    inSetup,
    toRead: [
      ...kept.filter((option) => !inSetup.includes(option)),
      ...(takesLength ? [lengthOption(inForce)] : []),
    ],
    overruled,
  };
}
