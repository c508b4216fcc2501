import { describe, expect, it } from 'vitest';
import { outcomesOf, project, QUICK, resultsOf, verdictsOf, withPackages } from '../../support/projects.js';
import { LOG, underItsTool, underOurs } from '../../support/tools.js';

const ESM = `import fs from 'node:fs'; ${LOG}`;
const script = (code, name = 'bench.mjs') =>
  withPackages(project({ [name]: code }), ['mitata', 'tinybench', 'benchmark']);
const results = async (code, name) => resultsOf(await script(code, name).report(QUICK));

describe('tinybench', () => {
  it('runs hooks and listeners when tinybench does, and leaves its printing out', {
    tags: 'versions',
  }, async () => {
    const made = script(`${ESM} import { Bench } from 'tinybench'; let fresh;
      const hook = (mark) => function (a, b) { log(mark + ':' + (b ?? a)); };
      const bench = new Bench({ name: 'named', time: 1, warmupTime: 1, setup: hook('setup'), teardown: hook('teardown') });
      bench.add('hooked', function () { log('call'); const was = fresh; fresh = false; return was && this.name; }, {
        async: false, beforeAll: hook('all'), afterAll: hook('end'), beforeEach() { log('<'); fresh = true; }, async afterEach() { log('>'); } });
      bench.addEventListener('cycle', ({ task }) => { log('cycle'); console.log(task.result.throughput.mean.toFixed(0)); });
      bench.addEventListener('complete', () => log('complete'));
      await bench.run(); console.table(bench.table()); save();`);
    const [theirs, ours] = [await underItsTool(made, ['bench.mjs']), await underOurs(made)];
    expect(ours.log).toEqual(['cycle complete', ...theirs.log]);
    expect([ours.code, outcomesOf(ours)]).toEqual([0, { 'named:hooked': '"hooked"' }]);
    expect(ours.stderr).not.toMatch(/NaN|Task name/);
  });

  it('leaves the hooks of each call untimed', async () => {
    const { suites } = await script(`import { Bench } from 'tinybench';
      const spin = (ms) => { for (const end = performance.now() + ms; performance.now() < end; ); };
      const hooks = { beforeEach: () => spin(2), afterEach: () => spin(2) };
      await new Bench().add('hooked', () => spin(0.01), hooks).add('plain', () => spin(1)).run();`).report([
      '--runs',
      '4',
      '--duration',
      '100',
    ]);
    // A script can't be given a simulated clock. Stalls only add time, so the quickest process is judged.
    const [hookedMs, plainMs] = suites[0].rows.map(({ samples }) => Math.min(...samples) / 1e6);
    expect(hookedMs).toBeGreaterThan(0.005);
    expect(hookedMs).toBeLessThan(plainMs);
  });

  it('takes a sort in place for right where a hook refills the list', async () => {
    const { suites, code } =
      await script(`import { Bench } from 'tinybench'; let list; const fill = () => { list = [3, 1, 2]; };
      await new Bench().add('each', () => { list.sort(); }, { beforeEach: fill }).add('once', () => { list.sort(); }, { beforeAll: fill }).run();`).report(
        [...QUICK, '--memory'],
      );
    const isNoted = ({ notes }) => notes.some(({ code }) => code === 'shared-state');
    expect([code, ...suites[0].rows.map(isNoted), suites[0].rows[0].bytesPerCall]).toEqual([
      0,
      false,
      true,
      undefined,
    ]);
  });

  it('times each run where it is called, with the state of that moment, and lets the script clean up', {
    tags: 'versions',
  }, async () => {
    const made = script(
      `const fs = require('node:fs'); ${LOG} let size;
      async function main() {
        const { Bench } = await import('tinybench');
        for (size of [1, 2]) { await new Promise((done) => setTimeout(done, 20)); await new Bench().add('a', () => size).run(); }
        for (size of [3]) new Bench().add('a', () => size).runSync();
        size = 0; log(require.main === module); save(); setInterval(() => {}, 100); process.exit(0);
      }
      main().catch(() => process.exit(1));`,
      'bench.cjs',
    );
    const ours = await underOurs(made);
    expect([ours.code, resultsOf(ours), ours.log]).toEqual([
      0,
      { 'line 5 #1:a': '1', 'line 5 #2:a': '2', 'line 6 #3:a': '3' },
      ['true', 'true', 'true', 'true'],
    ]);
  });

  it('fails a script that stops part of the way, and a bench whose hook throws, and runs the rest', async () => {
    expect(
      await results(`import { Bench } from 'tinybench';
        await new Bench().add('a', () => 1, { beforeAll() { throw new Error('hook'); } }).add('b', () => 2).run();
        setTimeout(() => missing());`),
    ).toEqual({
      a: expect.stringMatching(/^hook \(bench.mjs:2:/),
      b: '2',
      'bench.mjs': expect.stringMatching(/missing is not defined \(bench.mjs:3:.*Only the benches before/),
    });
  });

  it('refuses what would be timed as something else', async () => {
    expect(
      await results(`import { Bench } from 'tinybench'; const own = { overriddenDuration: 1 };
        await new Bench({ name: 'x', concurrency: 'task' }).add('a', () => 1).run();
        await new Bench().add('own', () => own).run();`),
    ).toEqual({
      'x:a': expect.stringContaining('concurrency'),
      own: expect.stringContaining('overriddenDuration'),
    });
  });
});

describe('mitata', () => {
  it('names, expands and runs benches as mitata does', async () => {
    const made = script(`${ESM} import { bench, do_not_optimize, run } from 'mitata';
      bench('$w of $h', function* (state) {
        log('open'); const list = [state.get('w'), state.get('h')];
        yield { [0]: () => [...list], async [1]() { return 10; }, bench: (own, more) => { do_not_optimize(own); return own.push(more) + ':' + own; } };
        log('close:' + list);
      }).args('h', [1]).range('w', 2, 3);
      const { benchmarks } = await run({ format: 'quiet' });
      log(benchmarks[0].runs.map(({ name }) => name)); save();`);
    const [theirs, ours] = [await underItsTool(made, ['bench.mjs']), await underOurs(made, ['--together'])];
    expect(ours.log.at(-1)).toBe(theirs.log[0]);
    expect([ours.suites[0].rivals, outcomesOf(ours)]).toEqual([
      false,
      { '2 of 1': '"3:2,1,10"', '3 of 1': '"3:3,1,10"' },
    ]);
  });

  it('makes a comparison of each group, and of each set of arguments in it', async () => {
    const { suites } = await script(`import { bench, compact, group, run, summary } from 'mitata';
      await group('outer', async () => { await null; summary(() => compact(() => { bench('a', () => 1).baseline().gc('inner'); bench(function b() { return 2; }); }));
        for (const name of ['c', 'd']) bench(name, async function* (state) { yield () => state.get('x'); }).args([1, 2]); });
      bench('left out', () => 0); run({ filter: /^.$/ });`).report(QUICK);
    expect(
      suites.map(({ path, rows }) => [...path, ...rows.map(({ name, preview }) => name + preview)]),
    ).toEqual([
      ['outer', 'x=1', 'c1', 'd1'],
      ['outer', 'x=2', 'c2', 'd2'],
      ['outer', 'a1', 'b2'],
    ]);
    expect(suites[2].rows.flatMap(({ notes }) => notes.map(({ code }) => code))).not.toContain(
      'different-result',
    );
  });

  it('refuses what would be timed as something else', async () => {
    expect(
      await results(`import { bench, measure, run } from 'mitata';
        bench('loop', (state) => { for (const _ of state); }); bench('manual', function* () { yield { manual: () => 1 }; });
        bench('many', function* () { yield { concurrency: 2, bench: async () => 1 }; }); await run(); await measure(() => 1);`),
    ).toEqual({
      loop: expect.stringMatching(/iterator benches.*generator.*\(bench.mjs:2:/),
      manual: expect.stringContaining('manual timing'),
      many: expect.stringContaining('concurrency'),
      'bench.mjs': expect.stringContaining('measure()'),
    });
  });

  it('tells apart arguments that print alike', async () => {
    const { suites } = await script(`import { bench, run } from 'mitata'; const sizes = [{ n: 1 }, { n: 9 }];
      for (const name of 'ab') bench(name, function* (state) { yield () => state.get('d').n; }).args('d', sizes); await run();`).report(
      QUICK,
    );
    expect(suites.map(({ rows }) => rows.map(({ name, preview }) => name + preview))).toEqual([
      ['a1', 'b1'],
      ['a9', 'b9'],
    ]);
  });

  it('lends do_not_optimize to a file of ours, which need not end', async () => {
    const code =
      "import { do_not_optimize } from 'mitata'; setInterval(() => {}, 100); bench('a', () => do_not_optimize(1))";
    expect(await results(code, 'a.bench.mjs')).toEqual({ a: 'undefined' });
  });
});

describe('Benchmark.js', () => {
  it('runs hooks and listeners when Benchmark.js does, and suites that wait for each other', {
    tags: 'versions',
  }, async () => {
    const made = script(
      `const fs = require('node:fs'); ${LOG} const Benchmark = require('benchmark'); globalThis.note = log;
      Object.assign(Benchmark.options, { maxTime: 0.01, minTime: 0.001, minSamples: 1 });
      const second = Benchmark.Suite('second').add({ name: 'waits', defer: true, fn: (deferred) => setTimeout(() => deferred.resolve(), 1) })
        .on('complete', function () { console.log(this.filter('fastest').map('name')); note('end'); save(); });
      new Benchmark.Suite('first', { onStart: () => log('start') })
        .add('own ', function () { return this.data; }, { onStart() { this.data = 7; log('open'); }, onComplete: () => log('close') })
        .on('cycle', (event) => { log(event.target.name.trim()); console.log(String(event.target)); })
        .on('complete', () => second.run({ async: true })).run();
      log('after');`,
      'bench.cjs',
    );
    const [theirs, ours] = [await underItsTool(made, ['bench.cjs']), await underOurs(made, ['-g', 'first'])];
    expect([ours.log.at(-1), outcomesOf(ours)]).toEqual([theirs.log[0], { 'first:own': '7' }]);
    const [waits] = (await made.report([...QUICK, '-g', 'second'])).suites[0].rows;
    // A stall in so short a run can inflate the overhead, so that is added back.
    expect(waits.nsPerCall + waits.overheadNs).toBeGreaterThan(1e5);
  });

  it("tells a benchmark's own listener of every batch, as of a cycle", async () => {
    const made = script(`import Benchmark from 'benchmark'; import fs from 'node:fs'; let cycles = 0;
      new Benchmark('a', () => cycles, { onCycle() { cycles++; } }).run(); fs.writeSync(logFile, (cycles > 1) + '\\n');`);
    expect((await underOurs(made)).log).toEqual(['false', 'true']);
  });

  it('runs code in strings as Benchmark.js pastes it, and refuses functions that need that', async () => {
    expect(
      await results(`import Benchmark from 'benchmark'; let outer = 0; const list = [];
        new Benchmark.Suite().add('text', 'n + 1', { setup: 'var n = 1' }).add('global', 'g * 2', { setup: 'g = 3', teardown: 'g = 0' })
          .add('mixed', 'list.length', { setup() { const list = [1, 2]; } }).add('function', function () { return k; }, { setup: 'const k = 5' })
          .add('closure', () => outer + h, { setup: 'h = 8' }).add('deferred', 'deferred.resolve(d)', { defer: true, setup: 'var d' }).add('alone', 'return this.name').add('broken', '1 +').add('shares', () => list.length, { setup() { var list = [1]; } })
          .add('fine', () => outer, { setup() { const n = 4; outer = n; } }).run();`),
    ).toEqual({
      text: '2',
      global: '6',
      mixed: '2',
      function: '5',
      closure: '8',
      deferred: 'undefined',
      shares: expect.stringContaining('"list"'),
      alone: '"alone"',
      broken: expect.stringContaining('Unexpected token'),
      fine: '4',
    });
  });
});

it('gates a script against a base, which it builds if git ignores what the script imports', async () => {
  const lib = (ms) =>
    `exports.work = () => { for (const end = performance.now() + ${ms}; performance.now() < end; ); };`;
  const build = "node -e \\\"fs.cpSync('src', 'dist', { recursive: true })\\\"";
  const made = project({
    '.gitignore': 'dist',
    'package.json': `{"scripts": {"build": "${build}"}}`,
    'src/lib.js': lib(0.05),
    'bench/index.js': `const { work } = require('../dist/lib.js');
      new (require('benchmark').Suite)().add('work', work).on('cycle', () => { globalThis.reset = true; }).run();`,
  }).commit();
  made.write({ 'src/lib.js': lib(0.5) }).write({ 'dist/lib.js': lib(0.5) });
  const gate = ['--against', 'main', '--fail-slower', '5', '--duration', '40'];
  const report = await made.report(gate);
  expect([report.code, verdictsOf(report), report.against.warnings]).toEqual([1, ['slower'], []]);
});
