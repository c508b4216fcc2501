// Where the report goes, and what people see of it.

import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI } from '../../support/cli.js';
import { fakeProject } from '../../support/in-process.js';
import { project, QUICK, SIMULATED } from '../../support/projects.js';

const ONE = { 'a.bench.js': `${SIMULATED} suite('s', { clock }, () => bench('a', () => work(1)))` };

it('takes - for standard output, on the command line and in a config', async () => {
  const made = fakeProject({ ...ONE, 'conf/c.json': '{"output": "-"}' });
  for (const args of [
    ['-o', '-'],
    ['-c', 'conf/c.json'],
  ])
    expect((await made.report([...QUICK, ...args])).suites).toHaveLength(1);
  expect(readdirSync(made.folder, { recursive: true }).sort()).toEqual(['a.bench.js', 'conf', 'conf/c.json']);
});

it.each([
  [['-o', 'out.JSON'], /^{/],
  [['-o', 'out.md'], /^###/],
  [['-o', 'out.txt'], /^Node /],
  [['-o', 'out.json', '-R', 'bencher'], /latency/],
])('picks the reporter for %j', async (args, pattern) => {
  const made = fakeProject(ONE);
  await made.run([...QUICK, ...args]);
  expect(readFileSync(join(made.folder, args[1]), 'utf8')).toMatch(pattern);
});

it('refuses a read-only file before it runs', async () => {
  const made = fakeProject({ ...ONE, 'kept.txt': 'mine' });
  chmodSync(join(made.folder, 'kept.txt'), 0o444);
  expect(await made.run(['-o', 'kept.txt'])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('read-only'),
  });
  expect(readFileSync(join(made.folder, 'kept.txt'), 'utf8')).toBe('mine');
});

it("refuses to replace a benchmark file or what one loads, and keeps another file's mode", async () => {
  const inputs = {
    'a.bench.js':
      "require('./computed'.concat('.json')); require('fs').readFileSync('read.txt'); bench('a', () => require('./late.js'))",
    'other.js': "bench('other', () => 1)",
    'computed.json': '1',
    'read.txt': 'data',
    'late.js': '',
    'c.json': '{}',
  };
  const made = project({ ...inputs, 'out.md': '' });
  symlinkSync('a.bench.js', join(made.folder, 'link.md'));
  for (const name of [...Object.keys(inputs), 'link.md']) {
    const { code, stderr } = await made.run([...QUICK, '-c', 'c.json', '-o', name]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`--output ${name} would replace`)]);
  }
  const out = join(made.folder, 'out.md');
  chmodSync(out, 0o600);
  await made.run([...QUICK, '-o', 'out.md']);
  expect([statSync(out).mode & 0o777, readFileSync(out, 'utf8')]).toEqual([
    0o600,
    expect.stringMatching(/^###/),
  ]);
});

it('lists names as text', async () => {
  const { stdout } = await fakeProject({ 'a.bench.js': "bench('a\\x1b[2J\\nb', () => 1)" }).run(['--dry']);
  expect(stdout).toBe('a\\u001b[2J\\nb\n');
});

it('wraps sentences between words where the width is known', async () => {
  const made = fakeProject({
    'a.bench.js': `${SIMULATED} suite('s', { clock, args: [[2, 1]] }, () => { bench('a', (list) => work(list.reverse().length)); });`,
  });
  const textIn = async (COLUMNS) => (await made.run(QUICK, { env: { COLUMNS } })).stdout;
  const [narrow, whole] = [await textIn('60'), await textIn('')];
  const widest = (text) => Math.max(...text.split('\n').map(({ length }) => length));
  expect([widest(narrow) <= 60, widest(whole) > 80, narrow.split(/\s+/)]).toEqual([
    true,
    true,
    whole.split(/\s+/),
  ]);
});

it('shows no margin that says nothing', async () => {
  const made = fakeProject({
    'a.bench.js': `${SIMULATED} const fs = require('node:fs'); const cost = fs.readdirSync('.').length ** 2; fs.writeFileSync('f' + process.pid, '');
      suite('s', { clock }, () => { bench('a', () => work(cost)); });`,
  });
  expect((await made.run(['--runs', '2'])).stdout).toMatch(/\na +\d+ +-\n/);
});

it('never shows the file that expressions are run as', async () => {
  for (const args of [
    ['-e', 'null.x', '-e', '1'],
    ['--setup', 'null.x', '-e', '1'],
    ['--setup', 'import "./none.js"', '-e', '1'],
  ]) {
    const { stdout, stderr } = await project().run([...QUICK, ...args]);
    expect(stdout).toContain('failed');
    expect(stdout + stderr).not.toMatch(/eval/);
  }
});

it("reads a config's globs from its folder, whatever that is called", async () => {
  const made = fakeProject({
    'my (copy)/[x]/c.json': '{"files": ["*.bench.js", "../up/**/*.js"]}',
    'my (copy)/[x]/a.bench.js': "bench('a', () => 1)",
    'my (copy)/up/b.js': "bench('b', () => 1)",
  });
  for (const folder of ['.', made.folder])
    expect((await made.run(['--dry', '-c', join(folder, 'my (copy)/[x]/c.json')])).stdout).toBe('a\nb\n');
});

/** Runs it in a shell, with `redirection` after its arguments. */
const inShell = (made, redirection, env) =>
  spawnSync('sh', ['-c', `"$0" "$1" ${QUICK.join(' ')} ${redirection}`, process.execPath, CLI], {
    cwd: made.folder,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });

it('writes the file though nobody reads standard output', () => {
  const made = project(ONE);
  inShell(made, '-o p.json 2>&1 | true');
  expect(JSON.parse(readFileSync(join(made.folder, 'p.json'), 'utf8')).suites).toHaveLength(1);
});

/** The bench puts a file where the output's folder is to be. */
const BLOCKING = {
  'a.bench.js': "require('node:fs').writeFileSync('out', ''); bench('a', () => Array(99).fill(1).join())",
};

it.runIf(process.platform === 'linux').each([
  [ONE, '> /dev/full', /standard output could not be written: ENOSPC/],
  [ONE, '-o /dev/stdout | cat', /no plain file.*- for standard output/],
  [ONE, '--against ..', /no temporary folder can be made in \/none \(ENOENT\)\. Set TMPDIR/],
  [BLOCKING, '-o out/a.json', /out\/a.json could not be written: E/],
  [BLOCKING, '--profile-dir out', /cpuprofile could not be written: E/],
])('says in one sentence why it cannot write: %#', (files, rest, pattern) => {
  const { stderr } = inShell(project(files), rest, { TMPDIR: '/none' });
  expect(stderr.trimEnd().split('\n').at(-1)).toMatch(pattern);
  expect(stderr).not.toMatch(/^\s+at |profiles are in/m);
});
