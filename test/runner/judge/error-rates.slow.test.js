// Proves the runner's stopping rules on seeded samples, looking after every one.
import { describe, expect, it } from 'vitest';
import { confidenceSequence, intervalOf, studentT } from '../../../src/runner/judge/sequence.ts';
import { statesNote } from '../../../src/runner/rows/states.ts';
import { shareOf, shareOfAsync } from '../../support/luck.js';
import { simulateRivals } from '../../support/made-up-pairs.js';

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

/** The default time allows about 30 runs of these. */
const shareOfRaces = (ratios, deviation, test, flags = { duration: 450 }) =>
  shareOfAsync(async ({ luck }) => {
    const draws = ratios.map((ratio) => () => Math.log(ratio) + luck(deviation));
    return test((await simulateRivals(draws, flags)).rows);
  }, 300);
const anySlower = (rows) => rows.some(({ verdict }) => verdict === 'slower');

describe.each([0.005, 0.012, 0.05])('rivals with a luck of %f each', (deviation) => {
  it('copies get a winner in at most 2%', async () => {
    expect(await shareOfRaces([1, 1], deviation, anySlower)).toBeLessThanOrEqual(0.02);
  });

  it('the interval covers the truth when it stops', async () => {
    const covers = ([a, b]) =>
      Math.abs(Math.log(b.nsPerCall / a.nsPerCall / 1.03)) <=
      Math.log1p(Math.max(a.relativeMargin, b.relativeMargin));
    expect(await shareOfRaces([1, 1.03], deviation, covers)).toBeGreaterThanOrEqual(0.95);
  });
});

it('finds 3% in at least 90%', async () => {
  expect(await shareOfRaces([1, 1.03], 0.012, ([, b]) => b.verdict === 'slower')).toBeGreaterThanOrEqual(0.9);
});

it('ten copies get a false slower no more often than two would, though the leader is picked by luck', async () => {
  expect(await shareOfRaces(Array(10).fill(1), 0.05, anySlower, { runs: 10 })).toBeLessThanOrEqual(0.035);
});

it('says when processes fall into two states, and seldom when they only scatter', () => {
  expect(statesNote([0, 0.01, 0.7, -0.02, 0, 0.68, 0.01])).toMatch(
    /two states.*: 2 of 7 runs were about 2.0× apart/,
  );
  expect(statesNote([0, 0.01, 0.7, -0.02, 0, 0.01])).toBeUndefined();
  for (const deviation of [0.02, 0.1, 0.3])
    expect(
      shareOf(({ normal }) => statesNote(Array.from({ length: 12 }, () => deviation * normal()))),
    ).toBeLessThan(0.03);
});
