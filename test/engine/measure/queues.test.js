import { Writable } from 'node:stream';
import { setImmediate as importedImmediate } from 'node:timers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { checkOptions } from '../../../src/engine/check/options.ts';
import { Session } from '../../../src/engine/session/session.ts';
import { timeComparison } from '../../../src/engine/time-comparison.ts';
import { timeAsync, timeFunction } from '../../../src/index.ts';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

const helperFor = (work) => async () => work(await 0);
const slowSink = (work) => new Writable({ write: (_, __, done) => setImmediate(() => done(void work())) });

/** Each is given the work, and gives a function that leaves it for later. */
const MICROTASKS = {
  queueMicrotask: (work) => () => queueMicrotask(work),
  nextTick: (work) => () => process.nextTick(work),
  'a chain': (work) => () => void Promise.resolve().then().then(work),
  'an async callback': (work) => () => [1].forEach(async () => work(await 0)),
  'an async helper': (work) => {
    const helper = async () => work(await null);
    return () => void helper();
  },
};
const TASKS = {
  setTimeout: (work) => () => void setTimeout(work),
  setImmediate: (work) => () => void setImmediate(work),
  'a stream': (work) => {
    const sink = slowSink(work);
    return () => void sink.write('a');
  },
};

function staged(defer) {
  const sim = simulate();
  const count = { made: 0, done: 0 };
  const later = defer(() => sim.work(++count.done && 1));
  const deferring = () => {
    count.made++;
    sim.work(0.001);
    later();
  };
  return { count, fns: { now: sim.costing(1), deferring }, options: { ...sim.options, duration: 200 } };
}

it.each(
  Object.entries({
    queueMicrotask: MICROTASKS.queueMicrotask,
    nextTick: MICROTASKS.nextTick,
    ...TASKS,
    'an imported timer': (work) => () => void importedImmediate(work),
  }),
)('a run that cannot wait notes %s, and makes few calls', async (_, defer) => {
  const { count, fns, options } = staged(defer);
  const rows = timeFunction(fns, [], options);
  expect([codesOf(rows[0]), rows[1].notes]).toEqual([
    [],
    [{ code: 'deferred-work', bias: 'low', message: expect.stringMatching(/cut short\. .*[Rr]eturn/) }],
  ]);
  expect(count.made).toBeLessThanOrEqual(20);
  while (count.done < count.made) await sleep(1);
});

it.each([
  (start, work) => () => void Promise.resolve(start()).then(work),
  (start, work) => () => [start()].forEach(async () => work(await 0)),
  (start, work) => () => [start()].map(helperFor(work)),
])('a run that cannot wait declines %s after a few calls', (make) => {
  const sim = simulate();
  let calls = 0;
  const deferring = make(() => sim.work(++calls && 0.001), sim.costing(1));
  const rows = timeFunction([sim.costing(1), deferring], [], { ...sim.options, checkResults: false });
  expect([rows[1].verdict, codesOf(rows[1]), calls]).toEqual(['unsure', ['deferred-work'], 20]);
});

it('takes its verdict back once promises that a helper left behind have run', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'table').mockImplementation(() => {});
  const { fns, options } = staged(MICROTASKS['an async helper']);
  const rows = timeFunction(fns, [], { ...options, duration: 20, quiet: false });
  await sleep(0);
  expect(rows.map(({ verdict }) => verdict)).toEqual(['unsure', 'unsure']);
  expect(log.mock.lastCall[0]).toMatch(/A correction .*\nNo verdict\. A function left promises.*timeAsync/);
});

