import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { measured } from '../../src/common/text/numbers.ts';
import timer from '../../src/index.ts';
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
  expect(printed(race)).toMatchInlineSnapshot(`
    "Timing 2 functions on ("a", 2), about 2 s…
    ┌─────────┬─────────┬─────┬───────────┐
    │ (index) │ µs/call │ ± % │ × fastest │
    ├─────────┼─────────┼─────┼───────────┤
    │ concat  │ 10      │ 2.7 │ 1         │
    │ join    │ 23      │ 2.7 │ 2.3       │
    └─────────┴─────────┴─────┴───────────┘
    concat is fastest: join is 2.3× slower.
    Both returned "ab"
    "
  `);
});

it('falls back to a text table', () => {
  expect(printed(race, { table: false })).toMatch(/^name +µs\/call.*\nconcat +10 /m);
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
  expect(lines.slice(1).map((line) => Number(line.split('│')[4]))).toEqual(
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

describe('in a browser', () => {
  /** The console's calls, where there is no terminal. */
  function consoleCalls(action) {
    const { stdout } = process;
    vi.spyOn(process, 'stdout', 'get').mockReturnValue(undefined);
    const calls = [];
    const record =
      (method) =>
      (...args) =>
        calls.push([method, ...args]);
    vi.stubGlobal('console', { log: record('log'), table: record('table') });
    const sim = simulate();
    action(sim, { ...sim.options, quiet: false });
    vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout);
    return calls;
  }

  it('puts the conclusion straight after the table, in style', () => {
    const calls = consoleCalls(race);
    expect(calls.map(([method]) => method)).toEqual(['log', 'table', 'log', 'log']);
    expect(calls[2].slice(1)).toEqual([
      '%c%s',
      expect.stringContaining('bold'),
      'concat is fastest: join is 2.3× slower.',
    ]);
  });

  it("never lets users' text be read as a format", () => {
    const calls = consoleCalls((sim, options) =>
      timer.timeFunction({ '%c100%%': sim.costing(1), b: sim.costing(2) }, [], options),
    );
    expect(calls[2][1]).toBe('%c“%%c100%%%%” is fastest: b is 2× slower.');
  });

  it('gives each row every column, with figures as numbers, and has no failed row', () => {
    const [, [, table]] = consoleCalls((sim, options) =>
      timer.timeFunction(
        { none: () => 1, some: sim.costing(1e-4, 1), broken: () => sim.missing() },
        [],
        options,
      ),
    );
    expect(table).toEqual({
      '[1] none': { 'ns/call': expect.stringMatching(/^< \d/), '± %': '-', 'ns behind': '-' },
      some: { 'ns/call': 100, '± %': expect.any(Number), 'ns behind': 100 },
    });
  });

  it.each([
    [
      ['s => parseInt(s, 10)', 's => parseFloat(s)', 'function (s) { return Number(s) }'],
      ['parseInt(s, 10)', 'parseFloat(s)', 'Number(s)'],
    ],
    [
      ['parseWithRegularExpression', 'parseWithRegularLoop', 'other'],
      ['…Expression', '…Loop', 'other'],
    ],
    [
      ['list => list.filter(x => x).length', 'list => list.filter(x => x)[0]'],
      ['…length', '…0]'],
    ],
  ])('tells %j apart within a dozen characters', (names, expected) => {
    const [, [, table]] = consoleCalls((sim, options) =>
      timer.timeFunction(Object.fromEntries(names.map((name, i) => [name, sim.costing(i + 1)])), [], options),
    );
    expect(Object.keys(table)).toEqual(
      expected.map((part) => expect.stringContaining(part.replace('…', ''))),
    );
    expect(new Set(Object.keys(table).map((label) => label.slice(0, 10))).size).toBe(names.length);
  });
});

it('names long anonymous functions by the part that differs', () => {
  const rows = timer.timeFunction(
    [
      (text) => text.trim().toLowerCase().split(' ').filter(Boolean).length,
      (text) => text.trim().toLowerCase().split(' ').filter(Boolean).pop(),
    ],
    'a',
    { calls: 1, quiet: true },
  );
  expect(rows.map(({ name }) => name)).toEqual(['…length', '…pop()']);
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
    /^Timing 1 function on 4 combinations, about 2 s, 1 s of it to warm up…\n1 of 4 done\n2 of 4 done\n3 of 4 done\n┌/,
  );
  expect(text.match(/┌/g)).toHaveLength(1);
  expect(text).toContain('At n=1 the arguments were (1).');
});

it('prints the overhead alone', () => {
  for (const name of ['overhead', 'overheadArgArray'])
    expect(printed(() => timer[name]({ duration: 10 }))).not.toMatch(/returned|vary/);
  expect(printed(() => timer.overhead({ duration: 10 }))).toMatch(/^blank takes .* a call\./m);
});
