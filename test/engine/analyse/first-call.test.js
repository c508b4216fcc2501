import { expect, it } from 'vitest';
import { format, timeFunction } from '../../../src/index.ts';
import { codesOf, simulate } from '../../support/simulation.js';

/** The first calls cost what `opening` says, and the rest `settledMs`. */
function starting(sim, opening, settledMs, result = () => 1) {
  let calls = 0;
  return (...args) => {
    sim.work(opening[calls++] ?? settledMs);
    return result(...args);
  };
}

const MODULE = {};
const run = (make, options, machine) => {
  const sim = simulate(machine);
  return timeFunction(make(sim), [], { ...sim.options, duration: 100, checkResults: false, ...options });
};

it('gives both costs and the command, and doubts the verdict', () => {
  const rows = run((sim) => [starting(sim, [25], 0.002), sim.costing(0.01)]);
  expect(rows.map(({ notes }) => notes)).toEqual([
    [
      {
        code: 'first-call',
        bias: 'low',
        message: expect.stringMatching(/took 25 ms and later ones 2 µs.*timer-js --cold -e/),
      },
    ],
    [],
  ]);
  expect(format(rows)).toContain('No verdict');
});

it.each([
  ['work in place that later calls find done', [6], 0.5, () => undefined],
  ['an import', [5], 0.001, () => MODULE],
  ['an import whose loader is slow to warm up', [10, ...Array(30).fill(0.06)], 0.003, () => MODULE],
])('notes %s', (_, ...costs) => {
  expect(run((sim) => starting(sim, ...costs)).map(codesOf)).toEqual([['first-call']]);
});

it('takes no stall of a busy machine for a first call that did the work', () => {
  const codes = Array.from({ length: 20 }, (_, seed) => {
    const sim = simulate({ seed });
    const stalls = simulate({ seed, stalls: { perSecond: 60, ms: 4 } });
    // The blank's batches take time here, so that they can meet stalls.
    const clock = () => stalls.work(0.2) ?? stalls.options.clock() + sim.now();
    return codesOf(timeFunction(starting(sim, [4], 0.001), [], { ...sim.options, clock, duration: 2000 })[0]);
  });
  expect(codes.flat()).not.toContain('first-call');
});

it.each([
  ['compiling, which leaves the second call dear', [25, 2], 0.002, () => 1],
  ['a parser, whose later calls still do the work', [30, 2, 1], 0.08, () => 1],
  ['a loop that is compiled within its first call', [4], 0.03, () => 1],
  ['a new result on every call', [25], 0.002, () => ({})],
])('has no note for %s', (_, ...costs) => {
  expect(run((sim) => starting(sim, ...costs)).map(codesOf)).toEqual([[]]);
});

it('has none for a first call that a coarse clock rounds up', () => {
  const notes = [1, 2, 3, 4, 5, 6].flatMap((seed) =>
    run((sim) => starting(sim, [0.9], 0.001, () => MODULE), {}, { stepMs: 1, seed }).flatMap(codesOf),
  );
  expect(notes).not.toContain('first-call');
});

it('does not advise more calls where the first is most of the figure', () => {
  const [one] = run((sim) => starting(sim, [25], 0.001), { calls: 1 });
  expect(one.notes).toEqual([{ code: 'few-samples', message: expect.stringContaining('--cold') }]);
  expect(one.notes[0].message).not.toContain('calls: 12');
  expect(codesOf(run((sim) => starting(sim, [25], 0.001), { calls: 12 })[0])).toContain('first-call');
});
