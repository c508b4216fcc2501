// Rivals that change each other's speed, where they can't be kept apart.
import { expect, it } from 'vitest';
import { format, timeFunction } from '../../../src/index.ts';
import { codesOf, simulate } from '../../support/simulation.js';

/** A helper that is `factor` times dearer for good, once it has been given `mixed`. */
function machine(factor, settings) {
  const sim = simulate(settings);
  const [uniform, mixed] = [{}, {}];
  let spoilt = false;
  const total = (list) => {
    spoilt ||= list === mixed;
    return sim.work(spoilt ? 0.01 * factor : 0.01) ?? 1;
  };
  return { sim, total, uniform, mixed };
}

it.each([0, 0.1, 1])(
  'notes a function that a later rival slows, in the time announced, on a %f ms clock',
  (stepMs) => {
    const { sim, total, uniform, mixed } = machine(5, { stepMs, jitter: true });
    const start = sim.now();
    const rows = timeFunction([() => total(uniform), () => total(mixed)], [], sim.options);
    expect(rows.map(codesOf)).toEqual([['interference'], []]);
    expect(format(rows)).toMatch(
      /No verdict.*took (9\.\d|1[0-2](\.\d)?) µs before its rivals had run, and (49|50) µs after.*npx --no -- timer-js --setup/s,
    );
    expect(sim.now() - start).toBeLessThan(2150);
  },
);

it("does not take a machine's drift and stalls, or a cost that grows by itself, for a rival's doing", () => {
  for (let seed = 1; seed <= 10; seed++) {
    const sim = simulate({ drift: 0.25, stalls: { perSecond: 20, ms: 5 }, noise: 0.1, seed });
    let calls = 0;
    const growing = () => sim.work(0.05 + 1e-5 * calls++);
    const rows = timeFunction([sim.costing(0.05), growing, sim.costing(0.05)], [], sim.options);
    expect(rows.flatMap(codesOf)).not.toContain('interference');
  }
});
