import { hostContent } from '../../values/host-content.ts';
import { bytesOf, isList, isObject, kindOf, markupOf, orElse } from '../../values/kind.ts';

const MAX_VALUES = 200_000;
/** As within one process, rounding in the last digits is no difference. */
const DIGITS = 10;

function contentsOf(value: object): unknown[] {
  if (isList(value)) return Array.prototype.slice.call(value, 0, MAX_VALUES);
  const kind = kindOf(value);
  if (kind === 'bytes') return contentsOf(bytesOf(value));
  if (kind === 'node') return [markupOf(value)];
  if (kind === 'regexp' || value instanceof Error) return [String(value)];
  const entries =
    kind === 'map' || kind === 'set'
      ? [...(value as Map<unknown, unknown>).entries()]
      : Object.entries(value);
  const order = ([key]: [unknown, unknown]): string => (isObject(key) ? '' : String(key));
  return entries.length > 0
    ? entries.sort((a, b) => order(a).localeCompare(order(b), 'en')).flat()
    : [hostContent(value)];
}

/** A hash of a result's content (FNV-1a), whatever the order of its keys. It is empty if the result can't be read. */
export function digestOf(result: unknown): string {
  return orElse(() => {
    const pending = [result];
    const expanded = new Map<object, unknown[]>();
    let hash = 0x811c9dc5;
    for (const value of pending) {
      let text = typeof value === 'function' ? '' : isObject(value) ? '{' : String(value);
      if (typeof value === 'number' && !Number.isInteger(value)) text = value.toPrecision(DIGITS);
      if (isObject(value) && pending.length < MAX_VALUES) {
        const contents = expanded.get(value) ?? contentsOf(value);
        expanded.set(value, contents);
        text += contents.length;
        for (const item of contents) pending.push(item);
      }
      text = `${typeof value}:${text};`;
      for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
    }
    return String(hash);
  }, '');
}
