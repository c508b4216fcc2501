// What the gate decides, and what it says, when runs are few, noisy or cut short.

import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { FILES, GATE, lib, project, SIMULATED, verdictsOf } from '../../support/projects.js';

/** A library whose cost is `costs[n]` in the nth process that times it. The first three loads list, survey and makeDryRun the benches. */
const varying = (costs) => `import { appendFileSync, readFileSync } from 'node:fs';
  appendFileSync('loads', '.'); const run = Math.max(0, readFileSync('loads').length - 4); export const cost = ${JSON.stringify(costs)}.at(run % ${costs.length});
  if (cost === null) { console.log('stuck now'); for (;;); }`;
const changedTo = (costs, make = fakeProject) =>
  make(FILES)
    .commit()
    .write({ 'lib.mjs': varying(costs) });

it('trips on twelve benches that are all 20% slower, and names them all', async () => {
  const made = fakeProject({
    'lib.mjs': lib(1),
    'a.bench.mjs': `import { cost } from './lib.mjs'; ${SIMULATED} suite('s', { clock }, () => { for (let i = 1; i <= 12; i++) bench(i, () => work(cost * i)); });`,
  }).commit();
  const report = await made.write({ 'lib.mjs': lib(1.2) }).report(GATE);
  expect([report.code, verdictsOf(report)]).toEqual([1, Array(12).fill('slower')]);
  expect(report.stderr).toContain('Timing 12 benches: about 85 s');
});

it('fails on a bench that reads over the threshold in too few runs, with no interval and the flag to use', async () => {
  const { code, stdout } = await changedTo([2, 4.5]).run([...GATE, '--runs', '2']);
  expect(code).toBe(1);
  expect(stdout).toMatch(/The gate fails: 1 bench measured over 5% slower.*try --runs 10\./s);
  expect(stdout).toMatch(/changed .* \+200% +- +unsure/);
});

it('says what a pass has ruled out', async () => {
  const said = async (costs, ...flags) => {
    const { code, stdout } = await changedTo(costs).run([...GATE, ...flags]);
    return `${code} ${stdout}`;
  };
  expect(await said([1.03], '--runs', '3')).toMatch(
    /^0 .*passes: it has ruled out a slowdown of more than 3\.6%/s,
  );
  expect(await said([1], '--runs', '1')).toMatch(/^0 .*too few runs to rule out a slowdown.*try --runs 10/s);
  expect(await said([0.9, 1.1], '--runs', '4')).toMatch(
    /^0 .*1 of 2 are surely under it.*only a slowdown of more than 20%/s,
  );
});

it('does not call it the same when one process in five is twice as slow, and says so', async () => {
  const { code, suites } = await changedTo([1, 1, 1, 1, 2]).report([...GATE, '--runs', '10']);
  expect([code, suites[0].changes[0].verdict]).toEqual([1, 'unsure']);
  expect(suites[0].changes[0].note).toMatch(/two states.*2\.0×/);
});

it('does not call a bench new because the base failed after some runs', async () => {
  const flaky = `import { appendFileSync, readFileSync } from 'node:fs';
    appendFileSync('loads', '.'); if (readFileSync('loads').length > 3) throw new Error('worn out'); ${lib(1)}`;
  const made = fakeProject({ ...FILES, 'lib.mjs': flaky }).commit();
  const report = await made.write({ 'lib.mjs': lib(2) }).report(GATE);
  expect([verdictsOf(report), report.suites[0].changes[0].note]).toEqual([
    ['failed', 'failed'],
    expect.stringContaining('worn out'),
  ]);
});

it('on Ctrl+C shows the runs that had finished', async () => {
  const running = changedTo([2, 2, null, 2], project).run(GATE);
  running.child.stderr.on('data', (text) => /stuck now/.test(text) && running.child.kill('SIGINT'));
  expect(await running).toMatchObject({
    code: 130,
    stdout: expect.stringMatching(/the run was interrupted.*\(2 runs\).*changed .*\+100%/s),
  });
});

const ALLOWED =
  "/Cpus_allowed_list:\\s*(.*)/.exec(require('node:fs').readFileSync('/proc/thread-self/status', 'utf8'))[1]";
const WRITE = JSON.stringify(`require('node:fs').writeFileSync(process.env.SEEN, ${ALLOWED})`);

it.runIf(process.platform === 'linux' && availableParallelism() > 1).each([
  ['nothing', `eval(${WRITE})`, false],
  [
    'threads',
    `new Promise((done) => new (require('node:worker_threads').Worker)(${WRITE}, { eval: true }).on('exit', done))`,
    true,
  ],
  [
    'processes',
    `new Promise((done) => require('node:child_process').execFile(process.execPath, ['-e', ${WRITE}], done))`,
    true,
  ],
  [
    'processes and waits',
    `require('node:child_process').execFileSync(process.execPath, ['-e', ${WRITE}])`,
    true,
  ],
])('holds a bench on one core only if that hides nothing: it starts %s', async (_, code, free) => {
  const made = project({
    'lib.cjs': `exports.run = () => ${code};`,
    'a.bench.cjs': "bench('a', require('./lib.cjs').run)",
  }).commit();
  const SEEN = join(made.root, 'seen');
  await made.run(['--against', 'main', '--runs', '1', '--duration', '600'], { env: { SEEN } });
  expect(readFileSync(SEEN, 'utf8')).toMatch(free ? /[-,]/ : /^\d+$/);
});
