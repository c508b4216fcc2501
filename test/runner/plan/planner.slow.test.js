// How an invocation's time is spent, and what the gate makes of it, on made-up pairs.
import { describe, expect, it } from 'vitest';
import { nextDuration } from '../../../src/runner/plan/durations.ts';
import { draws, shareOf } from '../../support/luck.js';
import { sample } from '../../support/rows.js';
import { simulateGate } from '../../support/made-up-pairs.js';

const GATE = { failSlower: 5, duration: 250 };
const DEVIATIONS = [0.01, 0.015, 0.02, 0.03];
/** Twelve benches, of which the first have the given ratios. */
const twelve = (luck, ratios = []) =>
  Array.from({ length: 12 }, (_, i) => () => Math.log(ratios[i] ?? 1) + luck(DEVIATIONS[(i + 2) % 4]));
/** Never settles, and reads `ratio`. */
const seesaw = (ratio) => (pair) => Math.log(ratio) + (pair % 2 ? -0.4 : 0.4);

describe.each([
  ['one comparison', (benches) => [benches]],
  ['a comparison each', (benches) => benches.map((bench) => [bench])],
])('twelve benches in %s', (_, grouped) => {
  const share = (ratios, test, trials = 40) =>
    shareOf(({ luck }) => test(simulateGate(grouped(twelve(luck, ratios)), GATE)), trials);
  const trips = ({ benches }) => benches.some(({ gate }) => gate === 'over');

  it('trip when all are 20% slower, when one is, and when one is 10%', () => {
    expect(share(Array(12).fill(1.2), trips)).toBe(1);
    expect(share([1.2], (result) => trips(result) && result.wallMs < 30_000)).toBe(1);
    expect(share([1.1], trips)).toBeGreaterThanOrEqual(0.9);
  });

  it('pass when unchanged, in about the time announced', () => {
    expect(share([], ({ fails }) => fails, 100)).toBeLessThanOrEqual(0.01);
    expect(
      share([], ({ wallMs, expectedMs }) => wallMs > expectedMs / 2 && wallMs < 1.3 * expectedMs),
    ).toBeGreaterThan(0.9);
  });
});

it('gives every bench its pairs, however many they are and however slow to start', () => {
  const { luck } = draws();
  const many = simulateGate(
    Array.from({ length: 10 }, () => twelve(luck)),
    GATE,
  );
  expect(many.benches.filter(({ gate }) => gate === 'under').length).toBeGreaterThan(0.8 * 120);
  expect(simulateGate([[seesaw(0.9)]], { ...GATE, startUpMs: 60_000 }).benches[0].runs).toBe(6);
});

it('gives more time to a bench that reads over the threshold, and fails if it stays undecided', () => {
  const [over, under] = [1.07, 1.01].map((ratio) => simulateGate([[seesaw(ratio)]], GATE));
  expect([over.fails, over.benches[0].gate, under.fails]).toEqual([true, 'reads-over', false]);
  expect(over.wallMs).toBeGreaterThan(1.8 * under.wallMs);
  expect(over.advice).toBe('--max-time 180');
});

it('follows up a second culprit whose first pair read low, however late the gate trips', () => {
  const benches = [() => Math.log(1.5), (pair) => (pair === 0 ? 0 : Math.log(1.2))];
  expect(simulateGate([benches], { ...GATE, startUpMs: 3_000 }).benches[1].gate).toBe('reads-over');
});

it('never lets a large slowdown through for having more pairs', () => {
  for (const runs of [1, 2, 3, 4])
    expect(
      shareOf(({ luck }) => simulateGate([[() => Math.log(3) + luck(0.1)]], { ...GATE, runs }).fails, 100),
    ).toBe(1);
});

it('obeys --runs and --max-time', () => {
  const { luck } = draws();
  const fixed = simulateGate([twelve(luck, [1.5])], { ...GATE, runs: 7 });
  expect(fixed.benches.map(({ runs }) => runs)).toEqual(Array(12).fill(7));
  for (const maxTime of [2, 10, 30]) {
    const { wallMs, fails } = simulateGate([twelve(luck, [1.5])], { failSlower: 5, maxTime });
    expect([wallMs <= maxTime * 1000, fails]).toEqual([true, true]);
  }
});

it('shows the interval that decides', () => {
  const agrees = ({ mean, halfWidth, verdict, gate }) =>
    /slower|faster/.test(verdict) === Math.abs(mean) > halfWidth &&
    (gate === 'over') === mean - halfWidth > Math.log1p(0.05);
  const ratios = [0.88, 0.95, 1.03, 1.06, 1.2];
  for (const runs of [2, 3, 5])
    expect(
      shareOf(
        ({ luck }) => simulateGate([twelve(luck, ratios)], { ...GATE, runs }).benches.every(agrees),
        50,
      ),
    ).toBe(1);
});

it('seldom calls it the same when one process in five is twice as slow', () => {
  const same = ({ random, normal }) =>
    simulateGate([[() => 0.01 * normal() + (random() < 0.2 ? Math.LN2 : 0)]], GATE).benches[0].verdict ===
    'same';
  expect(shareOf(same)).toBeLessThan(0.2);
});

it('does not let quiet benches vouch for a far noisier one', () => {
  const trips = ({ normal }) =>
    simulateGate([[() => 0.3 * normal(), ...Array(5).fill(() => 0.005 * normal())]], GATE).benches[0].gate ===
    'over';
  expect(shareOf(trips, 300)).toBeLessThanOrEqual(0.01);
});

it.each([
  ['has not run', undefined, 400],
  ['settles at once', { warmUpMs: 10 }, 115],
  ['settles late', { warmUpMs: 400 }, 700],
  ['never settles', { warmUpMs: 1500 }, 1600],
  ['has rare dear calls', { warmUpMs: 10, spikeNs: 200 }, 400],
  ['has slow calls', sample('a', 1e7), 250],
])('code that %s gets its duration', (_, seen, ms) => {
  expect(nextDuration(seen ? [[{ ...sample('a', 1000), ...seen }]] : [], 400, 100)).toBe(ms);
});
