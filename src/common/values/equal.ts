import { isIdentifier } from '../text/wording.ts';
import { type Comparable, comparableOf, MAX_ENTRIES } from './comparable.ts';
import { isObject, orElse } from './kind.ts';
import { preview } from './preview.ts';

/** Summing in another order changes the last digits, which is no disagreement. */
const ROUNDING_TOLERANCE = 1e-12;
const MAX_OBJECTS = 20_000;
const MAX_ITEMS = 5_000_000;

/** Stands for a property that only the other side has. */
export const ABSENT: symbol = Symbol('absent');

export interface Difference {
  /** As it would be typed after the result, such as `.rows[2].when`. */
  path: string;
  values: [unknown, unknown];
}

/** Two objects' contents, lined up item by item. */
interface LinedUp {
  sides: ArrayLike<unknown>[];
  pathTo: (index: number) => string;
}

export function sameResult(first: unknown, second: unknown): boolean {
  return !firstDifference(first, second);
}

/**
 * The first place where two results differ. Parts that can't be read, that are past the limits, or that `skips` accepts
 * count as equal.
 */
export function firstDifference(
  first: unknown,
  second: unknown,
  skips?: (objects: Difference) => boolean,
): Difference | undefined {
  return orElse(() => {
    const pending: LinedUp[] = [{ sides: [[first], [second]], pathTo: () => '' }];
    const seen = new Map<object, Set<object>>();
    let itemsLeft = MAX_ITEMS;
    for (const { sides, pathTo } of pending) {
      const [left = [], right = []] = sides;
      for (let i = 0; i < left.length && itemsLeft-- > 0; i++) {
        const a = left[i];
        const b = right[i];
        if (a === b) continue;
        if (isObject(a) && isObject(b)) {
          if (seen.size >= MAX_OBJECTS || seen.get(a)?.has(b)) continue;
          seen.set(a, (seen.get(a) ?? new Set<object>()).add(b));
          if (skips?.({ path: pathTo(i), values: [a, b] })) continue;
          const contents = lineUp(comparableOf(a, MAX_ITEMS), comparableOf(b, MAX_ITEMS), pathTo(i));
          pending.push(...contents);
          if (contents.length > 0) continue;
        } else if (sameLeaf(a, b)) continue;
        return { path: pathTo(i), values: [a, b] };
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

/** Pairs up the contents of two objects. Returns an empty list if they can't be paired, as when their types differ. */
function lineUp(a: Comparable, b: Comparable, path: string): LinedUp[] {
  const { type, keys } = a;
  const both = (read: (side: Comparable) => ArrayLike<unknown>, step: LinedUp['pathTo']): LinedUp => ({
    sides: [a, b].map(read),
    pathTo: (i) => path + step(i),
  });
  const sizes = (step: string): LinedUp[] => [
    both(
      ({ size }) => [size],
      () => step,
    ),
  ];
  const values = (step: LinedUp['pathTo']): LinedUp => both((side) => side.values, step);
  if (type !== b.type || (type === 'Date' && !Object.is(a.values[0], b.values[0]))) return [];
  if (type === 'Map' || type === 'Set') {
    const ofKeys = both(
      (side) => side.keys,
      () => (type === 'Map' ? '.keys()' : '.values()'),
    );
    return a.size === b.size ? [ofKeys, values((i) => `.get(${preview(keys[i], 30)})`)] : sizes('.size');
  }
  if (Math.max(a.size, b.size) > MAX_ENTRIES && a.values.length * b.values.length === 0 && type !== 'list')
    return sizes(' (the count of keys)');
  if (keys.length + b.keys.length === 0) {
    if (a.size !== b.size) return type === 'list' ? sizes('.length') : [];
    return [values((i) => (type === 'list' || a.size > 1 ? `[${i}]` : ''))];
  }
  const names = [...new Set([...keys, ...b.keys])] as string[];
  const byName = (side: Comparable): unknown[] => {
    const own = new Map(side.keys.map((key, i) => [key, side.values[i]]));
    return names.map((name) => (own.has(name) ? own.get(name) : ABSENT));
  };
  return [both(byName, (i) => propertyText(names[i] as string))];
}

const propertyText = (key: string): string => (isIdentifier(key) ? `.${key}` : `[${preview(key, 30)}]`);
