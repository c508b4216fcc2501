/** How an object holds its data. An `opaque` one, such as a promise or a stream, has state that we can't reach. */
export type Kind = 'array' | 'bytes' | 'map' | 'set' | 'date' | 'regexp' | 'object' | 'node' | 'opaque';

export type Keyed = Record<PropertyKey, unknown>;
export type Callable = (...args: unknown[]) => unknown;

const BUILT_IN_KINDS: Record<string, Kind> = {
  Array: 'array',
  ArrayBuffer: 'bytes',
  Map: 'map',
  Set: 'set',
  Date: 'date',
  RegExp: 'regexp',
  Object: 'object',
};

/**
 * Returns `fallback` if `attempt` throws. Use it only around users' values and the host, where any read can throw: a
 * Proxy, a getter, a detached buffer. Around our own logic it would hide bugs.
 */
export function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

export function isObject(value: unknown): value is Keyed {
  return typeof value === 'object' && value !== null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return Object(value) === value && orElse(() => typeof (value as Keyed).then === 'function', false);
}

/** Unlike `instanceof`, the tag is right for objects from another frame. */
export function tagOf(value: unknown): string {
  return orElse(() => Object.prototype.toString.call(value).slice(8, -1), 'Object');
}

export function sourceOf(fn: unknown): string {
  return orElse(() => Function.prototype.toString.call(fn), '');
}

export const isClass = (fn: unknown): boolean => /^class\b/.test(sourceOf(fn));

export const isNative = (fn: unknown): boolean => /\[native code]\s*}\s*$/.test(sourceOf(fn));

/** Whether a class's text seems to use a `#private` member. A comment or a string can look like one. */
export const mentionsPrivate = (fn: unknown): boolean => /\.#[\w$]/.test(sourceOf(fn));

/** `Array.isArray` throws on a revoked Proxy. */
export function isArray(value: unknown): value is unknown[] {
  return orElse(() => Array.isArray(value), false);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return isArray(value) || (ArrayBuffer.isView(value) && orElse(() => 'length' in value, false));
}

export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/**
 * Reads `list[index]` through a built-in. Optimised code that indexes several kinds of array converts the user's arrays
 * of floats to boxed numbers, in place, which leaves them slower.
 */
export function itemAt(list: ArrayLike<unknown>, index: number): unknown {
  return Array.prototype.at.call(list, index);
}

/** `slice` keeps the engine's compact element storage, but would run a subclass's constructor. */
export function sliceOf(array: unknown[], end = array.length): unknown[] {
  if (array.constructor === Array) return Array.prototype.slice.call(array, 0, end);
  return Array.from({ length: Math.min(end, array.length) }, (_, i) => itemAt(array, i));
}

/** The property that `object[key]` reads, its own or inherited. */
export function propertyOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let link: object | null = object; link; link = Object.getPrototypeOf(link)) {
    const property = Object.getOwnPropertyDescriptor(link, key);
    if (property) return property;
  }
  return undefined;
}

/** Whether the object or a prototype has such a method. It runs no getter. */
function hasMethod(value: object, key: PropertyKey): boolean {
  return key in value && typeof propertyOf(value, key)?.value === 'function';
}

export function isIterator(value: unknown): boolean {
  return (
    isObject(value) &&
    orElse(
      () => (Symbol.iterator in value || Symbol.asyncIterator in value) && hasMethod(value, 'next'),
      false,
    )
  );
}

export function markupOf(node: object): string {
  const { outerHTML, textContent, childElementCount } = node as Keyed;
  return String(outerHTML ?? textContent ?? childElementCount);
}

/** What stands for a DOM node's state: its markup, and what was typed into it. */
export function nodeState(node: object): string {
  const { value } = node as Keyed;
  return markupOf(node) + (typeof value === 'string' && value ? ` with the value ${value}` : '');
}

/** Reading a class's text is slow, so the answer is kept for each prototype. */
const usesPrivate = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether its class, or a base class, seems to have `#private` fields or to be native. It goes by their text, so it may err. */
export function mayHideState(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return false;
  if (!usesPrivate.has(prototype)) {
    const maker: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    usesPrivate.set(
      prototype,
      mentionsPrivate(maker) || sourceOf(maker).includes('[native code]') || mayHideState(prototype),
    );
  }
  return usesPrivate.get(prototype) as boolean;
}

export function kindOf(value: object): Kind {
  return orElse((): Kind => {
    if (ArrayBuffer.isView(value)) return 'bytes';
    if (typeof Node === 'function' && value instanceof Node) return 'node';
    const tag = tagOf(value);
    if (!Object.hasOwn(BUILT_IN_KINDS, tag)) return 'opaque';
    // A stream is tied to its source, which a copy would wait on for ever.
    if (hasMethod(value, 'pipe') && hasMethod(value, 'on')) return 'opaque';
    return BUILT_IN_KINDS[tag] as Kind;
  }, 'opaque');
}

/** Whether it is a plain object, and no instance of a class. */
export function isRecord(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return (!prototype || !Object.getPrototypeOf(prototype)) && kindOf(value) === 'object';
}
