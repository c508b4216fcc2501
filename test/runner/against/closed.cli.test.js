// Everyday changes, none of which may carry a slowdown through the gate or leave a bench out unnamed.

import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { benchOf, FILES, lib, project, SIMULATED, verdictsOf } from '../../support/projects.js';

const GATE = ['--against', 'main', '--fail-slower', '5', '--runs', '2'];
const OWN_COPY = expect.stringMatching(/^The base ran its own /);
const outcome = (report) => [report.code, verdictsOf(report), report.against.warnings];

function moved(made, from, to) {
  renameSync(join(made.folder, from), join(made.folder, to));
  return made;
}

/** The benches of `benchOf`, with code of one's own for the cost. */
const costing = (top, cost) => `${top}\n${SIMULATED}
  suite('s', { clock }, () => { bench('changed', () => work(${cost})); bench('steady', () => work(1)); });`;

it.each([
  ['a source file is renamed', { 'new.mjs': lib(2), 'bench/a.bench.mjs': benchOf('../new.mjs') }],
  [
    'an export is renamed',
    {
      'lib.mjs': 'export const price = 2;',
      'bench/a.bench.mjs': costing("import { price } from '../lib.mjs'", 'price'),
    },
  ],
  [
    'a name is missed only in the call',
    {
      'lib.mjs': 'export const price = () => 2;',
      'bench/a.bench.mjs': costing("import * as lib from '../lib.mjs'", 'lib.price()'),
    },
  ],
  [
    'a fixture is added',
    {
      'lib.mjs': lib(2),
      'more.txt': '',
      'bench/a.bench.mjs': `import fs from 'node:fs'; fs.readFileSync('more.txt'); ${FILES['bench/a.bench.mjs']}`,
    },
  ],
])("runs the base's own file when %s", async (_, files) => {
  const report = await fakeProject(FILES).commit().write(files).report(GATE);
  expect(outcome(report)).toEqual([1, ['slower', 'same'], [OWN_COPY]]);
});

it.each([
  ['found by name', [], '.'],
  ['named on the command line', ['new/b.bench.mjs'], '.'],
  ['run from its own folder', [], 'new'],
])('follows a benchmark file into a folder that has moved, %s', async (_, args, cwd) => {
  const made = fakeProject({ 'old/lib.mjs': lib(1), 'old/a.bench.mjs': benchOf('./lib.mjs') }).commit();
  moved(moved(made, 'old', 'new'), 'new/a.bench.mjs', 'new/b.bench.mjs')
    .write({ 'new/lib.mjs': lib(2) })
    .git('add', '-A');
  const report = await made.report([...args, ...GATE], { cwd });
  expect([...outcome(report), report.against.leftOut]).toEqual([1, ['slower', 'same'], [OWN_COPY], []]);
});

it('finds a workspace that has moved by its name', async () => {
  const made = fakeProject({
    '.gitignore': 'node_modules',
    'old/package.json': '{"name": "mine", "main": "lib.mjs"}',
    'old/lib.mjs': lib(1),
    'a.bench.mjs': benchOf('mine'),
  }).commit();
  moved(made, 'old', 'new').write({ 'new/lib.mjs': lib(2) });
  mkdirSync(join(made.folder, 'node_modules'));
  symlinkSync('../new', join(made.folder, 'node_modules/mine'));
  expect(outcome(await made.report(GATE))).toEqual([1, ['slower', 'same'], []]);
});

it('fails on a bench that the base has and cannot run, and calls new only one that it lacks', async () => {
  const made = fakeProject({ ...FILES, 'lib.mjs': "throw new Error('broken then')" }).commit();
  const report = await made
    .write({ 'lib.mjs': lib(1), 'bench/b.bench.mjs': `import '../lib.mjs'; bench('b', () => 1)` })
    .report(GATE);
  expect([report.code, verdictsOf(report)]).toEqual([1, ['failed', 'failed', 'new']]);
  expect(report.suites[0].changes[0].note).toMatch(/broken then.*--prepare.*--exclude/);
});

