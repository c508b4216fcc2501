import { describe, expect, it } from 'vitest';
import { replay } from '../../../../accuracy/recorder.js';
import { format, timeFunction } from '../../../../src/index.ts';
import { randomFrom } from '../../../support/luck.js';
import { row } from '../../../support/rows.js';
import { codesOf, errorFrom, simulate } from '../../../support/simulation.js';

const ROUNDS = 600;
const COST_MS = 0.01;
const BLANK_MS = 4e-6;

/** Each cost is `(slowness, round) => ms`. The machine's `slownessAt` takes the share of the run that is over. */
function rowsOn(slownessAt, costs, seed = 1) {
  const random = randomFrom(seed);
  const batches = (calls, cost) =>
    Array.from({ length: ROUNDS }, (_, round) => ({
      round,
      calls,
      ms: calls * cost(slownessAt(round / ROUNDS), round) * (1 + 0.1 * random()),
      reads: 1,
    }));
  return replay({
    measurements: costs.map((cost, i) => ({
      name: `f${i}`,
      path: 0,
      batches: batches(100, cost),
      spentMs: 1000,
      findings: { preview: '1', remarks: [] },
    })),
    blanks: [{ path: 0, batches: batches(5e4, (slowness) => BLANK_MS * slowness) }],
    stepMs: 0.001,
    duration: 1000,
  });
}

const computing = (slowness) => COST_MS * slowness;

describe('on a machine that changes its speed', () => {
  it('copies read alike, whatever the share of quick spells', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const random = randomFrom(seed);
      const spells = Array.from({ length: 20 }, () => [1, 1.25, 1.6, 1.6][Math.floor(random() * 4)]);
      const stalling = (slowness) => computing(slowness) * (random() < 0.2 ? 1 + random() : 1);
      const [a, b] = rowsOn((share) => spells[Math.floor(share * 20)], [stalling, stalling], seed);
      expect(Math.abs(Math.log(a.nsPerCall / b.nsPerCall))).toBeLessThan(0.02);
    }
  });

  it.each([
    ['speeds up', (share) => (share < 0.85 ? 2 : 1)],
    ['slows down', (share) => 1 + share],
  ])('no function is blamed when it %s', (_, slownessAt) => {
    const rows = rowsOn(slownessAt, [computing, (slowness) => 1.1 * computing(slowness)]);
    expect(rows.map(codesOf)).toEqual([[], []]);
    expect(rows.map(({ verdict }) => verdict)).toEqual(['fastest', 'slower']);
    expect(rows[0].calls).toBeGreaterThan(0.9 * 100 * ROUNDS);
  });

  it('a wait keeps its length beside rivals that compute', () => {
    const slownessAt = (share) => [1, 1.5, 2.2][Math.floor(share * 9) % 3];
    const [wait] = rowsOn(slownessAt, [() => COST_MS, computing, computing, computing]);
    expect(errorFrom(wait, COST_MS * 1.05)).toBeLessThan(0.01);
    expect(codesOf(wait)).toEqual([]);
  });

  it('slow spells of one function alone stay in its cost', () => {
    const sim = simulate();
    const [spiky] = timeFunction(() => sim.work(sim.now() % 100 < 40 ? 0.04 : 0.01), [], sim.options);
    expect(errorFrom(spiky, 1 / (0.4 / 0.04 + 0.6 / 0.01))).toBeLessThan(0.05);
  });

  it('a real warm-up is still dropped', () => {
    const slownessAt = (share) => (share < 0.2 ? 1.5 : 1);
    const cold = (slowness, round) => computing(slowness) * (round < ROUNDS / 2 ? 3 : 1);
    const rows = rowsOn(slownessAt, [computing, cold]);
    expect(rows[1].nsPerCall / rows[0].nsPerCall).toBeCloseTo(1, 1);
  });
});

describe('a sweep whose last cell met a quicker machine', () => {
  const growthOf = (costs, blanks) =>
    format(costs.map((ns, i) => row('f', ns, { params: { n: 2 ** i }, blankNs: blanks?.[i] }))).match(
      /n\^[\d.]*\d/,
    )[0];

  it('gives the growth at one speed', () => expect(growthOf([200, 400, 400], [8, 8, 4])).toBe('n^1.0'));
  it('leaves a wait as it is', () => expect(growthOf([200, 400, 800], [8, 8, 4])).toBe('n^1.0'));
  it('goes by the costs alone in rows without a blank', () =>
    expect(growthOf([200, 400, 400])).toBe('n^0.5'));
});
