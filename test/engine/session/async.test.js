import { describe, expect, it, vi } from 'vitest';
import { timeAsync, timeFunction } from '../../../src/index.ts';
import { errorFrom, simulate } from '../../support/simulation.js';

const QUICK = { duration: 20, quiet: true };
const never = () => new Promise(() => {});
const later = (sim, ms, value) => Promise.resolve().then(() => sim.work(ms) ?? value);

describe('awaiting', () => {
  it.each([
    ['a promise', (promise) => promise],
    // biome-ignore lint/suspicious/noThenProperty: a bare thenable is the subject
    ['a bare thenable', (promise) => ({ then: (resolve) => void promise.then(resolve) })],
  ])('times %s, one call at a time', async (_, wrap) => {
    const sim = simulate();
    let active = 0;
    let most = 0;
    const fn = () => {
      most = Math.max(most, ++active);
      return wrap(later(sim, 20, 'ok').finally(() => active--));
    };
    const pending = timeFunction(fn, [], sim.options);
    expect(pending).toBeInstanceOf(Promise);
    const [row] = await pending;
    expect(errorFrom(row, 20)).toBeLessThan(0.001);
    expect([most, row.preview]).toEqual([1, '"ok"']);
  });

  it("subtracts the harness's own awaiting, and does not await a sync rival", async () => {
    let interrupted = 0;
    let midBatch = false;
    const sync = () => {
      if (midBatch) interrupted++;
      else queueMicrotask(() => (midBatch = false));
      midBatch = true;
    };
    const [plain, awaited] = await timeFunction([sync, async () => {}], [], { ...QUICK, duration: 100 });
    // Awaiting would let the microtask run between every two calls.
    expect(interrupted).toBeGreaterThan(plain.calls / 2);
    expect(awaited.overheadNs).toBeGreaterThan(plain.overheadNs);
  });

  it('starts to await a function that turns async', async () => {
    const sim = simulate();
    let calls = 0;
    const [row] = await timeFunction(() => (calls++ ? later(sim, 5) : undefined), [], sim.options);
    expect(errorFrom(row, 5)).toBeLessThan(0.01);
  });

  it('times all of `calls` on the awaited path if the last of them turns async', async () => {
    const sim = simulate();
    let calls = 0;
    const [row] = await timeFunction(() => (calls++ ? later(sim, 5) : undefined), [], {
      ...sim.options,
      calls: 2,
    });
    expect(row.calls).toBe(2);
    expect(errorFrom(row, 5)).toBeLessThan(0.01);
  });

  it('passes done to callbacks, where only an Error fails', async () => {
    const sim = simulate();
    const finishing =
      (...result) =>
      (x, done) =>
        later(sim, x).then(() => done(...result));
    const fns = [
      finishing(null, 'ok'),
      finishing(16.7),
      finishing(new Error('no')),
      () => Promise.reject(new Error('early')),
    ];
    const rows = await timeFunction(fns, 2, { ...sim.options, callback: true });
    expect(rows.map(({ error, preview }) => error?.message ?? preview)).toEqual([
      '"ok"',
      'undefined',
      'no',
      'early',
    ]);
    expect(errorFrom(rows[0], 2)).toBeLessThan(0.001);
  });

  it('fails a row that rejects or never settles, and carries on', async () => {
    let calls = 0;
    const fns = [never, () => Promise.reject(new Error('no')), async () => ++calls < 50 || never(), () => 1];
    const rows = await timeFunction(fns, [], { ...QUICK, duration: 500, timeout: 30 });
    expect(rows.map(({ error }) => error?.name)).toEqual([
      'TimeoutError',
      'Error',
      'TimeoutError',
      undefined,
    ]);
    expect((await timeAsync(() => 1, [], QUICK))[0].verdict).toBe('fastest');
  });
});

describe('hooks', () => {
  it('may be async, and are not timed', async () => {
    const sim = simulate();
    const log = [];
    const hook = (mark) => () => later(sim, 3).then(() => log.push(mark));
    const options = {
      ...sim.options,
      setup: hook('('),
      teardown: hook(')'),
      inputs: (i) => later(sim, 1, i),
    };
    const [row] = await timeFunction(
      (i) => sim.work(0.5, log.push(typeof i === 'number' ? '.' : '!')),
      undefined,
      options,
    );
    expect(log.join('')).toMatch(/^(\(\.+\))+$/);
    expect(errorFrom(row, 0.5)).toBeLessThan(0.001);
  });

  it('tear down after a function or a setup fails', () => {
    const teardown = vi.fn();
    const boom = () => {
      throw new Error('boom');
    };
    timeFunction(boom, [], { ...QUICK, teardown });
    expect(() => timeFunction(() => 1, [], { ...QUICK, setup: boom, teardown })).toThrow(
      'timeFunction: setup failed: boom',
    );
    expect(teardown).toHaveBeenCalledTimes(2);
  });
});

