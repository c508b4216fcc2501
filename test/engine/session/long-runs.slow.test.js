// Runs that wait on the real clock, or simulate very many calls.
import { expect, it } from 'vitest';
import { timeAsync, timeFunction } from '../../../src/index.ts';
import { errorFrom, simulate } from '../../support/simulation.js';

const later = (sim, ms) => Promise.resolve().then(() => sim.work(ms));

it('applies the timeout to each call, not to the batch', async () => {
  const sim = simulate();
  const nap = () => new Promise((resolve) => setTimeout(resolve, 10)).then(() => sim.work(0.001));
  const [row] = await timeFunction(nap, [], { ...sim.options, calls: 85, timeout: 400 });
  expect(row).toMatchObject({ verdict: 'fastest', calls: 85 });
});

it('does not take a long wait for a frozen clock', async () => {
  const sim = simulate({ stepMs: 1 });
  const first = timeAsync(() => new Promise((resolve) => setTimeout(resolve, 2100)), [], {
    calls: 1,
    quiet: true,
  });
  const [row] = await timeFunction(() => later(sim, 0.01), [], { ...sim.options, duration: 50 });
  expect([row.verdict, (await first)[0].verdict]).toEqual(['fastest', 'fastest']);
});

it('measures 5 ns beside 300 ms', () => {
  const sim = simulate();
  const start = sim.now();
  const [fast, slow] = timeFunction([sim.costing(5e-6), sim.costing(300)], [], sim.options);
  expect(errorFrom(fast, 5e-6)).toBeLessThan(0.01);
  expect(errorFrom(slow, 300)).toBeLessThan(0.01);
  expect([fast.verdict, slow.verdict]).toEqual(['fastest', 'slower']);
  expect(sim.now() - start).toBeLessThan(2310);
});
