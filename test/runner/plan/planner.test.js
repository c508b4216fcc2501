// How an invocation's time is spent, and what the gate makes of it, on made-up pairs.
import { expect, it } from 'vitest';
import { nextDuration } from '../../../src/runner/plan/durations.ts';
import { draws } from '../../support/luck.js';
import { GATE, madeUpHost, simulateGate, simulateRivals, twelve } from '../../support/made-up-pairs.js';
import { reading } from '../../support/rows.js';

const pairsOf = ({ changes }) => changes.map(({ ratios }) => ratios.length);
/** Never settles, and reads `ratio`. */
const seesaw = (ratio) => (pair) => Math.log(ratio) + (pair % 2 ? -0.4 : 0.4);

it('stops early on a culprit, and gives the other benches only a few pairs', async () => {
  const result = await simulateGate([[() => Math.log(2), () => 0, () => 0]], GATE);
  expect([result.fails, pairsOf(result)]).toEqual([true, [5, 3, 3]]);
});

it('waits for ten pairs before it lets a bench pass as the same', async () => {
  const result = await simulateGate([[() => 0]], GATE);
  expect([result.fails, result.changes[0].verdict, pairsOf(result)]).toEqual([false, 'same', [10]]);
});

it('gives an open bench six pairs, however slow they are to start', async () => {
  expect(pairsOf(await simulateGate([[seesaw(0.9)]], { ...GATE, startUpMs: 60_000 }))).toEqual([6]);
});

it('gives more time to a bench that reads over the threshold, and fails if it stays undecided', async () => {
  const [over, under] = await Promise.all([1.07, 1.01].map((ratio) => simulateGate([[seesaw(ratio)]], GATE)));
  expect([over.fails, under.fails]).toEqual([true, false]);
  expect(over.changes[0]).toMatchObject({ tripsGate: false, readsOverGate: true });
  expect(over.wallMs).toBeGreaterThan(1.8 * under.wallMs);
  expect(over.advice).toBe('--max-time 180');
});

it('follows up a second culprit whose first pair read low, however late the gate trips', async () => {
  const benches = [() => Math.log(1.5), (pair) => (pair === 0 ? 0 : Math.log(1.2))];
  const { changes } = await simulateGate([benches], { ...GATE, startUpMs: 1_500 });
  expect(changes[1]).toMatchObject({ tripsGate: false, readsOverGate: true });
});

it('obeys --runs and --max-time', async () => {
  const { luck } = draws();
  expect(pairsOf(await simulateGate([twelve(luck, [1.5])], { ...GATE, runs: 7 }))).toEqual(Array(12).fill(7));
  for (const maxTime of [2, 10, 30]) {
    const { wallMs, fails } = await simulateGate([twelve(luck, [1.5])], { failSlower: 5, maxTime });
    expect([wallMs <= maxTime * 1000, fails]).toEqual([true, true]);
  }
});

it('drops a rival once it is surely behind, and goes on with those that are close', async () => {
  const { rows } = await simulateRivals([() => Math.log(2), () => 0, () => 0]);
  expect(rows.map(({ verdict, samples, relative }) => [verdict, samples.length, relative])).toEqual([
    ['slower', 4, expect.closeTo(2)],
    ['tied', 10, 1],
    ['tied', 10, 1],
  ]);
});

it('does not charge the time of a bench that failed to the next run of the others', async () => {
  const broken = () => ({ error: { name: 'Error', message: 'broken', stack: '' } });
  // A run takes 0.35 s for each bench.
  const { rows } = await simulateRivals([() => 0, () => 0, broken], { duration: 250, maxTime: 2 });
  expect(rows.map(({ samples }) => samples.length)).toEqual([2, 2, 0]);
});

it('gives a rival that dropped out its cost at the same speed of the machine as the rest', async () => {
  const slowing = (ratio) => (run) => Math.log(ratio * (run < 4 ? 1 : 3));
  const [behind, best] = (await simulateRivals([slowing(1.5), slowing(1), slowing(1)])).rows;
  expect([behind.verdict, behind.nsPerCall / best.nsPerCall]).toEqual(['slower', expect.closeTo(1.5)]);
});

it('compares rivals from different groups at one speed of the machine', async () => {
  const draws = Array.from({ length: 12 }, (_, i) => () => Math.log(1 + i / 10) + (host.groups % 2));
  const host = madeUpHost(draws, 3e8);
  const { rows } = await simulateRivals(draws, { runs: 3 }, host);
  expect(rows.map(({ relative }) => relative)).toEqual(draws.map((_, i) => expect.closeTo(1 + i / 10)));
});

it.each([
  [100, 5e7, 8],
  [9, 5e7, 5],
  [10, 3e8, 3],
  [10, 5.5e8, 2],
  [10, 1e13, 1],
])('of %i rivals that hold %i bytes each, keeps %i alive at once', async (count, bytes, alive) => {
  const draws = Array.from({ length: count }, (_, i) => () => Math.log(count - i));
  const host = madeUpHost(draws, bytes);
  const { rows } = await simulateRivals(draws, { runs: 3 }, host);
  expect([host.mostAlive, rows.at(-1).verdict, rows[0].relative]).toEqual([
    alive,
    'fastest',
    expect.closeTo(count),
  ]);
});

it.each([
  ['has not run', undefined, 400],
  ['settles at once', { warmUpMs: 10 }, 115],
  ['settles late', { warmUpMs: 400 }, 700],
  ['never settles', { warmUpMs: 1500 }, 1600],
  ['settled only in overtime', { warmUpMs: 3000, elapsedMs: 4200 }, 4200],
  ['has rare slow calls', { warmUpMs: 10, spikeNs: 200 }, 400],
  ['has slow calls', { steadyNs: 1e7 }, 250],
])('code that %s gets its duration', (_, seen, ms) => {
  expect(nextDuration(seen ? [reading('a', 1000, seen)] : [], 100)).toBe(ms);
});

/** A pair that read `ratio` while the machine ran other work. */
const stalled = (ratio) => ({ steadyNs: 1e4 * ratio, stalled: 0.6 });

it('goes on past --runs where a wild pair reads over the threshold, stalled or not', async () => {
  for (const wild of [stalled(15), Math.log(15)]) {
    const result = await simulateGate([[(pair) => (pair === 1 ? wild : 0)]], { ...GATE, runs: 3 });
    expect([result.fails, pairsOf(result)[0] > 3]).toEqual([false, true]);
  }
});

it('gives no verdict on stalled pairs that stay unclear, and does fail on a clear slowdown among them', async () => {
  const under = (ratio) =>
    simulateGate([[(pair) => stalled(Math.exp(seesaw(ratio)(pair)))]], { ...GATE, runs: 3 });
  expect(await under(1.1)).toMatchObject({ fails: false, changes: [{ stalled: true, verdict: 'unsure' }] });
  expect(await under(2)).toMatchObject({ fails: true, changes: [{ verdict: 'slower' }] });
});
