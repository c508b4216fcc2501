// Files for `vitest bench`, held against the real package.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { outcomesOf, project, QUICK, resultsOf, withPackages } from '../../support/projects.js';
import { LOG, underItsTool, underOurs } from '../../support/tools.js';

/** A folder that has version 5 installed, which needs a newer Node than 20. */
const { VITEST_5 } = process.env;
const VITEST = ['node_modules/vitest/vitest.mjs', 'bench', '--run'];
const file = (code, from) =>
  withPackages(project({ 'a.bench.ts': `import fs from 'node:fs'; ${LOG}\n${code}` }), ['vitest'], from);

it('declares the benches that vitest does, under its names', async () => {
  const made = file(`import { afterAll, bench, describe, it } from 'vitest'; afterAll(save);
    const one = (name: unknown, declare = bench) => declare(name, () => 1, { time: 0, iterations: 1, warmupTime: 0 });
    describe.each([{ n: 1, o: { k: 2 } }])('n is $n and $o.k, case %#', ({ n }) => one('got ' + n));
    describe.each([[2, 'b']])('%i then %s', (n, s) => one(n + s));
    describe.for([[3, 4]])('for', (pair) => one(pair.join()));
    describe(class Named {}, async () => { await null; describe.concurrent('deep', () => one(function own() {})); });
    describe.skipIf(true)('no', () => one('no')); describe.todo('no'); describe('no', { skip: true }, () => one('no'));
    describe('marks', () => { one('no', bench.skip); one('no', bench.runIf(false)); one('yes', bench.skipIf(false)); bench.todo('no'); });
    it('is no bench', () => { throw new Error('ran'); });`);
  await underItsTool(made, [...VITEST, '--outputJson', 'out.json']);
  const { files } = (await import(join(made.folder, 'out.json'))).default;
  const theirs = files[0].groups.flatMap(({ fullName, benchmarks }) =>
    benchmarks
      .filter(({ rank }) => rank)
      .map(({ name }) => [...fullName.split(' > ').slice(1), name].join(':')),
  );
  const { stdout, code } = await made.run(['--dry']);
  expect([code, theirs.length, stdout.trim().split('\n').sort()]).toEqual([0, 5, theirs.sort()]);
});

it('runs hooks when vitest does, and takes unrelated benches that return what they like', {
  tags: 'versions',
}, async () => {
  const made = file(`import { afterAll, beforeAll, beforeEach, bench, describe } from 'vitest'; let shared;
    afterAll(save); beforeAll(() => void log('first')); afterAll(() => log('last')); beforeEach(() => log('never'));
    describe('d', () => { for (const n of [1, 2]) bench('b' + n, (unused) => { log(n); return shared; }, { time: 1, warmupTime: 1,
      setup: async (task, mode) => { shared = n; log('<' + mode); }, teardown: (task, mode) => log(mode + '>') }); });`);
  const [theirs, ours] = [await underItsTool(made, VITEST), await underOurs(made)];
  // Each process has vitest's order, less the other bench.
  const without = (n) => theirs.log[0].replace(`<warmup ${n} warmup> <run ${n} run> `, '');
  expect(ours.log.slice(-2).sort()).toEqual([without(2), without(1)]);
  expect(outcomesOf(ours)).toEqual({ 'd:b1': '1', 'd:b2': '2' });
  expect(ours.suites[0].rows.flatMap(({ notes }) => notes.map(({ code }) => code))).not.toContain(
    'different-result',
  );
});

it("lends vitest's own checks, and refuses its mocks", async () => {
  const made = file(
    "import { bench, expect, vi } from 'vitest'; bench('right', () => void expect([1]).toEqual([1])); bench('wrong', () => expect(1).toBe(2)); bench('soft', () => expect.soft(1).toBe(1) && 2); bench('spy', vi.fn(() => 3));",
  );
  made.write({
    'b.bench.ts': "import { vi } from 'vitest';\nvi.mock('./x');",
    'c.bench.js': "import { bench, recordArtifact } from 'vitest';",
    'd.bench.js': "import { bench } from 'vitest'; bench.only('only', () => 4);",
  });
  expect(resultsOf(await made.report([...QUICK, '-x', 'd.bench']))).toEqual({
    right: 'undefined',
    wrong: expect.stringMatching(/^expected 1 to be 2.*\(a.bench.ts:3:/),
    soft: '2',
    spy: '3',
    'b.bench.ts': expect.stringMatching(/does not support vi.mock.*\(b.bench.ts:2:/),
    'c.bench.js': expect.stringMatching(/does not support "recordArtifact" from "vitest"/),
  });
  expect((await made.run(['--dry'])).stdout).toBe('only\n');
});

const VERSION_5 = `import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
  afterAll(() => log('end')); beforeAll(() => { log('all'); return () => { log('undo'); save(); }; }); const quick = { time: 1, warmup: false };
  describe('d', () => {
    beforeEach(() => log('each')); afterEach(() => log('done'));
    test('both', async ({ bench }) => {
      let state = 'early'; log('body');
      const slow = () => { for (const end = performance.now() + 1; performance.now() < end; ); return state; };
      const results = await bench.compare(bench('a', { async: false, beforeEach: () => log('<'), afterEach: () => log('>') }, () => (log('a'), state)),
        bench('b', { writeResult: './saved.json' }, slow), quick);
      state = 'late'; expect.soft(results.get('b').latency.mean).toBeGreaterThan(0); expect(results.get('a')).toBeFasterThan(results.get('b')); expect(results.get('a').throughput.mean).toBeGreaterThan(1);
    });
  });`;

it("runs version 5's tests, with the state that they have at that moment", async () => {
  const made =
    file(`${VERSION_5} test.for([5])('for %i', async (n, { bench }) => { await bench('c', () => n).run(); });
    test.skip('no', ({ bench }) => bench('no', () => 0).run());
    test('stored', ({ bench }) => bench.compare(bench('now', () => 6), bench.from('then', './none.json')));`);
  const ours = await underOurs(made);
  expect([ours.code, resultsOf(ours)]).toEqual([
    0,
    { 'd:both:a': '"early"', 'd:both:b': '"early"', 'for 5:c': '5', 'stored:now': '6' },
  ]);
  expect(existsSync(join(made.folder, 'saved.json'))).toBe(false);
});

it.runIf(VITEST_5)('runs the hooks of version 5 when it does', { tags: 'versions' }, async () => {
  const made = file(VERSION_5, VITEST_5);
  const [ours, theirs] = [await underOurs(made), await underItsTool(made, VITEST)];
  // Each process has vitest's order, less the other bench, and either may end first.
  const [withA] = theirs.log;
  expect([ours.code, ours.log.slice(-2).sort()]).toEqual([0, [withA, withA.replace('< a > ', '')]]);
});
