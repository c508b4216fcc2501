// What the gate decides, and what it says, when runs are few, noisy or cut short.

import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { FILES, GATE, lib, project, SIMULATED, verdictsOf } from '../../support/projects.js';

/** A library whose cost is `costs[n]` in the nth process that times it. The first three loads list and try the benches. A run of both benches has two. */
const varying = (costs) => `import { appendFileSync, readFileSync } from 'node:fs';
  appendFileSync('loads', '.'); const run = Math.max(0, readFileSync('loads').length - 4) >> 1; export const cost = ${JSON.stringify(costs)}.at(run % ${costs.length});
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
  expect(report.stderr).toContain('Timing 12 benches: about ');
});

/** The exit code, and the report. */
const said = async (costs, ...flags) => {
  const { code, stdout } = await changedTo(costs).run([...GATE, ...flags]);
  return `${code} ${stdout}`;
};

it.each([
  [
    [1.03],
    '--runs 3',
    /^0 The gate passes: .* more than 3\.6% in 2 benches, of which “s:changed” comes closest/,
  ],
  [[1.2], '--runs 3', /^1 The gate fails: “s:changed” \(\+20%\) is surely slower by more than 5%/],
  [[2, 4.5], '--runs 2', /^3 The gate can't tell: “s:changed” \(\+200%, no interval yet\).*try --runs 10\./s],
  [[1], '--runs 1', /^3 The gate can't tell: .*try --runs 10\./s],
  [[0.85, 1.15], '--runs 4', /^3 The gate can't tell: “s:changed” \(-1\.1%, -25% to \+31%\) is not settled/],
  [[1], '--max-time 1', /^3 The gate can't tell: .*try --max-time 70\./s],
  [[2, 4.5], '--runs 2 --bisect', /^125 /],
])('with costs of %j and %s, leads with its outcome', async (costs, flags, pattern) =>
  expect(await said(costs, ...flags.split(' '))).toMatch(pattern),
);

it('does not call it the same when one process in five is twice as slow, and says so', async () => {
  const { code, suites } = await changedTo([1, 1, 1, 1, 2]).report([...GATE, '--runs', '10']);
  expect([code, suites[0].changes[0].verdict]).toEqual([3, 'unsure']);
  expect(suites[0].changes[0].note).toMatch(/two states.*2\.0×/);
});

describe('--allow-slower', () => {
  it.each([
    [['changed=25'], /^0 The gate passes/],
    [['changed=25%'], /^0 The gate passes/],
    [['changed=15'], /^1 The gate fails: “s:changed” \(\+20%\) is surely slower than is allowed/],
    [['^s:ch'], /^0 The gate passes: .* in “s:steady”.\nSlower than .*“s:changed”/],
    [['.'], /^0 The gate passes: every bench that was timed is only reported/],
    [['steady'], /^1 /],
    [['.', 'changed=10'], /^1 /],
  ])('%j', async (values, pattern) =>
    expect(await said([1.2], '--runs', '3', ...values.flatMap((value) => ['--allow-slower', value]))).toMatch(
      pattern,
    ),
  );

  it.each(['(', '=5', 'a=', 'a=-5', 'a=1,5'])('refuses %s', async (value) =>
    expect(await fakeProject(FILES).run([...GATE, '--allow-slower', value])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('as in parse=20'),
    }),
  );

  it("adds to the config's, and is advised in a form that a shell passes on", async () => {
    const made = fakeProject({
      'lib.mjs': lib(1),
      'gate.json': '{"allowSlower": ["rival"]}',
      'a.bench.mjs': `import { cost } from './lib.mjs'; ${SIMULATED}
        suite('s', { clock }, () => { bench("it's $(a+b)=5", () => work(cost)); bench('rival', () => work(cost ** 2)); });`,
    }).commit();
    const run = (...flags) =>
      made.write({ 'lib.mjs': lib(1.2) }).run([...GATE, '--runs', '3', '-c', 'gate.json', ...flags]);
    const [, typed] = /add --allow-slower (.*)\.$/m.exec((await run()).stdout);
    const value = execSync(`printf %s ${typed}`, { encoding: 'utf8' });
    expect([value.endsWith('=25'), (await run('--allow-slower', value)).code]).toEqual([true, 0]);
  });
});

describe("a bench's neighbours", () => {
  const source = (operator) => `let table; export const fill = (build) => (table ??= build());
    export const get = (build) => table ${operator} build();`;
  const changesWith = async (more) => {
    const made = fakeProject({
      'lib.mjs': source('??='),
      'a.bench.mjs': `import { fill, get } from './lib.mjs'; ${SIMULATED} const build = () => work(1) ?? {}; let isFilled;
        suite('s', { clock, rivals: false }, () => {
          bench('fill', () => { isFilled = fill(build); work(1); }); bench('get', () => { get(build); work(1); }); ${more} });`,
    }).commit();
    const report = await made.write({ 'lib.mjs': source('??') }).report([...GATE, '--runs', '3']);
    return [report.code, ...verdictsOf(report)];
  };

  it("can't hide its regression", async () => expect(await changesWith('')).toEqual([1, 'same', 'slower']));

  it('nor can they where another bench fails without them', async () =>
    expect(await changesWith("bench('needy', () => work(Object.keys(isFilled).length + 1));")).toEqual([
      1,
      'same',
      'slower',
      'same',
    ]));
});

it('does not call a bench new because the base failed after some runs', async () => {
  const flaky = `import { appendFileSync, readFileSync } from 'node:fs';
    appendFileSync('loads', '.'); if (readFileSync('loads').length > 4) throw new Error('worn out'); ${lib(1)}`;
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
    stdout: expect.stringMatching(/the run was interrupted.*\(3 runs\).*changed .*\+100%/s),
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
