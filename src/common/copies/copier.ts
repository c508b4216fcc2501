// Copies chosen parts of a snapshot. The rest is shared with the originals.

import { eachValue, type Part, partChanged, readPart, type Translate } from '../values/contents.ts';
import { isObject, itemAt, orElse } from '../values/kind.ts';
import { finishCopy, isOrdinary, layoutJson, startCopy } from './object-copy.ts';
import type { Snapshot } from './snapshot.ts';

export const BYTES_PER_OBJECT = 64;
export const BYTES_PER_SLOT = 8;
/** Lists that share a large object each have a recipe for it, so only so many are remembered. */
const MAX_NARROWED_BYTES = 8e6;

export interface Copy {
  values: unknown[];
  /** Gives the copy of an original, or the original if it is shared. */
  translate: Translate;
}

interface Recipe {
  part: Part;
  ordinary: boolean;
  /** Its place in the parsed layouts, if it has one. */
  layout?: number;
  /** Where an array holds copied objects, so that copying never scans the elements. */
  slots: number[];
}

export class Copier {
  /** Roughly what one copy weighs. */
  bytes = 0;
  private readonly recipes: Recipe[];
  private readonly indexOf: Map<unknown, number>;
  private readonly layouts: string;
  private narrowed?: Map<unknown[], Copier>;
  private narrowedBytes = 0;

  /**
   * `parts` start with the list of values, and must hold whatever points to one of them. Only copies that get `timed`
   * need their originals' layout.
   */
  constructor(
    readonly snapshot: Snapshot,
    parts: Iterable<Part> = snapshot.copyable.values(),
    timed = true,
  ) {
    const chosen = [...parts];
    const layouts: string[] = [];
    this.indexOf = new Map(chosen.map(({ source }, i) => [source, i]));
    this.recipes = chosen.map((part) => {
      const { kind, items, properties } = part;
      const ordinary = isOrdinary(part);
      const json = timed && ordinary && layoutJson(part);
      const slots: number[] = [];
      for (let i = 0; kind === 'array' && i < items.length; i++) {
        const item = itemAt(items, i);
        if (isObject(item) && this.indexOf.has(item)) slots.push(i);
      }
      // Hash tables take several words an entry.
      const perItem = kind === 'bytes' ? 1 : BYTES_PER_SLOT * (kind === 'array' ? 1 : 4);
      this.bytes += BYTES_PER_OBJECT + items.length * perItem + properties.length * BYTES_PER_SLOT;
      return { part, ordinary, slots, layout: json ? layouts.push(json) - 1 : undefined };
    });
    this.layouts = `[${layouts}]`;
  }

  /** Whether a copy shares nothing that could have been copied. */
  get whole(): boolean {
    return this.recipes.length === this.snapshot.copyable.size && !this.snapshot.bulk;
  }

  /** Whether it copies more than the list itself. */
  get copiesAnything(): boolean {
    return this.recipes.length > 1;
  }

  copies({ source }: Part): boolean {
    return this.indexOf.has(source);
  }

  /** A copier for one of several argument lists, whose values are among this one's. */
  narrowedTo(values: unknown[]): Copier {
    let copier = this.narrowed?.get(values);
    if (copier) return copier;
    const parts = closure([readPart(values, 'array')], (part) =>
      childrenOf(part, this.snapshot).filter((child) => this.copies(child)),
    );
    copier = new Copier(this.snapshot, parts);
    this.narrowedBytes += copier.bytes;
    this.narrowed ??= new Map();
    if (this.narrowedBytes < MAX_NARROWED_BYTES) this.narrowed.set(values, copier);
    return copier;
  }

  /** The values as they were, in new objects. */
  copy(): Copy {
    const laidOut: object[] = JSON.parse(this.layouts);
    const copies = this.recipes.map(({ part, layout }) =>
      layout === undefined ? startCopy(part) : laidOut[layout],
    );
    const translate: Translate = (value) =>
      isObject(value) ? (copies[this.indexOf.get(value) ?? -1] ?? value) : value;
    this.recipes.forEach(({ part, ordinary, slots }, index) => {
      const copy = copies[index] as unknown[];
      for (const slot of slots) copy[slot] = translate(part.items[slot]);
      finishCopy(copy, part, ordinary, translate);
    });
    return { values: copies[0] as unknown[], translate };
  }

  /** The parts whose copies have changed. */
  changesIn({ translate }: Copy): Part[] {
    return this.recipes
      .map(({ part }) => part)
      .filter((part) => orElse(() => partChanged(part, translate(part.source) as object, translate), true));
  }
}

function childrenOf(part: Part, { copyable }: Snapshot): Part[] {
  const children: Part[] = [];
  eachValue(part, (value) => {
    const child = isObject(value) && copyable.get(value);
    if (child) children.push(child);
  });
  return children;
}

/** `start`, and every part that `next` leads to from there. */
function closure(start: Iterable<Part>, next: (part: Part) => Part[]): Set<Part> {
  const reached = new Set(start);
  for (const part of reached) for (const other of next(part)) reached.add(other);
  return reached;
}

/**
 * What to copy so as to disturb the engine least: `needed`, what can't be undone, and what points to those. Arrays,
 * maps and sets that no other object holds come too, as their copies can't be told from the originals.
 */
export function leastCopy(snapshot: Snapshot, needed: Part[] = []): Copier {
  const all = [...snapshot.copyable.values()];
  const children = new Map(all.map((part) => [part, childrenOf(part, snapshot)]));
  const parents = new Map<Part, Part[]>(all.map((part) => [part, []]));
  for (const [part, own] of children) for (const child of own) parents.get(child)?.push(part);
  const fragile = all.filter(({ kind, twin }) => kind === 'bytes' || twin);
  const required = closure([...needed, ...fragile], (part) => parents.get(part) ?? []);
  const only = (wanted: (part: Part) => boolean): Copier =>
    new Copier(
      snapshot,
      all.filter((part, i) => i === 0 || wanted(part)),
    );
  // Beside a huge argument, even a copy of its container is too much memory.
  if (snapshot.bulk) return only((part) => required.has(part));
  const objects = all.filter((part) => part.kind === 'object' && !required.has(part));
  const kept = closure(objects, (part) => children.get(part) ?? []);
  return only((part) => !kept.has(part));
}
