// Which benches `--affected` times.
import { describe, expect, it } from 'vitest';
import { loadReporter } from '../../../src/runner/reports/reporters.ts';
import { project, SIMULATED, withPackages } from '../../support/projects.js';

const AFFECTED = ['--against', 'main', '--affected', '--fail-slower', '5', '--runs', '1', '--duration', '20'];
const benchFile = (calls, top = '') => `import * as lib from './index.mjs'; ${top} ${SIMULATED}
  suite('s', { clock }, () => { ${Object.entries(calls)
    .map(([name, call]) => `bench('${name}', () => work(${call}));`)
    .join(' ')} });`;
const FILES = {
  'index.mjs': "export * from './a.mjs'; export { b } from './b.mjs';",
  'a.mjs': 'export function a() { return 1; } export function unused() { return 1; }',
  'b.mjs': 'const COST = 1; export const b = () => COST;',
  'a.bench.mjs': benchFile({ a: 'lib.a()', b: 'lib.b()' }),
};

const timedIn = ({ suites }) =>
  Object.fromEntries(
    suites.flatMap(({ changes }) =>
      changes.filter(({ untouched }) => !untouched).map(({ name, reaches }) => [name, reaches]),
    ),
  );
const timedAfter = async (before, after) =>
  timedIn(
    await project({ ...FILES, ...before })
      .commit()
      .write(after)
      .report(AFFECTED),
  );

it('passes a change to the docs with nothing timed, in every report', async () => {
  const made = project(FILES).commit().write({ 'README.md': 'New.' });
  const report = await made.report(AFFECTED);
  const { code, suites } = report;
  expect([code, suites[0].changes[0], suites[0].rows[0].nsPerCall]).toMatchObject([
    0,
    { verdict: 'same', untouched: true, baseNs: null, headNs: null, ratio: null, margin: null },
    null,
  ]);
  for (const [reporter, pattern] of Object.entries({
    text: /2 not timed/,
    markdown: /2 not timed/,
    html: /2 not timed/,
    csv: /,same\s*$/,
    bencher: /^{}/,
  }))
    expect((await loadReporter(reporter))(report)).toMatch(pattern);
});

it.each([
  ['a function', { 'a.mjs': FILES['a.mjs'].replace('1', '2') }, { a: 'runs a in a.mjs' }],
  ["a module's own constant", { 'b.mjs': FILES['b.mjs'].replace('1', '2') }, { b: 'runs b in b.mjs' }],
  [
    'a function that no bench runs',
    { 'a.mjs': 'export function a() { return 1; } export function unused() { return 2; }' },
    {},
  ],
  [
    'a new module in the barrel',
    {
      'index.mjs': `${FILES['index.mjs']} export { c } from './c.mjs';`,
      'c.mjs': 'export const c = () => 1;',
    },
    {},
  ],
  [
    'top-level code',
    { 'b.mjs': `${FILES['b.mjs']} Object.freeze({});` },
    { a: expect.stringContaining('b.mjs'), b: expect.stringContaining('b.mjs') },
  ],
])('follows a change to %s', async (_, after, timed) => expect(await timedAfter({}, after)).toEqual(timed));

it('follows JSON that is imported', { tags: 'versions' }, async () => {
  const before = {
    'cost.json': '1',
    'b.mjs': "import cost from './cost.json' with { type: 'json' }; export const b = () => cost;",
  };
  expect(await timedAfter(before, { 'cost.json': '2' })).toMatchObject({ b: 'reads cost.json' });
});

describe("the bench script's flags", () => {
  const scriptWith = (flags) => JSON.stringify({ scripts: { bench: `node ${flags} a.bench.mjs` } });
  const scripted = (flags, more) =>
    project({
      ...FILES,
      'package.json': scriptWith(flags),
      'one.env': 'COST=1',
      'two.env': 'COST=2',
      'first.cjs': 'process.env.COST = 1',
      'a.bench.mjs': benchFile({ a: 'lib.a() * process.env.COST' }),
      ...more,
    }).commit();
  const outcomeOf = ({ code, suites }) => [code, suites[0].changes[0].ratio];

  it.each([
    ['a flag', '--env-file=one.env', { 'package.json': scriptWith('--env-file=two.env') }],
    ['an env file', '--env-file=one.env', { 'one.env': 'COST=2' }],
    ['a preload', '-r ./first.cjs', { 'first.cjs': 'process.env.COST = 2' }],
  ])('count as changed with %s', async (_, flags, after) =>
    expect(outcomeOf(await scripted(flags).write(after).report(AFFECTED))).toEqual([1, expect.closeTo(2)]),
  );

  it('find an env file in the base too, though git ignores it', async () => {
    const made = scripted('--env-file=one.env', { '.gitignore': '*.env' });
    const report = await made.write({ 'a.mjs': FILES['a.mjs'].replace('1', '2') }).report(AFFECTED);
    expect(outcomeOf(report)).toEqual([1, expect.closeTo(2)]);
  });
});

