// Copies chosen objects of a snapshot. The rest is shared with the originals.
import { closure, sum } from '../math.ts';
import { MAX_ARRAY_WITH_KEYS, namedKeysOf, objectsIn, ownBytes, propertiesOf } from '../values/contents.ts';
import { isObject, itemAt } from '../values/kind.ts';
import { emptyRecord, finishCopy, isOrdinary, layoutJson, startCopy } from './object-copy.ts';
import { hasChanged, type ObjectState, type Translate } from './object-state.ts';
import type { Snapshot } from './snapshot.ts';
import { emptyHashTable, hashTableTest } from './storage.ts';

/** Each argument list gets a copier of its own. They are cached up to this total size. */
const MAX_NARROWED_BYTES = 8e6;
/** Long arrays are searched for named properties up to this many items in all, which takes about 20 ms. */
const MAX_SEARCHED_ITEMS = 200_000;

interface Recipe {
  state: ObjectState;
  /** The same, with the named properties that the snapshot of a long array lacks. */
  whole: ObjectState;
  ordinary: boolean;
  /** JSON that parses to an object with its keys and hidden class, where there is any. */
  layout?: string;
  /** Makes the new object where there is no such JSON. */
  start: (state: ObjectState) => object;
  /** Where an array holds copied objects, so that copying never scans the elements. */
  slots: number[];
  children: object[];
}

export class Copier {
  /** Roughly what one copy weighs. */
  readonly bytes: number;
  private readonly indexOf: Map<unknown, number>;
  private readonly layouts: string;
  private readonly narrowed = new Map<string, Copier>();
  private narrowedBytes = 0;

  private constructor(private readonly recipes: Recipe[]) {
    this.indexOf = new Map(recipes.map(({ state }, i) => [state.source, i]));
    this.layouts = `[${recipes.map(({ layout }) => layout ?? 0)}]`;
    this.bytes = sum(recipes.map(({ state }) => ownBytes(state.source, state)));
  }

  /**
   * `states` must include every ancestor of each. With `timed`, copies get the same hidden class and storage as their
   * originals, which is slower to set up.
   */
  static of(states: Iterable<ObjectState>, timed = true): Copier {
    const all = [...states];
    const sources = new Set<unknown>(all.map(({ source }) => source));
    const testStorage = hashTableTest();
    let searched = 0;
    const wholeOf = (state: ObjectState): ObjectState => {
      const { kind, size, source } = state;
      if (!timed || kind !== 'array' || size <= MAX_ARRAY_WITH_KEYS || searched + size > MAX_SEARCHED_ITEMS)
        return state;
      searched += size;
      return { ...state, properties: propertiesOf(source, namedKeysOf(source)) };
    };
    const recipeFor = (state: ObjectState): Recipe => {
      const ordinary = isOrdinary(state);
      const isHashTable = timed && state.kind === 'object' && testStorage(state.source, state.size);
      const layout = timed && ordinary && !isHashTable ? layoutJson(state) : undefined;
      const start = isHashTable ? emptyHashTable : timed && ordinary ? emptyRecord : startCopy;
      const children = [...objectsIn(state)].filter((child) => sources.has(child));
      const slots = children.length > 0 ? slotsOf(state).filter((i) => sources.has(state.items[i])) : [];
      return { state, whole: wholeOf(state), ordinary, layout, start, slots, children };
    };
    return new Copier(all.map(recipeFor));
  }

  get size(): number {
    return this.recipes.length;
  }

  /** A copier for what `values` reach. Lists that have the same objects to copy share one. */
  narrowedTo(values: unknown[]): Copier {
    const key = String(values.map((value) => this.indexOf.get(value)));
    let copier = this.narrowed.get(key);
    if (copier) return copier;
    const recipesOf = (objects: unknown[]): Recipe[] =>
      objects.flatMap((object) => this.recipes[this.indexOf.get(object) ?? -1] ?? []);
    copier = new Copier([...closure(recipesOf(values), ({ children }) => recipesOf(children))]);
    this.narrowedBytes += copier.bytes;
    if (this.narrowedBytes < MAX_NARROWED_BYTES) this.narrowed.set(key, copier);
    return copier;
  }

  /**
   * Makes one set of copies, and returns the map from originals to them. `others` supplies copies of objects that this
   * copier does not cover.
   */
  copy(others?: Translate): Translate {
    const copies: object[] = JSON.parse(this.layouts);
    for (const [i, { state, start }] of this.recipes.entries()) copies[i] ||= start(state);
    const translate: Translate = (value) =>
      isObject(value) ? (copies[this.indexOf.get(value) ?? -1] ?? others?.(value) ?? value) : value;
    this.recipes.forEach(({ state, whole, ordinary, slots }, i) => {
      const copy = copies[i] as unknown[];
      for (const slot of others ? slotsOf(state) : slots) copy[slot] = translate(state.items[slot]);
      finishCopy(copy, whole, ordinary, translate);
    });
    return translate;
  }

  /** The objects whose copies have changed. */
  changesIn(copy: Translate): ObjectState[] {
    return this.recipes.map(({ state }) => state).filter((state) => hasChanged(state, copy));
  }
}

/** Where an array holds objects. */
function slotsOf({ kind, items }: ObjectState): number[] {
  const slots: number[] = [];
  for (let i = 0; kind === 'array' && i < items.length; i++) if (isObject(itemAt(items, i))) slots.push(i);
  return slots;
}

/** The values as they were when the snapshot was taken, in new objects. */
export function copyOf(values: unknown[], snapshot: Snapshot, timed = true): unknown[] {
  return values.map(Copier.of(snapshot.copyable.values(), timed).copy());
}

/** Like `copyOf`, but unchanged objects are returned themselves, since code may know them by identity. */
export function asTheyWere(values: unknown[], snapshot: Snapshot): unknown[] {
  const changed = snapshot.withHolders(snapshot.changes());
  return changed.size > 0 ? values.map(Copier.of(changed).copy()) : values;
}
