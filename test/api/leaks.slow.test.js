// Each test has a process of its own, so that it sees only what timer-js keeps.
import { expect, it } from 'vitest';
import { inNode } from '../support/in-node.js';

it("keeps no reference to the user's functions, arguments or results", () => {
  const kept = inNode(`
    async function run(method, wrap) {
      const [arg, result] = [{ list: [1] }, {}];
      const fn = wrap(() => result);
      const rows = await timer[method]([fn, (o) => o.list.pop()], arg, { duration: 30, quiet: true });
      return { rows, refs: [arg, result, fn].map((value) => new WeakRef(value)) };
    }
    const runs = [await run('timeFunction', (f) => f), await run('timeAsync', (f) => async () => f())];
    for (let i = 0; i < 5; i++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
    return runs.flatMap(({ refs }) => refs.map((ref) => !!ref.deref()));`);
  expect(kept).toEqual(new Array(6).fill(false));
});

it('leaves no timer, handle, listener or unhandled rejection', () => {
  const left = inNode(`
    const { getEventListeners } = await import('node:events');
    const { signal } = new AbortController();
    let rejectLate;
    const hanging = () => new Promise((_, reject) => { rejectLate = reject; });
    await timer.timeAsync([async () => 1, hanging], [], { duration: 30, timeout: 30, signal, quiet: true });
    rejectLate(new Error('late'));
    await timer.timeAsync(hanging, [], { signal: AbortSignal.timeout(20), quiet: true }).catch(() => {});
    await new Promise(setImmediate);
    const handles = process.getActiveResourcesInfo().filter((kind) => /Timeout|MessagePort/.test(kind));
    return [...handles, ...getEventListeners(signal, 'abort')];`);
  expect(left).toEqual([]);
});

const SIMULATED = `let time = 0; const clock = () => (time += 1e-4); const costing = (ms) => () => void (time += ms);`;

it('does not grow with the duration', () => {
  const [short, long] = inNode(`${SIMULATED}
    return [10_000, 1_000_000].map((duration) => {
      let heap;
      const onProgress = (share) => { if (share > 0.99) heap ??= (gc(), process.memoryUsage().heapUsed); };
      const [row] = timer.timeFunction([costing(1), costing(2)], [], { duration, clock, onProgress, quiet: true });
      return { heap, ms: row.nsPerCall / 1e6 };
    });`);
  expect(long.heap - short.heap).toBeLessThan(2e6);
  expect(long.ms).toBeCloseTo(1, 3);
});

it('times 200 functions in one run', () => {
  const ratios = inNode(`${SIMULATED}
    const fns = Array.from({ length: 200 }, (_, i) => costing((i + 1) / 100));
    return timer.timeFunction(fns, [], { duration: 100, clock, quiet: true }).map((row) => Math.round(row.relative));`);
  expect(ratios).toEqual(Array.from({ length: 200 }, (_, i) => i + 1));
});
