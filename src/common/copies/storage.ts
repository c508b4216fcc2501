// How V8 stores a value, which its contents don't tell. `[...Array(9).keys()]` holds general values, and a search in it
// takes 20 times as long as in the small integers of `[0, 1, 2]`. A record that got its keys one by one is a hash table.
import { isFarQuicker } from '../host/fast-path.ts';
import { sliceOf } from '../values/kind.ts';

/** V8's kinds of array: small integers, doubles, or any values. Each is written as JSON that parses to such an array. */
export type ElementKind = '[0]' | '[0.5]' | '[null]';

const PROBE_LENGTH = 40_000;
const MAX_PROBED = 8;
const MIN_PROBED_KEYS = 13;
/** The keys of a record are listed about this many at a time. */
const LISTED_KEYS = 1_000;
/** As many arguments as are safe in one call. */
const CHUNK = 10_000;

/**
 * Appends through the built-in. A loop of `push` would be compiled for the most general kind of array that it had seen,
 * and convert later arrays to that kind.
 */
export function pushAll(array: unknown[], items: unknown[] | Float64Array): unknown[] {
  for (let at = 0; at < items.length; at += CHUNK)
    Reflect.apply(Array.prototype.push, array, items.slice(at, at + CHUNK));
  return array;
}

/** Finds an array's kind by timing operations on a slice of it, which has the same kind. That takes some ms. */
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

/** Probes only the first few values, as that is slow. The rest are taken to be like the last, as a table's rows are. */
export function probingFirst<Value, Storage>(probe: (value: Value) => Storage): (value: Value) => Storage {
  const found: Storage[] = [];
  return (value) => {
    if (found.length < MAX_PROBED) found.push(probe(value));
    return found.at(-1) as Storage;
  };
}

/** Returns a test of whether a record is stored as a hash table. Records with few keys are assumed not to be. */
export function hashTableTest(): (record: object, keyCount: number) => boolean {
  const probe = probingFirst(isHashTable);
  return (record, keyCount) => keyCount >= MIN_PROBED_KEYS && probe(record);
}

/**
 * Finds out by timing `Object.keys`, which takes some ms. V8 caches the keys of an ordinary record, and must sort a
 * hash table's each time.
 */
function isHashTable(record: object): boolean {
  const { length } = Object.keys(record);
  // V8 stores any record with more keys as a hash table.
  if (length > LISTED_KEYS) return true;
  // A reference with the record's own keys would teach V8 their layout, and so change how the app's next records are stored.
  const reference = Object.fromEntries(Array.from({ length }, (_, i) => [`timer-js ${i}`, 0]));
  const listing = (object: object) => (): unknown =>
    new Array(Math.ceil(LISTED_KEYS / (length || 1))).fill(object).map(Object.keys);
  return isFarQuicker(listing(reference), listing(record));
}

export function emptyHashTable({ prototype }: { prototype: object | null }): object {
  // Deleting any key but the last turns an object into a hash table.
  const table = Object.assign(Object.create(prototype), { first: 0, last: 0 });
  delete table.first;
  delete table.last;
  return table;
}
