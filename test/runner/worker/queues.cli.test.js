// Work that benches leave in a queue, and `reset`, under the runner.

import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { GATE, project, SIMULATED, withPackages } from '../../support/projects.js';
import { codesOf } from '../../support/simulation.js';

const BRIEF = ['--runs', '3', '--duration', '40'];
const file = (body, options = '') => `${SIMULATED} suite('s', { clock, ${options} }, () => { ${body} });`;
const costsOf = ({ suites }) => suites[0].rows.map(({ nsPerCall }) => Number((nsPerCall / 1e6).toFixed(1)));

it('counts microtasks, so that they tie with the plain call', async () => {
  const body = `const render = () => work(2), save = async () => render(await 0); bench('now', render);
    bench('queued', () => queueMicrotask(render)); bench('not awaited', () => void save());`;
  const report = await fakeProject({ 'a.bench.js': file(body) }).report(BRIEF);
  expect([costsOf(report), report.suites[0].rows.map((row) => [row.verdict, ...codesOf(row)])]).toEqual([
    [2, 2, 2],
    [['unsure'], ['unsure', 'deferred-work'], ['unsure', 'deferred-work']],
  ]);
});

it('counts them in a script that does not wait', async () => {
  const made = project({
    'bench.cjs': `const render = () => { for (const end = Date.now() + 3; Date.now() < end; ); };
      new (require('benchmark').Suite)().add('queued', () => { queueMicrotask(render); }).run();`,
  });
  const report = await withPackages(made, ['benchmark']).report(['--runs', '1', '--duration', '300']);
  expect(report.suites[0].rows[0].nsPerCall).toBeGreaterThan(1e6);
  // A first call can't be made again, so there they are only noted.
  const { rows } = (await made.report(['--cold', '--runs', '1', '--duration', '5000'])).suites[0];
  expect([rows.at(-1).params.calls, codesOf(rows[0])]).toEqual([100, ['deferred-work']]);
});

it('lets no timer run between the batches of a plain function', async () => {
  const body =
    "let fired = false; bench('a', { setup: () => void (globalThis.timer ??= setTimeout(() => (fired = true))) }, () => work(fired ? 9 : 0.001));";
  const { suites } = await fakeProject({ 'a.bench.js': file(body) }).report([
    '--runs',
    '1',
    '--duration',
    '2000',
  ]);
  expect(suites[0].rows[0].nsPerCall).toBeCloseTo(1_000, -1);
});

it.each([
  ['queueMicrotask(() => work(2))', 'slower', expect.closeTo(2, 1)],
  ['void setTimeout(() => work(2), work(0.01))', 'failed', null],
])('fails the gate when twice the work moves into %s', async (moved, verdict, ratio) => {
  const made = fakeProject({
    'lib.mjs': 'export const update = (work) => work(1);',
    'a.bench.mjs': `import { update } from './lib.mjs'; ${file("bench('a', () => update(work));")}`,
  });
  made.commit().write({ 'lib.mjs': `export const update = (work) => ${moved};` });
  const { code, suites } = await made.report([...GATE, ...BRIEF]);
  expect([code, suites[0].changes[0]]).toMatchObject([1, { verdict, ratio }]);
});

it("runs a suite's reset and then a bench's own, untimed, and fails only the bench whose own throws", async () => {
  const body = `bench('a', () => work(list.splice(0).length)); bench('b', { async reset() { list.push(work(50)); } }, () => work(list.splice(0).length));
    bench('c', { reset() { throw new Error('no'); } }, () => {});`;
  const made = fakeProject({
    'a.bench.js': `let list; ${file(body, 'reset() { work(9); list = [1, 2]; }')}`,
  });
  const report = await made.report(['--runs', '1', '--duration', '500']);
  expect([costsOf(report), report.suites[0].rows[2].error.message]).toEqual([
    [2, 3, 0],
    expect.stringMatching(/^no/),
  ]);
});
