import type { TypedOption } from '../../calculator/parse/term.js';
import { toUnitExactly } from '../../calculator/present/format-number.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { CaseRequest, Setting } from './case-request.js';

// A case keeps the options on its line, such as `--day hot`, so that `with` can use them again.

interface OptionRule {
  /** The session's setting that overrides the option, if it is changed after the case. */
  readonly setting?: Setting;
  /** The other options that replace this option when they are typed after `with`. */
  readonly replacedBy?: readonly string[];
  /** The part of the case's setup that holds what the option read, so that no file is read twice. */
  readonly storedIn?: 'model' | 'air' | 'calibration';
}

/** The options that a case keeps. Any other option applies only to the line that it is typed on. */
const RULES: Readonly<Record<string, OptionRule>> = {
  day: { setting: 'day', storedIn: 'air', replacedBy: ['tunnel'] },
  model: { setting: 'constants', storedIn: 'model' },
  length: { setting: 'length' },
  units: { setting: 'units' },
  unit: { setting: 'units' },
  calibration: { setting: 'calibration', storedIn: 'calibration' },
  config: { setting: 'calibration', storedIn: 'calibration', replacedBy: ['calibration'] },
  'static-error': { setting: 'calibration' },
  tunnel: { replacedBy: ['day'] },
  within: { replacedBy: ['tunnel'] },
  show: {},
};

/** Returns the options that a case keeps. Numbers are given their units, which may change later. */
export function selectOwnOptions(options: readonly TypedOption[], setup: Setup): TypedOption[] {
  const unit = setup.units.geopotentialAltitude;
  return options
    .filter(({ name }) => Object.hasOwn(RULES, name))
    .map((option) => {
      const { name, words } = option;
      if (name === 'length' && !/[^\d.,]$/.test(words[1] ?? '')) return createLengthOption(setup);
      if (name !== 'within' || !setup.within) return option;
      const [from, to] = [setup.within.from, setup.within.to].map((si) => toUnitExactly(si, unit));
      return { name, words: ['--within', `${from}..${to}${unit.name}`] };
    });
}

function createLengthOption({ model, units }: Setup): TypedOption {
  const unit = units.geopotentialAltitude;
  const length = toUnitExactly(model.constants.reynoldsLength, unit);
  return { name: 'length', words: ['--length', `${length}${unit.name}`] };
}

/** What a new case inherits from the options of the last case. */
interface InheritedOptions {
  /** The session's setup, with whatever the inherited options read from files. */
  readonly setup: Setup;
  readonly inherited: readonly TypedOption[];
  /** The inherited options that are not part of `setup` yet. */
  readonly toRead: readonly TypedOption[];
  /** The options that a later change to the session has overridden. */
  readonly overridden: readonly TypedOption[];
}

/**
 * Applies the order of precedence: first the options typed after `with`, then the settings changed
 * since the last case, then the options of the last case, and then the session's other settings.
 */
export function inheritOptions(
  last: CaseRequest,
  typed: readonly TypedOption[],
  current: Setup,
): InheritedOptions {
  const isTyped = (name: string): boolean => typed.some((option) => option.name === name);
  // `--unit` is repeatable, so a new one is added to the old ones.
  const isReplaced = ({ name }: TypedOption): boolean =>
    name !== 'unit' && [name, ...(RULES[name]?.replacedBy ?? [])].some(isTyped);
  const remaining = last.options.filter((option) => !isReplaced(option));
  const overridden = remaining.filter(({ name }) =>
    last.overridden.some((setting) => setting === RULES[name]?.setting),
  );
  const inherited = remaining.filter((option) => !overridden.includes(option));

  // A model includes a Reynolds length, which a newer length in the session overrides.
  const hasModel = inherited.some(({ name }) => name === 'model');
  if (hasModel && last.overridden.includes('length') && !isTyped('length')) {
    inherited.push(createLengthOption(current));
  }

  let setup = current;
  const toRead: TypedOption[] = [];
  for (const option of inherited) {
    const part = RULES[option.name]?.storedIn;
    // A new `--config` selects other rows of the calibration file, so the file is read again.
    if (!part || (part === 'calibration' && isTyped('config'))) toRead.push(option);
    else setup = { ...setup, [part]: (last.setup ?? current)[part] };
  }
  return { setup, inherited, toRead, overridden };
}
