// The bulk of a huge argument, in less memory than the argument takes. It can be checked and undone, not copied.

import {
  eachValue,
  hasChanged,
  type Part,
  readPart,
  restoreElements,
  restorePart,
  restoreProperties,
} from '../values/contents.ts';
import { isObject, itemAt, type Keyed, kindOf, orElse } from '../values/kind.ts';

/** As much as can be read and checked a few times within a second. */
const MAX_SLOTS = 8_000_000;
/** An object that is no small record or short array is read in full, which costs about this many slots. */
const SLOTS_PER_PART = 60;
const MAX_FLAT_SIZE = 64;
/** Short pages, because one long array would double in size as it grew. */
const PAGE_SLOTS = 8_192;
const SHAPES_KEPT = 32;

/** An object's keys, or an array's length. A page holds an object, its shape and then its values. */
type Shape = string[] | number;

export class BulkSnapshot {
  /** Unset if there was too much to read. */
  complete = true;
  /** Whether something here points to an object that is kept elsewhere. */
  linksBack = false;
  private readonly pages: unknown[][] = [[]];
  private readonly parts: Part[] = [];
  private readonly shapes: string[][] = [];
  private readonly seen = new Set<object>();
  private readonly verdicts = new Map<object | null, boolean>();
  private slots = 0;
  /** How many of the flat objects take no new properties. More of them later means that some were frozen. */
  private locked = 0;

  constructor(private readonly keptElsewhere: (value: object) => boolean) {}

  /** Adds `root` and all that it reaches. */
  add(root: object): void {
    const pending = [root];
    for (let source = pending.pop(); source && this.complete; source = pending.pop()) {
      const waiting = pending.length;
      if (this.seen.has(source)) continue;
      const flat = orElse(() => this.read(source as object, pending), true);
      // Remembering every record would take more memory than the records do. Cycles still end.
      if (!flat || (source !== root && pending.length > waiting)) this.seen.add(source);
      this.complete = this.slots < MAX_SLOTS;
    }
  }

  changed(): boolean {
    return !this.undoings().next().done;
  }

  /** Returns whether an object's layout was lost. */
  restore(): boolean {
    let reshaped = false;
    for (const undo of this.undoings()) reshaped = orElse(undo, false) || reshaped;
    return reshaped;
  }

  private read(source: object, pending: object[]): boolean {
    const kind =
      Object.getPrototypeOf(source) === Object.prototype ? 'object' : kindOf(source, this.verdicts);
    const flat = kind === 'object' || kind === 'array' ? flatten(source) : undefined;
    const follow = (value: unknown): void => {
      if (!isObject(value)) return;
      if (this.keptElsewhere(value)) this.linksBack = true;
      else pending.push(value);
    };
    if (!flat) {
      const part = readPart(source, kind);
      this.parts.push(part);
      this.slots += SLOTS_PER_PART + part.properties.length + (kind === 'bytes' ? 0 : part.items.length);
      if (kind !== 'opaque') eachValue(part, follow);
      return false;
    }
    const [shape, values] = flat;
    if ((this.pages.at(-1) as unknown[]).length > PAGE_SLOTS)
      this.pages.push((this.pages.pop() as unknown[]).slice(), []);
    this.pages.at(-1)?.push(source, typeof shape === 'number' ? shape : this.intern(shape), ...values);
    this.slots += values.length + 2;
    this.locked += Number(!Object.isExtensible(source));
    values.forEach(follow);
    return true;
  }

  private intern(keys: string[]): string[] {
    const known = this.shapes.find((shape) => sameKeys(shape, keys));
    if (!known && this.shapes.unshift(keys) > SHAPES_KEPT) this.shapes.pop();
    return known ?? keys;
  }

  /** Yields, for each changed object, the way to undo the change. */
  private *undoings(): Generator<() => boolean> {
    for (const part of this.parts) if (hasChanged(part)) yield () => restorePart(part);
    let locked = 0;
    for (const page of this.pages) {
      for (let at = 0; at < page.length; ) {
        const source = page[at] as object;
        const shape = page[at + 1] as Shape;
        const start = at + 2;
        at = start + (typeof shape === 'number' ? shape : shape.length);
        try {
          locked += Number(!Object.isExtensible(source));
          if (matches(source, shape, page, start)) continue;
        } catch {
          // What can no longer be read has changed.
        }
        yield undoing(source, shape, page.slice(start, at));
      }
    }
    if (locked !== this.locked) yield () => false;
  }
}

function sameKeys(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((key, i) => key === b[i]);
}

function flatten(source: object): [Shape, unknown[]] | undefined {
  if (Array.isArray(source)) {
    const { length } = source;
    return length > MAX_FLAT_SIZE ? undefined : [length, Array.from({ length }, (_, i) => itemAt(source, i))];
  }
  const keys = Object.getOwnPropertyNames(source);
  const values: unknown[] = [];
  for (const key of keys) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
    if (keys.length > MAX_FLAT_SIZE || !('value' in descriptor)) return undefined;
    values.push(descriptor.value);
  }
  return [keys, values];
}

function matches(source: object, shape: Shape, page: unknown[], start: number): boolean {
  if (typeof shape === 'number') {
    for (let i = 0; i < shape; i++)
      if (!Object.is(itemAt(source as unknown[], i), page[start + i])) return false;
    return (source as unknown[]).length === shape;
  }
  // Much the quickest way, where it lists just the keys that were read.
  let count = 0;
  for (const key in source) {
    if (key !== shape[count] || !Object.is((source as Keyed)[key], page[start + count]))
      return matchesByName(source, shape, page, start);
    count++;
  }
  return count === shape.length || matchesByName(source, shape, page, start);
}

function matchesByName(source: object, shape: string[], page: unknown[], start: number): boolean {
  for (let i = 0; i < shape.length; i++)
    if (!Object.is((source as Keyed)[shape[i] as string], page[start + i])) return false;
  return Object.getOwnPropertyNames(source).length === shape.length;
}

function undoing(source: object, shape: Shape, values: unknown[]): () => boolean {
  if (typeof shape === 'number') {
    return () => {
      restoreElements(source as unknown[], values);
      return false;
    };
  }
  const ordinary = { writable: true, enumerable: true, configurable: true };
  const properties: Part['properties'] = shape.map((key, i) => [key, { ...ordinary, value: values[i] }]);
  return () => restoreProperties(source, Object.getOwnPropertyNames(source), properties);
}
