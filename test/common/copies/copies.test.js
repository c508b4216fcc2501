import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Copier, copyOf } from '../../../src/common/copies/copier.ts';
import { restore } from '../../../src/common/copies/object-state.ts';
import { Snapshot } from '../../../src/common/copies/snapshot.ts';
import { sameResult } from '../../../src/common/values/equal.ts';
import { preview } from '../../../src/common/values/preview.ts';

const copied = (values) => copyOf(values, new Snapshot(values));
const SEEDED = { seed: 20261218, numRuns: 300 };
const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
});

it('previewing, comparing and copying any value leaves it as it was', () => {
  const property = fc.property(fc.clone(anything, 2), anything, ([value, twin], other) => {
    expect(preview(value).length).toBeLessThanOrEqual(200);
    expect(sameResult(value, twin)).toBe(true);
    expect(sameResult(value, other)).toBe(sameResult(other, value));
    const snapshot = new Snapshot([value]);
    const copier = Copier.of(snapshot.copyable.values());
    const copy = copier.copy();
    expect(copy(value)).toStrictEqual(twin);
    expect([snapshot.changes(), copier.changesIn(copy)]).toEqual([[], []]);
    expect(value).toStrictEqual(twin);
  });
  fc.assert(property, SEEDED);
});

it('copes with hostile values, and runs no getter', () => {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  let touched = 0;
  const getter = Object.defineProperty({}, 'x', { get: () => touched++, enumerable: true });
  const detached = new Uint8Array(8);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  let deep = {};
  for (let i = 0; i < 50_000; i++) deep = { deep };
  const impostors = ['Map', 'Set', 'Date', 'Array', 'RegExp', 'ArrayBuffer'].map((tag) =>
    Object.create({ [Symbol.toStringTag]: tag }),
  );
  for (const value of [proxy, getter, detached, deep, Symbol('s'), new WeakMap(), globalThis, ...impostors]) {
    expect(preview(value).length).toBeLessThanOrEqual(200);
    expect(sameResult(value, 1)).toBe(false);
    expect(copied([value])).toHaveLength(1);
  }
  expect(touched).toBe(0);
});

it('a copy keeps cycles, sharing and freezing, and shares nothing that it could copy', () => {
  const shared = Object.freeze({ n: 1 });
  const root = { left: shared, right: new Map([[shared, [shared]]]) };
  root.self = root;
  const [copy] = copied([root]);
  expect(copy.self).toBe(copy);
  expect(copy.left).not.toBe(shared);
  expect(copy.right.get(copy.left)[0]).toBe(copy.left);
  expect(Object.isFrozen(copy.left)).toBe(true);
});

it('views of the same memory are passed as they are', () => {
  const bytes = new Uint8Array(8);
  const views = [bytes, new DataView(bytes.buffer, 4)];
  expect(copied(views).map((view, i) => view === views[i])).toEqual([true, true]);
});

it('copies for a list only what that reaches, with one copier for lists that reach the same', () => {
  const [table, other] = [[{ n: 1 }], [{ n: 2 }]];
  const copier = Copier.of(new Snapshot([table, other]).copyable.values());
  const narrowed = copier.narrowedTo([table, 1]);
  expect([copier.size, narrowed.size, narrowed.copy()(other) === other]).toEqual([4, 2, true]);
  expect(copier.narrowedTo([table, 2])).toBe(narrowed);
});

it('sees and undoes changes to every kind of object in the bulk of a large argument', () => {
  const make = () =>
    Array.from({ length: 40 }, (_, i) => [{ i }, [i, { i }], new Map([[i, i]]), Object.freeze({ i })][i % 4]);
  const list = make();
  const snapshot = new Snapshot([list], { limit: 8, watchBulk: true });
  expect(snapshot.changes()).toEqual([]);
  delete list[32].i;
  list[33].pop();
  list[34].clear();
  list[36].added = 1;
  list[37][1].i++;
  const changes = snapshot.changes();
  for (const state of changes) restore(state);
  expect([changes.length, list]).toEqual([5, make()]);
});
