import { expect, it } from 'vitest';
import { checkOptions } from '../../../src/engine/check/options.ts';
import { Session } from '../../../src/engine/session/session.ts';
import { timeComparison } from '../../../src/engine/time-comparison.ts';
import { errorFrom, simulate } from '../../support/simulation.js';

it("charges an observer's time to neither the cost nor the duration", () => {
  const sim = simulate();
  const told = [];
  const beforeBatch = (name) => sim.work(5) ?? (name && told.push(name));
  const session = new Session('test', checkOptions('test', sim.options), {
    beforeBatch,
    overtimeMs: () => 0,
  });
  const subjects = [{ name: 'only', fn: sim.costing(0.01) }];
  const [{ row }] = session.run(timeComparison(session, { subjects, args: [] }), false);
  expect(told).toEqual(['only']);
  expect(errorFrom(row, 0.01)).toBeLessThan(0.01);
  expect(row.calls).toBeGreaterThan(90_000);
});
