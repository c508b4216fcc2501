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

it('notes a small import only beside a larger one', () => {
  const small = (sim) => starting(sim, [0.6], 0.001, () => MODULE);
  expect(run(small).map(codesOf)).toEqual([[]]);
  expect(run((sim) => [small(sim), starting(sim, [25], 0.001, () => MODULE)]).map(codesOf)).toEqual([
    ['first-call'],
    ['first-call'],
  ]);
});

it.each([
  ['compiling, which leaves the second call dear', [25, 2], 0.002, () => 1],
  ['a parser, whose later calls still do the work', [30, 0.1], 0.08, () => 1],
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
