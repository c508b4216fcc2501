import fc from 'fast-check';
import { expect, it } from 'vitest';
import { timeFunction } from '../../../src/index.ts';
import { simulate } from '../../support/simulation.js';

const SEEDED = { seed: 20261218, numRuns: 300 };
const FIGURES = ['nsPerCall', 'opsPerSec', 'overheadNs', 'margin', 'relative', 'relativeMargin', 'elapsedMs'];

const runs = fc.record({
  costs: fc.array(
    fc.integer({ min: -25, max: 25 }).map((tenths) => 10 ** (tenths / 10)),
    { minLength: 1, maxLength: 4 },
  ),
  duration: fc.constantFrom(1, 20, 100, 400),
  stepMs: fc.constantFrom(0, 0.005, 0.1, 1, 16.7, 100),
  jitter: fc.boolean(),
  seed: fc.nat(),
});
const stalls = fc.record({
  perSecond: fc.integer({ min: 1, max: 100 }),
  ms: fc.integer({ min: 1, max: 50 }),
});

it('for any costs, clock and stalls, a run keeps its budget and its figures are finite', () => {
  const property = fc.property(runs, fc.option(stalls, { nil: undefined, freq: 2 }), (run, stall) => {
    const { costs, duration, stepMs } = run;
    const sim = simulate({ ...run, stalls: stall });
    const start = sim.now();
    const budget = duration * costs.length;
    // Each function must be called once, whatever that takes.
    const firstCalls = costs.map(() => 0);
    let lateStalls = 0;
    const fns = costs.map((ms, i) => () => {
      const before = sim.now();
      sim.work(ms);
      firstCalls[i] ||= sim.now() - before;
      if (sim.now() > start + budget) lateStalls += sim.now() - before - ms;
    });
    const rows = timeFunction(fns, [], { ...sim.options, duration });
    const unavoidable = firstCalls.reduce((total, ms) => total + Math.max(ms, duration), 0);
    const ticks = (4 + 2 * costs.length) * stepMs;
    // A stall may leave the verdict in doubt, and the run is then extended, twice at most.
    const extensions = stall ? 2 * (budget + Math.max(...costs) + ticks) : 0;
    const slack = Math.max(...costs) + ticks + lateStalls + extensions + 0.02 * budget + 1.5;
    expect(sim.now() - start).toBeLessThanOrEqual(unavoidable + slack);
    for (const row of rows) {
      for (const value of [...FIGURES.map((key) => row[key]), ...row.samples]) {
        expect(Number.isFinite(value) && value >= 0).toBe(true);
      }
      expect(Math.min(row.nsPerCall, row.margin)).toBeGreaterThan(0);
    }
  });
  fc.assert(property, SEEDED);
});
