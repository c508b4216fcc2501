// The base, in the repositories and installs that people have.

import { readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { benchOf, FILES, lib, project, SIMULATED, verdictsOf } from '../../support/projects.js';

const against = (ref) => ['--against', ref, '--fail-slower', '5', '--runs', '2'];
const noteOf = ({ suites }) => suites[0].changes[0].note;

it('compares with the merge base, and warns if the tip has moved on', async () => {
  const made = fakeProject(FILES).commit();
  made.git('branch', 'mine');
  made
    .write({ 'lib.mjs': lib(0.5) })
    .commit()
    .git('checkout', 'mine');
  for (const ref of ['main...', 'main...HEAD']) {
    const report = await made.report(against(ref));
    expect([report.code, verdictsOf(report), report.against.warnings]).toEqual([0, ['same', 'same'], []]);
  }
  const tip = await made.report(against('main'));
  expect([tip.code, tip.against.warnings]).toEqual([
    1,
    [expect.stringMatching(/1 commit that the head lacks.*--against main\.\.\./)],
  ]);
  // As a pull request is checked out: merged into the tip, two commits deep.
  made.write({ 'more.txt': '' }).commit().git('checkout', '--detach', 'main');
  made.git('merge', '--no-ff', 'mine', '-m', 'Merge');
  made.git('clone', '--depth', '2', `file://${made.folder}`, '../ci');
  const merged = await made.report(against('HEAD^1'), { cwd: '../ci' });
  expect([merged.code, verdictsOf(merged), merged.against.warnings]).toEqual([0, ['same', 'same'], []]);
});

it('fails where both sides borrow one copy of a local package that has changed', async () => {
  const stored = 'node_modules/.pnpm/lib@file+lib/node_modules/lib';
  const manifest = '{"name": "lib", "main": "lib.mjs"}';
  const made = fakeProject({
    '.gitignore': 'node_modules',
    'package.json': '{"dependencies": {"lib": "file:./lib"}}',
    'pnpm-lock.yaml': '',
    // No install gets past this.
    'pnpm-workspace.yaml': '[',
    'lib/package.json': manifest,
    'lib/lib.mjs': lib(1),
    [`${stored}/package.json`]: manifest,
    [`${stored}/lib.mjs`]: lib(1),
    'fixture.mjs': '',
    'a.bench.mjs': `import './fixture.mjs'; ${benchOf('lib')}`,
  }).commit();
  symlinkSync(join(made.folder, stored), join(made.folder, 'node_modules/lib'));
  expect(verdictsOf(await made.report(against('main')))).toEqual(['same', 'same']);
  const report = await made
    .write({ 'lib/lib.mjs': lib(4), [`${stored}/lib.mjs`]: lib(4) })
    .report(against('main'));
  expect([report.code, noteOf(report)]).toEqual([
    1,
    expect.stringMatching(/^lib.lib.mjs differs.*--prepare "pnpm install"/),
  ]);
  const prepared = await made.report([
    ...against('main'),
    '--prepare',
    'mkdir node_modules && cp -r lib node_modules',
  ]);
  expect(verdictsOf(prepared)).toEqual(['slower', 'same']);
});

it.each([
  [{ 'yarn.lock': '' }, 'yarn install && yarn run build'],
  [{ 'package.json': '{"packageManager": "pnpm@10.0.0"}' }, 'pnpm install && pnpm run build'],
  [{}, 'npm ci && npm run build'],
])('advises the package manager of %j', async (files, command) => {
  const made = fakeProject({
    ...files,
    '.gitignore': 'dist',
    'dist/lib.mjs': lib(1),
    'a.bench.mjs': benchOf('./dist/lib.mjs'),
  });
  expect(noteOf(await made.commit().report(against('main')))).toContain(`--prepare "${command}"`);
});

it("measures a submodule at the base's commit, or fails with the cause", async () => {
  const inner = fakeProject({ 'lib.mjs': lib(1) }).commit();
  const made = fakeProject({ 'a.bench.mjs': benchOf('./vendor/lib/lib.mjs') }).commit();
  const git = (...args) => made.git('-c', 'protocol.file.allow=always', ...args);
  git('submodule', 'add', `file://${inner.folder}`, 'vendor/lib');
  made.commit();
  inner.write({ 'lib.mjs': lib(2) }).commit();
  git('submodule', 'update', '--remote');
  expect(verdictsOf(await made.commit().report(against('HEAD~1')))).toEqual(['slower', 'same']);
  git('clone', '--recurse-submodules', '--shallow-submodules', `file://${made.folder}`, '../shallow');
  const report = await made.report(against('HEAD~1'), { cwd: '../shallow' });
  expect([report.code, noteOf(report)]).toEqual([1, expect.stringContaining('submodule vendor/lib')]);
});

it('leaves out of the base what a sparse checkout leaves out', async () => {
  const made = fakeProject({
    ...FILES,
    'other/b.bench.mjs': "import 'not-installed'; bench('b', () => 1)",
  }).commit();
  made.git('sparse-checkout', 'set', '--sparse-index', 'bench');
  made.write({
    'lib.mjs': lib(1, 'export const more = 1;'),
    'bench/c.bench.mjs': benchOf('../lib.mjs')
      .replace('* as lib', '{ more }')
      .replace("'s'", "'c'")
      .replace(/lib\.(cost|result)/g, 'more'),
  });
  const report = await made.report(against('main'));
  expect([report.code, verdictsOf(report), report.against.leftOut]).toEqual([
    0,
    ['same', 'same', 'new', 'new'],
    [],
  ]);
});

it('gives a build the tags, and writes no file for each', async () => {
  const made = fakeProject(FILES).commit();
  made.git('tag', '-a', 'v1', '-m', 'One');
  const prepare = 'test "$(git describe)" = v1 && test ! -e .git/refs/tags/v1';
  expect((await made.run([...against('main'), '--prepare', prepare])).code).toBe(0);
});

it('works in a git hook, from any folder, and with a repository that is kept elsewhere', async () => {
  const made = fakeProject(FILES)
    .commit()
    .write({ 'lib.mjs': lib(2) });
  const verdictsWith = async (env) => verdictsOf(await made.report(against('main'), { cwd: 'bench', env }));
  for (const GIT_DIR of ['.git', join(made.folder, '.git')])
    expect(await verdictsWith({ GIT_DIR, GIT_INDEX_FILE: '.git/index' })).toEqual(['slower', 'same']);
  renameSync(join(made.folder, '.git'), join(made.root, 'store'));
  expect(await verdictsWith({ GIT_DIR: '../../store', GIT_WORK_TREE: '..' })).toEqual(['slower', 'same']);
});

it("gives git's own reason for refusing a repository", async () => {
  const env = {
    GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_CONFIG_NOSYSTEM: '1',
  };
  const { code, stderr } = await fakeProject(FILES).commit().run(against('main'), { env });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/dubious ownership.*safe\.directory/)]);
});

