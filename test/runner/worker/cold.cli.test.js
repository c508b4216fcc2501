// `--cold`: the first calls of each bench, in fresh processes.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { GATE, project, SIMULATED, withPackages } from '../../support/projects.js';
import { codesOf } from '../../support/simulation.js';

/** `starting(a, b)` costs `a` ms on its first call, and `b` on each later one. */
const STARTING = `${SIMULATED} const starting = (first, later, calls = 0) => () => work(calls++ ? later : first);`;
const file = (body, options = '') => `${STARTING} suite('s', { clock, ${options} }, () => { ${body} });`;
const CROSSING = "bench('simple', starting(1, 0.2)); bench('clever', starting(7, 0.05));";
const COLD = ['--cold', '--runs', '3'];
const reportOf = (body, options, flags = COLD) =>
  fakeProject({ 'a.bench.js': file(body, options) }).report(flags);
const tableOf = ({ suites }) =>
  suites[0].rows.map(({ name, params, nsPerCall, verdict }) => [
    name,
    params.calls,
    Number((nsPerCall / 1e6).toFixed(3)),
    verdict,
  ]);

describe('a curve', () => {
  it('has the mean over each number of first calls that all had time for', async () => {
    const report = await reportOf(CROSSING);
    expect([report.code, report.suites[0].cold, tableOf(report)]).toEqual([
      0,
      true,
      [
        ['simple', 1, 1, 'fastest'],
        ['clever', 1, 7, 'slower'],
        ['simple', 10, 0.28, 'fastest'],
        ['clever', 10, 0.745, 'slower'],
        ['simple', 100, 0.208, 'slower'],
        ['clever', 100, expect.closeTo(0.12), 'fastest'],
        ['simple', 1000, 0.201, 'slower'],
        ['clever', 1000, 0.057, 'fastest'],
      ],
    ]);
  });

  it('says who wins the first call and where the other catches up, and is drawn', async () => {
    const made = fakeProject({ 'a.bench.js': file(CROSSING, 'cold: true') });
    const { stdout } = await made.run(['--runs', '3', '-o', 'out.html']);
    expect(stdout).toContain(
      'simple wins the first call: 1 ms, against 7 ms for clever (7×). clever catches up at about call 42',
    );
    expect(stdout).not.toContain('Growth');
    expect(readFileSync(join(made.folder, 'out.html'), 'utf8')).toContain('Time per call against calls');
  });

  it('ends at `calls` or `--duration`, for each combination of a grid', async () => {
    const grid = 'calls: 30, grid: { ms: [1, 20] }, makeArgs: ({ ms }) => [ms]';
    const { suites } = await reportOf("bench('a', (ms) => work(ms));", grid, [...COLD, '--duration', '200']);
    expect(suites[0].rows.map(({ params }) => Object.values(params).join())).toEqual([
      '1,1',
      '1,10',
      '1,30',
      '20,1',
      '20,10',
    ]);
  });

  it('leaves out reset, and counts microtasks', async () => {
    const body =
      "bench('a', { reset: () => work(50) }, () => work(2)); bench('b', () => queueMicrotask(() => work(2)));";
    expect(tableOf(await reportOf(body, 'calls: 1')).map(([, , ms]) => ms)).toEqual([2, 2]);
  });

  it('gives later calls a fresh copy of an argument that the first changed', async () => {
    const body =
      "bench('a', (list) => work(list.splice(0).length)); bench('b', async (list) => work(list.splice(0).length));";
    const report = await reportOf(body, 'calls: 10, args: [[1, 2, 3]]');
    expect([tableOf(report).map(([, , ms]) => ms), codesOf(report.suites[0].rows[3])]).toEqual([
      [3, 3, 3, 3],
      ['mutates-input'],
    ]);
  });

  it('has one failed row for a bench that fails, and says if its first call worked', async () => {
    const body =
      "let used; bench('once', () => { if (used) throw new Error('used'); used = true; }); bench('b', starting(1, 100));";
    const { code, suites } = await reportOf(body);
    expect([code, suites[0].rows.map(({ name, error }) => [name, error?.message])]).toEqual([
      1,
      [
        ['once', expect.stringMatching(/^used\. The first call worked.*calls: 1/)],
        ['b', undefined],
      ],
    ]);
  });

  it('still notes rivals that disagree, and timers that are left', async () => {
    const body = "bench('a', () => work(1) ?? 1); bench('b', () => (work(1), setTimeout(() => {}), 2));";
    const { rows } = (await reportOf(body)).suites[0];
    expect(rows.slice(0, 2).map(codesOf)).toEqual([
      ['different-result'],
      ['different-result', 'deferred-work'],
    ]);
  });
});

