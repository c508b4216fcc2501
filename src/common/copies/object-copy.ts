// Builds the copy of one object, as like its original as the engine allows. Only a literal's keeps its hidden class.

import { fillCollection, type Part, type Translate } from '../values/contents.ts';
import { type Keyed, tagOf } from '../values/kind.ts';

type Resizable = ArrayBuffer & { resizable?: boolean; maxByteLength?: number };
const { Buffer } = globalThis as { Buffer?: { prototype: object; from(buffer: ArrayBuffer): object } };

/** Whether plain assignment gives the object its properties. */
export function isOrdinary({ kind, prototype, properties }: Part): boolean {
  return (
    kind === 'object' &&
    properties.every(
      ([key, { writable, enumerable, configurable }]) =>
        writable && enumerable && configurable && !(prototype && key in prototype),
    )
  );
}

/**
 * JSON for an object with the part's keys. Parsing it is the one way to get the hidden class that a literal
 * has. Each stand-in value is stored as the real one is.
 */
export function layoutJson({ prototype, properties }: Part): string | undefined {
  if (prototype !== Object.prototype || properties.some(([key]) => typeof key === 'symbol')) return undefined;
  const standIn = (value: unknown): string =>
    typeof value !== 'number' ? 'null' : Object.is(value, (value << 1) >> 1) ? '0' : '0.5';
  return `{${properties.map(([key, { value }]) => `${JSON.stringify(key)}:${standIn(value)}`)}}`;
}

/** A new object of the same kind. It has its bytes or elements, and nothing else yet. */
export function startCopy(part: Part): object {
  const { kind, prototype } = part;
  if (kind === 'object') return Object.create(prototype);
  const copy = startBuiltIn(part);
  return Object.getPrototypeOf(copy) === prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

function startBuiltIn(part: Part): object {
  const { source, kind, items, twin } = part;
  if (twin) return new (twin.constructor as new (source: object) => object)(twin);
  if (kind === 'map') return new Map();
  if (kind === 'set') return new Set();
  if (kind === 'date') return new Date(items[0] as number);
  if (kind === 'regexp') return new RegExp(source as RegExp);
  if (kind === 'bytes') return copyBytes(part);
  const array = items.slice() as unknown[];
  // A slice has no spare room, so its first push would move it all. An array that has grown has some.
  if (kind === 'array' && array.push(0)) array.pop();
  return array;
}

function copyBytes({ source, items, prototype }: Part): object {
  const { resizable, maxByteLength } = source as Resizable;
  const buffer: ArrayBuffer = Reflect.construct(ArrayBuffer, [
    items.length,
    resizable ? { maxByteLength } : undefined,
  ]);
  new Uint8Array(buffer).set(items as Uint8Array);
  if (!ArrayBuffer.isView(source)) return buffer;
  if (Buffer && prototype === Buffer.prototype) return Buffer.from(buffer);
  return new ((globalThis as Keyed)[tagOf(source)] as new (buffer: ArrayBuffer) => object)(buffer);
}

/** Writes entries and properties into a copy, passing each value through `translate`. */
export function finishCopy(copy: object, part: Part, ordinary: boolean, translate: Translate): void {
  fillCollection(copy, part, translate);
  for (const [key, descriptor] of part.properties) {
    if (ordinary) (copy as Keyed)[key] = translate(descriptor.value);
    else Reflect.defineProperty(copy, key, { ...descriptor, value: translate(descriptor.value) });
  }
  if (part.frozen) Object.freeze(copy);
  else if (!part.extensible) Object.preventExtensions(copy);
}
