// The probe with new strings, on a simulated clock. A new string is marked, so that a function can tell it.
import { expect, it, vi } from 'vitest';
import { timeFunction } from '../../../src/index.ts';
import { codesOf, simulate } from '../../support/simulation.js';

vi.mock('../../../src/engine/arguments/vary/strings.ts', async (real) => ({
  ...(await real()),
  madeAnew: () => 'new',
}));

it.each([
  ['only its first two calls, which compile it again', 2, []],
  ['every call', Number.POSITIVE_INFINITY, ['repeated-input']],
])('where new strings slow %s', (_, slowCalls, codes) => {
  const sim = simulate({ stepMs: 0.1 });
  let met = 0;
  const length = (text) => sim.work(text === 'new' && met++ < slowCalls ? 0.9 : 1e-4) ?? 1;
  expect(timeFunction(length, 'x'.repeat(100_000), sim.options).flatMap(codesOf)).toEqual(codes);
});
