import { expect, it } from 'vitest';
import { effect, isReactive, reactive, ref, toRaw } from 'vue';
import { timeFunction } from '../../src/index.ts';
import { range } from '../support/range.js';
import { useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work, quick } = session;

it.each([
  ['watched', (app) => watch(app, 'first')],
  ['ranked', (app) => watch(app)],
  ['raced', (app) => watch(app, 'first').race({ mine: ({ list }) => [list[0]] })],
  ['shadowed', (app) => watch(app, 'first').race({ mine: ({ list }) => [toRaw(list)[0]] }, { shadow: true })],
])('subscribes a render to no more when a function is %s', async (_, start) => {
  const list = reactive([{ n: 1 }, { n: 2 }]);
  const app = { first: (given) => work(1) ?? [given.list[0]] };
  const watching = start(app);
  let renders = 0;
  effect(() => ++renders && app.first({ list }));
  await null;
  list.push({ n: 3 });
  list[0].n = list[1].n = list[0].more = 5;
  watching.stop();
  expect(renders).toBe(1);
});

it('claims no agreement between reactive results, which it may not read', () => {
  const list = reactive([{ n: 1 }, { n: 2 }]);
  const watching = watch(() => work(1) ?? [list[0]]).race({ wrong: () => [list[1]] }, { shadow: true });
  watching.fn();
  expect(watching.stop().rows[1].unchecked).toBe(true);
});

it("keeps the subscription that a call makes to a ref, which it can't shadow", () => {
  const count = ref(0);
  const watching = watch((given) => work(1) ?? given.value).race(
    { mine: (given) => given.value },
    { shadow: true },
  );
  const seen = [];
  effect(() => seen.push(watching.fn(count)));
  range(10, () => count.value++);
  expect([seen, watching.stop().unshadowed]).toEqual([range(11), 11]);
});

it('gives compare and vary the reactive value itself', () => {
  const list = reactive(range(50));
  const sum = (items) => work(isReactive(items) ? 0.025 : 0.001) ?? items.length;
  const rivals = { raw: (items) => sum(toRaw(items)), cloned: (items) => sum(structuredClone(items)) };
  const watching = watch(sum);
  watching.fn(list);
  for (const rows of [
    watching.compare(rivals, quick()),
    timeFunction({ sum, ...rivals }, [list, 'text'], quick({ vary: true })),
  ])
    expect(rows.map(({ verdict }) => verdict)).toEqual(['slower', 'fastest', 'failed']);
});

it("leaves a class's static members their private state", () => {
  class Counter {
    static #made = 0;
    id = 0;
    static create() {
      // biome-ignore lint/complexity/noThisInStatic: what the test is about
      return ++this.#made;
    }
    static get made() {
      // biome-ignore lint/complexity/noThisInStatic: what the test is about
      return this.#made;
    }
  }
  const scope = { Counter };
  const { stop } = watch(scope, 'Counter');
  expect([scope.Counter.create(), scope.Counter.made, new scope.Counter() instanceof Counter]).toEqual([
    1,
    1,
    true,
  ]);
  expect([new Set(range(2, () => scope.Counter.create)).size, stop().calls]).toEqual([1, 1]);
});

it('watches a getter, own or inherited, and leaves its setter', () => {
  class Cart {
    #total = 1;
    get total() {
      return work(2) ?? this.#total;
    }
    set total(value) {
      this.#total = value;
    }
  }
  for (const holder of [(cart) => cart, () => Cart.prototype]) {
    const cart = new Cart();
    const before = Object.getOwnPropertyDescriptors(holder(cart));
    const watching = watch(holder(cart), 'total');
    cart.total = 7;
    expect([cart.total, watching.stop().calls]).toEqual([7, 1]);
    expect(Object.getOwnPropertyDescriptors(holder(cart))).toEqual(before);
    session.printed = '';
    watching.compare(undefined, quick({ quiet: false }));
    expect(session.printed).toContain('It returned 7');
  }
});
