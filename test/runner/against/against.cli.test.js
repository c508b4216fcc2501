import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { benchOf, FILES, GATE, lib, project, SIMULATED, verdictsOf } from '../../support/projects.js';

it('passes the gate on unchanged code and a small slowdown, and trips it on a large one', async () => {
  const made = fakeProject(FILES).commit();
  const unchanged = await made.report(GATE);
  expect([unchanged.code, verdictsOf(unchanged)]).toEqual([0, ['same', 'same']]);
  const small = await made.write({ 'lib.mjs': lib(1.03) }).report(GATE, { cwd: 'bench' });
  expect([small.code, verdictsOf(small)]).toEqual([0, ['slower', 'same']]);
  const large = await made.write({ 'lib.mjs': lib(1.2) }).report(GATE);
  expect(large.code).toBe(1);
  expect(large.suites[0].changes[0]).toMatchObject({
    baseNs: expect.closeTo(1e6, -1),
    ratio: expect.closeTo(1.2),
    verdict: 'slower',
  });
  const { stdout } = await made.run([...GATE, '-R', 'markdown']);
  expect(stdout).toMatch(/^\*\*The gate fails: .*s:changed.*\+20%.*\n\nSlower than/);
});

it('notes different results, and the change in bytes', async () => {
  const result = (last) => `export const result = [...Array(500).keys(), ${last}];`;
  const made = fakeProject({ ...FILES, 'lib.mjs': lib(1, result(1)) }).commit();
  const { suites } = await made
    .write({ 'lib.mjs': lib(0.5, result(2)) })
    .report(['--against', 'HEAD', '--memory', '--runs', '2']);
  expect(suites[0].changes[0]).toMatchObject({
    verdict: 'faster',
    note: expect.stringContaining('different results'),
    baseBytes: expect.any(Number),
  });
  expect(suites[0].changes[1].note).toBeUndefined();
});

it("leaves the user's tree, index, stash and refs alone, even when interrupted", async () => {
  const made = project(FILES).commit();
  made.write({ 'lib.mjs': lib(3) }).git('stash');
  made.write({ 'staged.txt': '1' }).git('add', '-A');
  made.write({ 'lib.mjs': lib(2), 'untracked.txt': '1' });
  const state = () => [
    readFileSync(join(made.folder, '.git/index')),
    readdirSync(made.folder, { recursive: true }),
    made.git('for-each-ref'),
  ];
  const before = state();
  await made.run([...GATE, '--runs', '1']);
  const running = made.run([...GATE, '--prepare', 'echo preparing now; sleep 60']);
  running.child.stderr.on('data', (text) => /preparing now/.test(text) && running.child.kill('SIGINT'));
  expect((await running).code).toBe(130);
  expect([state(), readdirSync(made.temp)]).toEqual([before, []]);
});

it("turns a workspace's link to the base's own package", async () => {
  const made = project({
    '.gitignore': 'node_modules',
    'packages/lib/package.json': '{"main": "lib.mjs"}',
    'packages/lib/lib.mjs': lib(1),
    'a.bench.mjs': benchOf('@my/lib'),
    'package-lock.json': '1',
  }).commit();
  mkdirSync(join(made.folder, 'node_modules/@my'), { recursive: true });
  symlinkSync('../../packages/lib', join(made.folder, 'node_modules/@my/lib'));
  const report = await made
    .write({ 'packages/lib/lib.mjs': lib(2), 'package-lock.json': '2' })
    .report(['--against', 'main', '--runs', '2']);
  expect([verdictsOf(report), report.against.warnings]).toEqual([
    ['slower', 'same'],
    [expect.stringContaining('package-lock.json differs')],
  ]);
});

it('never calls it the same when both sides load the same files', async () => {
  const made = project(FILES).commit();
  const leaking = await made
    .write({ 'bench/a.bench.mjs': benchOf(join(made.folder, 'lib.mjs')) })
    .report([...GATE, '--runs', '1']);
  expect([leaking.code, verdictsOf(leaking)]).toEqual([1, ['failed', 'failed']]);
  const alone = await made
    .write({ 'bench/a.bench.mjs': benchOf('node:path').replace('lib.cost', '1') })
    .report([...GATE, '--runs', '1']);
  expect([alone.code, verdictsOf(alone)]).toEqual([3, ['unsure', 'unsure']]);
});

it('points to --prepare for an ignored build, and runs it in the base', async () => {
  const made = fakeProject({
    '.gitignore': 'dist',
    'lib.mjs': lib(1),
    'a.bench.mjs': benchOf('./dist/lib.mjs'),
  }).commit();
  made.write({ 'lib.mjs': lib(2), 'dist/lib.mjs': lib(2) });
  const unbuilt = await made.report(GATE);
  expect([unbuilt.code, unbuilt.suites[0].changes[0].note]).toEqual([
    1,
    expect.stringContaining('--prepare'),
  ]);
  expect(
    verdictsOf(await made.report(['--against', 'main', '--prepare', 'mkdir dist && cp lib.mjs dist'])),
  ).toEqual(['slower', 'same']);
  expect(await made.run([...GATE, '--prepare', 'exit 3'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/failed with exit code 3.*must install and build/),
  });
});

it('calls new what only the working tree can run', async () => {
  const made = fakeProject(FILES).commit();
  made.write({
    'lib.mjs': lib(1, 'export const added = () => 1;'),
    'bench/b.bench.mjs': "import * as lib from '../lib.mjs'; bench('added', () => lib.added())",
    'bench/c.bench.mjs': "import { added } from '../lib.mjs'; bench('named', () => added())",
  });
  const report = await made.report([...GATE, '--duration', '20']);
  expect([report.code, verdictsOf(report)]).toEqual([0, ['same', 'same', 'new', 'new']]);
});

it('compares with another folder, and writes nothing into it', async () => {
  const made = fakeProject({
    'old/lib.mjs': lib(2),
    'new/lib.mjs': lib(1),
    'new/a.bench.mjs': benchOf('./lib.mjs'),
  });
  expect(verdictsOf(await made.report(['--against', '../old'], { cwd: 'new' }))).toEqual(['faster', 'same']);
  expect(readdirSync(join(made.folder, 'old'))).toEqual(['lib.mjs']);
});

it('gives the fix for a missing repository or revision', async () => {
  const made = fakeProject(FILES);
  expect(await made.run(GATE)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not in a git repository'),
  });
  made
    .commit()
    .write({ 'more.txt': '' })
    .commit()
    .git('clone', '--depth', '1', `file://${made.folder}`, 'shallow');
  expect((await made.run(['--against', 'HEAD~1'], { cwd: 'shallow' })).stderr).toContain('fetch-depth: 0');
  expect((await made.run(['--against', 'mian'])).stderr).toContain('git fetch');
});

it("matches a grid's combinations by their values", async () => {
  const made = fakeProject({
    'lib.mjs': 'export const sizes = [1, 2];',
    'a.bench.mjs': `import { sizes } from './lib.mjs'; ${SIMULATED} suite('s', { clock, grid: { n: sizes }, makeArgs: ({ n }) => n }, () => { bench('a', (n) => work(n)); });`,
  }).commit();
  expect(verdictsOf(await made.write({ 'lib.mjs': 'export const sizes = [2, 3];' }).report(GATE))).toEqual([
    'same',
    'new',
  ]);
});
