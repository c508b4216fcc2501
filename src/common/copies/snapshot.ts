import { closure } from '../math.ts';
import { type Contents, objectsIn } from '../values/contents.ts';
import { hostClassOf } from '../values/host-content.ts';
import { bytesOf, orElse, tagOf } from '../values/kind.ts';
import { BulkSnapshot } from './bulk-snapshot.ts';
import { hasAccessor, hasChanged, type ObjectState, stateOf } from './object-state.ts';

/** A host object, such as a socket, can lead to the whole app. Only this many objects behind them are watched. */
const MAX_BEHIND_HOST_OBJECTS = 500;
/** One container gets at most this share of the limit, so that a huge list doesn't crowd out its neighbours. */
const CONTAINER_SHARE = 0.5;

interface SnapshotLimits {
  /** Objects past this many can't be copied, and are watched only if `watchBulk` is set. */
  limit?: number;
  watchBulk?: boolean;
  /** Objects that this rejects are not read at all. */
  admits?: (source: object) => boolean;
}

/** The state of some values and all that they reach, at one moment. */
export class Snapshot {
  /** By object, in the order in which they were found. */
  readonly states = new Map<unknown, ObjectState>();
  /** Those that can be copied: they are not, and are not held by, a host object or an object with accessors. */
  readonly copyable: Map<unknown, ObjectState>;
  /** Objects past the limit. */
  readonly bulk?: BulkSnapshot;

  constructor(
    values: unknown[],
    { limit = Number.POSITIVE_INFINITY, watchBulk, admits }: SnapshotLimits = {},
  ) {
    const found = new Set<object>();
    const read = (source: object): ObjectState | undefined => {
      const state = orElse(() => (admits?.(source) === false ? undefined : stateOf(source)), undefined);
      if (state) this.states.set(source, state);
      return state;
    };
    const crowded: Contents[] = [];
    const follow = (contents: Contents): void => {
      const room = Math.min(limit, found.size + limit * CONTAINER_SHARE);
      for (const child of objectsIn(contents)) {
        if (found.size >= room && !found.has(child)) return void crowded.push(contents);
        found.add(child);
      }
    };
    follow({ kind: 'array', size: values.length, items: values, properties: [] });
    const ofHost: ObjectState[] = [];
    for (const source of found) {
      const state = read(source);
      if (state && belongsToHost(state)) ofHost.push(state);
      else if (state) follow(state);
    }
    const all = [...this.states.values()];
    const aliased = aliasedBytes(all);
    const uncopyable = this.withContents(all.filter((state) => !canCopy(state) || aliased.has(state)));
    this.copyable = new Map([...this.states].filter(([, state]) => !uncopyable.has(state)));
    if (watchBulk && crowded.length > 0) this.bulk = new BulkSnapshot(crowded, found);
    const watchLimit = found.size + MAX_BEHIND_HOST_OBJECTS;
    for (const state of ofHost) {
      state.ofHost = true;
      for (const child of objectsIn(state)) {
        const inner = found.size < watchLimit && !found.has(child) && found.add(child) && read(child);
        if (inner) ofHost.push(inner);
      }
    }
  }

  /** The earlier states of the objects that have changed. */
  changes(): ObjectState[] {
    return [...this.states.values()].filter((state) => hasChanged(state)).concat(this.bulk?.changes() ?? []);
  }

  /** The given objects, and all that they hold. */
  withContents(start: ObjectState[]): Set<ObjectState> {
    return closure(start, (state) => this.childrenOf(state));
  }

  /** The states of those of the values that are objects, and of all that they hold. */
  reachableFrom(values: unknown[]): ObjectState[] {
    return [...this.withContents(values.flatMap((value) => this.states.get(value) ?? []))];
  }

  /** The given objects and all their ancestors. To pass a copy of `state.list`, `state` must be copied too. */
  withHolders(start: ObjectState[]): Set<ObjectState> {
    const holders = new Map<ObjectState, ObjectState[]>();
    for (const state of start.length > 0 ? this.copyable.values() : [])
      for (const child of this.childrenOf(state))
        if (!holders.get(child)?.push(state)) holders.set(child, [state]);
    const copyable = start.filter(({ source }) => this.copyable.has(source));
    return closure(copyable, (state) => holders.get(state) ?? []);
  }

  private childrenOf(state: ObjectState): ObjectState[] {
    const children: ObjectState[] = [];
    for (const child of objectsIn(state))
      if (this.states.has(child)) children.push(this.states.get(child) as ObjectState);
    return children;
  }
}

/** A DOM node, an instance of one of the host's classes, or a stream, which is the one opaque thing with no tag of its own. */
function belongsToHost({ source, kind, hostCopy }: ObjectState): boolean {
  return (
    kind === 'node' ||
    (kind === 'opaque' && !hostCopy && (!!hostClassOf(source) || tagOf(source) === 'Object'))
  );
}

function canCopy(state: ObjectState): boolean {
  const { source, kind, hostCopy } = state;
  if (kind === 'opaque' || kind === 'node') return !!hostCopy;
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
