// Benchmark files as people write them.
// @module-tag versions

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { outcomesOf, project, QUICK, SIMULATED } from '../../support/projects.js';

const TYPED_LIB = 'export enum Kind { A = 3 }\nexport const twice = (n: number): number => n * 2;';

it('loads ESM, CommonJS and TypeScript, with or without the package beside them', async () => {
  const report = await project({
    'lib.ts': TYPED_LIB,
    'data.json': '{"n": 5}',
    'a.bench.ts': `import { bench } from 'timer-js/bench'; import { Kind, twice } from './lib.js'; import data from './data.json';
      const n: number = await Promise.resolve(Kind.A); bench('ts', () => twice(n) + data.n);`,
    'b.bench.cts': `const { twice } = require('./lib'); require('timer-js/bench').bench('cts', (): number => twice(2));`,
    'c.bench.ts': `import { twice } from './lib'; bench('mixed', () => twice(1) + __dirname.slice(-4));`,
    'd.bench.js': `\ufeffimport { twice } from './lib.ts';\r\nbench('esm', () => import.meta.url.endsWith('d.bench.js') && twice(4));\r\n`,
    'e.bench.cjs': `bench('cjs', () => __filename.endsWith('e.bench.cjs'));`,
    'f.bench.mts': `bench(7, () => 'é');`,
    'node_modules/x/x.bench.js': 'throw 1',
    '.hidden/x.bench.js': 'throw 1',
  }).report(QUICK);
  expect([report.code, report.failures]).toEqual([0, []]);
  expect(outcomesOf(report)).toEqual({
    ts: '11',
    cts: '4',
    mixed: '"2café"',
    esm: '8',
    cjs: 'true',
    7: '"é"',
  });
});

it("points errors to the user's own file and line, and goes on", async () => {
  const report = await project({
    'a.bench.ts':
      "enum E { A }\n\ninterface I {}\nbench('throws', () => {\n  throw new Error('no');\n});\nbench('fine', () => 1);",
    'b.bench.mjs': "\nimport './broken.mjs';",
    'broken.mjs': '\n\nlet = = 1;',
    'c.bench.ts': '\nconst x: = 1;',
    'd.bench.js': '\n\n\nmissing(bench);',
    'e.bench.js': Buffer.from("\ufeffbench('a', () => 1)", 'utf16le'),
    'f.bench.js': "\nsuite('s', { durration: 5 }, () => {});",
    'g.bench.mjs': "\nimport 'no-such-package';",
  }).report(QUICK);
  expect(outcomesOf(report)).toEqual({ throws: 'no (a.bench.ts:5:9)', fine: '1' });
  expect(Object.fromEntries(report.failures.map(({ file, error }) => [file, error.message]))).toEqual({
    'b.bench.mjs': expect.stringContaining('(broken.mjs:3)'),
    'c.bench.ts': expect.stringContaining('(c.bench.ts:2:'),
    'd.bench.js': 'missing is not defined (d.bench.js:4:1)',
    'e.bench.js': expect.stringContaining('UTF-16'),
    'f.bench.js': expect.stringMatching(/no option "durration".*f\.bench\.js:2:/),
    'g.bench.mjs': expect.stringMatching(/no-such-package.*g\.bench\.mjs/),
  });
  expect(report.code).toBe(1);
});

