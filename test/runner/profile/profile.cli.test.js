// `--profile` on the real profiler. Each gap is so wide that noise can't close it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { FILES, project, SIMULATED } from '../../support/projects.js';

/** On one line, and too long for the engine to inline. */
const burner = (name, turns, type = '') =>
  `function ${name}(x${type}) { for (let i = 0; i < ${turns}; i++) { ${'x = (x * 31 + i) % 1009; '.repeat(40)}} return x; }`;
/** On the real clock, one stall can use up a quick run. The bench then reads as too cheap to be profiled. */
const AMPLE = ['--runs', '1', '--duration', '250'];
const PROFILE = [...AMPLE, '--profile'];
const placeOf = ({ name, file, line }) => `${name} ${file}:${line}`;
const rowsOf = ({ suites }) => suites.flatMap(({ rows }) => rows);
const namesIn = ({ profile }) => profile.map(({ name }) => name);

it("lists a bench's slowest functions at their lines in TypeScript, and writes them for DevTools", {
  tags: 'versions',
}, async () => {
  const made = project({
    'src/lib.ts': `interface Unused {\n  a: 1;\n}\nexport ${burner('light', 10, ': number')}\n\nexport ${burner('heavy', 60, ': number')}`,
    'a.bench.ts': "import { heavy, light } from './src/lib'; bench('a/b: <c>', () => heavy(light(1)));",
    'config/timer.json': '{"profileDir": "out"}',
  });
  const report = await made.report([...AMPLE, '-c', 'config/timer.json']);
  const [{ profile, nsPerCall }] = rowsOf(report);
  expect(profile.slice(0, 2).map(placeOf)).toEqual(['heavy src/lib.ts:6', 'light src/lib.ts:4']);
  expect(profile.map(placeOf)).toContain('(garbage collector) :0');
  expect(profile.reduce((ns, cost) => ns + cost.nsPerCall, 0) / nsPerCall).toBeCloseTo(1, 1);
  const written = JSON.parse(readFileSync(join(made.folder, 'config/out/a-bench-ts-a-b-c.cpuprofile')));
  const frames = written.nodes.map(({ callFrame }) => callFrame);
  expect(frames.find(({ functionName }) => functionName === 'heavy')).toMatchObject({
    url: expect.stringMatching(/src\/lib\.ts$/),
    lineNumber: 5,
  });
  expect(frames.filter(({ url }) => url.includes('dist/runner'))).toEqual([]);
});

it('leads a minified build back to its source, names and all', async () => {
  const made = project({
    'src/lib.js': `\n\n${burner('heavy', 60)}\nexport const run = (x) => heavy(x) + heavy(x + 1);`,
    'a.bench.mjs': "import { run } from './build/lib.mjs'; bench('run', () => run(1));",
  });
  const [entry, outfile] = ['src/lib.js', 'build/lib.mjs'].map((file) => join(made.folder, file));
  buildSync({ entryPoints: [entry], outfile, format: 'esm', minify: true, sourcemap: true });
  expect(placeOf(rowsOf(await made.report(PROFILE))[0].profile[0])).toBe('heavy src/lib.js:3');
});

it('leaves out hooks and inputs, and follows a bench past an await', async () => {
  // The hooks take the smaller part of the time, or a busy machine would leave the bench too few samples.
  const burners = `${burner('inHook', 60)}\n${burner('inBench', 300)}\n`;
  const made = project({
    'own.bench.mjs': `${burners} const hook = async () => { await 0; inHook(1); };
      suite('s', { inputs: (i) => [inHook(i)] }, () => { beforeEach(hook); bench('own', async (x) => { await 0; return inBench(x); }); });`,
    'tiny.bench.mjs': `${burners} import { Bench } from 'tinybench';
      await new Bench().add('tiny', () => inBench(1), { beforeEach: () => void inHook(1) }).run();`,
  });
  const rows = rowsOf(await made.report(PROFILE));
  expect(rows.map((row) => namesIn(row)[0])).toEqual(['inBench', 'inBench']);
  expect(rows.flatMap(namesIn)).not.toContain('inHook');
});

