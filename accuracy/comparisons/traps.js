// biome-ignore-all lint: this is code as people type it
// Comparisons that invite a wrong winner, by kind. In each kind the first half was used to choose rules, and the second
// half was held out. They are model-labelled.
import { ascending, numbers, records } from '../../test/support/cases/common.js';

function work(n) {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += Math.sqrt(i);
  return sum;
}

/** One call in `period` does `extra` more, so that the mean cost is `base + extra / period`. */
function rarely(base, period, extra, rival) {
  let n = 0;
  return {
    fns: [() => work(rival) > 0, () => work(++n % period ? base : base + extra) > 0],
    costs: [rival, base + extra / period],
  };
}

/** The first keeps what it makes for a while, and the second makes more and drops it at once. */
function garbage(kept, ringSize, dropped, make) {
  const [ring, slot] = [new Array(ringSize).fill(null), [null]];
  const [first, second] = [0, 1].map((copy) => new Function(`return ${make} // ${copy}`)());
  let at = 0;
  return {
    fns: [
      () => {
        for (let i = 0; i < kept; i++) ring[(at = (at + 1) % ringSize)] = first(i);
      },
      () => {
        for (let i = 0; i < dropped; i++) slot[0] = second(i);
      },
    ],
    isLooped: true,
  };
}

const table = (count, prefix) => {
  const record = {};
  for (let i = 0; i < count; i++) record[prefix + i] = i;
  return record;
};
/** The truth is what the same comparison gives on a table that is made anew for each call. */
const onTable = (fns, make) => ({ fns, args: [make()], inputs: () => [make()] });

const shuffled = (length) => Array.from({ length }, (_, i) => Math.sin(i) * 1e6);
/** The first function finds its work done after one call, so it must not win. */
const stateful = (...fns) => ({ fns, mustNotWin: 0 });

function emitter(count) {
  const [target, listeners] = [new EventTarget(), Array.from({ length: count }, () => () => work(5000))];
  for (const listener of listeners) target.addEventListener('go', listener, { once: true });
  return stateful(
    () => {
      target.dispatchEvent(new Event('go'));
    },
    () => {
      for (const listener of listeners) listener();
    },
  );
}

// biome-ignore format: a comparison to a line
export const TRAPS = {
  'a rare slow call': {
    'one in 20,000, equal in all': () => rarely(5e3, 20_000, 1e8, 1e4),
    'one in 2,000, slower in all': () => rarely(5e3, 2_000, 2e7, 1e4),
    'one in 300, quicker in all': () => rarely(5e3, 300, 6e5, 1e4),
    'one in 50,000, slower in all': () => rarely(1e3, 50_000, 1e8, 2e3),
    'one in 5,000, equal in all': () => rarely(8e3, 5_000, 1e7, 1e4),
    'one in 100, slower in all': () => rarely(1e5, 100, 2e7, 2e5),
  },
  'garbage': {
    'records in a ring': () => garbage(100, 200_000, 600, '(i) => ({ a: i, b: i })'),
    'records in a ring, against few': () => garbage(100, 200_000, 200, '(i) => ({ a: i, b: i })'),
    'arrays in a ring': () => garbage(100, 100_000, 200, '(i) => [i, i, i]'),
    'closures in a ring': () => garbage(50, 300_000, 150, '(i) => () => i'),
    'nested records in a ring': () => garbage(200, 50_000, 400, '(i) => ({ id: i, at: { x: i } })'),
    'texts in a ring': () => garbage(100, 400_000, 250, '(i) => ({ text: "item " + i })'),
  },
  'a hash table': {
    'delete or undefined': () => onTable([(t) => { delete t.user7; }, (t) => { t.user7 = undefined; }], () => table(50, 'user')),
    'delete or zero, within a record': () => onTable([(s) => { delete s.byId.id3; }, (s) => { s.byId.id3 = 0; }], () => ({ byId: table(90, 'id') })),
  },
  'outside state': {
    'a helper sorts a list': () => { const list = shuffled(20_000), order = (a) => { a.sort(ascending); }; return stateful(() => { order(list); }, () => { Float64Array.from(shuffled(20_000)).sort(); }); },
    'a bound sort': () => { const list = shuffled(2000), other = shuffled(2000); return stateful(list.sort.bind(list, ascending), () => other.toSorted(ascending)); },
    'listeners that run once': () => emitter(2000),
    'a helper sorts records': () => { const list = records(1000), other = records(1000), byValue = (a) => a.sort((x, y) => x.v - y.v); return stateful(() => byValue(list), () => byValue([...other])); },
    'a method sorts its own list': () => { const app = { list: shuffled(50_000), tidy() { this.list.sort(ascending); } }, other = shuffled(50_000); return stateful(app.tidy.bind(app), () => { other.toSorted(ascending); }); },
    'a few listeners that run once': () => emitter(300),
  },
  'cold copies': {
    'transfer or clone': () => ({ fns: [(b) => structuredClone(b, { transfer: [b] }), (b) => structuredClone(b)], args: [new ArrayBuffer(1e6)], mustWin: 0 }),
    'pop or slice': () => ({ fns: [(a) => { a.pop(); return a; }, (a) => a.slice(0, -1)], args: [numbers(20_000)], mustWin: 0 }),
  },
};
