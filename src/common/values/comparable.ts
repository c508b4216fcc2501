// The part of an object's contents that counts when results are compared, by walking them or by digest.
import { contentsOf } from './contents.ts';
import { hostContent } from './host-content.ts';
import { isList, isObject, sliceOf, tagOf } from './kind.ts';

/** Of a larger map, set or record, only the size counts. */
export const MAX_ENTRIES = 50_000;

export interface Comparable {
  /** Objects of different types are never alike. Arrays and typed arrays are all of one. */
  type: string;
  size: number;
  /** The keys of a Map, a Set or a record. */
  keys: unknown[];
  values: ArrayLike<unknown>;
}

/**
 * Reads at most `limit` elements of a list. The keys of a Map or a Set are always sorted, since their order is no part
 * of a result.
 */
export function comparableOf(source: object, limit: number, sorted = false): Comparable {
  const { kind, size, items, properties } = contentsOf(source, Math.min(limit, MAX_ENTRIES));
  const type = isList(source) ? 'list' : tagOf(source);
  // A slice, because reading a user's array by index could change how the engine stores it.
  if (isList(source) || kind === 'bytes') {
    const list = isList(source) ? source : items;
    return { type, size: list.length, keys: [], values: sliceOf(list as unknown[], limit) };
  }
  if (kind === 'date' || kind === 'node') return { type, size: 1, keys: [], values: items };
  const hosted = kind === 'opaque' ? hostContent(source) : undefined;
  const whole = kind === 'regexp' || type === 'Error' ? String(source) : hosted;
  if (whole !== undefined) return { type, size: 1, keys: [], values: [whole] };
  if (size > Math.min(limit, MAX_ENTRIES)) return { type, size, keys: [], values: [] };
  const entries: [unknown, unknown][] = [];
  if (kind === 'set') for (let i = 0; i < size; i++) entries.push([items[i], true]);
  else if (kind === 'map') for (let i = 0; i < size; i++) entries.push([items[2 * i], items[2 * i + 1]]);
  else for (const [key, { value }] of properties) entries.push([key, value]);
  if (sorted || kind === 'set' || kind === 'map')
    entries.sort(([a], [b]) => (sortKey(a) < sortKey(b) ? -1 : Number(sortKey(a) > sortKey(b))));
  return {
    type,
    size: entries.length,
    keys: entries.map(([key]) => key),
    values: entries.map(([, value]) => value),
  };
}

/** Keys that are objects can't be sorted, so they keep their order. */
const sortKey = (key: unknown): string => (isObject(key) ? '' : typeof key + String(key));
