import { expect, it } from 'vitest';
import { costsOf } from '../../../src/engine/analyse/stats/costs.ts';
import { randomFrom } from '../../support/luck.js';
import { range } from '../../support/range.js';

it('gives finite costs where most batches hold no tick of the clock, and some a stall', () => {
  const random = randomFrom(1);
  const batches = () => {
    const [chance, ms] = [random() ** 2, random() < 0.5 ? 1 : 20];
    const batch = (round) => ({ round, calls: 1 + round, ms: random() < chance ? ms : 0, reads: 1 });
    return range(1 + Math.floor(30 * random()), batch);
  };
  const wrong = range(2_000, () => {
    const measurements = range(3, () => ({ path: 'plain', batches: batches() }));
    const steps = costsOf({ measurements, blanks: [{ path: 'plain', batches: batches() }], stepMs: 1 });
    let step = steps.next();
    while (!step.done) step = steps.next();
    return step.value.map(({ callMs }) => callMs);
  }).filter((costs) => !costs.every(Number.isFinite));
  expect(wrong).toEqual([]);
});
