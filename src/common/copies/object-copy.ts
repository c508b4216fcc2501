// Builds the copy of one object, as like its original as the engine allows.
import { type Callable, type Keyed, tagOf } from '../values/kind.ts';
import { fillCollection, type ObjectState, type Translate } from './object-state.ts';

type Resizable = ArrayBuffer & { resizable?: boolean; maxByteLength?: number };
const { Buffer } = globalThis as { Buffer?: { prototype: object; from(buffer: ArrayBuffer): object } };

/** V8 parses a wider record into a hash table. */
const MAX_PARSED_KEYS = 127;

/** Whether plain assignment gives the object its properties. */
export function isOrdinary({ kind, prototype, properties }: ObjectState): boolean {
  return (
    kind === 'object' &&
    properties.every(
      ([key, { writable, enumerable, configurable }]) =>
        writable && enumerable && configurable && !(prototype && key in prototype),
    )
  );
}

/**
 * JSON for an object with the state's keys. Parsing it is the one way to get the hidden class that a literal
 * has. Each stand-in value is stored as the real one is.
 */
export function layoutJson({
  prototype,
  properties,
}: Pick<ObjectState, 'prototype' | 'properties'>): string | undefined {
  const hasSymbols = properties.some(([key]) => typeof key === 'symbol');
  if (prototype !== Object.prototype || hasSymbols || properties.length > MAX_PARSED_KEYS) return undefined;
  const standIn = (value: unknown): string =>
    typeof value !== 'number' ? 'null' : Object.is(value, (value << 1) >> 1) ? '0' : '0.5';
  return `{${properties.map(([key, { value }]) => `${JSON.stringify(key)}:${standIn(value)}`)}}`;
}

/** An object that stays out of a hash table, however many of these keys it then gets. */
export function emptyRecord({
  prototype,
  properties,
}: Pick<ObjectState, 'prototype' | 'properties'>): object {
  return prototype === Object.prototype
    ? Object.fromEntries(properties.map(([key]) => [key, undefined]))
    : Object.create(prototype);
}

/** A new object of the same kind. It has its bytes or elements, and nothing else yet. */
export function startCopy(state: ObjectState): object {
  const { kind, prototype } = state;
  if (kind === 'object') return Object.create(prototype);
  const copy = startBuiltIn(state);
  return Object.getPrototypeOf(copy) === prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

function startBuiltIn(state: ObjectState): object {
  const { source, kind, items, hostCopy } = state;
  if (hostCopy) return new (hostCopy.constructor as new (source: object) => object)(hostCopy);
  if (kind === 'map') return new Map();
  if (kind === 'set') return new Set();
  if (kind === 'date') return new Date(items[0] as number);
  if (kind === 'regexp') return new RegExp(source as RegExp);
  if (kind === 'bytes') return copyBytes(state);
  const array = items.slice() as unknown[];
  // A slice has no spare room, so its first push would move it all. An array that has grown has some.
  if (kind === 'array' && array.push(0)) array.pop();
  return array;
}

function copyBytes({ source, items, prototype }: ObjectState): object {
  const { resizable, maxByteLength } = source as Resizable;
  const buffer: ArrayBuffer = Reflect.construct(ArrayBuffer, [
    items.length,
    resizable ? { maxByteLength } : undefined,
  ]);
  new Uint8Array(buffer).set(items as Uint8Array);
  if (!ArrayBuffer.isView(source)) return buffer;
  if (Buffer && prototype === Buffer.prototype) return Buffer.from(buffer);
  return viewLike(source, buffer);
}

/** A view of the same built-in type as `view`. */
export function viewLike(view: object, buffer: ArrayBufferLike): ArrayLike<unknown> {
  return Reflect.construct((globalThis as Keyed)[tagOf(view)] as Callable, [buffer]);
}

/** Writes entries and properties into a copy, passing each value through `translate`. */
export function finishCopy(copy: object, state: ObjectState, ordinary: boolean, translate: Translate): void {
  fillCollection(copy, state, translate);
  for (const [key, descriptor] of state.properties) {
    if (ordinary) (copy as Keyed)[key] = translate(descriptor.value);
    else Reflect.defineProperty(copy, key, { ...descriptor, value: translate(descriptor.value) });
  }
  if (state.frozen) Object.freeze(copy);
  else if (!state.extensible) Object.preventExtensions(copy);
}
