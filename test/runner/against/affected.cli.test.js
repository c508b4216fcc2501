// Which files `--affected` times.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadReporter } from '../../../src/runner/reports/reporters.ts';
import { fakeProject } from '../../support/in-process.js';
import { project, SIMULATED, withPackages } from '../../support/projects.js';

const AFFECTED = ['--against', 'main', '--affected', '--fail-slower', '5', '--runs', '2'];
const BRIEF = [...AFFECTED, '--runs', '1', '--duration', '5'];
const benchFile = (calls, top = '') => `import * as lib from './index.mjs'; ${top} ${SIMULATED}
  suite('s', { clock }, () => { ${Object.entries(calls)
    .map(([name, call]) => `bench('${name}', () => work(${call}));`)
    .join(' ')} });`;
const FILES = {
  '.gitignore': 'node_modules',
  'index.mjs': "export * from './a.mjs'; export { b } from './b.mjs';",
  'a.mjs': 'export function a() { return 1; } export function unused() { return 1; }',
  'b.mjs': 'const COST = 1; export const b = () => COST;',
  'a.bench.mjs': benchFile({ a: 'lib.a()' }),
  'b.bench.mjs': benchFile({ b: 'lib.b()' }),
};
const edited = (name, from, to) => ({ [name]: FILES[name].replace(from, to) });

const timedIn = ({ suites }) =>
  Object.fromEntries(
    suites.flatMap(({ changes }) =>
      changes.filter(({ untouched }) => !untouched).map(({ name, reaches }) => [name, reaches]),
    ),
  );
const timedAfter = async (before, after, ...flags) =>
  timedIn(
    await fakeProject({ ...FILES, ...before })
      .commit()
      .write(after)
      .report([...BRIEF, ...flags]),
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

it('says which changed code a file can run', async () =>
  expect(await timedAfter({}, edited('a.mjs', '1', '2'))).toEqual({ a: 'can run changed code in a.mjs' }));

it.each([
  ["a module's own constant", edited('b.mjs', '1', '2'), 'b'],
  ['const to let', edited('b.mjs', 'const', 'let'), 'b'],
  ['whether a constant is exported', { 'b.mjs': `${FILES['b.mjs']} export { COST };` }, 'b'],
  ['top-level code', { 'b.mjs': `${FILES['b.mjs']} Object.freeze({});` }, 'a b'],
  ['the benchmark file', edited('a.bench.mjs', 'a()', 'a() * 2'), 'a'],
  ['the list of benchmark files', { 'c.bench.mjs': benchFile({ c: 'lib.a()' }) }, 'c'],
  ['a function that no bench can run', edited('a.mjs', /1; }$/, '2; }'), ''],
  [
    'comments and layout',
    { ...edited('a.mjs', '{', '{\n// One.\n'), ...edited('b.bench.mjs', /^/, '/*! Two. */') },
    '',
  ],
  [
    'the barrel, by a new module that reads files',
    {
      'index.mjs': `${FILES['index.mjs']} export { c } from './c.mjs';`,
      'c.mjs':
        "import fs from 'node:fs'; const LIMIT = 2; export const c = () => fs.statSync('.').size + LIMIT;",
    },
    '',
  ],
])('follows a change to %s', async (_, after, timed) =>
  expect(Object.keys(await timedAfter({}, after)).join(' ')).toBe(timed),
);

it.each([
  [
    'on a rare path',
    'let n = 0; const flush = () => COST; export const a = () => (++n % 1e6 ? 1 : flush());',
  ],
  ['with an odd name', "const ops = { '<': () => COST }; export const a = () => ops['<']();"],
  [
    'with a computed name',
    "class A { constructor(k) { this[k] = () => COST; } } export const a = () => new A('x').x();",
  ],
  ['run only as text', "const f = () => COST; export const a = () => Function('return ' + f)()();"],
  ['in a package that claims to have no side effects', 'globalThis.cost = COST; export const a = () => 1;'],
])('follows code that is %s', async (_, source) => {
  const before = { 'package.json': '{"sideEffects": false}', 'a.mjs': source.replace('COST', '1') };
  expect(await timedAfter(before, { 'a.mjs': source.replace('COST', '2') })).toHaveProperty('a');
});

