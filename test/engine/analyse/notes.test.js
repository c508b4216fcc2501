import { describe, expect, it } from 'vitest';
import { timeFunction } from '../../../src/index.ts';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

const QUICK = { duration: 20, quiet: true };

it('ties identical functions and finds a 10% difference', () => {
  const sim = simulate({ stepMs: 0.1, jitter: true, noise: 0.1, drift: 0.1 });
  const rows = timeFunction(
    [0.05, 0.055, 0.05, 0.05].map((ms) => sim.costing(ms)),
    [],
    sim.options,
  );
  expect(rows.map(({ verdict }) => verdict)).toEqual(['tied', 'slower', 'tied', 'tied']);
});

it('claims no ratio between functions at the floor', () => {
  const sim = simulate();
  const rows = timeFunction([() => 9, () => 9, sim.costing(0.001, 9)], [], sim.options);
  expect(rows.map(codesOf)).toEqual([['floor'], ['floor'], []]);
  expect(rows.map(({ verdict }) => verdict)).toEqual(['tied', 'tied', 'slower']);
  expect(rows[1].relative).toBe(1);
  expect(rows[2].relative).toBeLessThan(1000);
});

it('notes a generator that nothing ran', () => {
  const rows = timeFunction([function* lazy() {}, () => []], [], QUICK);
  expect(rows.map((row) => codesOf(row).includes('lazy-result'))).toEqual([true, false]);
});

describe('occasional expensive calls', () => {
  const spiky = (sim, ms) => {
    let calls = 0;
    return () => sim.work(++calls % 500 === 0 ? 500 * ms : ms);
  };

  it.each([0.0005, 0.003, 0.01, 0.05, 0.1])('count when the cheap call takes %f ms', (ms) => {
    for (const company of [() => [], (sim) => [sim.costing(ms)], (sim) => [spiky(sim, ms)]]) {
      const sim = simulate({ stepMs: 0.1, jitter: true });
      const [row] = timeFunction([spiky(sim, ms), ...company(sim)], [], sim.options);
      expect(errorFrom(row, 1.998 * ms)).toBeLessThan(0.1);
    }
  });

  it('are noted, and not blamed on a calm rival', () => {
    const sim = simulate({ stalls: { perSecond: 5, ms: 4 } });
    const [uneven, calm] = timeFunction([spiky(sim, 0.01), sim.costing(0.01)], [], sim.options);
    expect([codesOf(uneven), codesOf(calm)]).toEqual([['uneven'], []]);
    expect(errorFrom(calm, 0.01)).toBeLessThan(0.01);
  });

  it('count when a run holds only a few of them', () => {
    const sim = simulate();
    let calls = 0;
    const rare = () => sim.work(++calls % 8000 === 0 ? 80 : 0.01);
    const rows = timeFunction([rare, sim.costing(0.015)], [], sim.options);
    expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual([['tied', 'uneven'], ['tied']]);
    expect(errorFrom(rows[0], 0.02)).toBeLessThan(0.1);
  });

  it('do not include one long stall', () => {
    const sim = simulate();
    let calls = 0;
    const [row] = timeFunction(
      [() => sim.work(++calls === 30_000 ? 200 : 0.01), sim.costing(0.01)],
      [],
      sim.options,
    );
    expect(errorFrom(row, 0.01)).toBeLessThan(0.01);
    expect(row.verdict).toBe('tied');
  });
});

it('notes a function that keeps getting dearer', () => {
  const sim = simulate();
  let calls = 0;
  const [growing, flat] = timeFunction([() => sim.work(++calls * 1e-5), sim.costing(0.05)], [], sim.options);
  expect(growing.notes).toMatchObject([{ code: 'uneven', message: expect.stringContaining('got slower') }]);
  expect(flat.notes).toEqual([]);
});

it('notes timings that vary widely', () => {
  const sim = simulate({ noise: 0.9 });
  expect(codesOf(timeFunction(sim.costing(100), [], sim.options)[0])).toContain('noisy');
});
