// The probe for an open debugger, on a simulated clock.
import { expect, it, vi } from 'vitest';
import { inflatedStepMs } from '../../../src/engine/measure/probes/debugger.ts';

const clock = vi.hoisted(() => ({ ms: 0 }));
vi.mock('../../../src/common/host/globals.ts', () => ({ hostNow: () => (clock.ms += 1e-6) }));

const PARSE_MS = 2e-4;

/** Steps of promises cost ten times as much between the two times. */
function probed(stepMs, [from, to]) {
  const spend = (ms) => {
    clock.ms += ms;
  };
  const stalled = () => clock.ms >= from && clock.ms < to;
  clock.ms = 0;
  const spies = [
    vi.spyOn(JSON, 'parse').mockImplementation(() => spend(PARSE_MS)),
    vi.spyOn(Promise, 'resolve').mockReturnValue({
      // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise
      then: () => spend(stalled() ? 10 * stepMs : stepMs),
    }),
  ];
  const found = inflatedStepMs();
  for (const spy of spies) spy.mockRestore();
  return found;
}

it.each([
  ['at the start', [0, 30]],
  ['from the second round on', [4, 1e3]],
])("gives a debugger's toll as it is without the stalls %s", (_, stalls) => {
  expect(probed(0.02, stalls)).toBeCloseTo(0.02, 3);
});

it('does not take a slow start for a debugger', () => {
  expect(probed(2 * PARSE_MS, [0, 2])).toBeUndefined();
});
