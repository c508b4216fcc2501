import { describe, expect, it } from 'vitest';
import { sweep, timeFunction } from '../../../src/index.ts';
import { ascending, numbers, Stack } from '../../support/cases/common.js';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

/** Runs `fns` with a log of what was called, in which `r` is the reset. */
async function logOf(makeReset, args = []) {
  const sim = simulate();
  const log = [];
  const call = (mark) => (list) => {
    list?.pop();
    log.push(mark);
    sim.work(0.5);
  };
  const reset = makeReset(() => log.push('r'));
  await timeFunction({ a: call('a'), b: call('b') }, args, { ...sim.options, duration: 50, reset });
  return log.join('');
}

describe('runs once before every call', () => {
  it('when it is plain', async () => {
    expect(await logOf((mark) => mark)).toMatch(/^(r[ab]){100,}$/);
  });

  it('when it is async, or returns a promise unannounced', async () => {
    expect(await logOf((mark) => async () => mark(await 0))).toMatch(/^(r[ab]){100,}$/);
    expect(await logOf((mark) => () => Promise.resolve().then(mark))).toMatch(/^(r[ab]){100,}$/);
  });

  it('when it restores an argument', async () => {
    const list = [1];
    expect(await logOf((mark) => () => mark(list.splice(0, 1, 1)), [list])).toMatch(/^(r[ab]){100,}$/);
  });

  it('with `calls`, inputs and in a sweep', () => {
    const sim = simulate();
    let [resets, calls] = [0, 0];
    const options = { ...sim.options, calls: 30, reset: () => resets++ };
    const fn = () => sim.work(++calls && 1);
    timeFunction(fn, undefined, { ...options, inputs: [1, 2, 3] });
    sweep(fn, { n: [1, 2] }, ({ n }) => n, options);
    expect([resets, calls]).toEqual([90, 90]);
  });
});

describe('is not timed', () => {
  it.each([
    [0, false, 0.02, 2],
    [0.1, true, 0.02, 0.02],
    [0.1, false, 0.05, 0.05],
    [1, true, 0.05, 0.05],
  ])('on a %d ms clock, jitter %s, for %d ms after %d', (stepMs, jitter, ms, resetMs) => {
    const sim = simulate({ stepMs, jitter });
    const rows = timeFunction([sim.costing(ms), sim.costing(2 * ms)], [], {
      ...sim.options,
      reset: sim.costing(resetMs),
    });
    expect(errorFrom(rows[0], ms)).toBeLessThan(0.15);
    expect(rows.map(({ verdict }) => verdict)).toEqual(['fastest', 'slower']);
  });

  it('when it waits for the clock, so that each call would start on a tick', () => {
    const sim = simulate({ stepMs: 0.1 });
    const { clock } = sim.options;
    const reset = () => {
      for (const start = clock(); clock() === start; );
    };
    expect(errorFrom(timeFunction(sim.costing(0.02), [], { ...sim.options, reset })[0], 0.02)).toBeLessThan(
      0.1,
    );
  });

  it('for an async function', async () => {
    const sim = simulate();
    const [row] = await timeFunction(async () => sim.work(1), [], { ...sim.options, reset: sim.costing(5) });
    expect(errorFrom(row, 1)).toBeLessThan(0.01);
  });

  it('and says so where the clock sees too little of the calls, within the time given', () => {
    const sim = simulate({ stepMs: 1, jitter: true });
    const start = sim.now();
    const rows = timeFunction([sim.costing(0.001), sim.costing(0.001)], [], {
      ...sim.options,
      reset: sim.costing(1),
    });
    expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual(
      Array(2).fill(['tied', 'floor', 'coarse-clock']),
    );
    expect(sim.now() - start).toBeLessThan(2_100);
  });
});

describe('and state', () => {
  const run = (fn, args, reset, options) => {
    const sim = simulate();
    const costly = (...list) => sim.work(1) ?? fn(...list);
    return timeFunction(costly, args, { ...sim.options, duration: 100, reset, ...options })[0];
  };

  it('hands over the real arguments where it restores them', () => {
    const queue = [];
    const seen = new Set();
    const drain = (list) => seen.add(list).add(list.splice(0).length).size;
    const row = run(drain, [queue], () => queue.push(1, 2, 3));
    expect([[...seen], codesOf(row)]).toEqual([[queue, 3], []]);
  });

  it('still copies arguments that it leaves alone', () => {
    const list = numbers();
    const firsts = new Set();
    const row = run(
      (a) => firsts.add(a[1]) && a.sort(ascending).length,
      [list],
      () => {},
    );
    expect([firsts.size, list, codesOf(row)]).toEqual([1, numbers(), ['mutates-input']]);
  });

  it('gives no note for outside or private state that it restores', () => {
    const sim = simulate();
    const [list, stack] = [[], new Stack()];
    const options = {
      ...sim.options,
      duration: 1,
      reset: () => sim.work(list.splice(0, 200, ...numbers()) && 0.01),
    };
    const usage = (rows) => codesOf(rows[0]).filter((code) => code !== 'floor');
    expect(usage(timeFunction(() => list.sort(ascending), [], options))).toEqual([]);
    expect(usage(timeFunction((own) => own.push(1), stack, options))).toEqual([]);
  });

  it('still notes results that dry up', () => {
    const queue = [1, 2, 3];
    expect(
      run(
        () => queue.pop(),
        [],
        () => {},
      ).notes,
    ).toMatchObject([{ code: 'shared-state', message: expect.stringContaining('later calls returned') }]);
  });

  it('has no bytes per call, and says why', () => {
    expect(
      run(
        () => 1,
        [],
        () => {},
        { memory: true },
      ),
    ).toMatchObject({ bytesPerCall: null, notes: [{ code: 'unknown-bytes' }] });
  });
});

it('ends the run if it fails, after the teardown', () => {
  let torn = 0;
  const reset = () => JSON.parse('{');
  expect(() => timeFunction(() => 1, [], { quiet: true, reset, teardown: () => torn++ })).toThrow(
    /^timeFunction: reset failed: /,
  );
  expect(torn).toBe(1);
  expect(() => timeFunction(() => 1, [], { reset: true })).toThrow('"reset" is a boolean');
});
