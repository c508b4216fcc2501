import { isArray, isObject, isThenable } from '../values/kind.ts';
import { preview } from '../values/preview.ts';

/** Keeps users' text on one line, and unable to steer a terminal or reorder what follows it. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A key or a name of the user's, as an error message gives it. */
export const keyText = (key: PropertyKey): string => `"${oneLine(String(key))}"`;

/** A wrong value as an error message names it: "a number (42)". */
export function whatIs(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (isThenable(value)) return 'a promise';
  const article = isArray(value) ? 'an array' : 'an object';
  return `${isObject(value) ? article : `a ${typeof value}`} (${oneLine(preview(value, 40))})`;
}

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

/** Joins the sentences that are not empty. */
export const sentences = (...all: (string | undefined)[]): string => all.filter(Boolean).join(' ');

export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);
