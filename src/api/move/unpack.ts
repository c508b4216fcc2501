// Makes the value of a parcel again, stored as the engine stores the original. A posted copy would not be: its arrays
// are all of the most general kind, and its objects have lost their classes.
import { emptyRecord, layoutJson } from '../../common/copies/object-copy.ts';
import { emptyArray, emptyHashTable, pushAll } from '../../common/copies/storage.ts';
import type { Callable, Keyed } from '../../common/values/kind.ts';
import { demos } from '../demos/index.ts';
import { DEMOS_PATH, type Packed, type Parcel, type ParcelEntry } from './parcel.ts';

const builtInAt = ([root = '', ...keys]: string[]): Callable =>
  keys.reduce(
    (owner, key) => (owner as Keyed)[key],
    root === DEMOS_PATH ? demos : (globalThis as Keyed)[root],
  ) as Callable;

/** The engine keeps one copy of each property name, as it does of each literal, and compares those by address. */
function interned(text: string): string {
  const table: Keyed = Object.create(null);
  table[text] = true;
  return Object.keys(table)[0] as string;
}

function fillArray(array: unknown[], items: unknown[]): void {
  const hasHoles = items.filter(() => true).length < items.length;
  if (hasHoles) Object.assign(array, { length: items.length }, items);
  else pushAll(array, items);
}

/** What the engine knows of the original, and nothing shows. A trial tries both ways. */
export interface Manner {
  /** Each string is like a literal, and not like one that code has built. */
  interning?: boolean;
  /** The engine may not take the variables for constants, as it does not those that were declared in the console. */
  mutable?: boolean;
}

/** It uses the parcel up. */
export function unpack(
  { root, entries, codes, variables }: Parcel,
  { interning, mutable }: Manner = {},
): unknown {
  const made = new Map<ParcelEntry, unknown>();
  let makers: Callable[] = [];
  const read = (packed: Packed): unknown => {
    if (!Array.isArray(packed)) return interning && typeof packed === 'string' ? interned(packed) : packed;
    const entry = entries[packed[0]] as ParcelEntry;
    if (!made.has(entry)) made.set(entry, start(entry));
    return made.get(entry);
  };
  const start = (entry: ParcelEntry): unknown => {
    switch (entry.kind) {
      case 'built-in':
        return builtInAt(entry.path);
      case 'constructed':
        return Reflect.construct(builtInAt(entry.path), entry.args);
      case 'cloned':
        return entry.value;
      case 'symbol':
        return Symbol(entry.description);
      case 'prototype':
        return (read(entry.ofClass) as Callable).prototype;
      case 'function': {
        const value = makers[entry.code]?.() as Keyed;
        return entry.isMethod ? value[Reflect.ownKeys(value)[0] as string] : value;
      }
      case 'object': {
        const prototype = read(entry.prototype) as object | null;
        if (entry.isHashTable) return emptyHashTable({ prototype });
        const { fields = [] } = entry;
        const properties = fields.flatMap((key, at): [PropertyKey, PropertyDescriptor][] =>
          at % 2 ? [] : [[read(key) as PropertyKey, { value: fields[at + 1] }]],
        );
        const json = layoutJson({ prototype, properties });
        return json ? JSON.parse(json) : emptyRecord({ prototype, properties });
      }
      case 'numbers':
        return pushAll(emptyArray(entry.elementKind), entry.numbers);
      case 'array':
        return emptyArray('[0]');
      default:
        return entry.kind === 'set' ? new Set() : new Map();
    }
  };
  const finish = (entry: ParcelEntry, target: object): void => {
    const { fields = [], attributes } = entry;
    const items = 'items' in entry ? entry.items.map(read) : [];
    if (entry.kind === 'array') fillArray(target as unknown[], items);
    if (target instanceof Set) for (const item of items) target.add(item);
    if (target instanceof Map)
      for (let at = 0; at < items.length; at += 2) target.set(items[at], items[at + 1]);
    if (entry.prototype !== undefined && entry.kind !== 'object')
      Object.setPrototypeOf(target, read(entry.prototype) as object | null);
    for (let at = 0; at < fields.length; at += 2) {
      const flags = attributes?.[at] ?? { writable: true, enumerable: true, configurable: true };
      Object.defineProperty(target, read(fields[at]) as PropertyKey, {
        ...flags,
        value: read(fields[at + 1]),
      });
    }
    if (entry.frozen) Object.freeze(target);
  };
  // An instance needs its class, and so the variables of that class.
  const entryOf = (packed: Packed): ParcelEntry | undefined =>
    Array.isArray(packed) ? entries[packed[0]] : undefined;
  const isInstance = (packed: Packed): number =>
    Number(entryOf(entryOf(packed)?.prototype)?.kind === 'prototype');
  const ordered = [...variables].sort(([, a], [, b]) => isInstance(a) - isInstance(b));
  // One scope holds the variables and the text of every function. It reaches us through `arguments`, which no name hides.
  const program = [
    `arguments[0]([${codes.map((code) => `() => (${code}\n)`)}]);`,
    ...ordered.map(([name], i) => `let ${name} = ${mutable ? `0; ${name} = ` : ''}arguments[1](${i});`),
  ];
  new Function(program.join('\n'))(
    (all: Callable[]) => {
      makers = all;
    },
    (i: number) => read(ordered[i]?.[1]),
  );
  const value = read(root);
  // The loop also goes through what it adds.
  for (const [entry, target] of made) finish(entry, target as object);
  // They would make each garbage collection slower.
  entries.length = 0;
  made.clear();
  return value;
}
