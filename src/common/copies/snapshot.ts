import { eachValue, hasChanged, type Part, readPart, restorePart } from '../values/contents.ts';
import { bytesOf, isObject, type Kind, kindOf, orElse, tagOf } from '../values/kind.ts';
import { BulkSnapshot } from './bulk-snapshot.ts';

/** An opaque object can lead to the whole app, so only this many objects behind them are watched. */
const MAX_WATCHED_BEHIND_OPAQUE = 500;
/** One container gets at most this share of the limit, so that a huge list doesn't crowd out its neighbours. */
const CONTAINER_SHARE = 0.5;

export interface Changes {
  copyable: Part[];
  shared: boolean;
  bulk: boolean;
}

export const UNCHANGED: Omit<Changes, 'shared'> = { copyable: [], bulk: false };

export const anyChange = ({ copyable, shared, bulk }: Changes): boolean =>
  copyable.length > 0 || shared || bulk;

/** The state of a list of values and all that they reach, at one moment. */
export class Snapshot {
  /** By source. The list itself comes first. */
  readonly copyable = new Map<unknown, Part>();
  /** What can't be copied faithfully, and so is passed as it is. */
  readonly shared: Part[] = [];
  /** Objects past the limit. */
  readonly bulk?: BulkSnapshot;

  /** Objects past `limit` can't be copied, and are watched only if `watchBulk` is set. One that `admits` refuses is not read at all. */
  constructor(
    values: unknown[],
    limit = Number.POSITIVE_INFINITY,
    watchBulk = false,
    admits?: (source: object, kind: Kind) => boolean,
  ) {
    const verdicts = new Map<object | null, boolean>();
    const read = (source: object): Part | undefined =>
      orElse(() => {
        const kind = kindOf(source, verdicts);
        return admits?.(source, kind) === false ? undefined : readPart(source, kind);
      }, undefined);
    const found = new Set<object>([values]);
    const parts: Part[] = [];
    const crowded: Part[] = [];
    for (const source of found) {
      const part = read(source);
      if (!part) continue;
      parts.push(part);
      const room = Math.min(limit, found.size + limit * CONTAINER_SHARE);
      if (canCopy(part) && !collectChildren(part, found, room)) crowded.push(part);
    }
    const aliased = aliasedBytes(parts);
    for (const part of parts) {
      if (canCopy(part) && !aliased.has(part)) this.copyable.set(part.source, part);
      else this.shared.push(part);
    }
    if (watchBulk && crowded.length > 0) {
      const bulk = new BulkSnapshot((value) => found.has(value));
      for (const part of crowded)
        eachValue(part, (value) => void (isObject(value) && !found.has(value) && bulk.add(value)));
      this.bulk = bulk;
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

  changes(): Changes {
    return {
      copyable: [...this.copyable.values()].filter(hasChanged),
      shared: this.shared.some(hasChanged),
      bulk: !!this.bulk?.changed(),
    };
  }

  /** `reshaped` means that the values are back, but the engine now stores some object in a slower way. */
  undo({ copyable, bulk }: Omit<Changes, 'shared'>): 'undone' | 'reshaped' | 'stuck' {
    const reshaped = copyable.map((part) => orElse(() => restorePart(part), false));
    if (bulk) reshaped.push(!!this.bulk?.restore());
    if (copyable.some(hasChanged) || (bulk && this.bulk?.changed())) return 'stuck';
    return reshaped.includes(true) ? 'reshaped' : 'undone';
  }
}

export function hasAccessor({ properties }: Part): boolean {
  return properties.some(([, descriptor]) => !('value' in descriptor));
}

function canCopy(part: Part): boolean {
  const { source, kind, twin } = part;
  if (kind === 'opaque' || kind === 'node') return !!twin;
  if (kind === 'bytes') return tagOf(bytesOf(source).buffer) === 'ArrayBuffer';
  // An accessor may keep its state in a closure, which a copy would share.
  return !hasAccessor(part);
}

/** Adds the objects that `part` points to, and returns whether there was room for all. */
function collectChildren(part: Part, found: Set<object>, limit: number): boolean {
  return !eachValue(part, (value) => {
    if (!isObject(value) || found.has(value)) return false;
    return found.size >= limit || !found.add(value);
  });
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