describe('a run that may wait', () => {
  it.each(Object.entries(MICROTASKS))('counts %s', async (_, defer) => {
    const { count, fns, options } = staged(defer);
    const rows = await timeAsync(fns, [], options);
    expect(errorFrom(rows[1], 1)).toBeLessThan(0.02);
    expect([rows[1].verdict, rows[1].notes, count.done]).toMatchObject([
      'tied',
      [{ code: 'deferred-work', harmless: true }],
      count.made,
    ]);
  });

  it('counts them in every batch, once most have left some', async () => {
    const sim = simulate();
    let batch = 0;
    const setup = () => void batch++;
    const fn = () => sim.work(0.1) ?? queueMicrotask(() => sim.work(batch % 9 ? 1 : 0));
    const [row] = await timeAsync(fn, [], { ...sim.options, duration: 300, setup });
    expect(row.samples.filter((ns) => ns < 0.5e6).length).toBeLessThan(row.samples.length / 7);
  });

  it('counts them where other code has queued some before each batch', async () => {
    const sim = simulate();
    const setup = () => queueMicrotask(() => sim.work(3));
    const fn = () => queueMicrotask(() => sim.work(1));
    const [row] = await timeAsync(fn, [], { ...sim.options, duration: 300, setup });
    // Each of a batch's two rounds is allowed 30 µs for cold caches, which a simulated machine does not have.
    expect(errorFrom(row, 1)).toBeLessThan(0.07);
  });

  it('counts them in a batch that follows one with none', async () => {
    const sim = simulate();
    let calls = 0;
    const fn = () => sim.work(5) ?? (++calls % 2 || queueMicrotask(() => sim.work(10)));
    const [row] = await timeAsync(fn, [], { ...sim.options, duration: 1_000 });
    expect(errorFrom(row, 10)).toBeLessThan(0.05);
  });

  it('counts them before the next reset', async () => {
    const sim = simulate();
    const left = [];
    const use = () => queueMicrotask(() => sim.work(left.splice(0).length));
    const [row] = await timeAsync(use, [], {
      ...sim.options,
      duration: 200,
      reset: () => left.splice(0, 1, 1),
    });
    expect(errorFrom(row, 1)).toBeLessThan(0.02);
  });

  it.each(Object.entries(TASKS))('notes %s, and leaves none behind', async (_, defer) => {
    const { count, fns, options } = staged(defer);
    const [, row] = await timeAsync(fns, [], { ...options, duration: 80_000 });
    expect(row.notes[0]).toMatchObject({
      code: 'deferred-work',
      message: expect.not.stringContaining('cut short'),
    });
    expect(count.done).toBe(count.made);
  });

  it('makes few calls where the timers are too late to wait for', async () => {
    const timers = [];
    const { count, fns, options } = staged((work) => () => void timers.push(setTimeout(work, 60_000)));
    const [, row] = await timeAsync(fns, [], options);
    timers.forEach(clearTimeout);
    expect([row.notes[0].message, count.made]).toEqual([expect.stringContaining('cut short'), 20]);
  });
});

it('notes work that only some calls queue', () => {
  let calls = 0;
  const { fns, options } = staged((work) => () => ++calls % 100 || queueMicrotask(work));
  expect(codesOf(timeFunction(fns, [], options)[1])).toEqual(['deferred-work']);
});

it.each([
  ['after batches that held none', [100], 300],
  ['once a rival has made it wait', [10, 100], 100],
  ['though a look held one more than its share', [100], 100],
])('the runner counts microtasks that some calls queue in a script, %s', async (_, periods, duration) => {
  const sim = simulate();
  const subjects = periods.map((period) => {
    let calls = 0;
    const later = () => sim.work(0.02 * period);
    return {
      name: `${period}`,
      fn: () => sim.work(0.005) ?? void (++calls % period || queueMicrotask(later)),
    };
  });
  const observer = { beforeBatch() {}, overtimeMs: () => 0, waits: false };
  const session = new Session('test', checkOptions('test', { ...sim.options, duration }), observer);
  const samples = await session.run(timeComparison(session, { subjects, args: [] }), false);
  expect(errorFrom(samples.at(-1).row, 0.025)).toBeLessThan(0.05);
});

it.each(
  Object.entries({
    'a debounce': (work) => {
      let timer;
      return () => {
        clearTimeout(timer);
        timer = setTimeout(work);
      };
    },
    'a stream that takes each write at once': () => {
      const sink = new Writable({ write: (_, __, done) => done() });
      return () => sink.write('a');
    },
  }),
)('has no note for %s', (_, defer) => {
  const { fns, options } = staged(defer);
  expect(codesOf(timeFunction(fns, [], { ...options, duration: 20 })[1])).toEqual([]);
});

describe('hooks on the host', () => {
  const host = () => [setTimeout, clearTimeout, queueMicrotask, process.nextTick, Writable.prototype.write];
  const real = host();
  const isHooked = () => host().some((fn, i) => fn !== real[i]);

  it('are never in place for a call that counts', () => {
    const sim = simulate();
    let hooked = 0;
    const [row] = timeFunction(() => sim.work(isHooked() && ++hooked ? 0.02 : 0.01), [], {
      ...sim.options,
      duration: 100,
    });
    expect([hooked > 0, isHooked(), Math.max(...row.samples) < 10_200]).toEqual([true, false, true]);
  });

  it('are not used with `calls`', () => {
    const seen = new Set();
    timeFunction(() => void seen.add(isHooked()), [], { quiet: true, calls: 1_000 });
    expect([...seen]).toEqual([false]);
  });

  it('are put back after a throw, and a copy that was kept goes on working', async () => {
    const kept = [];
    const [row] = timeFunction(() => isHooked() && kept.push(setTimeout) && JSON.parse('{'), [], {
      quiet: true,
    });
    expect([row.verdict, isHooked()]).toEqual(['failed', false]);
    expect(await new Promise((done) => kept[0](done, 0, 'value'))).toBe('value');
  });
});
