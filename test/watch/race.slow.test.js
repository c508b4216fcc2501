import { expect, it } from 'vitest';
import { randomFrom } from '../support/luck.js';
import { range } from '../support/range.js';
import { useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work } = session;
const TRIALS = 100;
const MACHINES = {
  calm: {},
  'coarse and stalling': { stepMs: 1, jitter: true, noise: 0.2, drift: 0.2, stalls: { perSecond: 5, ms: 4 } },
};

/** The verdicts on the original after every other call, and its last row. */
function race(machine, seed, factor, calls) {
  session.restart({ ...machine, seed });
  const random = randomFrom(seed + 1e3);
  const watching = watch((ms) => work(factor * ms)).race({ mine: (ms) => work(ms) });
  const seen = range(calls / 2, () => {
    range(2, () => watching.fn(0.4 + 1.2 * random()));
    return watching.report().rows[0];
  });
  return { verdicts: seen.map(({ verdict }) => verdict), last: seen.at(-1) };
}

it.each(Object.keys(MACHINES))(
  'seldom names a winner between copies, however often it is asked: %s',
  (name) => {
    const wrong = range(TRIALS, (seed) => race(MACHINES[name], seed, 1, 200)).filter(({ verdicts }) =>
      verdicts.some((verdict) => verdict !== 'tied'),
    );
    expect(wrong.length).toBeLessThan(5);
  },
);

it('finds a gap of 2× in 60 calls, with an interval that holds it', () => {
  const all = range(TRIALS, (seed) => race(MACHINES.calm, seed, 2, 60).last);
  expect(all.filter(({ verdict }) => verdict === 'slower').length).toBeGreaterThan(94);
  expect(
    all.filter(({ relative, relativeMargin }) => Math.abs(2 / relative - 1) < relativeMargin).length,
  ).toBeGreaterThan(89);
});
