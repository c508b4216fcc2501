// One object's own state, without what it points to: read it, compare it, rebuild it, put it back.
import { bytesOf, type Keyed, type Kind, markupOf, tagOf } from './kind.ts';

/** Listing the keys of a longer array is too slow, so its named properties are not looked for. */
const MAX_ARRAY_WITH_KEYS = 2_000;

export interface Part {
  source: object;
  kind: Kind;
  /** Elements, bytes, or keys and values by turns. */
  items: unknown[] | Uint8Array;
  properties: [PropertyKey, PropertyDescriptor][];
  /** For an ordinary object: its properties, ready to spread, which is faster than defining them. */
  template?: Keyed;
  extensible: boolean;
}

function liveItems(source: object, kind: Kind): unknown[] | Uint8Array {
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
      return [markupOf(source)];
    default:
      return [];
  }
}

function keysOf(source: object, kind: Kind): PropertyKey[] {
  if (kind === 'bytes' || kind === 'node') return [];
  if (kind !== 'array') return Reflect.ownKeys(source);
  if ((source as unknown[]).length > MAX_ARRAY_WITH_KEYS) return [];
  const keys = Reflect.ownKeys(source);
  return keys.slice(keys.indexOf('length') + 1);
}

export function readPart(source: object, kind: Kind): Part {
  const live = liveItems(source, kind);
  const prototype: object | null = Object.getPrototypeOf(source);
  const properties = keysOf(source, kind).map((key): Part['properties'][number] => [
    key,
    Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor,
  ]);
  const ordinary =
    kind === 'object' &&
    properties.every(
      ([key, { writable, enumerable, configurable }]) =>
        writable && enumerable && configurable && !(prototype && key in prototype),
    );
  return {
    source,
    kind,
    items: Array.isArray(live) ? sliceArray(live) : live.slice(),
    properties,
    template: ordinary ? { ...source } : undefined,
    extensible: Object.isExtensible(source),
  };
}

/** `slice` keeps the engine's compact element storage, but would run a subclass's constructor. */
function sliceArray(array: unknown[]): unknown[] {
  return array.constructor === Array ? Array.prototype.slice.call(array) : Array.from(array);
}

export function partChanged({ source, kind, items, properties }: Part): boolean {
  const live = liveItems(source, kind);
  if (live.length !== items.length) return true;
  for (let i = 0; i < items.length; i++) {
    if (live[i] !== items[i] && !Object.is(live[i], items[i])) return true;
  }
  return (
    keysOf(source, kind).length !== properties.length ||
    properties.some(([key, { value }]) => {
      const now = Object.getOwnPropertyDescriptor(source, key);
      return !now || !Object.is(now.value, value);
    })
  );
}

/** A new object of the same kind. It has its bytes, elements or template, and nothing else yet. */
export function shellOf({ source, kind, items, template }: Part): object {
  const prototype: object | null = Object.getPrototypeOf(source);
  if (kind === 'object') {
    return prototype === Object.prototype
      ? { ...template }
      : Object.assign(Object.create(prototype), template);
  }
  let shell: object = items.slice();
  if (kind === 'map') shell = new Map();
  else if (kind === 'set') shell = new Set();
  else if (kind === 'date') shell = new Date(items[0] as number);
  else if (kind === 'regexp') shell = new RegExp(source as RegExp);
  else if (kind === 'bytes') {
    const { buffer } = shell as Uint8Array;
    const View = (globalThis as Keyed)[tagOf(source)] as new (buffer: ArrayBufferLike) => object;
    shell = ArrayBuffer.isView(source) ? new View(buffer) : buffer;
  }
  return Object.getPrototypeOf(shell) === prototype ? shell : Object.setPrototypeOf(shell, prototype);
}

/** Writes entries and properties into `target`, passing each value through `translate`. */
export function fill(target: object, part: Part, translate: (value: unknown) => unknown): void {
  const { kind, items, properties, template } = part;
  if (kind === 'set') for (const item of items) Set.prototype.add.call(target, translate(item));
  if (kind === 'map') {
    for (let i = 0; i < items.length; i += 2) {
      Map.prototype.set.call(target, translate(items[i]), translate(items[i + 1]));
    }
  }
  for (const [key, descriptor] of properties) {
    if (template) (target as Keyed)[key] = translate(descriptor.value);
    else Reflect.defineProperty(target, key, { ...descriptor, value: translate(descriptor.value) });
  }
}

export function restorePart(part: Part): void {
  const { source, kind, items } = part;
  if (kind === 'bytes') bytesOf(source).set(items as Uint8Array);
  if (kind === 'date') (source as Date).setTime(items[0] as number);
  if (kind === 'map' || kind === 'set') (source as Set<unknown>).clear();
  if (kind === 'array') {
    (source as unknown[]).length = 0;
    Object.assign(source, items, { length: items.length });
  }
  for (const key of keysOf(source, kind)) Reflect.deleteProperty(source, key);
  fill(source, part, (value) => value);
}
