// One object's own state at one moment: take it, compare it, put it back.
import { type Contents, contentsOf } from '../values/contents.ts';
import { hostClassOf } from '../values/host-content.ts';
import { bytesOf, itemAt, orElse, sliceOf, tagOf } from '../values/kind.ts';

export interface ObjectState extends Contents {
  source: object;
  prototype: object | null;
  /** A copy of its items, or of its bytes. */
  items: unknown[] | Uint8Array;
  extensible: boolean;
  frozen: boolean;
  /** For a host object that its constructor can copy, such as a URL: one such copy. */
  hostCopy?: object;
  /** Set for a host object and its insides. Writing an old state into a stream, say, would break it. */
  ofHost?: boolean;
}

/** Gives the copy of a value, or the value itself if it has none. */
export type Translate = (value: unknown) => unknown;
export const untranslated: Translate = (value) => value;

export function stateOf(source: object): ObjectState {
  const { kind, size, items, properties } = contentsOf(source);
  const prototype: object | null = Object.getPrototypeOf(source);
  const extensible = Object.isExtensible(source);
  const Host =
    kind === 'opaque' && /^(URL|URLSearchParams|Headers)$/.test(tagOf(source)) && hostClassOf(source);
  const hostCopy = Host && Host.prototype === prototype ? new Host(source) : undefined;
  return {
    source,
    kind,
    size,
    prototype,
    items: kind === 'bytes' ? bytesOf(source).slice() : sliceOf(items as unknown[]),
    // Such a host's own properties are its internals.
    properties: hostCopy ? [] : properties,
    extensible,
    frozen: !extensible && Object.isFrozen(source),
    hostCopy,
    ofHost: false,
  };
}

export const hasAccessor = ({ properties }: Contents): boolean =>
  properties.some(([, descriptor]) => !('value' in descriptor));

/**
 * Whether the object differs from this state. With `translate`, its copy is checked instead. An object that can no
 * longer be read, such as a transferred buffer, has changed.
 */
export function hasChanged(state: ObjectState, translate = untranslated): boolean {
  const { kind, items, properties } = state;
  const target = translate(state.source) as object;
  return orElse(() => {
    if (Object.getPrototypeOf(target) !== state.prototype || Object.isExtensible(target) !== state.extensible)
      return true;
    if (kind === 'bytes') return bytesDiffer(bytesOf(target), items as Uint8Array);
    const now = contentsOf(target);
    if (now.items.length !== items.length) return true;
    for (let i = 0; i < items.length; i++)
      if (!Object.is(itemAt(now.items, i), translate(itemAt(items, i)))) return true;
    const differs = ([key, { value, writable }]: Contents['properties'][number], i: number): boolean => {
      const [nowKey, descriptor] = now.properties[i] ?? [];
      return (
        nowKey !== key || !Object.is(descriptor?.value, translate(value)) || descriptor?.writable !== writable
      );
    };
    return !state.hostCopy && (now.properties.length !== properties.length || properties.some(differs));
  }, true);
}

function bytesDiffer(live: Uint8Array, kept: Uint8Array): boolean {
  for (let i = 0; i < kept.length; i++) if (live[i] !== kept[i]) return true;
  return live.length !== kept.length;
}

export function fillCollection(target: object, { kind, items }: ObjectState, translate = untranslated): void {
  if (kind === 'set') for (const item of items) Set.prototype.add.call(target, translate(item));
  for (let i = 0; kind === 'map' && i < items.length; i += 2)
    Map.prototype.set.call(target, translate(items[i]), translate(items[i + 1]));
}

/**
 * Writes only what differs, so that the engine keeps its layout of the object. Returns whether a
 * property had to be removed or added again, which does cost that layout.
 */
export function restore(state: ObjectState): boolean {
  const { source, kind, items, properties } = state;
  Reflect.setPrototypeOf(source, state.prototype);
  if (kind === 'bytes') bytesOf(source).set(items as Uint8Array);
  if (kind === 'date') (source as Date).setTime(items[0] as number);
  if (kind === 'map' || kind === 'set') (kind === 'map' ? Map : Set).prototype.clear.call(source);
  fillCollection(source, state);
  if (kind === 'array') restoreElements(source as unknown[], items as unknown[]);
  if (state.hostCopy) return false;
  const keys = contentsOf(source).properties.map(([key]) => key);
  let inOrder = 0;
  while (inOrder < keys.length && keys[inOrder] === properties[inOrder]?.[0]) inOrder++;
  for (const key of keys.slice(inOrder).reverse()) Reflect.deleteProperty(source, key);
  for (const [key, descriptor] of properties) {
    const now = Object.getOwnPropertyDescriptor(source, key);
    if (!now?.writable || !descriptor.writable) Reflect.defineProperty(source, key, descriptor);
    // Use an assignment, so that a reactive Proxy is notified.
    else if (!Object.is(now.value, descriptor.value)) Reflect.set(source, key, descriptor.value);
  }
  return inOrder < Math.max(keys.length, properties.length);
}

function restoreElements(array: unknown[], items: unknown[]): void {
  for (let i = 0; i < items.length; i++) {
    if (!Object.hasOwn(items, i)) Reflect.deleteProperty(array, i);
    else if (i >= array.length || !Object.is(itemAt(array, i), itemAt(items, i)))
      Reflect.set(array, i, itemAt(items, i));
  }
  Reflect.set(array, 'length', items.length);
}
