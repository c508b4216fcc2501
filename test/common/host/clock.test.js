import { afterEach, expect, it, vi } from 'vitest';
import { probeClock } from '../../../src/common/host/clock.ts';
import { timeAsync, timeFunction } from '../../../src/index.ts';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

const QUICK = { duration: 20, quiet: true };

afterEach(() => vi.useRealTimers());

it.each([
  [1, 0.02, false],
  [16.7, 0.1, true],
  [100, 0.35, true],
])('gives sound figures on a clock rounded to %f ms', (stepMs, tolerance, coarse) => {
  const sim = simulate({ stepMs, jitter: true });
  const costs = [0.01, 0.04];
  const rows = timeFunction(
    costs.map((ms) => sim.costing(ms)),
    [],
    sim.options,
  );
  for (const [i, row] of rows.entries()) {
    expect(errorFrom(row, costs[i])).toBeLessThan(tolerance);
    expect(row.margin).toBeGreaterThan(stepMs / 1000);
    expect(codesOf(row)).not.toContain('coarse-clock');
  }
  // With no gap to settle it, the margin is worth a note.
  expect(codesOf(timeFunction(sim.costing(0.01), [], sim.options)[0]).includes('coarse-clock')).toBe(coarse);
});

it.each([1, 0.1])('finds a step of %f ms though stalls fall on the first ticks', (stepMs) => {
  let time = 0;
  const stalls = [0, 6, 6, 6, 6];
  const clock = () => {
    time += stalls.shift() ?? 0.001;
    return Math.floor(time / stepMs) * stepMs;
  };
  expect(probeClock('timeFunction', clock).stepMs).toBeCloseTo(stepMs);
});

it('accepts a clock that moves only when the functions run', () => {
  let time = 0;
  const costing = (ms) => () => {
    time += ms;
  };
  const rows = timeFunction([costing(1), costing(2)], [], {
    clock: () => time,
    quiet: true,
  });
  expect(rows.map(({ nsPerCall }) => nsPerCall)).toEqual([1e6, 2e6]);
});

it('refuses a clock that is frozen, or freezes', () => {
  let reads = 0;
  for (const clock of [() => 5, () => Math.min(reads++, 130) / 100]) {
    expect(() => timeFunction(() => 1, [], { clock, quiet: true })).toThrow(/clock does not advance/);
  }
});

it('keeps the real clock and timers when fakes are installed after loading', async () => {
  vi.useFakeTimers();
  const rows = await timeAsync([() => 1, () => new Promise(() => {})], [], { ...QUICK, timeout: 20 });
  expect(rows.map(({ verdict }) => verdict)).toEqual(['fastest', 'failed']);
});

it('names the cause when fakes were installed before loading', async () => {
  vi.useFakeTimers();
  vi.resetModules();
  const late = await import('../../../src/index.ts');
  expect(() => late.timeFunction(() => 1, [], QUICK)).toThrow(/Fake timers/);
});

it('notes a tab that is hidden mid-run', async () => {
  const sim = simulate();
  const page = { hidden: false };
  vi.stubGlobal('document', page);
  const onProgress = (share) => {
    page.hidden = share > 0.4 && share < 0.6;
  };
  expect(codesOf((await timeAsync(sim.costing(1), [], { ...sim.options, onProgress }))[0])).toEqual([
    'hidden-tab',
  ]);
});
