// A compact snapshot of the objects in a huge argument, which takes less memory than they do. They can be checked and
// restored from it, but not copied.
import { type Contents, objectsIn } from '../values/contents.ts';
import { isObject, itemAt, type Keyed, orElse } from '../values/kind.ts';
import { hasAccessor, hasChanged, type ObjectState, stateOf } from './object-state.ts';

/** As many values as can be read and checked a few times within a second. */
const MAX_SLOTS = 8_000_000;
/** An object that is no small record or short array is kept in full, which costs about this many slots. */
const SLOTS_PER_STATE = 60;
const MAX_FLAT_SIZE = 64;
/** Short pages, because one long array would double in size as it grew. */
const PAGE_SLOTS = 8_192;
const SHAPES_KEPT = 8;

export class BulkSnapshot {
  /** Unset if there was too much to read. */
  complete = true;
  /** Flat runs of: an object, the state of the first object that had its shape, and its values. */
  private readonly pages: unknown[][] = [[]];
  private readonly inFull: ObjectState[] = [];
  private readonly shapes: ObjectState[] = [];
  private slots = 0;

  /** Reads all that the `containers` reach, other than what is `keptElsewhere`. */
  constructor(containers: Contents[], keptElsewhere: Set<object>) {
    const seen = new Set(keptElsewhere);
    const pending: object[] = [];
    for (const container of containers) {
      for (const root of objectsIn(container)) {
        for (let source: object | undefined = root; source && this.complete; source = pending.pop()) {
          const waiting = pending.length;
          const isFlat = seen.has(source) || orElse(() => this.keep(source as Keyed, pending), true);
          // A set of all records would take more memory than they do, so leaf records are left out. They can't be part
          // of a cycle.
          if (!isFlat || (source !== root && pending.length > waiting)) seen.add(source);
          this.complete = this.slots < MAX_SLOTS;
        }
      }
    }
  }

  /** The earlier states of the objects that have changed. */
  changes(): ObjectState[] {
    const suspects = [...this.inFull];
    for (const page of this.pages) {
      for (let at = 0; at < page.length; at += 2 + (page[at + 1] as ObjectState).size) {
        const source = page[at] as Keyed;
        const shape = page[at + 1] as ObjectState;
        const start = at + 2;
        if (looksUnchanged(source, shape, page, start)) continue;
        const items = page.slice(start, start + shape.items.length);
        const properties = shape.properties.map(([key, flags], i) => [
          key,
          { ...flags, value: page[start + i] },
        ]);
        suspects.push({ ...shape, source, items, properties } as ObjectState);
      }
    }
    return suspects.filter((state) => hasChanged(state));
  }

  /** Adds the objects that it holds to `pending`. Returns whether it could be kept flat. */
  private keep(source: Keyed, pending: object[]): boolean {
    for (const shape of this.shapes) {
      const values = valuesLike(shape, source);
      if (values) return this.keepFlat(source, shape, values, pending);
    }
    const state = stateOf(source);
    const { kind, size, items, properties } = state;
    const isPlain = kind === 'object' ? !hasAccessor(state) : kind === 'array' && properties.length === 0;
    if (isPlain && size <= MAX_FLAT_SIZE) {
      if (this.shapes.unshift(state) > SHAPES_KEPT) this.shapes.pop();
      return this.keepFlat(source, state, [...items, ...properties.map(([, { value }]) => value)], pending);
    }
    this.slots += SLOTS_PER_STATE + (kind === 'bytes' ? 0 : items.length) + properties.length;
    this.inFull.push(state);
    if (kind !== 'opaque') for (const child of objectsIn(state)) pending.push(child);
    return false;
  }

  private keepFlat(source: object, shape: ObjectState, values: unknown[], pending: object[]): true {
    if ((this.pages.at(-1) as unknown[]).length > PAGE_SLOTS)
      this.pages.push((this.pages.pop() as unknown[]).slice(), []);
    this.pages.at(-1)?.push(source, shape, ...values);
    this.slots += 2 + values.length;
    for (const value of values) if (isObject(value)) pending.push(value);
    return true;
  }
}

/** The values of an object that has the same keys and attributes as `shape`. It is far quicker than `stateOf`. */
function valuesLike(shape: ObjectState, source: Keyed): unknown[] | undefined {
  const { kind, size, prototype, extensible, properties } = shape;
  if (Object.getPrototypeOf(source) !== prototype || Object.isExtensible(source) !== extensible)
    return undefined;
  const keys = Reflect.ownKeys(source);
  if (kind === 'array')
    return source.length === size && keys.length === size + 1
      ? Array.prototype.slice.call(source)
      : undefined;
  if (keys.length !== size) return undefined;
  const values: unknown[] = [];
  for (const [key, { writable, enumerable }] of properties) {
    const property = keys[values.length] === key && Object.getOwnPropertyDescriptor(source, key);
    if (!property || property.writable !== writable || property.enumerable !== enumerable) return undefined;
    values.push(property.value);
  }
  return values;
}

/** A quick check, which allocates nothing. It may take an unusual object for a changed one. */
function looksUnchanged(source: Keyed, shape: ObjectState, page: unknown[], start: number): boolean {
  const { kind, size, properties } = shape;
  let count = 0;
  try {
    if (kind === 'array') {
      while (count < size && Object.is(itemAt(source as never, count), page[start + count])) count++;
      if (source.length !== size) return false;
    } else
      for (const key in source)
        if (key !== properties[count]?.[0] || !Object.is(source[key], page[start + count++])) return false;
    return count === size && Object.isExtensible(source) === shape.extensible;
  } catch {
    // A Proxy may have been revoked.
    return false;
  }
}