it('fetches what a partial clone lacks at once', async () => {
  const versions = (text) => Object.fromEntries([1, 2, 3, 4].map((i) => [`${i}.txt`, text + i]));
  const made = fakeProject({ ...FILES, ...versions('old') }).commit();
  made
    .write({ 'lib.mjs': lib(2), ...versions('new') })
    .commit()
    .git('config', 'uploadpack.allowFilter', 'true');
  made.git('clone', '--filter=blob:none', `file://${made.folder}`, '../partial');
  const GIT_TRACE = join(made.root, 'trace');
  const report = await made.report(against('HEAD~1'), { cwd: '../partial', env: { GIT_TRACE } });
  expect([verdictsOf(report), readFileSync(GIT_TRACE, 'utf8').match(/built-in: git fetch/g).length]).toEqual([
    ['slower', 'same'],
    1,
  ]);
});

it('warns when a file of data that a benchmark names has changed, and of no other', async () => {
  const bench = `import './data.json' with { type: 'json' }; ${FILES['bench/a.bench.mjs']}`;
  const made = project({
    ...FILES,
    'bench/a.bench.mjs': bench,
    'bench/data.json': '1',
    'a.json': '1',
  }).commit();
  made.write({ 'bench/data.json': '2', 'a.json': '2', 'lib.mjs': lib(2) });
  const { against } = await made.report(['--against', 'main', '--runs', '1']);
  expect(against.warnings).toEqual([
    expect.stringMatching(/^bench\/data.json has changed, and bench\/a.bench.mjs/),
  ]);
});

it('gives the base the data of Git LFS when smudging is off', async () => {
  const made = project({
    '.gitattributes': '*.bin filter=lfs -text',
    'same.bin': 'a',
    'grown.bin': 'a',
    'a.bench.mjs': `import fs from 'node:fs'; ${SIMULATED}
      suite('s', { clock }, () => { for (const name of ['same', 'grown']) bench(name, () => work(fs.statSync(name + '.bin').size)); });`,
  });
  made.git('init');
  made.git('lfs', 'install', '--local', '--skip-smudge');
  made.commit().write({ 'grown.bin': 'aa' });
  const { suites } = await made.report(against('main'));
  expect(suites[0].changes.map(({ ratio }) => ratio)).toEqual([expect.closeTo(1), expect.closeTo(2)]);
});