describe('choosing what runs', () => {
  const files = {
    'a.bench.js': `bench('top', () => process.abort());
      suite('outer', () => { for (const n of [1, 2]) bench(n, () => n); bench.skip('skipped', () => 0);
        suite('inner', async () => { await null; bench('deep', () => 0); }); suite.skip('off', () => { throw 1; }); });`,
    'sub/b.bench.js': "bench('other', () => 0)",
  };
  const paths = async (made, ...args) => (await made.run(['--dry', ...args])).stdout.trim().split('\n');

  it('lists paths, and filters them', async () => {
    const made = fakeProject(files);
    expect(await paths(made)).toEqual(['top', 'outer:1', 'outer:2', 'outer:inner:deep', 'other']);
    expect(await paths(made, '-g', '^outer:\\d')).toEqual(['outer:1', 'outer:2']);
    for (const args of [['sub'], ['**/b.*'], ['-i', '^sub/'], ['-x', 'a\\.bench']])
      expect(await paths(made, ...args)).toEqual(['other']);
  });

  it('keeps to what is marked only', async () => {
    const made = fakeProject({
      ...files,
      'c.bench.js':
        "suite.only('s', () => { bench('a', () => 0) }); bench.only('b', () => 0); bench('c', () => 0)",
    });
    expect(await paths(made)).toEqual(['b', 's:a']);
  });

  it('falls back to benchmarks/, and fails where there is nothing', async () => {
    expect(await paths(fakeProject({ 'benchmarks/x.ts': "bench('x', () => 0)" }))).toEqual(['x']);
    for (const args of [[], ['missing.js']]) expect((await fakeProject().run(args)).code).toBe(1);
  });

  it('runs only the scripts of a folder that declare benches, and names the rest', async () => {
    const made = project({
      'results/kept.txt': 'kept',
      'benchmarks/clean.js': "require('node:child_process').execSync('rm -r results'); // bench('no')",
      'benchmarks/own.js': 'const bench = (name) => name; bench(require(process.argv[9]))',
      'benchmarks/sloppy.js':
        "suite = 'results'; require('node:fs').rmSync(suite, { recursive: true }); describe(suite)",
      'benchmarks/direct.js': "new (require('benchmark').Suite)().add('direct', () => 1).run()",
      'benchmarks/helped.mjs': "import { time } from '../tools/time.mjs'; await time('helped')",
      'benchmarks/wrapped.js': "require('wrapper')('wrapped')",
      'tools/time.mjs':
        "import { Bench } from 'tinybench'; export const time = (name) => new Bench().add(name, () => 1).run()",
      'node_modules/wrapper/package.json': '{"name": "wrapper", "dependencies": {"benchmark": "2"}}',
      'node_modules/wrapper/index.js':
        "module.exports = (name) => new (require('benchmark'))(name, () => 1).run()",
    });
    for (const args of [[], ['benchmarks']])
      expect(await made.run(['--dry', ...args])).toEqual({
        code: 0,
        stdout: 'direct\nhelped\nwrapped\n',
        stderr: expect.stringMatching(
          /^Left out .*: benchmarks\/clean.js, benchmarks\/own.js, benchmarks\/sloppy.js\. Name a file/,
        ),
      });
    expect(existsSync(join(made.folder, 'results/kept.txt'))).toBe(true);
  });

  it('finds other names only where the usual ones find nothing, and never a script without benches', async () => {
    const named = (name) => `bench('${name}', () => 0)`;
    const others = {
      'bench.js': named('lone'),
      'bench/deep/x.mjs': named('folder'),
      'benchmark/index.js': "require('./part')",
      'benchmark/part.js': named('part'),
      'benchmark/update.js': "require('fs').writeFileSync('ran', '')",
      'src/a.benchmark.ts': named('long'),
      'src/workbench.js': named('no'),
      'bench/x.test.js': named('no'),
    };
    const made = fakeProject({ ...others, 'v.bench.tsx': named('tsx') });
    expect((await paths(made)).sort()).toEqual(['folder', 'lone', 'long', 'part', 'tsx']);
    expect(existsSync(join(made.folder, 'ran'))).toBe(false);
    expect(await paths(made.write({ 'benchmarks/x.js': named('x') }))).toEqual(['x', 'tsx']);
    expect(await paths(made.write({ 'a.bench.js': named('a') }))).toEqual(['a', 'tsx']);
  });

  it('takes a config, under the flags', async () => {
    const config = Buffer.from(
      `\ufeff${JSON.stringify({ files: ['../a.bench.js'], grep: 'top', maxTime: 5 })}`,
      'utf16le',
    );
    const made = fakeProject({ ...files, 'conf/c.json': config });
    expect(await paths(made, '-c', 'conf/c.json')).toEqual(['top']);
    expect(await paths(made, '-c', 'conf/c.json', '-g', 'deep')).toEqual(['outer:inner:deep']);
  });
});

it('runs hooks in order, in each process, and prints to standard error', async () => {
  const { stderr, suites } = await project({
    'a.bench.js': `const log = (mark) => async () => void process.stdout.write(mark);
      before(log('[')); after(log(']'));
      suite('s', { calls: 1 }, () => { before(log('<')); after(log('>')); beforeEach(log('(')); afterEach(log(')'));
        bench('a', { setup: log('s'), teardown: log('t') }, () => void process.stdout.write('a')); });`,
  }).report(['--runs', '2']);
  expect([stderr.split('\n').at(-1), suites[0].runs]).toEqual(['[<(sat)>][<(sat)>]', 2]);
});

it('gives done to a lone parameter, guards arguments, and leaves unrelated benches unranked', async () => {
  const { suites } = await fakeProject({
    'a.bench.js': `bench('waits', (done) => setTimeout(done, 1, null, 'late'));
      suite('sort', { args: [[2, 1]] }, () => { bench('sort', (list) => list.sort()); bench('other', (list) => [...list]); });
      suite('apart', { rivals: false }, () => { bench('a', () => 1); bench('b', () => JSON.stringify([2])); });`,
  }).report(QUICK);
  const usage = ({ notes }) => notes.map(({ code }) => code).filter((code) => /input|result/.test(code));
  expect(suites[0].rows[0].preview).toBe('"late"');
  expect(usage(suites[1].rows[0])).toEqual(['different-result', 'mutates-input']);
  expect(suites[2].rows.map((row) => [row.relative, usage(row)])).toEqual([
    [1, []],
    [1, []],
  ]);
});

it('sweeps a grid, whose values --set replaces', async () => {
  const made = fakeProject({
    'a.bench.js': `${SIMULATED} suite('s', { clock, grid: { n: [1] }, makeArgs: ({ n }) => [n] }, () => { bench('a', (n) => work(n)); bench('b', (n) => work(n * n / 3)); });`,
  });
  const { suites } = await made.report(['--set', 'n=1,2', '--set', 'n=6']);
  expect(
    suites[0].rows.filter(({ verdict }) => verdict === 'fastest').map(({ name, params }) => [params.n, name]),
  ).toEqual([
    [1, 'b'],
    [2, 'b'],
    [6, 'a'],
  ]);
  expect(await made.run(['--set', 'm=1'])).toMatchObject({ code: 2, stderr: expect.stringContaining('"m"') });
});

it("passes the set-up's data to expressions as arguments", async () => {
  const setup = "import path from 'node:path'; const list: number[] = [2, 1]; let count = 0;";
  const codes = ['list.sort()', 'path.basename("a/b")', 'count++; return count > 0', 'await list.length'];
  const { suites } = await project().report([
    ...QUICK,
    '--setup',
    setup,
    ...codes.flatMap((code) => ['-e', code]),
  ]);
  expect(suites[0].rows.map(({ name, preview }) => [name, preview])).toEqual(
    ['[1, 2]', '"b"', 'true', '2'].map((preview, i) => [codes[i], preview]),
  );
  expect(suites[0].rows[0].notes.map(({ code }) => code)).toContain('mutates-input');
});
