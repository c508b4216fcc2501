// A simulated clock can't see the blank function, so its part is tested here on made-up batches.
import { expect, it } from 'vitest';
import { grossCosts } from '../../../../src/engine/analyse/stats/gross.ts';
import { netCost, overheadOf } from '../../../../src/engine/analyse/stats/net.ts';
import { steadyMs } from '../../../../src/engine/analyse/stats/steady.ts';
import { costsByPart } from '../../../../src/engine/analyse/stats/trend.ts';
import { randomFrom } from '../../../support/luck.js';

/** 800 batches of `ms`, each hit by a 3 ms delay with a chance that grows with its length. */
function batches(ns, ms, delaysPerMs, seed) {
  const random = randomFrom(seed);
  return Array.from({ length: 800 }, (_, round) => ({
    round,
    calls: (ms * 1e6) / ns,
    ms: ms * (1 + 0.02 * (random() - 0.5)) + (random() < delaysPerMs * ms ? 3 : 0),
    reads: 1,
  }));
}

function netNs(lanes, blank) {
  const steps = grossCosts(lanes, [blank], 0);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value.map((gross) => netCost(gross, overheadOf([steadyMs(blank, 0)])).callMs * 1e6);
}

it("subtracts the blank's cost", () => {
  const [a, b] = netNs([batches(14, 1, 0, 1), batches(24, 1, 0, 2)], batches(4, 0.2, 0, 3));
  expect([a, b]).toEqual([expect.closeTo(10, 1), expect.closeTo(20, 1)]);
});

it('drops delays that the blank suffers too', () => {
  const costs = netNs([batches(1004, 1, 0.1, 1), batches(1004, 1, 0.1, 2)], batches(4, 0.2, 0.1, 3));
  expect(costs).toEqual([expect.closeTo(1000, -1), expect.closeTo(1000, -1)]);
});

it('keeps delays that the blank is spared', () => {
  const costs = netNs([batches(1004, 1, 0.1, 1), batches(1004, 1, 0.1, 2)], batches(4, 0.2, 0, 3));
  expect(costs).toEqual([expect.closeTo(1300, -2.3), expect.closeTo(1300, -2.3)]);
});

it('reads no cost for a part of a run that was too short for the clock', () => {
  const batches = Array.from({ length: 8 }, (_, round) => ({ round, calls: 10, ms: round && 20, reads: 1 }));
  expect(costsByPart([batches], 1)).toEqual([[Number.NaN, ...new Array(7).fill(2)]]);
});