it('lends the base an ignored file of data, and says so', async () => {
  const made = project({
    '.gitignore': 'input.txt',
    'input.txt': 'abc',
    'lib.mjs': lib(1),
    'a.bench.mjs': costing(
      "import fs from 'node:fs'; import { cost } from './lib.mjs'",
      "cost * fs.readFileSync('input.txt').length",
    ),
  }).commit();
  expect(outcome(await made.write({ 'lib.mjs': lib(2) }).report(GATE))).toEqual([
    1,
    ['slower', 'same'],
    [expect.stringContaining("working tree's input.txt")],
  ]);
});

const BUILT = {
  'package.json': JSON.stringify({
    scripts: { build: 'git describe --always && mkdir -p dist && cp src/* dist' },
  }),
  'src/lib.mjs': lib(1),
  'dist/lib.mjs': lib(1),
  'a.bench.mjs': benchOf('./dist/lib.mjs'),
};
const STALE = [1, ['slower', 'same'], [expect.stringMatching(/^dist\/lib.mjs is not what a fresh/)]];

it.each([
  ['ignored', { '.gitignore': 'dist' }, []],
  ['committed', {}, []],
  ['made by --prepare', { 'package.json': '{}' }, ['--prepare', 'cp src/* dist']],
  [
    'imported in a hook',
    {
      '.gitignore': 'dist',
      'a.bench.mjs': costing(
        "let lib; before(async () => { lib = await import('./dist/lib.mjs') })",
        'lib.cost',
      ),
    },
    [],
    project,
  ],
])(
  "times a fresh build where the working tree's is stale and %s",
  async (_, files, flags, make = fakeProject) => {
    const made = make({ ...BUILT, ...files })
      .commit()
      .write({ 'src/lib.mjs': lib(2) });
    const report = await made.report([...GATE, ...flags]);
    expect([outcome(report), report.suites[0].file, made.git('status', '--short')]).toEqual([
      STALE,
      'a.bench.mjs',
      ' M src/lib.mjs\n',
    ]);
  },
);

