// The rule that turns processes' samples into verdicts, on chosen samples.

import { describe, expect, it } from 'vitest';
import { gateOutcome } from '../../../src/runner/judge/gate.ts';
import { judge } from '../../../src/runner/judge/rule.ts';
import { confidenceSequence, intervalOf } from '../../../src/runner/judge/sequence.ts';
import { costsOf, logRatios } from '../../../src/runner/samples/pairs.ts';
import { reading } from '../../support/rows.js';

const MOST_RUNS = 30;
const STANDARD = {
  criticalValue: confidenceSequence,
  claims: 1,
  band: Math.log(1.04),
  threshold: 5,
};
/** `count` log ratios, by turns `spread` above and below `ratio`. */
const around = (ratio, spread, count) =>
  Array.from({ length: count }, (_, i) => Math.log(ratio) + (i % 2 ? spread : -spread));

it.each([
  ['a clear slowdown', around(1.5, 0.01, 4), { verdict: 'slower', gate: 'over', settled: true }],
  ['a clear gain', around(0.5, 0.01, 4), { verdict: 'faster', gate: 'clear', settled: true }],
  ['a sure slowdown under the threshold', around(1.03, 0.002, 12), { verdict: 'slower', gate: 'clear' }],
  ['no change, in ten samples', around(1, 0.005, 10), { verdict: 'same', gate: 'clear', settled: true }],
  [
    'no change, in too few to rule out a second state',
    around(1, 0.001, 6),
    { verdict: 'same', settled: false },
  ],
  ['a lone sample', [Math.log(3)], { verdict: 'unsure', gate: 'reads-over', settled: false }],
  ['wide scatter', around(1.02, 0.3, 6), { verdict: 'unsure', gate: 'reads-under', settled: false }],
  ['scatter that rules out 15%', around(1.02, 0.08, 10), { verdict: 'unsure', gate: 'clear', blocks: true }],
  [
    'an unsure reading just over the threshold',
    around(1.062, 0.08, 10),
    { gate: 'reads-over', blocks: true },
  ],
  ['less than copies of one code differ by', around(1.004, 0, 10), { verdict: 'same' }],
])('judges %s', (_, logs, expected) => expect(judge({ logs }, STANDARD)).toMatchObject(expected));

it('calls no cost the same while it is still falling, but does find a large change', () => {
  const falling = (ratio) => judge({ logs: around(ratio, 0.005, 10), falling: true }, STANDARD);
  expect([falling(1), falling(2)]).toMatchObject([
    { verdict: 'unsure', gate: 'reads-under', halfWidth: Number.POSITIVE_INFINITY },
    { verdict: 'slower', gate: 'over' },
  ]);
});

it.each([
  [[2], 0.02, 'slower'],
  [[1.1], 0.02, 'unsure'],
  [[1.5], 0.6, 'unsure'],
  [[2, 1.05], 0.02, 'unsure'],
])('with too few runs for an interval, ratios of %j within %f are %s', (ratios, ownMargin, verdict) => {
  const evidence = { logs: ratios.map(Math.log), ownMargin };
  expect(judge(evidence, { ...STANDARD, trustsFew: true })).toMatchObject({ verdict, settled: false });
});

it('asks more of a claim when there are many to make', () => {
  const verdictAmong = (claims) => judge({ logs: around(1.05, 0.02, 8) }, { ...STANDARD, claims }).verdict;
  expect([verdictAmong(1), verdictAmong(1000)]).toEqual(['slower', 'unsure']);
});

const [CLEAR, OPEN, OVER] = [
  { clearsGate: true },
  { clearsGate: false },
  { clearsGate: false, tripsGate: true },
].map((gate) => ({ ratio: 1, ...gate }));

it.each([
  [[CLEAR, { ratio: null, verdict: 'new' }], {}, 'pass'],
  [[OPEN, OVER], {}, 'fail'],
  [[CLEAR, OPEN], {}, 'unsure'],
  [[OPEN, { ratio: null, verdict: 'failed' }], {}, 'fail'],
  [[{ ratio: null, verdict: 'new' }], {}, 'unsure'],
  [[CLEAR], { interrupted: true }, 'unsure'],
  [[], { stopped: 'No base.' }, 'fail'],
])("gives the gate's outcome for %j %j", (changes, more, outcome) => {
  expect(
    gateOutcome({ against: { failSlower: 5 }, suites: [{ rows: [], changes }], failures: [], ...more }),
  ).toBe(outcome);
});

it.each([
  ['some processes', [0, 500, 0, 0], 1000],
  ['all but a process that missed them', [500, 500, 0, 500, 500], 1500],
  ['every process', [500, 500, 500, 500], 1500],
])('spikes that show in %s', (_, spikes, expected) => {
  const [costs] = costsOf(spikes.map((spikeNs) => reading('a', 1000, { spikeNs })));
  expect(costs).toEqual(spikes.map(() => expected));
});

describe('processes that took turns', () => {
  const SPEEDS = [1, 1, 1, 1, 1, 1.6, 1.6, 1.6, 1.6, 1.6];
  /** One that met every speed, and gave its cost at one of them. */
  const contender = (ns, typical, { every = 1, ...rest } = {}) => {
    const at = SPEEDS.map((_, i) => i).filter((i) => i % every === 0);
    const batches = { at, ns: at.map((i) => (ns + 4) * SPEEDS[i]) };
    return {
      readings: [reading('a', ns * typical, { overheadNs: 4 * typical, batches, run: 0, group: 1, ...rest })],
    };
  };
  const ratioOf = (one, other) => logRatios(one, other).map(Math.exp);

  it.each([1, 3])('are compared at one speed, when one has every %i. turn', (every) => {
    expect(ratioOf(contender(110, 1, { every }), contender(100, 1.6))).toEqual([expect.closeTo(1.1)]);
    expect(ratioOf(contender(110, 1), contender(100, 1.6, { every }))).toEqual([expect.closeTo(1.1)]);
  });

  it.each([{ every: 5 }, { group: 2 }])('are compared as they are with %j', (unlike) => {
    expect(ratioOf(contender(100, 1, unlike), contender(100, 1.6))).toEqual([expect.closeTo(1 / 1.6)]);
  });

  it('count spikes once, where most batches hold one', () => {
    const at = SPEEDS.map((_, i) => i);
    const paired = (ns, rest) => contender(0, 0, { batches: { at, ns }, ...rest });
    const spiky = paired([20, 20, 90, 100, 110, 110, 120, 130, 140, 160], { steadyNs: 20, spikeNs: 80 });
    const even = paired(Array(10).fill(100), { steadyNs: 100 });
    expect([...ratioOf(spiky, even), ...ratioOf(even, spiky)]).toEqual([1, 1]);
  });

  it('are paired only within a run', () => {
    expect(ratioOf(contender(100, 1, { run: 1 }), contender(100, 1))).toEqual([]);
  });
});

it('does not take one of two states for an outlier', () => {
  for (let n = 3; n <= MOST_RUNS; n++) {
    const flips = Array.from({ length: n }, (_, i) => (i % 2 ? 0.7 : -0.7));
    const { mean, halfWidth } = intervalOf(flips, 0.05, confidenceSequence);
    expect(halfWidth).toBeGreaterThan(Math.abs(mean));
  }
});
