// Proves on a seeded, simulated machine that the 95% intervals hold and that identical functions tie.
import { describe, expect, it } from 'vitest';
import { criticalT } from '../../../../src/common/math.ts';
import { timeFunction } from '../../../../src/index.ts';
import { simulate } from '../../../support/simulation.js';

const RUNS = 150;
const COST_MS = 0.1;
const MACHINES = {
  'skewed noise': { noise: 0.3 },
  drift: { drift: 0.3, noise: 0.05 },
  stalls: { stalls: { perSecond: 40, ms: 5 }, noise: 0.05 },
  'a jittered 1 ms clock': { stepMs: 1, jitter: true },
  'all of them': { noise: 0.3, drift: 0.3, stalls: { perSecond: 20, ms: 5 }, stepMs: 0.1, jitter: true },
};

function runsOf(machine, ratio) {
  return Array.from({ length: RUNS }, (_, i) => {
    const sim = simulate({ ...machine, seed: i + 1 });
    const [a, b] = timeFunction([sim.costing(COST_MS), sim.costing(COST_MS * ratio)], [], sim.options);
    const margin = Math.max(a.relativeMargin, b.relativeMargin);
    return {
      covered: Math.abs(b.nsPerCall / a.nsPerCall / ratio - 1) <= margin,
      winner: a.verdict !== 'tied',
    };
  });
}

const share = (runs, key) => runs.filter((run) => run[key]).length / runs.length;

describe.each(Object.entries(MACHINES))('with %s', (_, machine) => {
  it('identical functions tie', () => {
    expect(share(runsOf(machine, 1), 'winner')).toBeLessThanOrEqual(0.02);
  });

  it('the interval covers the truth, and is narrow enough to find 20%', () => {
    const runs = runsOf(machine, 1.2);
    expect(share(runs, 'covered')).toBeGreaterThanOrEqual(0.92);
    expect(share(runs, 'winner')).toBeGreaterThanOrEqual(0.95);
  });
});

it('allows for the number of comparisons', () => {
  const split = Array.from({ length: 50 }, (_, i) => {
    const sim = simulate({ stepMs: 1, jitter: true, noise: 0.3, seed: i + 1 });
    const rows = timeFunction(
      Array.from({ length: 10 }, () => sim.costing(COST_MS)),
      [],
      { ...sim.options, duration: 300 },
    );
    return rows.some(({ verdict }) => verdict !== 'tied');
  });
  expect(split.filter(Boolean).length).toBeLessThanOrEqual(1);
});

it.each([
  [0.05, 1, 12.706],
  [0.05, 2, 4.303],
  [0.05, 4, 2.776],
  [0.05, 19, 2.093],
  [0.001, 19, 3.883],
])('critical t at %f with %i degrees', (alpha, degrees, expected) => {
  expect(Math.abs(criticalT(alpha, degrees) / expected - 1)).toBeLessThan(0.02);
});
