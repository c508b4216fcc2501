import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BROWSERS, FIRST_BROWSER, findProgram } from '../../support/browsers.js';
import { outcomesOf, project, QUICK, SIMULATED, withPackages } from '../../support/projects.js';

describe.each(BROWSERS)('--browser %s', (name) => {
  it('runs TypeScript in fresh, isolated pages, survives a loop, and points to the source', async () => {
    const made = project({
      'lib.ts': 'export enum Kind { A = 3 }',
      'a.bench.ts': `import { bench, suite } from 'timer-js/bench'; import { Kind } from './lib.js';
        const loads = (globalThis.loads = (globalThis.loads ?? 0) + 1); console.log('hello');
        suite('s', { timeout: 1000, rivals: false }, () => { bench('page', () => [Kind.A, crossOriginIsolated, loads, document.hidden]);
        bench('throws', () => { throw new Error('no'); });
        bench('loops', () => { for (;;); }); });`,
      'b.bench.ts': "import 'node:fs'; bench('b', () => 1);",
    });
    const report = await made.report(['--browser', name, '--runs', '2', '--duration', '20']);
    expect(outcomesOf(report)).toEqual({
      's:page': '[3, true, 1, false]',
      's:throws': expect.stringMatching(/^no \(a\.bench\.ts:4:/),
      's:loops': expect.stringContaining('endless loop'),
    });
    expect(report.failures[0].error.message).toMatch(/node:fs.*b\.bench\.ts:1/);
    expect([report.environment.engine.toLowerCase(), report.suites[0].runs, readdirSync(made.temp)]).toEqual([
      name,
      2,
      [],
    ]);
    expect(report.stderr).toContain('hello');
  });

  it('times first calls in fresh pages, and says where the clock is too coarse for them', async () => {
    const made = project({
      'a.bench.js': `let now = 0, calls = 0; const clock = () => Math.floor(now += 0.001);
        suite('s', { clock, calls: 100 }, () => bench('a', () => void (now += calls++ ? 1 : 3)));`,
    });
    const { suites } = await made.report(['--browser', name, '--cold', '--runs', '2']);
    const coarse = ({ notes }) => notes.some(({ code }) => code === 'coarse-clock');
    expect(suites[0].rows.map((row) => [row.params.calls, row.nsPerCall / 1e6, coarse(row)])).toEqual([
      [1, expect.closeTo(3, -0.4), true],
      [10, expect.closeTo(1.2, 0), false],
      [100, expect.closeTo(1, 1), false],
    ]);
  });

  it("loads decorators, JSX, NODE_ENV, aliases and other tools' files", async () => {
    const made = project({
      'node_modules/react/jsx-runtime.js': 'exports.jsx = (tag) => tag',
      'tsconfig.json': '{"compilerOptions": {"jsx": "react-jsx"}}',
      'vitest.config.js': "export default { define: { N: 2 }, resolve: { alias: { '@': '/src' } } }",
      'src/view.jsx': 'export default <b />',
      'a.bench.ts': `import { bench } from 'vitest'; import view from '@/view';
        const twice = (method) => () => N * method(); class A { @twice static n() { return 2; } }
        bench('vitest', () => [A.n(), view, process.env.NODE_ENV].join());`,
      'b.bench.js':
        "import { bench, run } from 'mitata'; bench('mitata', function* () { yield () => 1; }); run();",
      'c.bench.js': "new (require('benchmark').Suite)().add('suite', () => 2).run({ async: true });",
    });
    const report = await withPackages(made, ['vitest']).report(['--browser', name, ...QUICK], {
      env: { NODE_ENV: 'production' },
    });
    expect([report.failures, outcomesOf(report)]).toEqual([
      [],
      { vitest: '"4,b,production"', mitata: '1', suite: '2' },
    ]);
  });

  it.runIf(name === FIRST_BROWSER)('is a runtime like any other, with a page for each rival', async () => {
    const made = project({
      'a.bench.js': `${SIMULATED} const factor = typeof document === 'undefined' ? 1 : 3; const seen = new Set();
        suite('s', { clock }, () => { for (const ms of [1, 2]) bench(ms, () => work(factor * ms * seen.add(ms).size)); });`,
    });
    const { suites, runtimes } = await made.report(['--runtime', 'node', '--runtime', name, ...QUICK]);
    expect(runtimes.map(({ engine }) => engine.toLowerCase())).toEqual(['node', name]);
    expect(suites[0].rows.map(({ nsPerCall }) => Math.round(nsPerCall / 1e6))).toEqual([1, 2, 3, 6]);
  });

  it.runIf(name === FIRST_BROWSER)('compares with a revision', async () => {
    const made = project({
      'lib.js': 'export const cost = 1;',
      'a.bench.js': `import { cost } from './lib.js'; ${SIMULATED} suite('s', { clock }, () => { bench('a', () => work(cost)); });`,
    }).commit();
    const report = await made
      .write({ 'lib.js': 'export const cost = 2;' })
      .report(['--browser', name, '--against', 'main', '--fail-slower', '5', '--runs', '2']);
    expect([report.code, report.suites[0].changes[0].verdict]).toEqual([1, 'slower']);
  });
});

describe('starting Chromium', () => {
  const flags = ['--browser', 'chromium', ...QUICK];
  const REFUSES = `#!/bin/sh\necho '[1:FATAL:zygote_host_impl_linux.cc] No usable sandbox!' >&2; seq 1000 >&2; exit 1`;

  it('goes on to the next if one has no sandbox, or says why at once', async () => {
    const made = project({ 'a.bench.js': "bench('a', () => 1)", 'bin/chromium': REFUSES });
    const broken = join(made.folder, 'bin/chromium');
    chmodSync(broken, 0o755);
    symlinkSync(findProgram('chromium'), join(made.folder, 'bin/google-chrome'));
    const env = { PATH: `${made.folder}/bin:${process.env.PATH}`, CHROMIUM_BIN: '' };
    expect(outcomesOf(await made.report(flags, { env }))).toEqual({ a: '1' });
    const { code, stderr } = await made.run(flags, { env: { CHROMIUM_BIN: broken } });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/No usable sandbox!\n.*CHROMIUM_BIN/)]);
  });

  it('works with a long TMPDIR', async () => {
    const made = project({ 'a.bench.js': "bench('a', () => 1)" });
    const TMPDIR = join(made.temp, 'long'.repeat(15));
    mkdirSync(TMPDIR);
    expect(outcomesOf(await made.report(flags, { env: { TMPDIR } }))).toEqual({ a: '1' });
  });

  it('leaves nothing after SIGQUIT', async () => {
    const made = project({ 'a.bench.js': "console.log('loaded'); bench('a', () => 1)" });
    const running = made.run(['--browser', 'chromium', '--runs', '100']);
    running.child.stderr.on('data', (text) => /loaded/.test(text) && running.child.kill('SIGQUIT'));
    expect([(await running).code, readdirSync(made.temp)]).toEqual([131, []]);
    await expect.poll(() => spawnSync('pgrep', ['-f', made.temp]).status).toBe(1);
  });
});

it('points to the source of a file that Vite has transformed', async () => {
  const code =
    "import { bench } from 'vitest';\ntype T = 1;\n\nbench('throws', () => { throw new Error('no'); });";
  const made = withPackages(project({ 'a.bench.ts': code }), ['vitest']);
  expect(outcomesOf(await made.report([...QUICK, '--browser', 'chromium']))).toEqual({
    throws: expect.stringMatching(/^no \(a\.bench\.ts:4:/),
  });
});
