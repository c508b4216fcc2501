// Writes a call out again as code, for a note that asks for it to be pasted.
import { outlineOf } from '../common/source/outline.ts';
import { isOneOf } from '../common/source/tokens.ts';
import { oneLine } from '../common/text/wording.ts';
import { type Keyed, orElse, sourceOf } from '../common/values/kind.ts';
import type { Subject } from '../engine/measure/loop/timing.ts';
import { installedName } from './install.ts';

const MAX_LENGTH = 1_000;

/** Throws for a value that code can't make again. */
function codeFor(value: unknown, room = { left: MAX_LENGTH }): string {
  const inner = (item: unknown): string => codeFor(item, room);
  if (room.left-- < 0) throw new RangeError();
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === 'function') {
    const { name, tokens, isArrow, native } = outlineOf(value);
    if ((globalThis as Keyed)[name] === value) return name;
    // A method's text is no expression.
    const expression = isArrow || tokens.slice(0, 2).some((token) => isOneOf(token, 'function'));
    if (expression && !native) return sourceOf(value);
  } else if (value == null || typeof value === 'number' || typeof value === 'boolean') return String(value);
  else if (Array.isArray(value) && value.length < room.left)
    return `[${Array.from(value, inner).join(', ')}]`;
  else if (Object.getPrototypeOf(value) === Object.prototype) {
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
    if (fields.every(([, field]) => 'value' in field))
      return `{${fields.map(([key, field]) => `${JSON.stringify(key)}: ${inner(field.value)}`).join(', ')}}`;
  }
  throw new TypeError();
}

/** It prints text, as Chromium draws no table that was logged while DevTools was closed. */
export function retyped(subjects: Subject[], args: unknown[], options: object = {}): string | undefined {
  const name = installedName();
  if (!name) return undefined;
  const call = [
    Object.fromEntries(subjects.map((subject) => [subject.name, subject.fn])),
    args,
    { ...options, quiet: true },
  ];
  const code = orElse(() => codeFor(call).slice(1, -1), '');
  const usable = code && code.length < MAX_LENGTH && code === oneLine(code);
  return usable ? `console.log(${name}.format(await ${name}.timeFunction(${code})))` : undefined;
}
