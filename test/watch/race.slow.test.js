import { expect, it } from 'vitest';
import { randomFrom } from '../support/luck.js';
import { range } from '../support/range.js';
import { useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work } = session;
const TRIALS = 200;
/** What a call costs, in ms. */
const SPREADS = {
  even: (random) => 0.4 + 1.2 * random(),
  wide: (random) => 0.2 + 1.8 * random(),
  'mostly low': (random) => 0.25 * 16 ** random(),
  'with rare slow ones': (random) => (random() < 0.05 ? 20 : 0.5),
};
const MACHINES = {
  calm: {},
  'coarse and stalling': { stepMs: 1, jitter: true, noise: 0.2, drift: 0.2, stalls: { perSecond: 5, ms: 4 } },
};

/** The verdicts on the original after every other call, and its last row. */
function race(machine, seed, factor, calls, spread = SPREADS.even) {
  session.restart({ ...machine, seed });
  const random = randomFrom(seed + 1e3);
  const watching = watch((ms) => work(factor * ms)).race({ mine: (ms) => work(ms) }, { quiet: true });
  const seen = range(calls / 2, () => {
    range(2, () => watching.fn(spread(random)));
    return watching.report().rows[0];
  });
  return { verdicts: seen.map(({ verdict }) => verdict), last: seen.at(-1) };
}

it.each(Object.keys(MACHINES).flatMap((machine) => Object.keys(SPREADS).map((spread) => [machine, spread])))(
  'names a winner between copies in at most 1 race in 20, however often it is asked: %s, inputs %s',
  (machine, spread) => {
    const wrong = range(TRIALS, (seed) => race(MACHINES[machine], seed, 1, 200, SPREADS[spread])).filter(
      ({ verdicts }) => verdicts.includes('fastest') || verdicts.includes('slower'),
    );
    expect(wrong.length).toBeLessThanOrEqual(TRIALS / 20);
  },
);

it('finds a gap of 2× in 60 calls, with an interval that holds it', () => {
  const all = range(TRIALS, (seed) => race(MACHINES.calm, seed, 2, 60).last);
  expect(all.filter(({ verdict }) => verdict === 'slower').length).toBeGreaterThan(0.94 * TRIALS);
  expect(
    all.filter(({ relative, relativeMargin }) => Math.abs(2 / relative - 1) < relativeMargin).length,
  ).toBeGreaterThan(0.89 * TRIALS);
});
