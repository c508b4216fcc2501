// The bulk of a huge argument, in less memory than the argument takes. It can be checked and undone, not copied.
import { objectsIn } from '../values/contents.ts';
import { itemAt, type Keyed, orElse } from '../values/kind.ts';
import { hasAccessor, hasChanged, type ObjectState, stateOf } from './object-state.ts';

/** As much as can be read and checked a few times within a second. */
const MAX_SLOTS = 8_000_000;
/** An object that is no small record or short array is kept in full, which costs about this many slots. */
const SLOTS_PER_STATE = 60;
const MAX_FLAT_SIZE = 64;
/** Short pages, because one long array would double in size as it grew. */
const PAGE_SLOTS = 8_192;
const SHAPES_KEPT = 32;

export class BulkSnapshot {
  /** Unset if there was too much to read. */
  complete = true;
  /** Whether something here points to an object that is kept elsewhere. */
  linksBack = false;
  /** Each holds an object, the state of the first one that had its shape, and then its values; and so on. */
  private readonly pages: unknown[][] = [[]];
  private readonly inFull: ObjectState[] = [];
  private readonly shapes: ObjectState[] = [];
  private readonly seen = new Set<object>();
  private slots = 0;

  constructor(private readonly keptElsewhere: Set<object>) {}

  /** Adds `root` and all that it reaches. */
  add(root: object): void {
    const pending = [root];
    for (let source = pending.pop(); source && this.complete; source = pending.pop()) {
      const state = !this.seen.has(source) && orElse(() => stateOf(source as object), undefined);
      if (!state) continue;
      const waiting = pending.length;
      for (const child of state.kind === 'opaque' ? [] : objectsIn(state)) {
        if (this.keptElsewhere.has(child)) this.linksBack = true;
        else pending.push(child);
      }
      // Remembering every record would take more memory than the records do. Cycles still end.
      if (!this.keep(state) || (source !== root && pending.length > waiting)) this.seen.add(source);
      this.complete = this.slots < MAX_SLOTS;
    }
  }

  /** The earlier states of the objects that have changed. */
  changes(): ObjectState[] {
    const suspects = [...this.inFull];
    for (const page of this.pages) {
      for (let at = 0; at < page.length; at += 2 + (page[at + 1] as ObjectState).size) {
        const [source, shape, start] = [page[at] as Keyed, page[at + 1] as ObjectState, at + 2];
        if (orElse(() => looksUnchanged(source, shape, page, start), false)) continue;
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

  /** Returns whether it could be kept flat. */
  private keep(state: ObjectState): boolean {
    const { source, kind, size, items, properties } = state;
    const plain = kind === 'object' ? !hasAccessor(state) : kind === 'array' && properties.length === 0;
    const flat = plain && size <= MAX_FLAT_SIZE;
    this.slots += (flat ? 2 : SLOTS_PER_STATE) + (kind === 'bytes' ? 0 : items.length) + properties.length;
    if (!flat) return !this.inFull.push(state);
    const shape = this.shapes.find((known) => sameShape(known, state));
    if (!shape && this.shapes.unshift(state) > SHAPES_KEPT) this.shapes.pop();
    if ((this.pages.at(-1) as unknown[]).length > PAGE_SLOTS)
      this.pages.push((this.pages.pop() as unknown[]).slice(), []);
    this.pages.at(-1)?.push(source, shape ?? state, ...items, ...properties.map(([, { value }]) => value));
    return true;
  }
}

function sameShape(a: ObjectState, b: ObjectState): boolean {
  return (
    a.size === b.size &&
    a.prototype === b.prototype &&
    a.extensible === b.extensible &&
    a.properties.every(([key, { writable, enumerable }], i) => {
      const [otherKey, other] = b.properties[i] ?? [];
      return key === otherKey && writable === other?.writable && enumerable === other?.enumerable;
    })
  );
}

/** A quick look, which allocates nothing. It may take an unusual object for a changed one. */
function looksUnchanged(source: Keyed, shape: ObjectState, page: unknown[], start: number): boolean {
  const { kind, size, properties } = shape;
  let count = 0;
  if (kind === 'array') {
    while (count < size && Object.is(itemAt(source as never, count), page[start + count])) count++;
    if (source.length !== size) return false;
  } else
    for (const key in source)
      if (key !== properties[count]?.[0] || !Object.is(source[key], page[start + count++])) return false;
  return count === size && Object.isExtensible(source) === shape.extensible;
}