describe('after a change to the docs', () => {
  /** The code is on a path that is never taken. */
  const using = (code, top = '') => ({
    'a.mjs': `${top}; export const a = (x) => { if (x) { ${code} } return 1; };`,
  });
  const PACKAGE = (code) => ({
    ...using('dep(x)', "import dep from 'dep'"),
    'node_modules/dep/index.js': code,
  });
  const DOCS = { 'README.md': 'New.' };
  const COMPUTED = 'may load a module by a computed name';

  it.each([
    [using("fs.readdirSync('.', { recursive: true })", "import fs from 'node:fs'"), 'imports node:fs'],
    [using("import('node:child_process')"), 'imports node:child_process'],
    [using("try { require('absent') } catch {}"), 'imports absent'],
    [using('process.loadEnvFile()'), 'uses process.loadEnvFile'],
    [using('const { [x]: read } = process; read()'), 'uses process'],
    [using('globalThis.process[x]()'), 'uses process'],
    [using("x.process?.getBuiltinModule?.('fs')"), 'uses getBuiltinModule'],
    [using('eval(x)'), 'uses eval'],
    [using('fetch(x)'), 'uses fetch'],
    [using('import(x)'), COMPUTED],
    [using("require('./' + x + '.json')"), COMPUTED],
    [using('const load = require; load(x)'), COMPUTED],
    [using("Function('x', 'return import(x)')(x)"), COMPUTED],
    [PACKAGE("module.exports = (x) => require('fs').statSync(x)"), 'imports fs'],
    [PACKAGE('export default (x) => fetch(x)'), 'uses fetch'],
    [PACKAGE('module.exports = (x) => module.require(x)'), COMPUTED],
  ])('times %j', async (before, reason) =>
    expect((await timedAfter(before, DOCS)).a).toBe(`${reason}, so no change can be ruled out`),
  );

  it.each([
    using('inspect(x)', "import { inspect } from 'node:util'"),
    using("return typeof process === 'object' && process?.env.DEBUG && process.hrtime.bigint()"),
    using("const process = x, fetch = x; return process.run(fetch('a'), 'we require this')"),
    PACKAGE("module.exports = () => typeof require === 'function' && require('util').types"),
  ])('skips %j', async (before) => expect(await timedAfter(before, DOCS)).toEqual({}));

  it('skips a file that uses lodash', async () => {
    const made = withPackages(fakeProject({ ...FILES, ...using('_.chunk(x)', "import _ from 'lodash'") }), [
      'lodash',
    ]);
    expect(timedIn(await made.commit().write(DOCS).report(BRIEF))).toEqual({});
  });

  it('times all where a runtime preloads code', async () => {
    const timed = await timedAfter({}, DOCS, '--runtime', 'node -r ./first.cjs');
    expect(timed.b).toBe('gets -r from outside its bench script');
  });
});

it("does not skip a file whose base would load the working tree's code", async () => {
  const made = fakeProject(FILES);
  made.write(edited('a.bench.mjs', './index.mjs', join(made.folder, 'index.mjs'))).commit();
  const { code, suites } = await made.write(edited('a.mjs', '1', '2')).report(AFFECTED);
  expect([code, suites[0].changes[0].note]).toEqual([1, expect.stringContaining('ran the same file')]);
});

it('counts code that never runs, where loading is timed', async () => {
  const after = edited('b.mjs', '1', '2');
  expect(await timedAfter({}, after, '--cold')).toHaveProperty('a', 'can run changed code in b.mjs');
});

it('follows the build of a package that TypeScript as CommonJS requires', async () => {
  const before = {
    'package.json': JSON.stringify({ imports: { '#dual': { require: './dual.cjs', import: './a.mjs' } } }),
    'dual.cjs': 'exports.a = () => 1;',
    'c.bench.cts': benchFile({ c: 'lib.a()' }).replace('./index.mjs', '#dual'),
  };
  expect(await timedAfter(before, { 'dual.cjs': 'exports.a = () => 2;' })).toEqual({
    c: 'can run changed code in dual.cjs',
  });
});

it('follows JSON that is imported', async () => {
  const before = {
    'cost.json': '1',
    'b.mjs': "import cost from './cost.json' with { type: 'json' }; export const b = () => cost;",
  };
  expect(await timedAfter(before, { 'cost.json': '2' })).toEqual({ b: 'can run changed code in cost.json' });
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
    expect(
      outcomeOf(
        await scripted(flags)
          .write(after)
          .report([...AFFECTED, 'a.bench.mjs']),
      ),
    ).toEqual([1, expect.closeTo(2)]),
  );

  it('find an env file in the base too, though git ignores it', async () => {
    const made = scripted('--env-file=one.env', { '.gitignore': '*.env' });
    const report = await made
      .write({ 'a.mjs': FILES['a.mjs'].replace('1', '2') })
      .report([...AFFECTED, 'a.bench.mjs']);
    expect(outcomeOf(report)).toEqual([1, expect.closeTo(2)]);
  });
});

it("sees through vitest's compiler, and follows its config", async () => {
  const config = (size) => `export default { define: { SIZE: ${size} } };`;
  const source = (type, cost) =>
    `import { one } from './one.cjs'; export const a = (n: ${type}) => n + one + ${cost}; export const b = () => SIZE;`;
  const file = (name) =>
    `import { bench } from 'vitest'; import { ${name} } from './lib'; bench('${name}', () => { ${name}(1) });`;
  const made = project({
    '.gitignore': 'node_modules',
    'vitest.config.mjs': config(1),
    'one.cjs': 'exports.one = 1;',
    'lib.ts': source('number', 1),
    'a.bench.ts': file('a'),
    'b.bench.ts': file('b'),
  });
  withPackages(made, ['vitest']).commit();
  const timedWith = async (files) =>
    Object.keys(timedIn(await made.write(files).report(BRIEF, { env: { PWD: made.folder } })));
  expect(await timedWith({ 'lib.ts': source('any', 1) })).toEqual([]);
  expect(await timedWith({ 'lib.ts': source('any', 2) })).toEqual(['a']);
  expect(await timedWith({ 'lib.ts': source('any', 1), 'vitest.config.mjs': config(2) })).toContain('b');
});