describe('an import', { tags: 'versions' }, () => {
  const PACKAGES = {
    'node_modules/big/package.json': '{"type": "module", "exports": "./index.js"}',
    'node_modules/big/index.js':
      'for (const end = Date.now() + 150; Date.now() < end; ); export const big = 1;',
    'node_modules/small/index.js': 'exports.small = 1;',
  };
  const ONE = ['--cold', '--runs', '1', '--duration', '0.001'];

  it('is timed as Node loads it, with no note for what it gives', async () => {
    const { suites } = await project(PACKAGES).report([
      ...ONE,
      '-e',
      "import('big')",
      '-e',
      "import('small')",
      '-e',
      "require('small')",
    ]);
    const { rows } = suites[0];
    expect([rows[0].nsPerCall > 140e6, rows.slice(0, 3).map(codesOf), rows[1].preview]).toEqual([
      true,
      [[], [], []],
      expect.stringMatching(/^Module/),
    ]);
  });

  it('is too in TypeScript, where errors keep their place', async () => {
    const made = project({
      ...PACKAGES,
      'a.bench.mts': `import { bench, suite } from 'timer-js/bench'; const name: string = 'big';
        suite('s', { rivals: false, calls: 1 }, () => { bench('a', () => import(name)); bench('url', () => import.meta.url.endsWith('/a.bench.mts'));
        bench('throws', () => { throw new Error('no'); }); });`,
    });
    const { rows } = (await made.report(ONE)).suites[0];
    expect(rows.map((row) => [codesOf(row), row.error?.message ?? row.preview])).toEqual([
      [[], 'Module {big: 1}'],
      [[], 'true'],
      [[], expect.stringMatching(/^no \(a\.bench\.mts:3:/)],
    ]);
  });

  it("is noted where it needs the runner's loader", async () => {
    const made = project({ 'lib.ts': 'export const a: number = 1;' });
    expect(codesOf((await made.report([...ONE, '-e', "import('./lib.ts')"])).suites[0].rows[0])).toEqual([
      'loader',
    ]);
  });
});

it("makes no warm-up call for another tool's hooks", async () => {
  const made = project({
    'bench.mjs': `import { Bench } from 'tinybench'; let calls = 0;
      await new Bench({ setup() {} }).add('a', () => ++calls, { beforeEach() {} }).run();`,
  });
  const { suites } = await withPackages(made, ['tinybench']).report([
    '--cold',
    '--runs',
    '1',
    '--duration',
    '5',
  ]);
  expect(suites[0].rows[0]).toMatchObject({ preview: '1', params: { calls: 1 } });
});

describe('against a base', () => {
  const FILES = {
    'lib.mjs': 'export const first = () => 1; export const unused = () => 1;',
    'a.bench.mjs': `import { first } from './lib.mjs'; ${file("bench('a', starting(first(), 1)); bench('b', starting(1, 1));", 'cold: true, calls: 100')}`,
  };

  it('fails the gate on a slower first call, which the later ones hide', async () => {
    const made = fakeProject(FILES)
      .commit()
      .write({ 'lib.mjs': FILES['lib.mjs'].replace('1', '2') });
    const { code, suites } = await made.report([...GATE, '--runs', '5']);
    const tripping = suites[0].changes.filter(({ tripsGate }) => tripsGate);
    expect([code, tripping.map(({ name, params, ratio }) => [name, params.calls, ratio])]).toEqual([
      1,
      [
        ['a', 1, expect.closeTo(2)],
        ['a', 10, expect.closeTo(1.1)],
      ],
    ]);
  });
});

it('compares runtimes', async () => {
  const { stdout } = await fakeProject({ 'a.bench.js': file(CROSSING, 'calls: 10') }).run([
    ...COLD,
    '--runtime',
    'node',
    '--runtime',
    'node --jitless',
  ]);
  expect(stdout).toMatch(/clever \(calls=10\) +node --jitless/);
  expect(stdout).toMatch(/At .*runtime=node --jitless.*: simple wins the first call/);
});

it.each([
  [['--cold', '--together'], '', 2, "can't go with --together"],
  [['--cold', '--profile'], '', 2, "can't go with --profile"],
  [[], 'cold: true, memory: true', 1, 'go with "memory"'],
  [['--cold'], 'grid: { calls: [1] }, makeArgs: () => []', 2, 'Rename it'],
])('refuses %j with {%s}', async (flags, options, code, text) => {
  const run = await fakeProject({ 'a.bench.js': file(CROSSING, options) }).run(flags);
  expect([run.code, run.stdout + run.stderr]).toEqual([code, expect.stringContaining(text)]);
});
