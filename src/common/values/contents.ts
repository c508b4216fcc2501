// One object's own state, without what it points to: read it, compare it, put it back.
import { hostClassOf, hostContent } from './host-content.ts';
import { bytesOf, itemAt, type Keyed, type Kind, nodeState, orElse, sliceOf, tagOf } from './kind.ts';

/** Listing the keys of a longer array is too slow, so its named properties are not looked for. */
const MAX_ARRAY_WITH_KEYS = 2_000;
/** A longer array may be nearly all holes, and is then read by its keys. */
const MAX_ARRAY_UNPROBED = 200_000;
const HOLE_PROBES = 31;

export interface Part {
  source: object;
  kind: Kind | 'sparse';
  prototype: object | null;
  /** Elements, bytes, or keys and values by turns. */
  items: unknown[] | Uint8Array;
  properties: [PropertyKey, PropertyDescriptor][];
  extensible: boolean;
  frozen: boolean;
  /** For a host object that its constructor can copy: such a copy. */
  twin?: object;
}

export type Translate = (value: unknown) => unknown;
const same: Translate = (value) => value;

function liveItems(source: object, kind: Part['kind']): unknown[] | Uint8Array {
  switch (kind) {
    case 'array':
      return source as unknown[];
    case 'bytes':
      return bytesOf(source);
    case 'map': {
      const items: unknown[] = [];
      Map.prototype.forEach.call(source, (value, key) => items.push(key, value));
      return items;
    }
    case 'set':
      return [...Set.prototype.values.call(source)];
    case 'date':
      return [Date.prototype.getTime.call(source)];
    case 'node':
      return [nodeState(source)];
    case 'opaque':
      return hostState(source);
    default:
      return [];
  }
}

/** Other hosts' content may move by itself, as a clock's does, which is no function's doing. */
function hostState(source: object): unknown[] {
  if (!hostClassOf(source)) return [];
  const { bodyUsed, locked } = source as Keyed;
  return /^(URL|DOM|Headers|FormData)/.test(tagOf(source))
    ? [JSON.stringify(hostContent(source))]
    : [bodyUsed, locked];
}

function keysOf(source: object, kind: Part['kind']): PropertyKey[] {
  if (kind === 'bytes' || kind === 'node') return [];
  if (kind !== 'array') return Reflect.ownKeys(source);
  if ((source as unknown[]).length > MAX_ARRAY_WITH_KEYS) return [];
  const keys = Reflect.ownKeys(source);
  return keys.slice(keys.indexOf('length') + 1);
}

function isSparse(array: unknown[]): boolean {
  if (array.length <= MAX_ARRAY_UNPROBED) return false;
  let filled = 0;
  for (let i = 0.5; i < HOLE_PROBES; i++)
    filled += Number(Object.hasOwn(array, Math.floor((array.length * i) / HOLE_PROBES)));
  return filled < 2;
}

export function readPart(source: object, given: Kind): Part {
  const kind = given === 'array' && isSparse(source as unknown[]) ? 'sparse' : given;
  const live = liveItems(source, kind);
  const prototype: object | null = Object.getPrototypeOf(source);
  const extensible = Object.isExtensible(source);
  const Host =
    kind === 'opaque' && /^(URL|URLSearchParams|Headers)$/.test(tagOf(source)) && hostClassOf(source);
  const twin = Host && Host.prototype === prototype ? new Host(source) : undefined;
  return {
    source,
    kind,
    prototype,
    items: Array.isArray(live) ? sliceOf(live) : live.slice(),
    // Such a host's own properties are its internals.
    properties: (twin ? [] : keysOf(source, kind)).map((key) => [
      key,
      Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor,
    ]),
    extensible,
    frozen: !extensible && Object.isFrozen(source),
    twin,
  };
}

