// The mechanism, on a simulated page whose layout costs what the functions left for it.
import { expect, it, vi } from 'vitest';
import { sweep, timeFunction } from '../../../src/index.ts';
import { codesOf, simulate } from '../../support/simulation.js';

function page(machine) {
  const sim = simulate(machine);
  const counts = { layouts: 0, calls: 0 };
  let pendingMs = 0;
  vi.stubGlobal('document', {
    documentElement: {
      get offsetHeight() {
        counts.layouts++;
        sim.work(pendingMs);
        pendingMs = 0;
        return 0;
      },
    },
  });
  const leaving = (ms, layoutMs) => () => {
    counts.calls++;
    sim.work(ms);
    pendingMs = Math.max(pendingMs, layoutMs);
  };
  const run = (costs, options) =>
    timeFunction(
      costs.map((pair) => leaving(...pair)),
      [],
      { ...sim.options, ...options },
    );
  return { sim, counts, leaving, run };
}

it.each([0, 0.1, 1])('gives the cost left over, within the time announced, on a %f ms clock', (stepMs) => {
  const { sim, run } = page({ stepMs, jitter: true });
  const start = sim.now();
  const rows = run([
    [0.01, 14],
    [0.03, 0.05],
  ]);
  expect(rows.map(codesOf)).toEqual([['deferred-work'], []]);
  expect(rows[0].notes[0].message).toMatch(
    /about 1[2-5] ms a call, on top of the (10|9\.\d) µs timed.*offsetHeight$/,
  );
  expect(sim.now() - start).toBeLessThan(2100);
});

it.each([
  [
    'the lead changes hands',
    [
      [1, 1.5],
      [2, 0],
    ],
    [true, false],
  ],
  [
    'the lead holds',
    [
      [1, 1.5],
      [5, 0],
    ],
    [false, false],
  ],
  [
    'both leave as much',
    [
      [1, 2],
      [1.2, 2],
    ],
    [false, false],
  ],
  [
    'the loser falls further behind',
    [
      [1, 0],
      [2, 3],
    ],
    [false, false],
  ],
  ['a figure is off by a large factor', [[1, 9]], [true]],
  ['what is left is no more than any change to a page leaves', [[0.002, 0.16]], [false]],
  ['what is left is the layout of a few dozen elements', [[0.002, 0.5]], [true]],
])('speaks or not when %s', (_, costs, noted) => {
  expect(
    page()
      .run(costs)
      .map((row) => codesOf(row).includes('deferred-work')),
  ).toEqual(noted);
});

it('takes no stall for left-over work', () => {
  const noted = Array.from({ length: 30 }, (_, seed) =>
    page({ seed: seed + 1, stalls: { perSecond: 40, ms: 5 } })
      .run(
        [
          [0.1, 0],
          [0.11, 0],
        ],
        { duration: 100 },
      )
      .flatMap(codesOf),
  );
  expect(noted.flat()).not.toContain('deferred-work');
});

/** A function whose layouts, one after another, cost this much. The last cost stays. */
function laidOutIn(costs, duration) {
  const { sim, counts, leaving } = page();
  const fn = () => leaving(0.1, costs[counts.layouts >> 1] ?? costs.at(-1))();
  return codesOf(timeFunction(fn, [], { ...sim.options, duration })[0]);
}

it.each([30, 60, 250, 1000])('takes no slow start for left-over work, in %i ms', (duration) => {
  expect(laidOutIn([2, 1.5, 1, 1, 0], duration)).toEqual([]);
});

it('gives a rise that is in doubt as long again, and no more', () => {
  expect(laidOutIn([4, 0.45], 250)).toEqual(['deferred-work']);
  expect(laidOutIn([9, 0.45], 250)).toEqual([]);
});

it('does not take a rival that it had no time for to be unaffected', () => {
  const rows = page().run([
    [10, 12],
    [15, 12],
  ]);
  expect(rows.map(codesOf)).toEqual([[], []]);
});

it('is skipped with calls, and for a call that would overrun the time', () => {
  const { counts, run } = page();
  run([[0.01, 14]], { calls: 50 });
  expect(counts).toEqual({ calls: 50, layouts: 0 });
  run([[300, 9000]]);
  expect(counts.layouts).toBe(0);
});

it('does not fail a row, and runs between the hooks', () => {
  const { sim, counts } = page();
  let open = 0;
  const fn = () => (counts.layouts > 0 || open !== 1 ? sim.missing() : sim.work(0.1));
  const [row] = timeFunction(fn, [], { ...sim.options, setup: () => open++, teardown: () => open-- });
  expect([row.verdict, open, counts.layouts]).toEqual(['fastest', 0, 1]);
});

it('awaits an async function before it looks', async () => {
  const { sim, leaving } = page();
  const [row] = await timeFunction(() => Promise.resolve().then(leaving(0.1, 5)), [], sim.options);
  expect(codesOf(row)).toEqual(['deferred-work']);
});

it('passes only equal values', () => {
  const sim = simulate();
  const args = ['a😀b', '😀', 7, new (class {})()];
  const seen = args.map(() => new Set());
  const fn = (...list) =>
    sim.work(
      0.1,
      list.map((value, i) => seen[i].add(value)),
    );
  timeFunction(fn, args, sim.options);
  expect(seen).toEqual(args.map((value) => new Set([value])));
});

it('makes strings anew only in the cell of a sweep that is timed last', () => {
  const sim = simulate();
  const made = new Set();
  const { slice } = String.prototype;
  vi.spyOn(String.prototype, 'slice').mockImplementation(function (...range) {
    if (/^cell\d$/.test(this) && range[0] === 1) made.add(String(this));
    return slice.apply(this, range);
  });
  sweep(
    (_text) => sim.work(0.1),
    { n: [1, 2, 3] },
    ({ n }) => `cell${n}`,
    { ...sim.options, duration: 20 },
  );
  expect([...made]).toEqual(['cell1']);
});

it.each([
  ['a list', [100, 10, 10, 10]],
  ['a list whose first is cheap', [1, 30, 30, 30]],
  ['a function', (i) => (i % 4 ? 2 : 110)],
])('takes no dear input of %s for left-over work, and still finds what is', (_, inputs) => {
  const noted = (layoutMs) => {
    const { sim, leaving } = page();
    const [row] = timeFunction((ms) => leaving(ms, layoutMs)(), undefined, {
      ...sim.options,
      duration: 4000,
      inputs,
    });
    return codesOf(row).includes('deferred-work');
  };
  expect([noted(0), noted(600)]).toEqual([false, true]);
});
