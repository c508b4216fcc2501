import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { expect, it, vi } from 'vitest';
import timer from '../../src/index.ts';
import { measured } from '../../src/report/numbers.ts';
import { simulate } from '../support/simulation.js';

/** What a terminal would show while `action` runs. */
function printed(action, { table = true } = {}) {
  let text = '';
  const write = (chunk, _, done) => {
    text += chunk;
    done();
  };
  const terminal = new Console(new Writable({ write }));
  vi.stubGlobal('console', table ? terminal : { log: terminal.log });
  const sim = simulate();
  action(sim, { ...sim.options, quiet: false });
  vi.unstubAllGlobals();
  return text;
}

const race = (sim, options) =>
  timer.timeFunction({ join: sim.costing(0.023, 'ab'), concat: sim.costing(0.01, 'ab') }, ['a', 2], options);

it('keeps a clean run brief, with the fastest first', () => {
  expect(printed(race).replace(/\b(99\d|10[01]\d) +│$/gm, '~1000   │')).toMatchInlineSnapshot(`
    "Timing 2 functions, about 2 s…
    ┌─────────┬─────────┬─────────┬─────┬───────────┬───────────┬─────────┐
    │ (index) │ ops/sec │ µs/call │ ± % │ × fastest │ × slowest │ test ms │
    ├─────────┼─────────┼─────────┼─────┼───────────┼───────────┼─────────┤
    │ concat  │ 100000  │ 10      │ 0.5 │ 1         │ 0.435     │ ~1000   │
    │ join    │ 43500   │ 23      │ 0.5 │ 2.3       │ 1         │ ~1000   │
    └─────────┴─────────┴─────────┴─────┴───────────┴───────────┴─────────┘
    Arguments: "a", 2
    join and concat returned "ab"
    join is 2.3× slower than concat.
    "
  `);
});

it('falls back to a text table', () => {
  expect(printed(race, { table: false })).toMatch(/^name +ops\/sec +µs\/call.*\nconcat +100,000 +10 /m);
});

it('prints nothing when quiet, and a title when given one', () => {
  expect(printed((sim) => race(sim, sim.options))).toBe('');
  expect(printed((sim, options) => race(sim, { ...options, title: '100%s' }))).toMatch(/^100%s\nTiming/);
});

it('fits 100 columns, keeps every row and keeps them in order, whatever the names', () => {
  const names = [
    `${'x'.repeat(90)}a${'y'.repeat(90)}`,
    `${'x'.repeat(90)}b${'y'.repeat(90)}`,
    '__proto__',
    '2',
    '1',
    '\x1b[2J',
  ];
  const text = printed((sim, options) =>
    timer.timeFunction(
      Object.fromEntries(names.map((name, i) => [name, sim.costing(0.01 * 4 ** i)])),
      [],
      options,
    ),
  );
  const lines = text.split('\n').filter((line) => line.startsWith('│'));
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(100);
  expect(lines.slice(1).map((line) => Number(line.split('│')[5]))).toEqual(
    [1, 4, 16, 64, 256, 1024].map((n) => expect.closeTo(n, -1.1)),
  );
  expect(text).not.toContain('\x1b');
});

it('shows each note once, each error, and a tie', () => {
  const text = printed((sim, options) =>
    timer.timeFunction({ a: sim.costing(1, 1), b: sim.costing(1, 2), c: () => JSON.parse('{') }, [], options),
  );
  expect(text.match(/different-result/g)).toHaveLength(1);
  expect(text).toMatch(/\[2\] c failed: SyntaxError/);
  expect(text).toContain('too close to call');
});

it('shows no more digits than were measured', () => {
  expect([0.0004, 0.004, 0.04, 0.4].map((margin) => measured(4321.5, margin))).toEqual([
    4322, 4320, 4300, 4000,
  ]);
});

it('lists every demo on one screen of help', () => {
  const text = printed(() => timer.help());
  for (const name of Object.keys(timer.tests)) expect(text).toContain(name);
  expect(text.split('\n').length).toBeLessThanOrEqual(24);
});

it('prints a sweep as its length, some progress and one table', () => {
  const text = printed((sim, options) =>
    timer.sweep({ a: (n) => sim.work(n) }, { n: [1, 2, 4, 8] }, ({ n }) => n, options),
  );
  expect(text).toMatch(
    /^Timing 1 function on 4 combinations, about 1 s…\n1 of 4 done\n2 of 4 done\n3 of 4 done\n┌/,
  );
  expect(text.match(/┌/g)).toHaveLength(1);
});
