// A hash of a result's content, for results that can't all be kept, or that are in different processes.
import { inKeyOrder } from './equal.ts';
import { hostContent } from './host-content.ts';
import { bytesOf, isList, isObject, kindOf, nodeState, orElse, sliceOf, tagOf } from './kind.ts';

/** How much of a result is read, counted in numbers. Reading an object costs as much as several. */
export const DIGEST_ROOM = 2e6;
const OBJECT_COST = 20;
const CHARACTER_COST = 0.2;
/** Multiplying by this splits off a number's last 20 bits, as rounding there is no difference. */
const SPLITTER = 2 ** 20 + 1;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function contentsOf(value: object, room: number, verdicts: Map<object | null, boolean>): unknown[] {
  if (isList(value)) return sliceOf(value as unknown[], room);
  const kind = kindOf(value, verdicts);
  if (kind === 'bytes') return contentsOf(bytesOf(value), room, verdicts);
  if (kind === 'node') return [nodeState(value)];
  if (kind === 'date') return [Number(value)];
  if (kind === 'regexp' || tagOf(value) === 'Error') return [String(value)];
  const entries: [unknown, unknown][] =
    kind === 'map' || kind === 'set'
      ? [...(value as Map<unknown, unknown>).entries()]
      : Object.keys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
  if (kind === 'opaque' && entries.length === 0) return [hostContent(value)];
  return entries.length > room ? [entries.length] : inKeyOrder(entries);
}

/** The order of keys makes no difference. It is 0 if the result can't be read. */
export function digestOf(result: unknown, room = DIGEST_ROOM): number {
  let hash = 1;
  const mix = (word: number): void => {
    hash = Math.imul(hash ^ word, 0x9e3779b1) + 1;
    hash ^= hash >>> 15;
  };
  const pending = [[result]];
  const verdicts = new Map<object | null, boolean>();
  let left = room;
  const read = (value: unknown): void => {
    if (typeof value === 'number') {
      const rounded = value * SPLITTER - (value * SPLITTER - value);
      bits.setFloat64(0, (Number.isInteger(value) || !rounded ? value : rounded) || Number(value !== 0) / 3);
      mix(bits.getInt32(0));
      mix(bits.getInt32(4));
    } else if (isObject(value)) {
      const contents = left > 0 ? contentsOf(value, left, verdicts) : [];
      mix(~(isList(value) ? value.length : contents.length));
      left -= OBJECT_COST + contents.length;
      pending.push(contents);
    } else {
      const text = typeof value === 'function' ? '' : String(value);
      mix(text.length * 2 + Number(typeof value === 'string'));
      // Short ones are paid for by what holds them.
      const length = Math.min(text.length, Math.max(OBJECT_COST, left) / CHARACTER_COST);
      for (let i = 0; i < length; i++) mix(text.charCodeAt(i));
      left -= length * CHARACTER_COST;
    }
  };
  return orElse(() => {
    for (const values of pending) for (const value of values) read(value);
    return hash;
  }, 0);
}
