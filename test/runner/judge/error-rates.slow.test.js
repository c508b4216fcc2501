// Proves the runner's stopping rules on seeded samples, looking after every one.
import { describe, expect, it } from 'vitest';
import { changeOf, pairsOf } from '../../../src/runner/judge/changes.ts';
import { Panel } from '../../../src/runner/judge/panel.ts';
import { poolComparison } from '../../../src/runner/judge/rivals.ts';
import { intervalOf, lookingAlways, lookingOnce } from '../../../src/runner/judge/sequence.ts';
import { statesNote } from '../../../src/runner/judge/states.ts';
import { atPaceOf } from '../../../src/runner/samples/side-by-side.ts';
import { shareOf } from '../../support/luck.js';
import { sample } from '../../support/rows.js';
import { simulateGate } from '../../support/made-up-pairs.js';

const MOST_RUNS = 30;

it('an ordinary interval fails under repeated looks, and the sequence holds', () => {
  const everMisses = (reach) =>
    shareOf(({ normal }) => {
      const values = Array.from({ length: 100 }, normal);
      return values
        .map((_, n) => intervalOf(values.slice(0, n + 1), 0.05, reach))
        .some(({ mean, halfWidth }) => Math.abs(mean) > halfWidth);
    });
  expect(everMisses(lookingOnce)).toBeGreaterThan(0.25);
  expect(everMisses(lookingAlways)).toBeLessThanOrEqual(0.05);
});

function race(ratio, luck, deviation) {
  const benches = [[], []];
  for (;;) {
    const costs = [1, ratio].map((cost) => 1e4 * cost * Math.exp(luck(deviation)));
    costs.forEach(
      (ns, i) =>
        void benches[i].push(sample(`f${i}`, ns, { gapNs: ns - Math.min(...costs), verdict: 'tied' })),
    );
    const { rows, open } = poolComparison(benches, true, lookingAlways);
    if (open.length === 0 || benches[0].length === MOST_RUNS) return rows;
  }
}

describe.each([0.005, 0.012, 0.05])('rivals with a luck of %f each', (deviation) => {
  it('copies get a winner in at most 2%', () => {
    expect(shareOf(({ luck }) => race(1, luck, deviation)[0].verdict !== 'tied')).toBeLessThanOrEqual(0.02);
  });

  it('the interval covers the truth when it stops', () => {
    const covered = shareOf(({ luck }) => {
      const [a, b] = race(1.03, luck, deviation);
      return (
        Math.abs(Math.log(b.nsPerCall / a.nsPerCall / 1.03)) <=
        Math.log1p(Math.max(a.relativeMargin, b.relativeMargin))
      );
    });
    expect(covered).toBeGreaterThanOrEqual(0.95);
  });
});

it('finds 3% in at least 90%', () => {
  expect(shareOf(({ luck }) => race(1.03, luck, 0.012)[1].verdict === 'slower')).toBeGreaterThanOrEqual(0.9);
});

it('ten copies get a false slower no more often than two would, though the leader is picked by luck', () => {
  const anySlower = ({ luck }) => {
    const runs = Array.from({ length: 10 }, () =>
      Array.from({ length: 10 }, () => 1e4 * Math.exp(luck(0.05))),
    );
    const benches = runs[0].map((_, i) =>
      runs.map((costs) =>
        sample(`f${i}`, costs[i], { gapNs: costs[i] - Math.min(...costs), verdict: 'tied' }),
      ),
    );
    return poolComparison(benches, true, lookingOnce).rows.some(({ verdict }) => verdict === 'slower');
  };
  expect(shareOf(anySlower)).toBeLessThanOrEqual(0.035);
});

describe('a file of five benches against a base', () => {
  const five = (ratio, luck, failSlower) =>
    simulateGate([Array(5).fill(() => Math.log(ratio) + luck(0.025))], { failSlower }).benches;
  const anyOfFive = (ratio, failSlower, test) =>
    shareOf(({ luck }) => five(ratio, luck, failSlower).some(test), 200);
  const trips = ({ gate }) => gate === 'over';

  it('calls unchanged code changed in at most 5%, and trips a 2% gate in at most 1%', () => {
    expect(anyOfFive(1, undefined, ({ verdict }) => /faster|slower/.test(verdict))).toBeLessThanOrEqual(0.05);
    expect(anyOfFive(1, 2, trips)).toBeLessThanOrEqual(0.01);
  });

  it('seldom trips at the threshold itself, and always well past it', () => {
    expect(anyOfFive(1.05, 5, trips)).toBeLessThanOrEqual(0.05);
    expect(anyOfFive(1.2, 5, trips)).toBe(1);
  });
});

it.each([
  ['some processes', [0, 500, 0, 0], 1000],
  ['all but a process that missed them', [500, 500, 0, 500, 500], 1500],
  ['every process', [500, 500, 500, 500], 1500],
])('spikes that show in %s', (_, spikes, expected) => {
  const samples = spikes.map((spikeNs) => ({ ...sample('a', 1000 + spikeNs), spikeNs }));
  const [pooled] = poolComparison([samples], true, lookingAlways).rows;
  expect([pooled.nsPerCall, 'spikeNs' in pooled]).toEqual([expect.closeTo(expected), false]);
});

describe('the two sides of a pair', () => {
  const SPEEDS = [1, 1, 1, 1, 1, 1.6, 1.6, 1.6, 1.6, 1.6];
  /** A process that met every speed, and gave its cost at one of them. */
  const side = (ns, typical, speeds = SPEEDS) => ({
    ...sample('a', ns * typical, { overheadNs: 4 * typical }),
    inTurns: [...speeds, ...speeds].map((slowness, turn) => ({
      turn,
      calls: 1e6,
      ms: (ns + 4) * slowness,
      reads: 1,
    })),
  });
  const changeFor = (head, base) =>
    changeOf(
      pairsOf(Array(3).fill(head), Array(3).fill(atPaceOf(head, base, 0)), () => undefined),
      new Panel(1, lookingOnce).standard,
    );

  it.each([
    [100, 'same'],
    [110, 'slower'],
  ])('are compared at one speed: %i ns against 100 is %s', (ns, verdict) => {
    const change = changeFor(side(ns, 1), side(100, 1.6));
    expect(change).toMatchObject({ verdict, ratio: expect.closeTo(ns / 100), baseNs: expect.closeTo(100) });
  });

  it('are compared as they are when they shared few turns', () => {
    expect(changeFor(side(100, 1, [1]), side(100, 1.6, [1])).ratio).toBeCloseTo(1 / 1.6);
  });
});

it('does not take one of two states for an outlier', () => {
  for (let n = 3; n <= MOST_RUNS; n++) {
    const flips = Array.from({ length: n }, (_, i) => (i % 2 ? 0.7 : -0.7));
    const { mean, halfWidth } = intervalOf(flips, 0.05, lookingAlways);
    expect(halfWidth).toBeGreaterThan(Math.abs(mean));
  }
});

it('says when processes fall into two states, and seldom when they only scatter', () => {
  expect(statesNote([0, 0.01, 0.7, -0.02, 0, 0.68, 0.01])).toMatch(
    /two states: 2 of 7 runs read about 2.0× apart/,
  );
  expect(statesNote([0, 0.01, 0.7, -0.02, 0, 0.01])).toBeUndefined();
  for (const deviation of [0.02, 0.1, 0.3])
    expect(
      shareOf(({ normal }) => statesNote(Array.from({ length: 12 }, () => deviation * normal()))),
    ).toBeLessThan(0.03);
});
