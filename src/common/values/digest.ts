// Hashes a result, so that it can be compared with another without being kept.
import { comparableOf } from './comparable.ts';
import { isObject, orElse } from './kind.ts';
import { hasTraps } from './proxy.ts';

/** The budget for reading one result, in numbers read. An object costs as much as several numbers. */
export const DIGEST_BUDGET = 2e6;
/** The budget during a call of a watched app, which must not be held up. */
const LIVE_BUDGET = 2_000;
const OBJECT_COST = 20;
const CHARACTER_COST = 0.2;
/** Multiplying by this drops a number's last 20 bits (Veltkamp splitting), so that rounding errors don't change the hash. */
const SPLITTER = 2 ** 20 + 1;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The order of keys makes no difference. Returns 0 if the result can't be read. */
export function digestOf(result: unknown, budget = DIGEST_BUDGET, skipProxies = false): number {
  let hash = 1;
  const mix = (word: number): void => {
    hash = Math.imul(hash ^ word, 0x9e3779b1) + 1;
    hash ^= hash >>> 15;
  };
  const pending: ArrayLike<unknown>[] = [[result]];
  let left = budget;
  const read = (value: unknown): void => {
    if (typeof value === 'number') {
      const rounded = value * SPLITTER - (value * SPLITTER - value);
      bits.setFloat64(0, (Number.isInteger(value) || !rounded ? value : rounded) || Number(value !== 0) / 3);
      mix(bits.getInt32(0));
      mix(bits.getInt32(4));
    } else if (isObject(value)) {
      if (left <= 0) return;
      if (skipProxies && hasTraps(value)) {
        left -= OBJECT_COST;
        return;
      }
      const { type, size, keys, values } = comparableOf(value, Math.ceil(left), true);
      mix(~size);
      for (let i = 0; i < type.length; i++) mix(type.charCodeAt(i));
      left -= OBJECT_COST + keys.length + values.length;
      pending.push(keys, values);
    } else {
      const text = typeof value === 'function' ? '' : String(value);
      mix(text.length * 2 + Number(typeof value === 'string'));
      // A short string is always read in full, even once the budget is used up.
      const length = Math.min(text.length, Math.max(OBJECT_COST, left) / CHARACTER_COST);
      for (let i = 0; i < length; i++) mix(text.charCodeAt(i));
      left -= length * CHARACTER_COST;
    }
  };
  return orElse(() => {
    for (const values of pending) for (let i = 0; i < values.length; i++) read(values[i]);
    return hash;
  }, 0);
}

/** A hash that is quick and runs no Proxy trap, so a watched app can't notice it. */
export const liveDigestOf = (result: unknown): number => digestOf(result, LIVE_BUDGET, true);
