// The rule that turns processes' samples into verdicts, on chosen samples.

import { describe, expect, it } from 'vitest';
import { changeOf, pairsOf } from '../../../src/runner/judge/changes.ts';
import { gateFailure } from '../../../src/runner/judge/gate.ts';
import { poolComparison } from '../../../src/runner/judge/rivals.ts';
import { judge } from '../../../src/runner/judge/rule.ts';
import { confidenceSequence, intervalOf, studentT } from '../../../src/runner/judge/sequence.ts';
import { VariancePool } from '../../../src/runner/judge/variance-pool.ts';
import { atPaceOf } from '../../../src/runner/samples/side-by-side.ts';
import { sample } from '../../support/rows.js';

const MOST_RUNS = 30;
const STANDARD = {
  criticalValue: confidenceSequence,
  claims: 1,
  band: Math.log(1.04),
  limit: Math.log(1.05),
};
/** `count` log ratios, by turns `spread` above and below `ratio`. */
const around = (ratio, spread, count) =>
  Array.from({ length: count }, (_, i) => Math.log(ratio) + (i % 2 ? spread : -spread));

it.each([
  ['a clear slowdown', around(1.5, 0.01, 4), { verdict: 'slower', gate: 'over', settled: true }],
  ['a clear gain', around(0.5, 0.01, 4), { verdict: 'faster', gate: 'under', settled: true }],
  ['a sure slowdown under the threshold', around(1.03, 0.002, 12), { verdict: 'slower', gate: 'under' }],
  ['no change, in ten samples', around(1, 0.005, 10), { verdict: 'same', gate: 'under', settled: true }],
  [
    'no change, in too few to rule out a second state',
    around(1, 0.001, 6),
    { verdict: 'same', settled: false },
  ],
  ['a lone sample', [Math.log(3)], { verdict: 'unsure', gate: 'reads-over', canClaim: false }],
  ['wide scatter', around(1.02, 0.3, 6), { verdict: 'unsure', gate: 'reads-under', settled: false }],
  ['less than copies of one code differ by', around(1.004, 0, 10), { verdict: 'same' }],
])('judges %s', (_, logs, expected) => expect(judge(logs, STANDARD)).toMatchObject(expected));

it('asks more of a claim when there are many to make', () => {
  const verdictAmong = (claims) => judge(around(1.05, 0.02, 8), { ...STANDARD, claims }).verdict;
  expect([verdictAmong(1), verdictAmong(1000)]).toEqual(['slower', 'unsure']);
});

it.each([
  [[{ ratio: 1 }], {}, undefined],
  [[{ ratio: 2, tripsGate: true }], {}, '1 bench is surely slower by more than 5%'],
  [[{ ratio: 2, readsOverGate: true }], {}, '1 bench still reads over 5% slower, and could not be cleared'],
  [[{ ratio: 1 }, { ratio: null, verdict: 'failed' }], {}, '1 could not be compared'],
  [[{ ratio: null, verdict: 'new' }], {}, 'nothing could be compared'],
  [[{ ratio: 1 }], { interrupted: true }, 'the run was interrupted'],
])('says whether the gate fails on %j %j', (changes, more, failure) => {
  expect(gateFailure({ against: { failSlower: 5 }, suites: [{ changes }], failures: [], ...more })).toBe(
    failure,
  );
});

it.each([
  ['some processes', [0, 500, 0, 0], 1000],
  ['all but a process that missed them', [500, 500, 0, 500, 500], 1500],
  ['every process', [500, 500, 500, 500], 1500],
])('spikes that show in %s', (_, spikes, expected) => {
  const samples = spikes.map((spikeNs) => ({ ...sample('a', 1000 + spikeNs), spikeNs }));
  const [pooled] = poolComparison([samples], true, confidenceSequence).rows;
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
      new VariancePool(1, studentT).standard,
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
    const { mean, halfWidth } = intervalOf(flips, 0.05, confidenceSequence);
    expect(halfWidth).toBeGreaterThan(Math.abs(mean));
  }
});
