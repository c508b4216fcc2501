import { hostContent } from './host-content.ts';
import { bytesOf, isList, isObject, type Keyed, kindOf, markupOf, orElse, tagOf } from './kind.ts';
import { hasTraps } from './proxy.ts';

const MAX_PREVIEW = 200;
const MAX_ARGUMENTS = 120;
const MIN_ARGUMENT = 12;
const MAX_DEPTH = 3;

export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  // Never end on half of a surrogate pair.
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Describes any value briefly. It never throws, runs no getter, and reads only as much as it shows. */
export function preview(value: unknown, limit = MAX_PREVIEW, skipProxies = false): string {
  return shorten(describe(value, limit, [], skipProxies), limit);
}

/** An argument list as it would be typed. Each argument gets a share of the room, so that a long one hides no other. */
export function previewArguments(
  list: unknown[],
  limit = MAX_ARGUMENTS,
  instead?: (index: number) => string | undefined,
  skipProxies = false,
): string {
  const room = Math.max(MIN_ARGUMENT, Math.floor(limit / list.length) - 1);
  const shown = list.slice(0, limit).map((item, i) => instead?.(i) ?? preview(item, room, skipProxies));
  return `(${shorten(shown.join(', '), limit + 2)})`;
}

function describe(value: unknown, room: number, parents: object[], skipProxies: boolean): string {
  return orElse(() => {
    if (typeof value === 'string') return JSON.stringify(value.slice(0, Math.max(room, 0)));
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `[function ${value.name || 'anonymous'}]`;
    if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
    if (skipProxies && hasTraps(value)) return '[Proxy]';
    if (parents.includes(value)) return '[circular]';
    return parents.length < MAX_DEPTH ? describeObject(value, room, [...parents, value], skipProxies) : '…';
  }, '[unreadable]');
}

function describeObject(value: Keyed, room: number, parents: object[], skipProxies: boolean): string {
  const inner = (item: unknown): string => describe(item, room, parents, skipProxies);
  const property = (key: string | number): string => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    return descriptor?.get ? '[getter]' : inner(descriptor?.value);
  };
  const list = <T>(items: Iterable<T>, show: (item: T) => string): string => {
    let text = '';
    for (const item of items) {
      if (text.length > room) break;
      text += (text && ', ') + show(item);
    }
    return text;
  };
  const tag = tagOf(value);
  if (isList(value)) {
    const label = tag === 'Array' && value.length <= 10 ? '' : `${tag}(${value.length}) `;
    return `${label}[${list(Array.prototype.keys.call(value), property)}]`;
  }
  if (tag === 'Error') return `${value.name}: ${value.message}`;
  switch (kindOf(value)) {
    case 'bytes':
      return `${tag}(${value.byteLength}) [${list(bytesOf(value), String)}]`;
    case 'map':
      return `Map(${value.size}) {${list(value as unknown as Map<unknown, unknown>, (pair) => pair.map(inner).join(' => '))}}`;
    case 'set':
      return `Set(${value.size}) {${list(value as unknown as Set<unknown>, inner)}}`;
    case 'date':
      return Date.prototype.toJSON.call(value) ?? 'Invalid Date';
    case 'regexp':
      return String(value);
    case 'node':
      return markupOf(value).slice(0, room + 1);
    default: {
      const content = hostContent(value);
      if (content !== undefined)
        return `${tag} ${describe(content, room, parents.slice(0, -1), skipProxies)}`;
      const name = tag === 'Object' ? (Object.getPrototypeOf(value)?.constructor?.name ?? tag) : tag;
      const body = list(Object.keys(value), (key) => `${key}: ${property(key)}`);
      return `${name === 'Object' ? '' : `${name} `}{${body}}`;
    }
  }
}
