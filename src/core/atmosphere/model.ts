import { Atmosphere } from './atmosphere.js';
import {
  type Constants,
  PRESETS,
  type PresetName,
  SCALAR_KEYS,
  hydrostaticConstant,
} from './constants.js';
import { DayAtmosphere } from './day-atmosphere.js';
import { type LayerOptions, completeLayers } from './layer.js';
import { type Day, buildSegments } from './day.js';
import { constantSegment } from './segment.js';

/** A preset and the constants that override it, in SI units. */
export interface ModelOptions extends Partial<Omit<Constants, 'layers'>> {
  /** The default is `manual`. */
  readonly preset?: PresetName;
  /** Replaces all the preset's layers. The first layer must have a temperature and a pressure. */
  readonly layers?: readonly LayerOptions[];
}

/** A validated set of constants, ready for the solver. Use `createModel` to make one. */
export class Model {
  /** Every constant, in SI. */
  readonly constants: Constants;
  /** @internal */
  readonly atmosphere: Atmosphere;
  /** @internal */
  readonly standardDay: DayAtmosphere;
  private lastDay: DayAtmosphere;
  private readonly profileDays = new WeakMap<Day, DayAtmosphere>();

  /** @internal */
  constructor(constants: Constants) {
    this.constants = constants;
    this.atmosphere = new Atmosphere(constants);
    this.standardDay = this.lastDay = new DayAtmosphere(this.atmosphere, [constantSegment(0)]);
  }

  /**
   * Returns the day with a constant temperature offset in K. The last day is cached, because a
   * sweep or a log asks for the same day many times.
   *
   * @internal
   */
  day(offset: number): DayAtmosphere {
    if (offset === 0) return this.standardDay;
    if (offset !== this.lastDay.segments[0]?.offset) {
      this.lastDay = new DayAtmosphere(this.atmosphere, [constantSegment(offset)]);
    }
    return this.lastDay;
  }

  /** @internal */
  dayOfProfile(profile: Day): DayAtmosphere {
    let day = this.profileDays.get(profile);
    if (!day) {
      day = new DayAtmosphere(this.atmosphere, buildSegments(this.atmosphere, profile), profile);
      this.profileDays.set(profile, day);
    }
    return day;
  }
}

/** Applies the options to their preset, and derives any breakpoints that were omitted. */
export function resolveConstants(options: ModelOptions): Constants {
  const preset = PRESETS[options.preset ?? 'manual'];
  const scalars = { ...preset };
  for (const key of SCALAR_KEYS) scalars[key] = options[key] ?? preset[key];
  const layers = completeLayers(options.layers ?? preset.layers, hydrostaticConstant(scalars));
  return Object.freeze({
    ...scalars,
    layers: Object.freeze(layers.map((layer) => Object.freeze(layer))),
  });
}

export const DEFAULT_MODEL = new Model(resolveConstants({}));
