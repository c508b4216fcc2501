// Which way a file is loaded, and what is refused by name.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageOf, results } from '../../support/loading.js';
import { project, QUICK, resultsOf, withPackages } from '../../support/projects.js';

const BUILT = packageOf(
  'built',
  "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = () => 'inner';",
);
const underVitest = (files) => withPackages(project(files), ['vitest']);

it("gives Node's error and the fix for what only a bundler would load", { tags: 'versions' }, async () => {
  expect(
    await results({
      ...BUILT,
      'package.json': '{"type": "module"}',
      'f.js': 'export const f = 1',
      'a.bench.js': "import { f } from './f'; bench('a', () => f)",
      'b.bench.js': "bench('folder', () => __dirname)",
      'c.bench.ts':
        "import built from 'built'; import { f } from './f'; bench('called', () => built()); bench('ts', () => f)",
      'd.bench.js': "import '@/f'; bench('d', () => 1)",
      'e.bench.cts': "await null; bench('e', () => 1)",
    }),
  ).toEqual({
    'a.bench.js': expect.stringMatching(/^Cannot find module .*f' imported from .*imports it \.ts/s),
    folder: expect.stringContaining('__dirname is not defined'),
    called: expect.stringContaining('is not a function'),
    ts: '1',
    'd.bench.js': expect.stringMatching(/^Cannot find package '@\/f'.*Install it/),
    'e.bench.cts': expect.stringContaining('name it .mts'),
  });
});

it('loads a file once to list it and once to time it, though its bench throws a TypeError', async () => {
  const made = project({
    'a.bench.js': "require('fs').appendFileSync('loads', '.'); bench('a', () => null.x)",
  });
  expect([resultsOf(await made.report(QUICK)), readFileSync(join(made.folder, 'loads'), 'utf8')]).toEqual([
    { a: expect.stringContaining('null') },
    '..',
  ]);
});

it('follows the paths of a config that is referred to', async () => {
  expect(
    await results({
      'tsconfig.json': '{"files": [], "references": [{"path": "./tsconfig.app.json"}]}',
      'tsconfig.app.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}, "include": ["src"]}',
      'src/lib.ts': 'export const n = 1',
      'src/a.bench.ts': "import { n } from '@/lib'; bench('a', () => n)",
    }),
  ).toEqual({ a: '1' });
});

it('says where a tsconfig.json is broken', async () => {
  expect(await results({ 'tsconfig.json': '{,', 'a.bench.ts': "bench('a', (): number => 1)" })).toEqual({
    'a.bench.ts': expect.stringContaining('(tsconfig.json:1:2)'),
  });
});

it('takes conditions from the flag or the bench script, and says when one may be missing', async () => {
  const files = {
    'package.json': '{"name": "self", "exports": {"source": "./lib.ts", "default": "./dist/lib.js"}}',
    'lib.ts': 'export const n: number = 1',
    'a.bench.ts': "import { n } from 'self'; bench('ours', () => n)",
    'b.bench.ts': "import { bench } from 'vitest'; import { n } from 'self'; bench('vitest', () => n)",
  };
  const made = underVitest(files);
  const hint = expect.stringMatching(/Could not resolve "self".*--conditions/);
  expect(resultsOf(await made.report([...QUICK, 'a.bench.ts']))).toEqual({ 'a.bench.ts': hint });
  expect(resultsOf(await made.report([...QUICK, '--conditions', 'source']))).toEqual({
    ours: '1',
    vitest: '1',
  });
  made.write({
    'package.json': files['package.json'].replace(
      '{',
      '{"scripts": {"bench": "tsx --conditions source a.bench.ts"}, ',
    ),
  });
  expect(resultsOf(await made.report([...QUICK, 'a.bench.ts']))).toEqual({ ours: '1' });
});

it('refuses by name what takes a tool that is not installed', async () => {
  expect(
    await results({
      'tsconfig.json': '{"compilerOptions": {"experimentalDecorators": true, "emitDecoratorMetadata": true}}',
      'a.bench.ts':
        "const marked = () => {}; @marked class A { constructor(n: number) {} } bench('a', () => A)",
      'b.bench.ts': "bench('undecorated', (): number => 1)",
      'v/vitest.config.js': 'export default {}',
      'w/d.bench.js': `// @vitest-${'environment'} jsdom\nimport { bench } from 'vitest'; bench('d', () => 1)`,
      'w/e.bench.js': "import { bench } from 'vitest'; bench('unconfigured', () => 1)",
      'v/c.bench.js': "import { bench } from 'vitest'; bench('c', () => 1)",
    }),
  ).toEqual({
    'a.bench.ts': expect.stringMatching(/emitDecoratorMetadata.*Install "typescript"/),
    undecorated: '1',
    'v/c.bench.js': expect.stringContaining('Install vitest'),
    'w/d.bench.js': expect.stringContaining('Install vitest'),
    unconfigured: '1',
  });
});

it('refuses by name what vitest does and we do not, and reports its errors in their places', async () => {
  const bench = "import { bench } from 'vitest'; bench('a', () => 1)";
  const made = underVitest({
    'vitest.config.js': "export default { test: { benchmark: { includeSource: ['src/*.js'] } } }",
    'src/lib.js': "if (import.meta.vitest) import.meta.vitest.bench('a', () => 1)",
    'own.bench.js': `// @vitest-${'environment'} mine\n${bench}`,
    'syntax.bench.ts': "import { bench } from 'vitest'; import './broken';",
    'broken.ts': '\n\nconst a = = 1',
    'throws.bench.ts':
      "import { bench } from 'vitest';\ntype T = 1;\n\nbench('throws', () => { throw new Error('no') })",
  });
  expect(resultsOf(await made.report(QUICK))).toEqual({
    'src/lib.js': expect.stringContaining('does not support benchmark.includeSource'),
    'own.bench.js': expect.stringContaining('environment "mine"'),
    'syntax.bench.ts': expect.stringMatching(/broken.ts:3:/),
    throws: expect.stringMatching(/^no \(throws.bench.ts:4:/),
  });
});

it('names the files that look like benchmarks and are left out, or declare none', async () => {
  const made = project({
    'a.bench.js': "bench('a', () => 1)",
    'B.Bench.js': "bench('b', () => 1)",
    'clean.bench.js': "require('node:fs').rmSync('a.bench.js')",
    'unclear.bench.js': "require('node:' + process.title.slice(0, 0) + 'fs')",
    'z.benchmark.ts': "import { bench } from 'vitest'; bench('z', () => 1)",
  });
  const { stdout, stderr } = await made.run(['--dry']);
  expect(stdout).toBe('a\nz\n');
  expect(stderr).toMatch(
    /Left out .*: clean.bench.js, B.Bench.js\..*\nunclear.bench.js declares no benches.*worker thread/,
  );
});

it("runs vitest's global set-up once, and its teardown when the run is interrupted", async () => {
  const made = underVitest({
    'vitest.config.js': "export default { test: { globalSetup: 'global.js' } }",
    'global.js':
      "import fs from 'node:fs'; export default () => { fs.appendFileSync('log', 'up '); return () => fs.appendFileSync('log', 'down'); }",
    'a.bench.js': "import { bench } from 'vitest'; bench('a', () => 1)",
  });
  const running = made.run(['--runs', '1000']);
  running.child.stderr.on('data', (text) => text.includes('Timing') && running.child.kill('SIGINT'));
  expect([(await running).code, readFileSync(join(made.folder, 'log'), 'utf8')]).toEqual([130, 'up down']);
});
