import { describe, expect, it } from 'vitest';
import { format, timeFunction } from '../../../src/index.ts';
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

  it('are not blamed on a calm rival', () => {
    const sim = simulate();
    const [uneven, calm] = timeFunction([spiky(sim, 0.01), sim.costing(0.01)], [], sim.options);
    expect([uneven.verdict, codesOf(calm)]).toEqual(['slower', []]);
    expect(errorFrom(calm, 0.01)).toBeLessThan(0.01);
  });

  it('are noted on a function that has no rival', () => {
    const sim = simulate();
    expect(codesOf(timeFunction(spiky(sim, 0.01), [], sim.options)[0])).toEqual(['uneven']);
  });

  it.each([
    [8_000, 0.015],
    [20_000, 0.02],
    [45_000, 0.02],
    [70_000, 0.02],
    [90_000, 0.015],
  ])('never win when one call in %i doubles the cost, against %f ms', (period, rivalMs) => {
    const sim = simulate();
    let calls = 0;
    const rare = () => sim.work(++calls % period ? 0.01 : period * 0.01);
    expect(timeFunction([rare, sim.costing(rivalMs)], [], sim.options)[0].verdict).not.toBe('fastest');
  });

  it('leave a verdict open, with a longer run to try, when one long batch could change it', () => {
    const sim = simulate();
    let calls = 0;
    const once = () => sim.work(++calls === 30_000 ? 400 : 0.01);
    expect(format(timeFunction({ once, calm: sim.costing(0.012) }, [], sim.options))).toMatch(
      /No verdict\. once had rare slow batches.*Try \{duration: \d+}/,
    );
  });

  it('count though the long turns that follow meet none', () => {
    const sim = simulate();
    let calls = 0;
    const early = () => sim.work([20_000, 40_000].includes(++calls) ? 300 : 0.01);
    const [row] = timeFunction([early, sim.costing(0.012)], [], sim.options);
    expect(row.verdict).not.toBe('fastest');
  });

  it('leave a verdict alone that one long batch could not change', () => {
    const sim = simulate();
    let calls = 0;
    const rows = timeFunction(
      [() => sim.work(++calls === 30_000 ? 100 : 0.01), sim.costing(0.02)],
      [],
      sim.options,
    );
    expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual([['fastest'], ['slower']]);
    expect(sim.now()).toBeLessThan(3100);
  });

  it('are charged to the function whose garbage is collected in them', () => {
    const sim = simulate();
    // A collection comes when the young generation is full, and takes time for each object that survives it.
    let [allocated, survivors] = [0, 0];
    const allocating = (ms, count, kept) => () => {
      sim.work(ms);
      [allocated, survivors] = [allocated + count, survivors + kept];
      if (allocated < 200_000) return;
      sim.work(survivors * 1e-4);
      allocated = survivors = 0;
    };
    const rows = timeFunction([allocating(0.003, 100, 100), allocating(0.008, 6_000, 0)], [], sim.options);
    expect(rows.map(({ verdict }) => verdict)).toEqual(['slower', 'fastest']);
    expect(Math.max(errorFrom(rows[0], 0.013), errorFrom(rows[1], 0.008))).toBeLessThan(0.1);
  });
});

it('notes a function that keeps getting dearer', () => {
  const sim = simulate();
  let calls = 0;
  const [growing, flat] = timeFunction([() => sim.work(++calls * 1e-5), sim.costing(0.05)], [], sim.options);
  expect(growing.notes).toMatchObject([{ code: 'uneven', message: expect.stringContaining('got slower') }]);
  expect(flat.notes).toEqual([]);
});

describe('a cost that goes up during the run', () => {
  /** `msAt` takes the share of the run that is over. */
  function compare(msAt, rivalMsAt) {
    const sim = simulate();
    const start = sim.options.clock();
    const timed = (cost) => () => sim.work(cost((sim.options.clock() - start) / 2_000));
    return timeFunction([timed(msAt), timed(rivalMsAt)], [], sim.options);
  }
  const step = (before, after, when) => (at) => (at < when ? before : after);
  const outcomes = (rows) => rows.map((row) => [row.verdict, ...codesOf(row)].join(' '));

  it.each([
    ['steadily', (at) => 0.02 + 0.06 * at],
    ['in one step', step(0.02, 0.08, 0.4)],
  ])('leaves the verdict to a function that leads throughout, if it rises %s', (_, msAt) => {
    expect(outcomes(compare(msAt, () => 0.11))).toEqual(['fastest', 'slower']);
  });

  it.each([0.3, 0.7])('names no winner if a step at %f of the run changes the order', (when) => {
    const rows = compare(step(0.02, 0.08, when), () => 0.05);
    expect(outcomes(rows)).toEqual(['unsure uneven', 'unsure']);
    expect(rows[0].notes[0].message).toMatch(/\{reset\}\. If it keeps none, try \{duration: 5000\}\.$/);
  });

  it('ties equals that take the same step', () => {
    const both = step(0.02, 0.06, 0.4);
    expect(compare(both, both).map(({ verdict }) => verdict)).toEqual(['tied', 'tied']);
  });
});

it('notes timings that vary widely', () => {
  const sim = simulate({ noise: 0.9 });
  expect(codesOf(timeFunction(sim.costing(100), [], sim.options)[0])).toContain('noisy');
});
