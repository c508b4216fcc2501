// The verdicts of a run that has a debugger attached, on a simulated clock.
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { watchOn } from '../../../src/api/watch.ts';
import { probeClock } from '../../../src/common/host/clock.ts';
import { format, sweep, timeFunction } from '../../../src/index.ts';
import { codesOf, simulate } from '../../support/simulation.js';

const host = vi.hoisted(() => ({ attached: true }));
vi.mock('../../../src/common/host/debugger.ts', async (real) => ({
  ...(await real()),
  debuggerIsAttached: () => host.attached,
}));
vi.mock('../../../src/engine/measure/debugger-effect.ts', () => ({
  isUnaffectedByDebugger: ({ name }) => name === 'plain',
}));

let sim;
beforeEach(() => {
  sim = simulate();
  host.attached = true;
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'table').mockImplementation(() => {});
});

const slowed = (ms) => sim.costing(ms);
const plain = (ms) => Object.defineProperty(sim.costing(ms), 'name', { value: 'plain' });
const verdictsOf = (rows) => rows.map(({ verdict }) => verdict);

it.each([
  ['one that may be slowed is behind', () => [plain(1), slowed(3)], ['unsure', 'unsure']],
  ['all may be', () => [slowed(1), slowed(3)], ['unsure', 'unsure']],
  ['the only one may be', () => [slowed(1)], ['unsure']],
  ['a third is behind regardless', () => [plain(1), slowed(3), plain(2)], ['unsure', 'unsure', 'slower']],
  ['it wins even so', () => [slowed(1), plain(3)], ['fastest', 'slower']],
  ['none is', () => [plain(1), plain(3)], ['fastest', 'slower']],
])('gives the verdicts that are known when %s', (_, fns, verdicts) => {
  const rows = timeFunction(fns(), [], sim.options);
  expect(verdictsOf(rows)).toEqual(verdicts);
  expect(format(rows).includes('No verdict')).toBe(verdicts.includes('unsure'));
});

it('gives the figures, one sentence and one step', () => {
  const rows = timeFunction({ a: slowed(1), b: slowed(400) }, [], sim.options);
  expect(rows.map(codesOf)).toEqual([['debugger'], ['debugger']]);
  expect(rows[1].relative).toBeCloseTo(400, -1);
  expect(format(rows)).toContain(
    'No verdict. These figures hold only with a debugger attached, which slows some code. Run it without one.\n',
  );
  expect(format(rows)).not.toMatch(/is fastest|\[1]/);
  expect(format(rows, 'html')).not.toContain('#2f9e6e');
  expect(format(JSON.parse(format(rows, 'json')).rows)).toBe(format(rows));
});

it('names no winner or growth in a sweep', () => {
  const fns = { a: (n) => sim.work(n), b: (n) => sim.work(2 * n) };
  const text = format(sweep(fns, { n: [1, 2, 4] }, ({ n }) => [n], sim.options));
  expect(text.match(/unsure$/gm)).toHaveLength(3);
  expect(text).toContain('No verdict.');
  expect(text).not.toMatch(/is fastest|Growth/);
});

describe('a race', () => {
  /** The original is the quicker, but not under the debugger. */
  function start() {
    const app = { run: () => sim.work(host.attached ? 10 : 1) };
    const watch = watchOn(probeClock('test', sim.options.clock), app, 'run');
    watch.race({ mine: () => sim.work(2) }, { quiet: true });
    return (attached, calls) => {
      host.attached = attached;
      for (let i = 0; i < calls; i++) app.run();
      return watch.report().rows;
    };
  }

  it('settles on the calls that had no debugger', () => {
    const use = start();
    expect(verdictsOf(use(true, 200))).toEqual(['unsure', 'unsure']);
    use(false, 0);
    expect(verdictsOf(use(false, 6))).toEqual(['unsure', 'unsure']);
    expect(verdictsOf(use(false, 200))).toEqual(['fastest', 'slower']);
    const rows = use(true, 200);
    expect(verdictsOf(rows)).toEqual(['fastest', 'slower']);
    expect(rows[1].relative).toBeCloseTo(2, 1);
  });
});
