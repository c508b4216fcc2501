import { hostContent } from './host-content.ts';
import { bytesOf, isList, isObject, type Keyed, kindOf, nodeState, orElse, sliceOf, tagOf } from './kind.ts';
import { preview } from './preview.ts';

/** Summing in another order changes the last digits, which is no disagreement. */
const ROUNDING_TOLERANCE = 1e-12;
const MAX_OBJECTS = 20_000;
const MAX_ITEMS = 5_000_000;
/** Of a larger map, set or object, only the size is compared. */
export const MAX_ENTRIES = 50_000;

/** Stands for a property that only the other side has. */
export const ABSENT: symbol = Symbol('absent');

export interface Difference {
  /** As it would be typed after the result, such as `.rows[2].when`. */
  path: string;
  values: [unknown, unknown];
}

/** Two objects' contents, lined up item by item. */
interface LinedUp {
  sides: [ArrayLike<unknown>, ArrayLike<unknown>];
  /** The step from the object to an item. */
  step: (index: number) => string;
}

export function sameResult(first: unknown, second: unknown): boolean {
  return !firstDifference(first, second);
}

/** Where two results stop meaning the same. What can't be read, or is past the limits, counts as the same. */
export function firstDifference(first: unknown, second: unknown): Difference | undefined {
  type Entry = LinedUp & { parent?: Entry; place: number };
  const pathTo = (entry: Entry | undefined, place: number): string => {
    let path = '';
    for (let at = place, link = entry; link; at = link.place, link = link.parent) path = link.step(at) + path;
    return path;
  };
  return orElse(() => {
    const pending: Entry[] = [{ sides: [[first], [second]], step: () => '', place: 0 }];
    const seen = new Map<object, Set<object>>();
    const verdicts = new Map<object | null, boolean>();
    let itemsLeft = MAX_ITEMS;
    for (const entry of pending) {
      const [left, right] = entry.sides;
      for (let i = 0; i < left.length && itemsLeft-- > 0; i++) {
        const a = left[i];
        const b = right[i];
        if (a === b) continue;
        if (isObject(a) && isObject(b)) {
          if (pending.length >= MAX_OBJECTS || seen.get(a)?.has(b)) continue;
          seen.set(a, (seen.get(a) ?? new Set<object>()).add(b));
          const contents = lineUp(a, b, verdicts);
          if (contents) {
            pending.push({ ...contents, parent: entry, place: i });
            continue;
          }
        } else if (sameLeaf(a, b)) continue;
        return { path: pathTo(entry, i), values: [a, b] };
      }
    }
    return undefined;
  }, undefined);
}

function sameLeaf(a: unknown, b: unknown): boolean {
  if (typeof a !== typeof b) return false;
  if (typeof a !== 'number' || typeof b !== 'number') {
    return typeof a === 'function' || (typeof a === 'symbol' && String(a) === String(b));
  }
  if (Number.isInteger(a) && Number.isInteger(b)) return false;
  return Object.is(a, b) || Math.abs(a - b) < ROUNDING_TOLERANCE * Math.abs(a);
}

/** Returns nothing if the two can't be alike. */
function lineUp(a: Keyed, b: Keyed, verdicts: Map<object | null, boolean>): LinedUp | undefined {
  const both = (read: (side: never) => ArrayLike<unknown>, step: LinedUp['step']): LinedUp => ({
    sides: [read(a as never), read(b as never)],
    step,
  });
  const whole = (read: (side: never) => unknown, step = ''): LinedUp =>
    both(
      (side) => [read(side)],
      () => step,
    );
  const indexed = (i: number): string => `[${i}]`;
  if (isList(a) && isList(b)) {
    if (a.length !== b.length) return whole((list: unknown[]) => list.length, '.length');
    // Slices, because reading a user's array here could change how the engine stores it.
    return both((list: unknown[]) => (Array.isArray(list) ? sliceOf(list, MAX_ITEMS) : list), indexed);
  }
  if (tagOf(a) !== tagOf(b)) return undefined;
  const kind = kindOf(a, verdicts);
  if (kind === 'bytes') return a.byteLength === b.byteLength ? both(bytesOf, indexed) : undefined;
  if (kind === 'node') return whole(nodeState);
  if (kind === 'date') return Object.is(Number(a), Number(b)) ? whole(Number) : undefined;
  if (kind === 'regexp' || tagOf(a) === 'Error') return whole(String);
  if (kind === 'map' || kind === 'set') {
    if (a.size !== b.size || Number(a.size) > MAX_ENTRIES) return whole((set: Keyed) => set.size, '.size');
    const entries = both(
      (collection: Map<unknown, unknown>) => inKeyOrder([...collection.entries()]),
      (i) =>
        i % 2 ? `.get(${preview(entries.sides[0][i - 1], 30)})` : kind === 'map' ? '.keys()' : '.values()',
    );
    return entries;
  }
  if (kind === 'opaque' && hostContent(a) !== undefined) return whole(hostContent);
  const [ours, theirs] = [Object.keys(a), Object.keys(b)];
  if (Math.max(ours.length, theirs.length) > MAX_ENTRIES)
    return { sides: [[ours.length], [theirs.length]], step: () => ' (the count of keys)' };
  const keys = [...new Set([...ours, ...theirs])];
  return both(
    (side: Keyed) =>
      keys.map((key) => {
        const descriptor = Object.getOwnPropertyDescriptor(side, key);
        return descriptor?.enumerable ? descriptor.value : ABSENT;
      }),
    (i) => (/^[A-Za-z_$][\w$]*$/.test(keys[i] as string) ? `.${keys[i]}` : `[${preview(keys[i], 30)}]`),
  );
}

/** Insertion order is no part of a result. Object keys can't be sorted, so they keep theirs. */
export function inKeyOrder(entries: [unknown, unknown][]): unknown[] {
  return entries
    .map((entry) => ({ entry, order: isObject(entry[0]) ? '' : typeof entry[0] + String(entry[0]) }))
    .sort((x, y) => (x.order < y.order ? -1 : Number(x.order > y.order)))
    .flatMap(({ entry }) => entry);
}