describe('signal and progress', () => {
  it('aborts in the middle of a call, awaits teardown, and calls no more', async () => {
    const controller = new AbortController();
    const reason = new Error('enough');
    let calls = 0;
    let open = 0;
    const fn = async () => {
      if (++calls === 10) controller.abort(reason);
      await new Promise(setImmediate);
    };
    const teardown = () => new Promise(setImmediate).then(() => open--);
    const options = { quiet: true, signal: controller.signal, setup: () => open++, teardown };
    await expect(timeAsync(fn, [], options)).rejects.toBe(reason);
    expect(open).toBe(0);
    await timeAsync(() => 1, [], QUICK);
    expect(calls).toBe(10);
  });

  it('aborts a call that never settles', async () => {
    await expect(
      timeAsync(never, [], {
        quiet: true,
        timeout: Number.POSITIVE_INFINITY,
        signal: AbortSignal.timeout(10),
      }),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it('calls nothing if already aborted', async () => {
    const fn = vi.fn();
    await expect(timeAsync(fn, [], { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    expect(fn).not.toHaveBeenCalled();
  });

  it('rejects a bad call to timeAsync', async () => {
    await expect(timeAsync(3)).rejects.toThrow(/^timeAsync: /);
  });

  it('reports a share that rises to 1', async () => {
    const sim = simulate();
    const shares = [];
    await timeAsync([sim.costing(0.1), sim.costing(30)], [], {
      ...sim.options,
      onProgress: (share) => shares.push(share),
    });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares[0] < 0.1, shares.at(-1)]).toEqual([true, 1]);
  });
});

describe('runs started together', () => {
  it('take turns, each with its whole budget', async () => {
    const sim = simulate();
    const log = [];
    const logging = (mark) => () => later(sim, 10, log.push(mark));
    const runs = await Promise.all([
      timeAsync(logging('a'), [], sim.options),
      timeFunction(async () => logging('b')(), [], sim.options),
      timeAsync(logging('c'), [], sim.options),
    ]);
    expect(log.join('')).toMatch(/^a{100}b{100}c{100}$/);
    expect(runs.map(([row]) => Math.round(row.nsPerCall / 1e6))).toEqual([10, 10, 10]);
  });

  it('wait after the one call that shows a plain function to be async', async () => {
    const sim = simulate();
    const log = [];
    const logging = (mark) => () => later(sim, 10, log.push(mark));
    const [, [second]] = await Promise.all(
      ['a', 'b'].map((mark) => timeFunction(logging(mark), [], sim.options)),
    );
    expect(log.join('')).toMatch(/^aba{90,}b{90,}$/);
    expect(errorFrom(second, 10)).toBeLessThan(0.001);
  });

  it('stay in order when a waiting one is aborted', async () => {
    const log = [];
    const run = (mark, signal) =>
      timeAsync(() => void (log.at(-1) === mark || log.push(mark)), [], { ...QUICK, signal });
    await Promise.allSettled([run('a'), run('b', AbortSignal.abort()), run('c')]);
    expect(log).toEqual(['a', 'c']);
  });
});

it.each([0, 0.1, 1])('timeAsync yields within 50 ms on a %f ms clock', async (stepMs) => {
  const sim = simulate({ stepMs, jitter: true });
  vi.stubGlobal('performance', { now: sim.options.clock });
  const realImmediate = setImmediate;
  const turns = [sim.now()];
  vi.stubGlobal('setImmediate', (task) => realImmediate(task, turns.push(sim.now())));
  vi.resetModules();
  const simulated = await import('../../../src/index.ts');
  const options = { ...sim.options, duration: 5000, inputs: () => sim.work(0.002) };
  await simulated.timeAsync([sim.costing(0.01), sim.costing(0.9)], [], options);
  turns.push(sim.now());
  expect(Math.max(...turns.slice(1).map((time, i) => time - turns[i]))).toBeLessThan(50);
});
