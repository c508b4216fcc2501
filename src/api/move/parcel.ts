// Values and the code that they reach, as plain data that can be posted to a worker.
import type { ElementKind } from '../../common/copies/storage.ts';

/** A primitive as it is, or the index of an entry in brackets. */
export type Packed = string | number | bigint | boolean | null | undefined | [index: number];

/** How to start making an object, a function or a symbol. */
export type Origin =
  | { kind: 'object'; isHashTable?: boolean }
  | { kind: 'array' | 'set' | 'map'; items: Packed[] }
  | { kind: 'numbers'; numbers: Float64Array; elementKind: ElementKind }
  | { kind: 'built-in'; path: string[] }
  /** Calls a built-in constructor, as for an `Intl.Collator`. */
  | { kind: 'constructed'; path: string[]; args: unknown[] }
  /** What posting copies faithfully: bytes, dates and patterns. */
  | { kind: 'cloned'; value: object }
  | { kind: 'symbol'; description?: string }
  /** A method's code is an object that holds only that method. `uses` are the outside variables that it names. */
  | { kind: 'function'; code: number; isMethod: boolean; uses: string[] }
  | { kind: 'prototype'; ofClass: Packed };

export type ParcelEntry = Origin & {
  prototype?: Packed;
  /** Keys and values by turns. */
  fields?: Packed[];
  /** The attributes of the fields that an assignment would not make, by their place in `fields`. */
  attributes?: Record<number, PropertyDescriptor>;
  frozen?: boolean;
};

export interface Parcel {
  root: Packed;
  entries: ParcelEntry[];
  /** The text of each function. */
  codes: string[];
  /** The page's variables that the functions use, each after those that its value needs. */
  variables: [name: string, value: Packed][];
  /** Names that the code assigns to, and that the page lacked. A copy makes them globals, though a closure may own them. */
  undeclared: string[];
  /** Whether the code reads a clock or random numbers, so that its results can't be repeated. */
  erratic: boolean;
  /** Whether the data holds strings. */
  hasText: boolean;
}

/** A worker's copy of the library has the demos already, so they travel by name as built-ins do. */
export const DEMOS_PATH = 'timer-js demos';