/** Visits each value that the part holds, until `visit` returns true. Returns whether it did. */
export function eachValue({ kind, items, properties }: Part, visit: (value: unknown) => unknown): boolean {
  for (let i = 0; kind !== 'bytes' && i < items.length; i++) if (visit(itemAt(items, i))) return true;
  return properties.some(([, { value }]) => visit(value));
}

/** Whether `target` differs from what was read. For a copy, `translate` gives the copy of each value. */
export function partChanged(part: Part, target = part.source, translate = same): boolean {
  const { kind, items, properties } = part;
  if (Object.getPrototypeOf(target) !== part.prototype || Object.isExtensible(target) !== part.extensible)
    return true;
  const live = liveItems(target, kind);
  if (live.length !== items.length) return true;
  if (kind === 'bytes') return bytesDiffer(live as Uint8Array, items as Uint8Array);
  for (let i = 0; i < items.length; i++)
    if (!Object.is(itemAt(live, i), translate(itemAt(items, i)))) return true;
  if (part.twin) return false;
  const keys = keysOf(target, kind);
  return (
    keys.length !== properties.length ||
    properties.some(([key, { value, writable }], i) => {
      const now = Object.getOwnPropertyDescriptor(target, key);
      return keys[i] !== key || !Object.is(now?.value, translate(value)) || now?.writable !== writable;
    })
  );
}

/** A part that can no longer be read, such as a transferred buffer, has changed. */
export function hasChanged(part: Part): boolean {
  return orElse(() => partChanged(part), true);
}

function bytesDiffer(live: Uint8Array, kept: Uint8Array): boolean {
  for (let i = 0; i < kept.length; i++) if (live[i] !== kept[i]) return true;
  return false;
}

export function fillCollection(target: object, { kind, items }: Part, translate = same): void {
  if (kind === 'set') for (const item of items) Set.prototype.add.call(target, translate(item));
  for (let i = 0; kind === 'map' && i < items.length; i += 2)
    Map.prototype.set.call(target, translate(items[i]), translate(items[i + 1]));
}

/**
 * Writes only what differs, so that the engine keeps its layout of the object. Returns whether a
 * property had to be removed or added again, which does cost that layout.
 */
export function restorePart(part: Part): boolean {
  const { source, kind, items } = part;
  Reflect.setPrototypeOf(source, part.prototype);
  if (kind === 'bytes') bytesOf(source).set(items as Uint8Array);
  if (kind === 'date') (source as Date).setTime(items[0] as number);
  if (kind === 'map' || kind === 'set') (kind === 'map' ? Map : Set).prototype.clear.call(source);
  fillCollection(source, part);
  if (kind === 'array') restoreElements(source as unknown[], items as unknown[]);
  return !part.twin && restoreProperties(source, keysOf(source, kind), part.properties);
}

export function restoreElements(array: unknown[], items: unknown[]): void {
  for (let i = 0; i < items.length; i++) {
    if (!Object.hasOwn(items, i)) Reflect.deleteProperty(array, i);
    else if (i >= array.length || !Object.is(itemAt(array, i), itemAt(items, i)))
      Reflect.set(array, i, itemAt(items, i));
  }
  Reflect.set(array, 'length', items.length);
}

export function restoreProperties(
  source: object,
  keys: PropertyKey[],
  properties: Part['properties'],
): boolean {
  let inOrder = 0;
  while (inOrder < keys.length && keys[inOrder] === properties[inOrder]?.[0]) inOrder++;
  for (const key of keys.slice(inOrder).reverse()) Reflect.deleteProperty(source, key);
  for (const [key, descriptor] of properties) {
    const now = Object.getOwnPropertyDescriptor(source, key);
    if (!now?.writable || !descriptor.writable) Reflect.defineProperty(source, key, descriptor);
    // An assignment, so that reactive state hears of it.
    else if (!Object.is(now.value, descriptor.value)) Reflect.set(source, key, descriptor.value);
  }
  return inOrder < Math.max(keys.length, properties.length);
}
