import { type Contents, objectsIn } from '../values/contents.ts';
import { bytesOf, orElse, tagOf } from '../values/kind.ts';
import { BulkSnapshot } from './bulk-snapshot.ts';
import { hasAccessor, hasChanged, type ObjectState, stateOf } from './object-state.ts';

/** An opaque object can lead to the whole app, so only this many objects behind them are watched. */
const MAX_WATCHED_BEHIND_OPAQUE = 500;
/** One container gets at most this share of the limit, so that a huge list doesn't crowd out its neighbours. */
const CONTAINER_SHARE = 0.5;

interface SnapshotLimits {
  /** Objects past this many can't be copied, and are watched only if `watchBulk` is set. */
  limit?: number;
  watchBulk?: boolean;
  /** An object that it refuses is not read at all. */
  admits?: (source: object) => boolean;
}

/** The state of some values and all that they reach, at one moment. */
export class Snapshot {
  /** By source, in the order in which they were found. */
  readonly copyable = new Map<unknown, ObjectState>();
  /** What can't be copied faithfully, and so is passed as it is. */
  readonly shared: ObjectState[] = [];
  /** Objects past the limit. */
  readonly bulk?: BulkSnapshot;

  constructor(
    values: unknown[],
    { limit = Number.POSITIVE_INFINITY, watchBulk, admits }: SnapshotLimits = {},
  ) {
    const read = (source: object): ObjectState | undefined =>
      orElse(() => (admits?.(source) === false ? undefined : stateOf(source)), undefined);
    const found = new Set<object>();
    const states: ObjectState[] = [];
    const crowded: Contents[] = [];
    const follow = (
      contents: Contents,
      room = Math.min(limit, found.size + limit * CONTAINER_SHARE),
    ): void => {
      for (const child of objectsIn(contents)) {
        if (found.size >= room && !found.has(child)) return void crowded.push(contents);
        found.add(child);
      }
    };
    follow({ kind: 'array', size: values.length, items: values, properties: [] });
    for (const source of found) {
      const state = read(source);
      if (state) states.push(state);
      if (state && canCopy(state)) follow(state);
    }
    const aliased = aliasedBytes(states);
    for (const state of states) {
      if (canCopy(state) && !aliased.has(state)) this.copyable.set(state.source, state);
      else this.shared.push(state);
    }
    if (watchBulk && crowded.length > 0) this.bulk = new BulkSnapshot(found);
    for (const contents of this.bulk ? crowded : [])
      for (const child of objectsIn(contents)) if (!found.has(child)) this.bulk?.add(child);
    const watchLimit = found.size + MAX_WATCHED_BEHIND_OPAQUE;
    for (const state of this.shared) {
      state.shared = true;
      for (const child of objectsIn(state)) {
        if (found.size >= watchLimit) break;
        const hidden = !found.has(child) && read(child);
        found.add(child);
        if (hidden) this.shared.push(hidden);
      }
    }
  }

  /** The earlier states of the objects that have changed. */
  changes(): ObjectState[] {
    const own = [...this.copyable.values(), ...this.shared].filter((state) => hasChanged(state));
    return own.concat(this.bulk?.changes() ?? []);
  }
}

function canCopy(state: ObjectState): boolean {
  const { source, kind, twin } = state;
  if (kind === 'opaque' || kind === 'node') return !!twin;
  if (kind === 'bytes') return tagOf(bytesOf(source).buffer) === 'ArrayBuffer';
  // An accessor may keep its state in a closure, which a copy would share.
  return !hasAccessor(state);
}

/** Views of the same memory: separate copies would no longer see each other's writes. */
function aliasedBytes(parts: ObjectState[]): Set<ObjectState> {
  const aliased = new Set<ObjectState>();
  const furthest = new Map<ArrayBufferLike, { state: ObjectState; end: number }>();
  const views = parts
    .filter(({ kind }) => kind === 'bytes')
    .map((state) => ({ state, view: bytesOf(state.source) }))
    .sort((a, b) => a.view.byteOffset - b.view.byteOffset);
  for (const { state, view } of views) {
    const before = furthest.get(view.buffer);
    const end = view.byteOffset + view.length;
    if (before && view.byteOffset < before.end) aliased.add(state).add(before.state);
    if (!before || end > before.end) furthest.set(view.buffer, { state, end });
  }
  return aliased;
}
