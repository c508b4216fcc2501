// Reads the shallow contents of one object. Copying, comparing, hashing and size estimates all go through here.
import { hostClassOf, hostContent } from './host-content.ts';
import {
  bytesOf,
  isList,
  isObject,
  itemAt,
  type Keyed,
  type Kind,
  kindOf,
  nodeState,
  tagOf,
} from './kind.ts';

export const BYTES_PER_OBJECT = 64;
export const BYTES_PER_SLOT = 8;
/** Listing the keys of a longer array is too slow, so its named properties are not looked for. */
export const MAX_ARRAY_WITH_KEYS = 2_000;
/** A longer array may be nearly all holes, and is then read by its keys. */
const MAX_ARRAY_UNPROBED = 200_000;
const HOLE_PROBES = 31;
/** Engines store a wider record as a hash table. */
const MAX_FIELDS = 32;

export interface Contents {
  kind: Kind | 'sparse';
  /** How many elements, entries or properties it has, whether or not all were read. */
  size: number;
  /**
   * For a list, the list itself. For a Map, its keys and values in turn. For a Date or a node, a value that stands for
   * its state.
   */
  items: ArrayLike<unknown>;
  properties: [PropertyKey, PropertyDescriptor][];
}

/**
 * Runs no getter. With a `limit`, it reads at most that many entries or enumerable properties, and skips an array's
 * named properties.
 */
export function contentsOf(source: object, limit = Number.POSITIVE_INFINITY): Contents {
  const whole = limit === Number.POSITIVE_INFINITY;
  const given = kindOf(source);
  const kind = whole && given === 'array' && isSparse(source as unknown[]) ? 'sparse' : given;
  const items = itemsOf(source, kind, limit);
  const keys = keysOf(source, kind, whole);
  const isTable = kind === 'map' || kind === 'set';
  return {
    kind,
    size: isTable ? (source as Set<unknown>).size : items.length || keys.length,
    items,
    properties: propertiesOf(source, keys.slice(0, limit)),
  };
}

export const propertiesOf = (source: object, keys: PropertyKey[]): Contents['properties'] =>
  keys.map((key) => [key, Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor]);

/** Roughly the memory that the object itself takes. A hash table takes several words an entry. */
export function ownBytes(source: object, { kind, size }: Contents): number {
  const words = kind === 'map' || kind === 'set' || (kind === 'object' && size > MAX_FIELDS) ? 8 : 1;
  return BYTES_PER_OBJECT + (kind === 'bytes' ? bytesOf(source).length : size * words * BYTES_PER_SLOT);
}

/** The objects that it points to. */
export function* objectsIn({ kind, items, properties }: Contents): Generator<object> {
  for (let i = 0; kind !== 'bytes' && i < items.length; i++) {
    const item = itemAt(items, i);
    if (isObject(item)) yield item;
  }
  for (const [, { value }] of properties) if (isObject(value)) yield value;
}

function itemsOf(source: object, kind: Contents['kind'], limit: number): ArrayLike<unknown> {
  if (kind === 'array' || kind === 'bytes') return isList(source) ? source : bytesOf(source);
  if (kind === 'date') return [Date.prototype.getTime.call(source)];
  if (kind === 'node') return [nodeState(source)];
  if (kind === 'opaque') return hostState(source);
  const items: unknown[] = [];
  if (kind !== 'map' && kind !== 'set') return items;
  let left = limit;
  for (const [key, value] of (kind === 'map' ? Map : Set).prototype.entries.call(source)) {
    if (left-- <= 0) break;
    if (kind === 'map') items.push(key);
    items.push(value);
  }
  return items;
}

/**
 * The state of a host object. Only some kinds are read in full, since others, such as `performance`, change by
 * themselves.
 */
function hostState(source: object): unknown[] {
  if (!hostClassOf(source)) return [];
  const { bodyUsed, locked } = source as Keyed;
  return /^(URL|DOM|Headers|FormData)/.test(tagOf(source))
    ? [JSON.stringify(hostContent(source))]
    : [bodyUsed, locked];
}

function keysOf(source: object, kind: Contents['kind'], whole: boolean): PropertyKey[] {
  if (kind === 'bytes' || kind === 'node') return [];
  // `Object.keys` takes half the time, and a watched app waits for it.
  if (kind !== 'array') return whole ? Reflect.ownKeys(source) : Object.keys(source);
  return whole && (source as unknown[]).length <= MAX_ARRAY_WITH_KEYS ? namedKeysOf(source) : [];
}

/** An array's keys that are not indices, such as the `columns` of a parsed table. It has to list the indices too. */
export function namedKeysOf(array: object): PropertyKey[] {
  const keys = Reflect.ownKeys(array);
  return keys.slice(keys.indexOf('length') + 1);
}

function isSparse(array: unknown[]): boolean {
  if (array.length <= MAX_ARRAY_UNPROBED) return false;
  let filled = 0;
  for (let i = 0.5; i < HOLE_PROBES; i++)
    filled += Number(Object.hasOwn(array, Math.floor((array.length * i) / HOLE_PROBES)));
  return filled < 2;
}
