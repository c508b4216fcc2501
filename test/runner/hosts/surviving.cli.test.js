// @module-tag versions
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { outcomesOf, project, QUICK } from '../../support/projects.js';

it.each([
  ['exits', 'process.exit(0)', /process\.exit\(0\) was called.*a\.bench\.js:2/],
  ['aborts', 'process.kill(process.pid, "SIGTERM"); for (;;);', /SIGTERM/],
  ['loops at once', 'for (;;);', /endless loop.*a\.bench\.js:2/],
  ['loops later', 'while (++calls > 3);', /endless loop/],
  ['runs out of memory', 'const all = []; for (;;) all.push(new Array(1e5).fill(1.5));', /out of memory/],
  ['never settles', 'return new Promise(() => {})', /did not settle/],
  [
    'throws from a timer',
    'setTimeout(() => { throw new Error("stray") }); return new Promise((r) => setTimeout(r, 5));',
    /stray.*a\.bench\.js:2/,
  ],
])('fails a bench that %s, and the rest go on', async (_, code, message) => {
  const report = await project({
    'a.bench.js': `let calls = 0; suite('s', { timeout: 1000 }, () => { bench('before', () => 1);\nbench('bad', () => { ${code} });\nbench('after', () => 1); });`,
    'b.bench.js': "bench('next', () => 1)",
  }).report(['--runs', '1', '--duration', '50'], { env: { NODE_OPTIONS: '--max-old-space-size=100' } });
  expect(outcomesOf(report)).toEqual({
    's:before': '1',
    's:bad': expect.stringMatching(message),
    's:after': '1',
    next: '1',
  });
  expect(report.code).toBe(1);
});

it('fails a file that exits or hangs as it loads, a suite whose hook throws, and a bench whose setup does', async () => {
  const report = await project({
    'a.bench.js': "bench('a', () => 1)",
    'b.bench.js': "bench('b', () => 1); process.exit(0)",
    'c.bench.mjs': "await new Promise(() => {}); bench('c', () => 1)",
    'd.bench.js': `suite('s', () => { before(() => { throw new Error('no db'); }); bench('x', () => 1); });
      suite('t', () => { bench('x', { setup() { throw new Error('mine'); } }, () => 1); bench('y', () => 1); });`,
  }).report(QUICK);
  expect(report.failures.map(({ file }) => file)).toEqual(['b.bench.js', 'c.bench.mjs']);
  expect(outcomesOf(report)).toEqual({
    a: '1',
    's:x': expect.stringContaining('no db'),
    't:x': expect.stringContaining('mine'),
    't:y': '1',
  });
});

const LINGERS = `const { pid } = require('node:child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1e3)'], { stdio: 'inherit' });
  require('node:fs').appendFileSync('pids', pid + ' ' + process.pid + ' '); setInterval(() => {}, 1e3);`;

function survivors({ folder }) {
  const running = (pid) =>
    existsSync(`/proc/${pid}/cmdline`) && readFileSync(`/proc/${pid}/cmdline`).length > 0;
  return readFileSync(join(folder, 'pids'), 'utf8').trim().split(' ').filter(running);
}

it('ends although a handle is left open', async () => {
  const made = project({ 'a.bench.js': `${LINGERS} bench('a', () => 1)` });
  expect((await made.run(QUICK)).code).toBe(0);
  await expect.poll(() => survivors(made)).toEqual([]);
});

it('on Ctrl+C shows what was finished, and leaves no process and no half report', async () => {
  const made = project({
    'a.bench.js': "bench('finished', () => 1)",
    'b.bench.js': `${LINGERS} bench('stuck', () => { console.log('stuck now'); for (;;); })`,
    'out.json': 'earlier',
  });
  const running = made.run([...QUICK, '-R', 'json', '-o', 'out.json']);
  running.child.stderr.on('data', (text) => /stuck now/.test(text) && running.child.kill('SIGINT'));
  expect(await running).toMatchObject({ code: 130, stdout: expect.stringContaining('finished') });
  await expect.poll(() => survivors(made)).toEqual([]);
  expect([readFileSync(join(made.folder, 'out.json'), 'utf8'), readdirSync(made.temp)]).toEqual([
    'earlier',
    [],
  ]);
});

it('leaves no worker looping when the runner is killed outright', async () => {
  const made = project({
    'a.bench.js': `${LINGERS} bench('a', () => { console.log('stuck now'); for (;;); })`,
  });
  const running = made.run([]);
  running.child.stderr.on('data', (text) => /stuck now/.test(text) && running.child.kill('SIGKILL'));
  await running;
  await expect.poll(() => survivors(made)).toEqual([]);
});
