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
  expect([result.outcome, pairsOf(result)]).toEqual(['fail', [5, 2, 2]]);
});

it('waits for ten pairs before it lets a bench pass as the same', async () => {
  const result = await simulateGate([[() => 0]], GATE);
  expect([result.outcome, result.changes[0].verdict, pairsOf(result)]).toEqual(['pass', 'same', [10]]);
});

it('gives an open bench six pairs however slow they are to start, and 24 if the gate hangs on it', async () => {
  const pairsUnder = async (flags) =>
    pairsOf(await simulateGate([[seesaw(0.9)]], { ...flags, startUpMs: 60_000 }));
  expect([await pairsUnder({}), await pairsUnder(GATE)]).toEqual([[6], [24]]);
});

it("gives the time to a bench that stands in the way, and can't tell if it stays undecided", async () => {
  const result = await simulateGate([[seesaw(1.07), () => 0]], GATE);
  expect(result).toMatchObject({
    outcome: 'unsure',
    changes: [{ tripsGate: false, readsOverGate: true, clearsGate: false }, { clearsGate: true }],
  });
  expect(pairsOf(result)[0]).toBeGreaterThan(5 * pairsOf(result)[1]);
});

it.each([{}, { maxTime: 1 }, { runs: 1 }, { runs: 3 }])(
  'advises flags that settle what %j leaves open',
  async (flags) => {
    const noisy = Array(12).fill(
      (pair) => (pair % 2 ? -1 : 1) * (flags.runs || flags.maxTime ? 0.1 : 0.5) - 0.01,
    );
    const first = await simulateGate(
      noisy.map((bench) => [bench]),
      { ...GATE, ...flags },
    );
    const [, flag, value] = /^--(\S+) (\d+)$/.exec(first.advice);
    const again = await simulateGate([noisy.slice(0, 1)], {
      ...GATE,
      [flag === 'runs' ? 'runs' : 'maxTime']: Number(value),
    });
    expect([first.outcome, again.outcome]).toEqual(['unsure', 'pass']);
    if (flag !== 'runs') expect(value * 1000).toBeGreaterThan(first.wallMs);
  },
);

it('spends no extra time on a bench that is only reported', async () => {
  const result = await simulateGate([[seesaw(1.07)]], {
    ...GATE,
    allowSlower: [{ pattern: /0/, percent: null }],
  });
  expect([result.outcome, result.wallMs <= 30_000]).toEqual(['pass', true]);
});

it('follows up a second culprit whose first pair read low, however late the gate trips', async () => {
  const benches = [() => Math.log(1.5), (pair) => (pair === 0 ? 0 : Math.log(1.2))];
  const { changes } = await simulateGate([benches], { ...GATE, startUpMs: 1_500 });
  expect(changes[1]).toMatchObject({ tripsGate: false, readsOverGate: true });
});

it('obeys --runs and --max-time', async () => {
  const { luck } = draws();
  expect(pairsOf(await simulateGate([twelve(luck, [1.5])], { ...GATE, runs: 7 }))).toEqual(Array(12).fill(7));
  for (const maxTime of [5, 15, 30]) {
    const { wallMs, outcome } = await simulateGate([twelve(luck, [1.5])], { failSlower: 5, maxTime });
    expect([wallMs <= maxTime * 1000, outcome]).toEqual([true, maxTime > 5 ? 'fail' : 'unsure']);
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

/** A reading whose slow batches make its total time `factor` times its steady cost. */
const withSlowCalls = (factor) => ({ total: { grossNs: 1e4 * factor, calls: 1000 } });

it('counts a slow call that only long processes meet', async () => {
  const { outcome, changes } = await simulateGate([[(_, ms) => (ms >= 1000 ? withSlowCalls(1.2) : 0)]], GATE);
  expect([outcome, changes[0]]).toMatchObject(['fail', { ratio: expect.closeTo(1.2), headNs: 12_000 }]);
});

it('takes one slow stretch for a stall, and goes back to short processes', async () => {
  const durations = [];
  const draw = (pair, ms) => {
    durations.push(ms);
    return pair === 0 ? withSlowCalls(1.5) : 0;
  };
  const { outcome, changes } = await simulateGate([[draw]], GATE);
  expect([outcome, changes[0].verdict, durations.slice(0, 5)]).toEqual([
    'pass',
    'same',
    [1000, 1250, 1500, 250, 250],
  ]);
});

it('passes nothing that had no time for a stretch', async () => {
  const { outcome, changes } = await simulateGate([[() => 0]], { failSlower: 5, maxTime: 3.5, duration: 20 });
  expect([outcome, changes[0].verdict, changes[0].ratios.length >= 7]).toEqual(['unsure', 'unsure', true]);
});
