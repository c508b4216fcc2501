// A process for each contender, and what must still work across them.

import { describe, expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { outcomesOf, project, SIMULATED } from '../../support/projects.js';
import { codesOf } from '../../support/simulation.js';

const BRIEF = ['--runs', '2', '--duration', '40'];
const msOf = ({ suites }) =>
  suites.flatMap(({ rows }) => rows.map(({ nsPerCall }) => Math.round(nsPerCall / 1e6)));
const reportOf = (code, flags = [], options = '', make = fakeProject) =>
  make({ 'a.bench.js': `${SIMULATED} suite('s', { clock, ${options} }, () => { ${code} });` }).report([
    ...BRIEF,
    ...flags,
  ]);
const notesOf = ({ suites }) => suites[0].rows.map(codesOf);

describe('rivals that slow each other, as compiled code does', () => {
  const POISON =
    'const seen = new Set(); for (const ms of [1, 2]) bench(ms, () => work(ms * seen.add(ms).size ** 2));';

  it('get the figures that they have alone, and no note', async () => {
    const report = await reportOf(POISON, [], '', project);
    expect([msOf(report), notesOf(report)]).toEqual([
      [1, 2],
      [[], []],
    ]);
  });

  it.each([
    [['--together'], ''],
    [[], 'together: true'],
  ])('share a process with %j %s', async (flags, option) => {
    expect(msOf(await reportOf(POISON, flags, option))).toEqual([4, 8]);
  });

  it("keep a grid's combinations apart too", async () => {
    const code = "const seen = new Set(); bench('a', (n) => work(n * seen.add(n).size));";
    expect(msOf(await reportOf(code, [], 'grid: { n: [1, 2, 3] }, makeArgs: ({ n }) => [n]'))).toEqual([
      1, 2, 3,
    ]);
  });
});

it('compares results at each combination', async () => {
  const options = 'grid: { n: [1, 2] }, makeArgs: ({ n }) => [n, Math.random()]';
  const report = await reportOf(
    "bench('a', (n, x) => work(1) ?? n + x); bench('b', (n, x) => work(1) ?? n * n + x);",
    [],
    options,
  );
  expect(notesOf(report)).toEqual([[], [], ['different-result'], ['different-result']]);
});

it('shows one result for rivals that agree, though each process has other data', async () => {
  const report = await reportOf("for (const name of 'ab') bench(name, () => work(1) ?? process.pid);");
  const [a, b] = report.suites[0].rows.map(({ preview }) => preview);
  expect([a, b, notesOf(report)]).toEqual([expect.stringMatching(/^\d+$/), a, [[], []]]);
});

it("gives a run's processes the same random data, and the next run and a bench's threads other data", {
  tags: 'versions',
}, async () => {
  const made = project({
    'a.bench.js': `${SIMULATED} const { Worker } = require('node:worker_threads'); const drawn = Math.random();
      const inThread = () => new Promise((done) => new Worker("require('node:worker_threads').parentPort.postMessage(Math.random())", { eval: true }).once('message', done));
      suite('s', { clock }, () => { after(async () => console.log('drew', drawn, await inThread())); bench('a', () => work(1)); bench('b', () => work(1)); });`,
  });
  const draws = [...(await made.run(BRIEF)).stderr.matchAll(/drew (\S+) (\S+)/g)];
  expect([1, 2].map((i) => new Set(draws.map((draw) => draw[i])).size)).toEqual([2, 4]);
});

it('does not take a rival with fewer parameters for a spread array', async () => {
  const report = await reportOf(
    "bench('a', (x) => work(1) ?? x); bench('b', (x, y, z) => work(y * z) ?? x);",
    [],
    'args: [1, 1, 1]',
  );
  expect(notesOf(report)).toEqual([[], []]);
});

describe("a bench that needs an earlier one's work", () => {
  const benches = (setUp, first, second) =>
    `${setUp}; bench('first', () => { work(1); ${first} }); bench('second', () => { work(1); ${second} });`;
  const LIST = ['let list = []', 'list = [1, 2, 3, 4, 5, 6, 7, 8]'];
  const SUM = 'let sum = 0; for (const item of list) { sum += item * item; }';

  it('is kept working if it fails alone, and the row says how', async () => {
    const report = await reportOf(
      benches('let list', LIST[1], 'return list.length'),
      [],
      'checkResults: false',
    );
    expect([outcomesOf(report)['s:second'], report.code]).toEqual(['8', 0]);
    expect(report.suites[0].rows[1].notes).toMatchObject([
      { code: 'interference', message: expect.stringContaining('as with --together') },
    ]);
  });

  it.each([
    ['gives another result', ...LIST, 'return list.join()'],
    ['runs other code', ...LIST, SUM],
    ['finds nothing in a Map', 'const map = new Map()', 'map.set(1, 1)', 'map.get(1)'],
  ])('is noted if it %s', async (_, ...code) => {
    const [, { notes }] = (await reportOf(benches(...code), [], 'rivals: false', project)).suites[0].rows;
    expect(notes).toMatchObject([
      { code: 'interference', message: expect.stringContaining('pass --together') },
    ]);
  });

  it('is not one that a later bench breaks, and an earlier one mends', async () => {
    const code = `${benches('let list = [1]', 'list = [1]', 'return list.length')} bench('third', () => { work(1); list = null; });`;
    const report = await reportOf(code, [], 'rivals: false');
    expect([report.code, notesOf(report)]).toEqual([0, [[], [], []]]);
  });

  it('runs after that one in every process under --together, with no note', async () => {
    const report = await reportOf(benches('let list', LIST[1], 'list.length'), ['--together']);
    expect([report.code, notesOf(report)]).toEqual([0, [[], []]]);
  });

  it.each([
    ['reads data that was there already', 'let list = [1, 2, 3, 4, 5, 6, 7, 8]', LIST[1], SUM],
    [
      'changes by its own calls alone',
      'let calls = 0',
      '',
      'if (++calls > 20) { for (let i = 0; i < 50; i++) calls += i; }',
    ],
    ['returns something random', '', '', 'return Math.random()'],
  ])('is not one that %s', async (_, ...code) => {
    expect(notesOf(await reportOf(benches(...code), [], 'rivals: false', project))).toEqual([[], []]);
  });
});

it('runs processes one after another if they need one lock, and says so', async () => {
  const report = await reportOf(
    `const fs = require('node:fs'); before(() => fs.mkdirSync('lock')); bench('a', () => work(1)); bench('b', () => work(2));
    let mine; beforeEach(() => { mine = true }); after(() => mine && fs.rmdirSync('lock'));`,
    [],
    '',
    project,
  );
  expect([report.code, msOf(report), notesOf(report)]).toEqual([
    0,
    [1, 2],
    [['interference'], ['interference']],
  ]);
});