it('times a bench that would only have found what an earlier one worked out', async () => {
  const source = (cost) =>
    `let kept; function fill() { return ${cost}; } export const a = () => (kept ??= fill());`;
  const before = {
    'a.mjs': source(1),
    'a.bench.mjs': benchFile({ first: 'lib.a()', second: 'lib.a()', b: 'lib.b()' }),
  };
  expect(await timedAfter(before, { 'a.mjs': source(2) })).toEqual({
    first: 'runs fill in a.mjs',
    second: 'runs fill in a.mjs',
  });
});

it.each([
  ['read in the call', "JSON.parse(fs.readFileSync('cost.json'))", 'reads cost.json'],
  ['required in the call', "createRequire(import.meta.url)('./cost.json')", 'reads cost.json'],
  ['out of sight', "(globalThis.out ??= Number(execSync('cat cost.json')))", 'starts a process'],
])('follows a file that is %s', { tags: 'versions' }, async (_, call, reaches) => {
  const top =
    "import fs from 'node:fs'; import { createRequire } from 'node:module'; import { execSync } from 'node:child_process';";
  const before = { 'cost.json': '1', 'a.bench.mjs': benchFile({ a: call, b: 'lib.b()' }, top) };
  expect(await timedAfter(before, { 'cost.json': '2' })).toEqual({ a: reaches });
});

it.runIf(process.getBuiltinModule?.('node:sqlite'))(
  'times a bench that uses a database',
  { tags: 'versions' },
  async () => {
    const top =
      "import { DatabaseSync } from 'node:sqlite'; const query = new DatabaseSync(':memory:').prepare('select 1 as n');";
    const before = { 'a.bench.mjs': benchFile({ a: 'lib.a() * query.get().n' }, top) };
    expect(await timedAfter(before, { 'README.md': 'New.' })).toEqual({ a: 'uses node:sqlite' });
  },
);

it('follows a function that is run only as text, and a script that is also read as data', async () => {
  const calls = {
    text: "Function('return ' + lib.unused)()()",
    data: "fs.readFileSync('a.mjs').length",
    b: 'lib.b()',
  };
  const before = { 'a.bench.mjs': benchFile(calls, "import fs from 'node:fs';") };
  const after = { 'a.mjs': 'export function a() { return 1; } export function unused() { return 2; }' };
  expect(Object.keys(await timedAfter(before, after))).toEqual(['text', 'data']);
});

it('times all the benches that run together, if one is reached', async () => {
  const made = project(FILES)
    .commit()
    .write({ 'a.mjs': FILES['a.mjs'].replace('1', '2') });
  expect(Object.keys(timedIn(await made.report([...AFFECTED, '--together'])))).toEqual(['a', 'b']);
});

it('tells apart the files of a suite that shares processes', async () => {
  const names = Array.from({ length: 20 }, (_, i) => `f${i}`);
  const files = Object.fromEntries(
    names.map((name, i) => [`${name}.bench.mjs`, benchFile({ [name]: i % 7 ? 'lib.b()' : 'lib.a()' })]),
  );
  expect(Object.keys(await timedAfter(files, { 'a.mjs': FILES['a.mjs'].replace('1', '2') }))).toEqual([
    'a',
    'f0',
    'f14',
    'f7',
  ]);
});

it("sees through vitest's compiler, and follows its config", async () => {
  const config = (size) => `export default { define: { SIZE: ${size} } };`;
  const source = (type, cost) =>
    `import { one } from './one.cjs'; export const a = (n: ${type}) => n + one + ${cost}; export const b = () => SIZE;`;
  const made = project({
    '.gitignore': 'node_modules',
    'vitest.config.mjs': config(1),
    'one.cjs': 'exports.one = 1;',
    'lib.ts': source('number', 1),
    'a.bench.ts':
      "import { bench } from 'vitest'; import { a, b } from './lib'; bench('a', () => { a(1) }); bench('b', () => { b() });",
  });
  withPackages(made, ['vitest']).commit();
  const timedWith = async (files) => Object.keys(timedIn(await made.write(files).report(AFFECTED)));
  expect(await timedWith({ 'lib.ts': source('any', 1) })).toEqual([]);
  expect(await timedWith({ 'lib.ts': source('any', 2) })).toEqual(['a']);
  expect(await timedWith({ 'lib.ts': source('any', 1), 'vitest.config.mjs': config(2) })).toContain('b');
});
