// Copies chosen objects of a snapshot. The rest is shared with the originals.
import { sum } from '../math.ts';
import { objectsIn, ownBytes } from '../values/contents.ts';
import { isObject, itemAt } from '../values/kind.ts';
import { finishCopy, isOrdinary, layoutJson, startCopy } from './object-copy.ts';
import { hasChanged, type ObjectState, type Translate } from './object-state.ts';
import type { Snapshot } from './snapshot.ts';

/** Lists of arguments each have a copier of their own, so only so many are remembered. */
const MAX_NARROWED_BYTES = 8e6;

interface Recipe {
  state: ObjectState;
  ordinary: boolean;
  /** JSON for its layout, or for 0 if it is built in another way. */
  layout: string;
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
    this.layouts = `[${recipes.map(({ layout }) => layout)}]`;
    this.bytes = sum(recipes.map(({ state }) => ownBytes(state.source, state)));
  }

  /** `states` must hold whatever points to one of them. Only copies that get `timed` need their originals' layout. */
  static of(states: Map<unknown, ObjectState>, timed = true): Copier {
    const recipeFor = (state: ObjectState): Recipe => {
      const ordinary = isOrdinary(state);
      const children = [...objectsIn(state)].filter((child) => states.has(child));
      const slots = children.length > 0 ? slotsOf(state).filter((i) => states.has(state.items[i])) : [];
      return { state, ordinary, layout: (timed && ordinary && layoutJson(state)) || '0', slots, children };
    };
    return new Copier([...states.values()].map(recipeFor));
  }

  get size(): number {
    return this.recipes.length;
  }

  copies({ source }: ObjectState): boolean {
    return this.indexOf.has(source);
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

  /** Makes the objects anew, as they were. `others` may have copies of those that it shares. */
  copy(others?: Translate): Translate {
    const copies: object[] = JSON.parse(this.layouts);
    for (const [i, { state }] of this.recipes.entries()) copies[i] ||= startCopy(state);
    const translate: Translate = (value) =>
      isObject(value) ? (copies[this.indexOf.get(value) ?? -1] ?? others?.(value) ?? value) : value;
    this.recipes.forEach(({ state, ordinary, slots }, i) => {
      const copy = copies[i] as unknown[];
      for (const slot of others ? slotsOf(state) : slots) copy[slot] = translate(state.items[slot]);
      finishCopy(copy, state, ordinary, translate);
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

/** `start`, and all that `next` leads to from there. */
function closure<T>(start: T[], next: (item: T) => T[]): Set<T> {
  const reached = new Set(start);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/**
 * What to copy so as to disturb the engine least: `needed`, what can't be undone, and what points to those. Arrays,
 * maps and sets that no other object holds come too, as their copies can't be told from the originals.
 */
export function leastCopier({ copyable, bulk }: Snapshot, needed: ObjectState[] = []): Copier {
  const all = [...copyable.values()];
  const childrenOf = (state: ObjectState): ObjectState[] =>
    [...objectsIn(state)].flatMap((child) => copyable.get(child) ?? []);
  const parents = new Map<ObjectState, ObjectState[]>(all.map((state) => [state, []]));
  for (const state of all) for (const child of childrenOf(state)) parents.get(child)?.push(state);
  const fragile = all.filter(({ kind, twin }) => kind === 'bytes' || twin);
  const required = closure([...needed, ...fragile], (state) => parents.get(state) ?? []);
  // Beside a huge argument, even a copy of its container is too much memory.
  const lent = all.filter((state) => (bulk || state.kind === 'object') && !required.has(state));
  const shared = bulk ? new Set(lent) : closure(lent, childrenOf);
  return Copier.of(new Map([...copyable].filter(([, state]) => !shared.has(state))));
}

/** The values as they were when the snapshot was taken, in new objects. */
export function copyOf(values: unknown[], snapshot: Snapshot, timed = true): unknown[] {
  return values.map(Copier.of(snapshot.copyable, timed).copy());
}

/** The same, but the very objects where those have not changed, since code may know them by identity. */
export function asTheyWere(values: unknown[], snapshot: Snapshot): unknown[] {
  const changed = snapshot.changes().filter(({ shared }) => !shared);
  return changed.length > 0 ? values.map(leastCopier(snapshot, changed).copy()) : values;
}
