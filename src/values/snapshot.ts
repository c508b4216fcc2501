import { bytesOf, isObject, kindOf, orElse, tagOf } from './kind.ts';
import { fill, type Part, partChanged, readPart, restorePart, shellOf } from './part.ts';

const BYTES_PER_OBJECT = 64;
const BYTES_PER_SLOT = 8;
/** An opaque object can lead to the whole app, so only this many objects behind them are watched. */
const MAX_WATCHED_BEHIND_OPAQUE = 500;

/** The state of a list of values and all that they reach, at one moment. */
export class Snapshot {
  /** Roughly what one copy weighs. */
  bytes = 0;
  private readonly copyable: Part[] = [];
  private readonly shared: Part[] = [];
  private readonly indexOf = new Map<unknown, number>();
  /** For each copyable array, where its objects are, so that copying never scans the elements. */
  private readonly objectSlots: number[][] = [];

  /** Objects past `limit` are neither copied nor watched. */
  constructor(values: unknown[], limit = Number.POSITIVE_INFINITY) {
    const verdicts = new Map<object | null, boolean>();
    const read = (source: object): Part | undefined =>
      orElse(() => readPart(source, kindOf(source, verdicts)), undefined);
    const found = new Set<object>([values]);
    const parts: Part[] = [];
    const slotsOf = new Map<Part, number[]>();
    for (const source of found) {
      const part = read(source);
      if (!part) continue;
      parts.push(part);
      if (canCopy(part)) slotsOf.set(part, collectChildren(part, found, limit));
    }
    const aliased = aliasedBytes(parts);
    for (const part of parts) {
      const slots = slotsOf.get(part);
      if (slots && !aliased.has(part)) this.addCopyable(part, slots);
      else this.shared.push(part);
    }
    const watchLimit = found.size + MAX_WATCHED_BEHIND_OPAQUE;
    for (const part of this.shared) {
      const children = new Set<object>();
      collectChildren(part, children, MAX_WATCHED_BEHIND_OPAQUE);
      for (const child of children) {
        const hidden = found.size < watchLimit && !found.has(child) && read(child);
        found.add(child);
        if (hidden) this.shared.push(hidden);
      }
    }
  }

  private addCopyable(part: Part, slots: number[]): void {
    this.indexOf.set(part.source, this.copyable.length);
    this.copyable.push(part);
    this.objectSlots.push(part.kind === 'array' ? slots : []);
    // Hash tables take several words an entry.
    const perItem = part.kind === 'bytes' ? 1 : BYTES_PER_SLOT * (part.kind === 'array' ? 1 : 4);
    this.bytes += BYTES_PER_OBJECT + part.items.length * perItem + part.properties.length * BYTES_PER_SLOT;
  }

  /** The values as they were, in new objects. What can't be copied faithfully is passed as it is. */
  copy(): unknown[] {
    const shells = this.copyable.map(shellOf);
    const translate = (value: unknown): unknown =>
      isObject(value) ? (shells[this.indexOf.get(value) ?? -1] ?? value) : value;
    this.copyable.forEach((part, index) => {
      const shell = shells[index] as unknown[];
      for (const slot of this.objectSlots[index] as number[]) shell[slot] = translate(part.items[slot]);
      fill(shell, part, translate);
      if (part.extensible) return;
      if (Object.isFrozen(part.source)) Object.freeze(shell);
      else Object.preventExtensions(shell);
    });
    return shells[0] as unknown[];
  }

  changed(): boolean {
    return this.copyableChanged() || this.sharedChanged();
  }

  copyableChanged(): boolean {
    return this.copyable.some(hasChanged);
  }

  sharedChanged(): boolean {
    return this.shared.some(hasChanged);
  }

  /** Undoes changes to the copyable objects. */
  restore(): void {
    for (const part of this.copyable.filter(hasChanged)) orElse(() => restorePart(part), undefined);
  }
}

/** A part that can no longer be read, such as a transferred buffer, has changed. */
function hasChanged(part: Part): boolean {
  return orElse(() => partChanged(part), true);
}

function canCopy({ source, kind, properties }: Part): boolean {
  if (kind === 'opaque' || kind === 'node') return false;
  if (kind === 'bytes') return tagOf(bytesOf(source).buffer) === 'ArrayBuffer';
  // An accessor may keep its state in a closure, which a copy would share.
  return properties.every(([, descriptor]) => 'value' in descriptor);
}

/** Adds the objects that `part` points to, and returns their positions among its items. */
function collectChildren({ kind, items, properties }: Part, found: Set<object>, limit: number): number[] {
  const slots: number[] = [];
  for (let i = 0; kind !== 'bytes' && i < items.length && found.size < limit; i++) {
    const item = items[i];
    if (isObject(item)) {
      found.add(item);
      slots.push(i);
    }
  }
  for (const [, { value }] of properties) if (isObject(value) && found.size < limit) found.add(value);
  return slots;
}

/** Views of the same memory: separate copies would no longer see each other's writes. */
function aliasedBytes(parts: Part[]): Set<Part> {
  const aliased = new Set<Part>();
  const furthest = new Map<ArrayBufferLike, { part: Part; end: number }>();
  const views = parts
    .filter(({ kind }) => kind === 'bytes')
    .map((part) => ({ part, view: bytesOf(part.source) }))
    .sort((a, b) => a.view.byteOffset - b.view.byteOffset);
  for (const { part, view } of views) {
    const before = furthest.get(view.buffer);
    const end = view.byteOffset + view.length;
    if (before && view.byteOffset < before.end) aliased.add(part).add(before.part);
    if (!before || end > before.end) furthest.set(view.buffer, { part, end });
  }
  return aliased;
}
