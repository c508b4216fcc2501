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

it('loads leniently what fails as Node and tsc would have it, even if only once it is called', async () => {
  expect(
    await results({
      ...BUILT,
      ...packageOf('old', 'Object.assign(exports, { hidden: 2 })'),
      'package.json': '{"type": "module"}',
      'star.ts': "export * from 'old'",
      'a.bench.ts':
        "import built from 'built'; import { hidden } from './star'; bench('called', () => built() + hidden)",
      'b.bench.js':
        "bench('folder', () => __dirname.slice(-4)); bench('later', () => import('./' + 'star').then(() => 1))",
      'c.bench.js':
        "import { hidden } from 'old'; import { type } from './package.json'; bench('names', () => hidden + type)",
    }),
  ).toEqual({ called: '"inner2"', folder: '"café"', later: '1', names: '"2module"' });
});

it('keeps to the strict way where the lenient one does no better', async () => {
  const made = project({
    'tsconfig.json': '{"compilerOptions": {"module": "commonjs"}}',
    'lib.ts': 'export const n = 1',
    'a.bench.ts': `import * as lib from './lib';
      suite('s', { rivals: false }, () => { bench('format', () => Object(lib)[Symbol.toStringTag]); bench('broken', () => (lib as any).none()); })`,
  });
  expect(resultsOf(await made.report(['--together', '--runs', '2', '--duration', '10']))).toEqual({
    's:format': 'undefined',
    's:broken': expect.stringContaining('is not a function'),
  });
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
      'v/vitest.config.js': "export default { plugins: [{ name: 'own' }] }",
      'v/c.bench.js': "import { bench } from 'vitest'; bench('c', () => 1)",
    }),
  ).toEqual({
    'a.bench.ts': expect.stringMatching(/emitDecoratorMetadata.*Install "typescript"/),
    undecorated: '1',
    'v/c.bench.js': expect.stringMatching(/"plugins".*Install it/),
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
    'thread.bench.js': "new (require('node:worker_threads').Worker)('', { eval: true })",
    'z.benchmark.ts': "import { bench } from 'vitest'; bench('z', () => 1)",
  });
  const { stdout, stderr } = await made.run(['--dry']);
  expect(stdout).toBe('a\nz\n');
  expect(stderr).toMatch(/Left out .*: B.Bench.js\..*\nthread.bench.js declares no benches.*worker thread/);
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
