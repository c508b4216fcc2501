// Host objects (URL, DOMRect, Blob) and boxed primitives keep their data where properties don't show it.
import { isList, isObject, type Keyed, kindOf, mayHideState, orElse, tagOf } from './kind.ts';

const SHOWN_IN_FULL = /^(Error|ImageData|Number|String|Boolean|BigInt|Symbol)$/;

/** The class that the host itself offers under this object's tag, if the object is of it. */
export function hostClassOf(value: object): (new (source: object) => object) | undefined {
  return orElse(() => {
    const maker = tagOf(value)
      .split('.')
      .reduce<unknown>((scope, name) => (scope as Keyed)[name], globalThis) as new () => object;
    return (maker as unknown) !== Object && value instanceof maker ? maker : undefined;
  }, undefined);
}

/** A host object's data as plain values, or nothing. Only the host's own getters are run. */
export function hostContent(value: object): unknown {
  const host: Keyed | undefined = hostClassOf(value)?.prototype;
  if (!host) return undefined;
  const call = (name: PropertyKey): unknown => (host[name] as () => unknown).call(value);
  return orElse(() => {
    if ('toJSON' in host) return call('toJSON');
    if ('entries' in host) return [...(call(Symbol.iterator) as Iterable<unknown>)];
    const boxed = call('valueOf');
    if (!isObject(boxed)) return boxed;
    const fields = Object.entries(Object.getOwnPropertyDescriptors(host))
      .map(([key, { get }]) => [key, get?.call(value)])
      .filter(([, field]) => field !== undefined && (Object(field) !== field || isList(field)));
    return fields.length > 0 ? Object.fromEntries(fields) : undefined;
  }, undefined);
}

/** Whether two such objects could differ in a way that no comparison sees, as two Blobs of one size or two canvases can. */
export function hidesContent(value: object): boolean {
  const [kind, tag] = [kindOf(value), tagOf(value)];
  if (kind === 'opaque') return !(SHOWN_IN_FULL.test(tag) || 'toJSON' in value || 'entries' in value);
  return kind === 'object' ? mayHideState(value) : tag === 'HTMLCanvasElement';
}
