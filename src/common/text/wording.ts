import { isArray, isObject, isThenable } from '../values/kind.ts';
import { preview } from '../values/preview.ts';

/** A wrong value as an error message names it: "a number (42)". */
export function whatIs(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (isThenable(value)) return 'a promise';
  const article = isArray(value) ? 'an array' : 'an object';
  return `${isObject(value) ? article : `a ${typeof value}`} (${preview(value, 40)})`;
}

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);