it('fails where a build that may be needed does not run', async () => {
  const made = fakeProject({ ...BUILT, 'package.json': '{"scripts": {"build": "exit 2"}}' }).commit();
  const { code, stderr, against } = await made.write({ 'src/lib.mjs': lib(2) }).report(GATE);
  expect([code, against.outcome, stderr]).toEqual([
    1,
    'fail',
    expect.stringMatching(/the base can't be built, so dist.lib.mjs may be stale.*--prepare/),
  ]);
});

it.each(['.tmp/built', '.any-tool/built', 'app.tsbuildinfo'])(
  "lends no build the working tree's node_modules/%s",
  async (cache) => {
    const build = `test -f node_modules/${cache} || (mkdir -p dist && cp src/* dist)`;
    const made = fakeProject({
      ...BUILT,
      '.gitignore': 'dist\nnode_modules',
      'package.json': JSON.stringify({ scripts: { build } }),
      [`node_modules/${cache}`]: '',
    }).commit();
    expect(outcome(await made.write({ 'src/lib.mjs': lib(2) }).report(GATE))).toEqual(STALE);
  },
);

it('builds a working tree that has never been built, given the command', async () => {
  const made = fakeProject({ ...BUILT, '.gitignore': 'dist' })
    .commit()
    .write({ 'src/lib.mjs': lib(2) });
  rmSync(join(made.folder, 'dist'), { recursive: true });
  expect(outcome(await made.report([...GATE, '--prepare', 'npm run build']))).toEqual([
    1,
    ['slower', 'same'],
    [],
  ]);
});

it('with --bisect skips a commit that cannot be loaded or built, and blames a slow one', async () => {
  const made = fakeProject({ ...BUILT, '.gitignore': 'dist' }).commit();
  const codeWith = async (files) =>
    (await made.write({ ...BUILT, ...files }).run([...GATE, '--bisect'])).code;
  expect(await codeWith({})).toBe(0);
  expect(await codeWith({ 'src/lib.mjs': lib(2) })).toBe(1);
  expect(await codeWith({ 'src/lib.mjs': 'export const = ;' })).toBe(125);
  expect(await codeWith({ 'package.json': '{"scripts": {"build": "exit 1"}}' })).toBe(125);
});

it('names what is new, removed or skipped, and claims nothing of it', async () => {
  const declaring = (benches) =>
    `import { cost, version } from './lib.mjs'; ${SIMULATED} const run = () => work(cost); suite('s', { clock }, () => { ${benches} });`;
  const made = fakeProject({
    'lib.mjs': lib(1, 'export const version = 1;'),
    'a.bench.mjs': declaring("bench('kept', run); bench('deleted', run); bench('later', run);"),
    'b.bench.mjs': declaring("bench('kept', run); bench('v' + version, run);"),
    'c.bench.mjs': declaring("bench('kept', run);"),
  }).commit();
  rmSync(join(made.folder, 'c.bench.mjs'));
  made.write({
    'lib.mjs': lib(1, 'export const version = 2;'),
    'a.bench.mjs': declaring("bench('kept', run); bench.skip('later', run);"),
  });
  const { code, stdout } = await made.run(GATE);
  expect([code, stdout.split('\n').slice(0, 6)]).toEqual([
    0,
    [
      expect.stringMatching(/^The gate passes: .* in 2 benches/),
      expect.stringMatching(/^No change from main .*, in the 2 benches compared\.$/),
      'Of 3 benches: 2 the same, within 4%; 1 not compared.',
      'New, and so not compared: “s:v2”.',
      'Removed since the base: “s:deleted”, “s:kept” and “s:v1”.',
      'Skipped: “s:later”.',
    ],
  ]);
});

it('names what "only" leaves out, and fails on it when CI is set', async () => {
  const made = fakeProject(FILES).commit();
  made.write({
    'lib.mjs': lib(2),
    'bench/a.bench.mjs': FILES['bench/a.bench.mjs'].replace("bench('steady'", "bench.only('steady'"),
  });
  for (const [CI, code] of [
    ['', 0],
    ['true', 1],
  ])
    expect(await made.run(GATE, { env: { CI } })).toMatchObject({
      code,
      stdout: expect.stringContaining('marked "only": “s:changed”'),
    });
});

it('names a changed input, and no part of the code under test', async () => {
  const files = (n) => ({
    'src/table.mjs': `export const table = [${n}];`,
    'src/lib.mjs':
      "import { table } from './table.mjs'; export const cost = (...sizes) => sizes.length + table.length;",
    'bench/data.mjs': `export const data = [${n}];`,
    'fixtures/more.mjs': `export const more = () => ${n};`,
    [`fixtures/${n}.txt`]: '',
    'bench/a.bench.mjs': costing(
      `import fs from 'node:fs'; import { cost } from '../src/lib.mjs'; import { data } from './data.mjs'; import { more } from '../fixtures/more.mjs';
      const sizes = [fs.readdirSync('fixtures'), more()]`,
      'cost(data, sizes)',
    ),
  });
  const { against } = await project(files(1)).commit().write(files(2)).report(GATE);
  expect(
    against.warnings.map((text) => /^(\S+) has changed, and bench\/a.bench.mjs/.exec(text)[1]).sort(),
  ).toEqual(['bench/data.mjs', 'fixtures', 'fixtures/more.mjs']);
});

it('compares a suite whose name comes from the code', async () => {
  const made = fakeProject({
    'lib.mjs': lib(1),
    'a.bench.mjs': benchOf('./lib.mjs').replace("suite('s'", "suite('v' + lib.cost"),
  }).commit();
  expect(outcome(await made.write({ 'lib.mjs': lib(2) }).report(GATE))).toEqual([
    1,
    ['slower', 'same'],
    [expect.stringContaining('"v1" and not "v2"')],
  ]);
});
