import { MIN_TEMPERATURE } from '../../core/atmosphere/atmosphere.js';
import {
  BREAKPOINT_KEYS,
  MAX_LAYERS,
  PRESET_NAMES,
  SCALARS,
  SCALAR_KEYS,
  type ScalarKey,
} from '../../core/atmosphere/constants.js';
import type { DayAtmosphere } from '../../core/atmosphere/day-atmosphere.js';
import { type Layer, temperatureIn } from '../../core/atmosphere/layer.js';
import { didYouMean } from '../present/did-you-mean.js';
import { InputError } from '../present/input-error.js';
import { quoteText } from '../present/printable.js';
import { formatList } from '../present/prose.js';

/** Magnitudes within this factor of 1 can be multiplied and squared without overflow. */
const MAX_MAGNITUDE = 1e30;

/** Near absolute zero, pressure falls as a high power of temperature, so its limit is lower. */
const MIN_PRESSURE = 1e-250;

export function refuseModel(message: string): never {
  throw new InputError('invalid-model', message);
}

/** Checks that a value is an object that has only the given keys. */
export function checkKeys(
  value: unknown,
  keys: readonly string[],
  location: string,
): asserts value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuseModel(`Expected an object for ${location}.`);
  }
  for (const key of Object.keys(value)) {
    if (keys.includes(key)) continue;
    const hint = didYouMean(key, keys) || ` The keys are ${formatList(keys)}.`;
    refuseModel(`Unknown key ${quoteText(key)} in ${location}.${hint}`);
  }
}

export function checkOptions(options: unknown): void {
  checkKeys(options, ['preset', 'layers', ...SCALAR_KEYS], 'the constants');
  const { preset = 'manual', layers } = options;
  if (!PRESET_NAMES.some((name) => name === preset)) {
    const shown = typeof preset === 'string' ? ` ${quoteText(preset)}` : '';
    refuseModel(`Unknown preset${shown}: use ${formatList(PRESET_NAMES, 'or')}.`);
  }
  for (const key of SCALAR_KEYS) {
    if (options[key] !== undefined) checkScalar(key, options[key]);
  }
  if (layers === undefined) return;
  if (!Array.isArray(layers)) refuseModel('The layers must be a list.');
  checkLayerCount(layers.length);
  for (const [index, layer] of layers.entries()) {
    checkKeys(layer, BREAKPOINT_KEYS, `layer ${index + 1}`);
    for (const key of BREAKPOINT_KEYS) {
      const isDerived = index > 0 && (key === 'temperature' || key === 'pressure');
      if (layer[key] !== undefined) checkBreakpoint(key, layer[key], index);
      else if (!isDerived) refuseModel(`Layer ${index + 1} needs its ${key}.`);
    }
  }
}

function checkScalar(key: ScalarKey, value: unknown): void {
  const name = `${SCALARS[key].label} (${key})`;
  const least = key === 'gamma' ? 1 : 0;
  if (typeof value !== 'number' || !(value > least)) {
    refuseModel(`${name} must be a number greater than ${least}.`);
  }
  if (!isSafeMagnitude(value)) refuseModel(`${name} is too large or too small to compute with.`);
}

export function checkLayerCount(count: number): void {
  if (!Number.isInteger(count) || count < 1 || count > MAX_LAYERS) {
    refuseModel(`The number of layers must be a whole number from 1 to ${MAX_LAYERS}.`);
  }
}

export function checkBreakpoint(key: keyof Layer, value: unknown, index: number): void {
  const name = `The ${key} of layer ${index + 1}`;
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    refuseModel(`${name} must be a number.`);
  }
  if (key === 'temperature' && value < MIN_TEMPERATURE) {
    refuseModel(`${name} must be above absolute zero.`);
  }
  if (key === 'pressure' && value <= 0) refuseModel(`${name} must be greater than 0.`);
}

export function checkLayers(layers: readonly Layer[]): void {
  for (const [index, layer] of layers.entries()) {
    const next = layers[index + 1];
    if (!next) break;
    if (!(next.altitude > layer.altitude)) {
      refuseModel(
        `Altitude breakpoints must rise, but layer ${index + 2} is not above layer ${index + 1}.`,
      );
    }
    if (!(temperatureIn(layer, next.altitude) >= MIN_TEMPERATURE)) {
      refuseModel(
        `Temperature would reach absolute zero in layer ${index + 1}, below the last breakpoint.`,
      );
    }
  }
}

export function checkAtmosphere(day: DayAtmosphere): void {
  const { atmosphere } = day;
  if (!(atmosphere.bottom < 0 && atmosphere.top < atmosphere.geopotentialRadius)) {
    refuseModel(
      atmosphere.seaLevelSpeedOfSound > 0
        ? 'The Earth radius is too small for the altitudes of this atmosphere.'
        : 'Temperature would reach absolute zero above sea level, below the first breakpoint.',
    );
  }
  if (!(atmosphere.top > 0)) refuseModel('Temperature would reach absolute zero below sea level.');
  if (!isSafeMagnitude(atmosphere.seaLevelPressure)) {
    refuseModel('Pressure at sea level would be too large or too small to compute with.');
  }
  for (const { layer, bottom, top } of day.slabs) {
    for (const { temperature, pressure } of [bottom, top]) {
      if (isSafeMagnitude(temperature) && pressure > MIN_PRESSURE && pressure < MAX_MAGNITUDE) {
        continue;
      }
      const number = atmosphere.layers.indexOf(layer) + 1;
      refuseModel(
        `Pressure or temperature in layer ${number} would be too large or too small to compute with.`,
      );
    }
  }
}

function isSafeMagnitude(value: number): boolean {
  return value > 1 / MAX_MAGNITUDE && value < MAX_MAGNITUDE;
}
