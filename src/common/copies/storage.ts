// How V8 stores a value, which its contents don't tell. `[...Array(9).keys()]` holds general values, and a search in it
// takes 20 times as long as in the small integers of `[0, 1, 2]`. A record that got its keys one by one is a hash table.
import { isFarQuicker } from '../host/lead.ts';
import { sliceOf } from '../values/kind.ts';

/** Each is the JSON of an array that is stored so. */
export type ElementKind = '[0]' | '[0.5]' | '[null]';

const PROBE_LENGTH = 40_000;
const LISTINGS = 20;
/** As many arguments as are safe in one call. */
const CHUNK = 10_000;

/** A loop of `push` would be compiled for the most general array that it had seen, and make each later one so. */
export function pushAll(array: unknown[], items: unknown[] | Float64Array): unknown[] {
  for (let at = 0; at < items.length; at += CHUNK)
    Reflect.apply(Array.prototype.push, array, items.slice(at, at + CHUNK));
  return array;
}

/** It takes some ms. A slice is stored as its source is, so one is filled with zeros and timed. */
export function elementKindOf(numbers: unknown[]): ElementKind {
  const zeros = new Array(PROBE_LENGTH).fill(0);
  const probe = sliceOf(numbers, 1);
  probe.pop();
  pushAll(probe, zeros);
  // An array of doubles is not searched for an object at all, and only a general one is copied item by item.
  const search = (list: unknown[]) => (): unknown => list.indexOf(zeros);
  if (isFarQuicker(search(probe), search(zeros))) return '[0.5]';
  const target = new Float64Array(PROBE_LENGTH);
  const copy = (list: unknown[]) => (): unknown => target.set(list as number[]);
  return isFarQuicker(copy(zeros), copy(probe)) ? '[null]' : '[0]';
}

export function emptyArray(kind: ElementKind): unknown[] {
  // An array literal would remember the kind of the last array that it made.
  const array: unknown[] = JSON.parse(kind);
  array.pop();
  return array;
}

/** It takes some ms. V8 keeps a list of the keys of any other record, and must sort those of a hash table anew. */
export function isHashTable(record: object): boolean {
  const listing = (object: object) => (): unknown => new Array(LISTINGS).fill(object).map(Object.keys);
  return isFarQuicker(
    listing(Object.fromEntries(Object.keys(record).map((key) => [key, 0]))),
    listing(record),
  );
}

export function emptyHashTable(prototype: object | null): object {
  // An object with no prototype starts as one, and stays so when it is given one.
  return Object.setPrototypeOf(Object.create(null), prototype);
}
