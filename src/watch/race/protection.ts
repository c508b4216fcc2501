// Keeps what a shadow rival does to a call's arguments, or to its `this`, from reaching the app.
import { copyOf } from '../../common/copies/copier.ts';
import { type ObjectState, restore } from '../../common/copies/object-state.ts';
import { Snapshot } from '../../common/copies/snapshot.ts';
import { isNative, isObject, kindOf, mentionsPrivate, orElse } from '../../common/values/kind.ts';
import { hasTraps } from '../../common/values/proxy.ts';
import { Weight } from '../../common/values/weight.ts';

/** All is read again after each function of each call, and the app waits for that. */
const [MAX_OBJECTS, MAX_BYTES] = [50_000, 32e6];

/** What keeps a call from being protected, as the report words it. */
export type Unprotectable =
  'a Proxy' | 'a host object' | 'a class' | 'private state or an accessor' | 'too much data';

const hidingClasses: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/** Whether a class of the app's has `#private` members, or a setter, which may do anything. In doubt it says yes. */
function hidesState(prototype: object | null): boolean {
  if (!prototype) return false;
  if (!hidingClasses.has(prototype)) {
    const properties = Object.values(Object.getOwnPropertyDescriptors(prototype));
    const maker: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    const hides = mentionsPrivate(maker) || properties.some(({ set }) => set);
    hidingClasses.set(prototype, !isNative(maker) && (hides || hidesState(Object.getPrototypeOf(prototype))));
  }
  return hidingClasses.get(prototype) as boolean;
}

function obstacleIn(source: object): Unprotectable | undefined {
  if (hasTraps(source)) return 'a Proxy';
  const kind = kindOf(source);
  if (kind === 'node' || kind === 'opaque') return 'a host object';
  return hidesState(Object.getPrototypeOf(source)) ? 'private state or an accessor' : undefined;
}

/** The whole state of some values, from which they can be copied or restored. */
export class Protection {
  private constructor(
    private readonly objects: object[],
    private readonly snapshot: Snapshot,
  ) {}

  /** `last` is reused if it still holds, as it does when call after call gets the same list. */
  static of(values: unknown[], last?: Protection): Protection | Unprotectable {
    const objects = values.filter(isObject);
    const isSame =
      last?.objects.length === objects.length && objects.every((one, i) => one === last.objects[i]);
    if (isSame && last.changes().length === 0) return last;
    let obstacle: Unprotectable | undefined = new Weight(objects).each.some((bytes) => bytes > MAX_BYTES)
      ? 'too much data'
      : undefined;
    let count = 0;
    const admits = (source: object): boolean => {
      obstacle ??= ++count > MAX_OBJECTS ? 'too much data' : obstacleIn(source);
      return !obstacle;
    };
    const snapshot = new Snapshot(objects, { admits });
    return (
      obstacle ??
      (snapshot.copyable.size < count ? 'private state or an accessor' : new Protection(objects, snapshot))
    );
  }

  changes(): ObjectState[] {
    return this.snapshot.changes();
  }

  /** Whether any of the `changes` is to one of the `values`, or to something that they hold. */
  reaches(values: unknown[], changes: ObjectState[]): boolean {
    const changed = new Set(changes);
    return this.snapshot.reachableFrom(values).some((state) => changed.has(state));
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    const changes = this.changes();
    for (const state of changes) orElse(() => restore(state), false);
    return changes.length > 0;
  }

  /** Deep copies of the values. What they share, the copies share too. */
  copy(values: unknown[]): unknown[] {
    return copyOf(values, this.snapshot, false);
  }
}
