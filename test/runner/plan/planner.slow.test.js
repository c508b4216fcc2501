// How often the planner and the gate get it right, over many made-up invocations.
import { describe, expect, it } from 'vitest';
import { draws, shareOfAsync, trialResults } from '../../support/luck.js';
import { GATE, simulateGate, twelve } from '../../support/made-up-pairs.js';

/** `make` gives the comparisons, from seeded draws. */
const shareOf = (make, test, trials, flags) =>
  shareOfAsync(async (own) => test(await simulateGate(make(own), { ...GATE, ...flags })), trials);
const trips = ({ changes }) => changes.some(({ tripsGate }) => tripsGate);
const passes = ({ outcome }) => outcome === 'pass';

describe.each([
  ['one comparison', (benches) => [benches]],
  ['a comparison each', (benches) => benches.map((bench) => [bench])],
])('twelve benches in %s', (_, grouped) => {
  const share = (ratios, test, trials = 40) =>
    shareOf(({ luck }) => grouped(twelve(luck, ratios)), test, trials);

  it('trip when all are 20% slower, when one is, and when one is 10%', async () => {
    expect(await share(Array(12).fill(1.2), trips)).toBe(1);
    expect(await share([1.2], (result) => trips(result) && result.wallMs < 45_000)).toBe(1);
    expect(await share([1.1], trips)).toBeGreaterThanOrEqual(0.9);
  });

  it('pass when unchanged, in about the time announced', async () => {
    const results = await trialResults(({ luck }) => simulateGate(grouped(twelve(luck)), GATE), 100);
    const isOnTime = ({ wallMs, expectedMs }) => wallMs > expectedMs / 2 && wallMs < 1.3 * expectedMs;
    expect([results.filter(trips).length, results.filter(passes).length >= 99]).toEqual([0, true]);
    expect(results.filter(isOnTime).length).toBeGreaterThan(90);
  });
});

it('gives every bench its pairs, however many they are', async () => {
  const { luck } = draws();
  const { changes } = await simulateGate(
    Array.from({ length: 10 }, () => twelve(luck)),
    GATE,
  );
  expect(changes.filter(({ clearsGate, ratios }) => clearsGate && ratios.length >= 6)).toHaveLength(120);
});

it.each([1, 2, 3, 4])('never lets a large slowdown through with %i pairs', async (runs) => {
  expect(await shareOf(({ luck }) => [[() => Math.log(3) + luck(0.1)]], passes, 100, { runs })).toBe(0);
});

it.each([0.02, 0.1, 0.25])(
  'with a luck of %f in each pair, seldom passes twice the threshold, or fails to pass no change',
  async (deviation) => {
    const shareAt = (ratio, test) =>
      shareOf(({ luck }) => [[() => Math.log(ratio) + luck(deviation)]], test, 100);
    expect(await shareAt(1.1, passes)).toBeLessThan(0.05);
    expect(await shareAt(1, passes)).toBeGreaterThanOrEqual(0.95);
  },
);

it.each([2, 3, 5])('shows the interval that decides, with %i pairs', async (runs) => {
  const agrees = ({ ratio, margin, verdict, tripsGate }) => {
    const [mean, halfWidth] = [Math.log(ratio), Math.log1p(margin ?? Number.POSITIVE_INFINITY)];
    // An interval that was stretched to zero ends there, give or take rounding.
    return (
      /slower|faster/.test(verdict) === Math.abs(mean) > halfWidth + 1e-12 &&
      tripsGate === mean - halfWidth > Math.log(1.05)
    );
  };
  const make = ({ luck }) => [twelve(luck, [0.88, 0.95, 1.03, 1.06, 1.2])];
  expect(await shareOf(make, ({ changes }) => changes.every(agrees), 50, { runs })).toBe(1);
});

it('seldom calls it the same when one process in five is twice as slow', async () => {
  const make = ({ random, normal }) => [[() => 0.01 * normal() + (random() < 0.2 ? Math.LN2 : 0)]];
  expect(
    await shareOf(make, ({ changes }) => changes[0].verdict === 'same', 200, { maxTime: 30 }),
  ).toBeLessThan(0.2);
});

it('does not let quiet benches vouch for a far noisier one', async () => {
  const make = ({ normal }) => [[() => 0.3 * normal(), ...Array(5).fill(() => 0.005 * normal())]];
  expect(
    await shareOf(make, ({ changes }) => changes[0].tripsGate, 300, { maxTime: 60 }),
  ).toBeLessThanOrEqual(0.01);
});

describe('a file of five benches', () => {
  const anyOfFive = (ratio, failSlower, test, trials = 200) =>
    shareOf(({ luck }) => [Array(5).fill(() => Math.log(ratio) + luck(0.025))], test, trials, {
      failSlower,
      duration: undefined,
    });

  it('calls unchanged code changed in at most 5%, and trips a 2% gate in at most 1%', async () => {
    const changed = ({ changes }) => changes.some(({ verdict }) => /faster|slower/.test(verdict));
    expect(await anyOfFive(1, undefined, changed)).toBeLessThanOrEqual(0.05);
    expect(await anyOfFive(1, 2, trips)).toBeLessThanOrEqual(0.01);
  });

  it('seldom trips at the threshold itself, and always well past it', async () => {
    // These trials run until the time is up, so there are fewer of them.
    expect(await anyOfFive(1.05, 5, trips, 80)).toBeLessThanOrEqual(0.05);
    expect(await anyOfFive(1.2, 5, trips)).toBe(1);
  });
});
