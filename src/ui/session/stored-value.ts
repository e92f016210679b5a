import { refuseInput } from '../../calculator/present/input-error.js';

// A log's state is parsed JSON, so its declared types are not guaranteed. Each function here returns
// its argument if that has the expected type, and throws an InputError otherwise.

export function checkNumber(value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  refuseInput('A stored value is not a number.');
}

export function checkText(value: unknown): string {
  if (typeof value === 'string') return value;
  refuseInput('A stored value is not text.');
}

export function checkList<T extends readonly unknown[]>(value: T): T {
  if (Array.isArray(value)) return value;
  refuseInput('A stored value is not a list.');
}

export function checkObject<T extends object>(value: T): T {
  if (typeof value === 'object' && value !== null) return value;
  refuseInput('A stored value is not an object.');
}

export function checkChoice<T>(value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  refuseInput('A stored value is not one of the allowed choices.');
}
