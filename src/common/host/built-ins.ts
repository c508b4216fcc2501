// The globals that are the same in a page and in a worker, and all their methods.
import { words } from '../source/tokens.ts';
import { isNative, isObject, type Keyed } from '../values/kind.ts';

/** Globals whose methods take the same time with a debugger attached. `from` is the one exception that was found. */
export const UNAFFECTED_GLOBALS = words(
  'Math JSON Object Array String Number Boolean BigInt Symbol RegExp Date Map Set WeakMap WeakSet Intl ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array parseInt parseFloat isNaN isFinite encodeURI decodeURI encodeURIComponent decodeURIComponent escape unescape atob btoa structuredClone TextEncoder TextDecoder URL URLSearchParams performance',
) as string[];
const OTHER_GLOBALS = words(
  'Promise Proxy Reflect Iterator WeakRef Error TypeError RangeError SyntaxError AggregateError setTimeout clearTimeout setInterval clearInterval queueMicrotask crypto Blob Response Headers FormData AbortController Event CustomEvent EventTarget MessageChannel ReadableStream WritableStream TransformStream CompressionStream DecompressionStream',
) as string[];

export class BuiltIns {
  /** How to reach each from the global object, as in `['Array', 'prototype', 'slice']`. */
  readonly paths = new Map<unknown, string[]>();
  /** The names of their methods, and of those that the page has added or replaced. */
  readonly methods = new Set<string>();
  readonly patched = new Set<string>();

  constructor(globals: string[] = [...UNAFFECTED_GLOBALS, ...OTHER_GLOBALS]) {
    for (const name of globals) this.add((globalThis as Keyed)[name], [name]);
    // A Map's iterator also visits the entries that are added during the loop.
    for (const [owner, path] of this.paths) {
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
        if (typeof value === 'function') this.methods.add(key);
        if (key === 'prototype' || !isObject(value)) this.add(value, [...path, key]);
      }
    }
  }

  private add(value: unknown, path: string[]): void {
    if (typeof value === 'function' && !isNative(value)) this.patched.add(path.at(-1) as string);
    else if ((Object(value) === value || typeof value === 'symbol') && !this.paths.has(value))
      this.paths.set(value, path);
  }
}
