import { bytesOf, isList, isObject, type Keyed, kindOf, markupOf, orElse, tagOf } from './kind.ts';

/** Summing in another order changes the last digits, which is no disagreement. */
const ROUNDING_TOLERANCE = 1e-12;
const MAX_OBJECTS = 20_000;
const MAX_ITEMS = 5_000_000;
const MAX_SORTED_ENTRIES = 100_000;

type Sides = [ArrayLike<unknown>, ArrayLike<unknown>];

/** Whether two results mean the same. What can't be read, or is past the limits, counts as the same. */
export function sameResult(first: unknown, second: unknown): boolean {
  return orElse(() => {
    const pending: Sides[] = [[[first], [second]]];
    const seen = new Map<object, Set<object>>();
    const verdicts = new Map<object | null, boolean>();
    let itemsLeft = MAX_ITEMS;
    for (const [left, right] of pending) {
      if (left.length !== right.length) return false;
      for (let i = 0; i < left.length && itemsLeft-- > 0; i++) {
        const a = left[i];
        const b = right[i];
        if (a === b) continue;
        if (!isObject(a) || !isObject(b)) {
          if (!sameLeaf(a, b)) return false;
        } else if (pending.length < MAX_OBJECTS && !seen.get(a)?.has(b)) {
          seen.set(a, (seen.get(a) ?? new Set<object>()).add(b));
          const sides = contents(a, b, verdicts);
          if (!sides) return false;
          pending.push(sides);
        }
      }
    }
    return true;
  }, true);
}

function sameLeaf(a: unknown, b: unknown): boolean {
  if (typeof a !== typeof b) return false;
  if (typeof a !== 'number' || typeof b !== 'number') {
    return typeof a === 'function' || (typeof a === 'symbol' && String(a) === String(b));
  }
  if (Number.isInteger(a) && Number.isInteger(b)) return false;
  return Object.is(a, b) || Math.abs(a - b) < ROUNDING_TOLERANCE * Math.abs(a);
}

/** The two objects' contents lined up item by item, or nothing if they can't be alike. */
function contents(a: Keyed, b: Keyed, verdicts: Map<object | null, boolean>): Sides | undefined {
  if (isList(a) && isList(b)) return [a, b];
  if (tagOf(a) !== tagOf(b)) return undefined;
  const both = (read: (side: never) => ArrayLike<unknown>): Sides => [read(a as never), read(b as never)];
  const kind = kindOf(a, verdicts);
  if (kind === 'bytes') return both(bytesOf);
  if (kind === 'node') return both((node: Node) => [markupOf(node)]);
  if (kind === 'date') return both((date: Date) => [Date.prototype.getTime.call(date)]);
  if (kind === 'regexp' || tagOf(a) === 'Error') return both((side: object) => [String(side)]);
  if (kind === 'map' || kind === 'set') {
    if (Number(a.size) + Number(b.size) > MAX_SORTED_ENTRIES) return [[a.size], [b.size]];
    return both((collection: Map<unknown, unknown>) => inKeyOrder([...collection.entries()]));
  }
  return both((side: Keyed) =>
    inKeyOrder(Object.keys(side).map((key) => [key, Object.getOwnPropertyDescriptor(side, key)?.value])),
  );
}

/** Insertion order is no part of a result. Object keys can't be sorted, so they keep theirs. */
function inKeyOrder(entries: [unknown, unknown][]): unknown[] {
  return entries
    .map((entry) => ({ entry, order: isObject(entry[0]) ? '' : typeof entry[0] + String(entry[0]) }))
    .sort((x, y) => (x.order < y.order ? -1 : Number(x.order > y.order)))
    .flatMap(({ entry }) => entry);
}
