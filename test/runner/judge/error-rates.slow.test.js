// Proves the runner's stopping rules on seeded samples, looking after every one.
import { describe, expect, it } from 'vitest';
import { poolComparison } from '../../../src/runner/judge/rivals.ts';
import { confidenceSequence, intervalOf, studentT } from '../../../src/runner/judge/sequence.ts';
import { statesNote } from '../../../src/runner/judge/states.ts';
import { shareOf } from '../../support/luck.js';
import { sample } from '../../support/rows.js';

const MOST_RUNS = 30;

it('an ordinary interval fails under repeated looks, and the sequence holds', () => {
  const everMisses = (criticalValue) =>
    shareOf(({ normal }) => {
      const values = Array.from({ length: 100 }, normal);
      return values
        .map((_, n) => intervalOf(values.slice(0, n + 1), 0.05, criticalValue))
        .some(({ mean, halfWidth }) => Math.abs(mean) > halfWidth);
    });
  expect(everMisses(studentT)).toBeGreaterThan(0.25);
  expect(everMisses(confidenceSequence)).toBeLessThanOrEqual(0.05);
});

function race(ratio, luck, deviation) {
  const benches = [[], []];
  for (;;) {
    const costs = [1, ratio].map((cost) => 1e4 * cost * Math.exp(luck(deviation)));
    costs.forEach(
      (ns, i) =>
        void benches[i].push(sample(`f${i}`, ns, { gapNs: ns - Math.min(...costs), verdict: 'tied' })),
    );
    const { rows, open } = poolComparison(benches, true, confidenceSequence);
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
    return poolComparison(benches, true, studentT).rows.some(({ verdict }) => verdict === 'slower');
  };
  expect(shareOf(anySlower)).toBeLessThanOrEqual(0.035);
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