it('profiles each combination of a grid, and changes no figure', async () => {
  const made = project({
    'a.bench.mjs': `${burner('small', 30)}\n${burner('large', 30)}\n${SIMULATED}
      suite('s', { clock, grid: { size: [1, 2] }, makeArgs: ({ size }) => [size] }, () =>
        bench('pick', (size) => work(size) ?? (size > 1 ? large : small)(size)));`,
  });
  const [plain, profiled] = [await made.report(AMPLE), await made.report(PROFILE)];
  expect(rowsOf(profiled).map((row) => namesIn(row)[0])).toEqual(['small', 'large']);
  expect(rowsOf(profiled).map(({ profile: _, ...row }) => row)).toEqual(rowsOf(plain));
});

it('names the function that a change made slower, for the benches that changed', async () => {
  const source = (turns) =>
    `export ${burner('steady', 30)}\nexport ${burner('grown', turns)}\nexport const cost = ${turns};`;
  const made = project({
    'lib.mjs': source(30),
    'a.bench.mjs': `import { cost, grown, steady } from './lib.mjs'; ${SIMULATED}
      suite('s', { clock }, () => {
        bench('both', () => work((30 + cost) / 100) ?? grown(steady(1)));
        bench('other', () => work(1) ?? steady(1));
      });`,
  })
    .commit()
    .write({ 'lib.mjs': `// Moved.\n\n${source(150)}` });
  const { code, stdout } = await made.run([
    '--against',
    'main',
    '--runs',
    '3',
    '--profile-dir',
    'out',
    '-o',
    'report.md',
  ]);
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /Where s:both changed \(\+200%\)\nfunction +before +after +change\ngrown \(lib\.mjs:4\) .* \+[\d.]+ .s\n/,
  );
  expect(stdout).not.toContain('Where s:other');
  expect(readFileSync(join(made.folder, 'report.md'), 'utf8')).toMatch(/^\| `grown \(lib\.mjs:4\)` +\|/m);
  expect(readdirSync(join(made.folder, 'out'))).toEqual(
    ['base', 'head'].map((side) => `a-bench-mjs-s-both.${side}.cpuprofile`),
  );
});

it('says so when no bench changed', async () => {
  const made = fakeProject(FILES).commit();
  const { stderr, suites } = await made.report(['--against', 'main', '--runs', '3', '--profile']);
  expect(stderr).toContain('No bench changed, so none is profiled.');
  expect(JSON.stringify(suites)).not.toContain('"profile');
});

it('keeps the timing and the exit code when a bench fails under the profiler', async () => {
  const made = project({
    'a.bench.mjs': `import { appendFileSync, readFileSync } from 'node:fs'; appendFileSync('loads', '.'); ${SIMULATED}
      const isTiming = readFileSync('loads').length < 3;
      suite('s', { clock }, () => bench('once', () => { if (!isTiming) throw new Error('not again'); work(1); }));`,
  });
  const report = await made.report(PROFILE);
  expect([report.code, rowsOf(report)[0].nsPerCall]).toEqual([0, expect.closeTo(1e6)]);
  expect(rowsOf(report)[0].profileNote).toMatch(/^Profiling failed: Error: not again \(a\.bench\.mjs:4/);
});

it('refuses a browser, and a folder that is a file, before anything runs', async () => {
  const made = project({
    'a.bench.mjs': "import fs from 'node:fs'; fs.writeFileSync('ran', ''); bench('a', () => 1);",
    taken: 'mine',
  });
  const browser = await made.run(['--profile', '--browser', 'chromium']);
  expect([browser.code, browser.stderr]).toEqual([
    2,
    expect.stringContaining("can't be used with --browser"),
  ]);
  const folder = await made.run(['--profile-dir', 'taken']);
  expect([folder.code, folder.stderr]).toEqual([
    2,
    expect.stringMatching(/taken is no folder\. Name another folder/),
  ]);
  expect(existsSync(join(made.folder, 'ran'))).toBe(false);
});
