// Keeps arguments related when they are varied. In `find(list, item)`, the new item is taken from the new list.
// Otherwise a search that hits would turn into one that misses.
import type { Random } from '../../../common/random.ts';
import {
  isList,
  isObject,
  isRecord,
  itemAt,
  type Keyed,
  kindOf,
  orElse,
  sliceOf,
} from '../../../common/values/kind.ts';
import { firstAtLeast } from './numbers.ts';
import { madeAnew } from './strings.ts';

/** A record with at least this many keys is taken for a lookup table. */
const MIN_TABLE_KEYS = 16;

export interface Relation {
  /** The index of the argument that contains the value. */
  holder: number;
  /** Set if the holder is a lookup table, which is then passed unchanged. */
  isTable?: boolean;
  /** Picks the new value from the varied holder. `own` is the value that it would have got without the relation. */
  pick(holder: unknown, own: unknown, random: Random): unknown;
}

const isTable = (value: unknown): value is Set<unknown> =>
  isObject(value) && /^(map|set)$/.test(kindOf(value));
const anew = (value: unknown): unknown => (typeof value === 'string' ? madeAnew(value) : value);

/** A number stays near its own range, as it may be a size that only happens to be among the items. */
function nearest(list: unknown[], field: string | undefined, own: number): number {
  const closer = (best: number, item: unknown): number => {
    const value = field ? (item as Keyed | undefined)?.[field] : item;
    const fits = typeof value === 'number' && Math.sign(value) === Math.sign(own);
    return fits && Math.abs(value - own) < Math.abs(best - own) ? value : best;
  };
  const best = (Array.prototype as unknown[]).reduce.call(
    list,
    closer as never,
    Number.POSITIVE_INFINITY,
  ) as number;
  return Number.isFinite(best) ? best : own;
}

function inTable(value: unknown, keys: unknown[]): Omit<Relation, 'holder'> {
  const inRange = (key: unknown): boolean =>
    typeof value !== 'number' || Math.abs(Number(key) / value - 0.75) <= 0.25;
  const alike = [
    value,
    ...keys.filter((key) => typeof key === typeof value && key !== value && inRange(key)),
  ];
  return { isTable: true, pick: (_holder, _own, random) => anew(alike[random.below(alike.length)]) };
}

function inList(value: unknown, list: ArrayLike<unknown>): Omit<Relation, 'holder'> | undefined {
  const first = itemAt(list, 0);
  const fields = isObject(first) && !isObject(value) && isRecord(first) ? Object.keys(first) : [];
  for (const field of [undefined, ...fields]) {
    const read = (items: unknown, index: number): unknown => {
      const item = itemAt(items as unknown[], index);
      return field ? Object.getOwnPropertyDescriptor(item ?? {}, field)?.value : item;
    };
    const places = sliceOf(list as unknown[]).flatMap((_, i) =>
      typeof read(list, i) === typeof value ? i : [],
    );
    if (!places.some((place) => read(list, place) === value)) continue;
    const rises = (place: number, i: number): boolean =>
      place === i && (!i || (read(list, i - 1) as number) <= (read(list, i) as number));
    // Use a binary search on a sorted list. A linear one would take far longer than the function that is being timed.
    if (!field && typeof value === 'number' && places.every(rises) && places.length === list.length)
      return {
        pick(holder, own) {
          const at = firstAtLeast(holder as number[], own as number);
          return nearest(
            [at, Math.max(0, at - 1)].map((index) => read(holder, index)),
            undefined,
            own as number,
          );
        },
      };
    return {
      pick: (holder, own, random) =>
        typeof own === 'number'
          ? nearest(holder as unknown[], field, own)
          : anew(read(holder, places[random.below(places.length)] as number)),
    };
  }
  return undefined;
}

function relationTo(value: unknown, holder: unknown): Omit<Relation, 'holder'> | undefined {
  if (typeof holder === 'string') {
    const at = typeof value === 'string' && value.length < holder.length ? holder.indexOf(value) : -1;
    const end = at + String(value).length;
    return at < 0 ? undefined : { pick: (text) => madeAnew((text as string).slice(at, end)) };
  }
  if (!isObject(holder)) return undefined;
  if (isList(holder)) return inList(value, holder);
  if (isTable(holder)) return holder.has(value) ? inTable(value, [...holder.keys()]) : undefined;
  const keys =
    !isObject(value) && isRecord(holder) && Object.hasOwn(holder, value as string) ? Object.keys(holder) : [];
  if (keys.length < MIN_TABLE_KEYS) return undefined;
  return inTable(value, typeof value === 'number' ? keys.map(Number) : keys);
}

/** Whether a list or record seems to hold what a Map or Set among the arguments does, which can't be varied with it. */
export function mirrorsTable(value: unknown, args: unknown[]): boolean {
  const mirrors = (table: Set<unknown>): boolean =>
    isList(value)
      ? table.size === value.length || table.has(itemAt(value, 0))
      : table.size === Object.keys(value as object).length && table.has(Object.keys(value as object)[0]);
  return isObject(value) && args.some((other) => isTable(other) && orElse(() => mirrors(other), false));
}

export function relationsOf(value: unknown, args: unknown[]): Relation[] {
  if (!(typeof value === 'string' || typeof value === 'number' || isObject(value))) return [];
  return args.flatMap((holder, place) => {
    const relation = holder !== value && orElse(() => relationTo(value, holder), undefined);
    return relation ? { ...relation, holder: place } : [];
  });
}
