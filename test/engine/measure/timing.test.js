import { expect, it } from 'vitest';
import { joined } from '../../../src/engine/measure/loop/timing.ts';

it('counts the place of a failure from the first of joined batches', () => {
  const failed = { calls: 0, ms: 0, failure: { error: 'no', place: 2 } };
  expect(joined({ calls: 5, ms: 1 }, failed).failure).toEqual({ error: 'no', place: 7 });
});
