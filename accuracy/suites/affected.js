// `--affected` on slowdowns that are planted at random. Whether a bench runs the planted code is told by that code itself.
// `TIMER_REPOSITORIES` adds installed clones, as `folder` or `folder:path of its benchmarks`, with commas between.
// `TIMER_COMMIT` names one in the same way, whose last commit is put through the gate.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { instrumented, PLANTS, planted, RECORDER, sitesIn } from '../plants.js';
import { groupBy, percent, rate, Targets, table, where } from '../tables.js';
import { inProject, timed } from './runner.js';

/** Published with their modules apart. Each has its entry, and a few unlike jobs. */
const PACKAGES = {
  semver: [
    'index.js',
    [
      'satisfies("1.4.2", "^1.2 || 3")',
      'inc("1.2.3", "minor")',
      'coerce("v2 beta")',
      'sort(["2.0.0", "1.0.0-a"])',
      'subset("^1.2", "1.x")',
    ],
  ],
  yaml: [
    'dist/index.js',
    [
      'parse("a: [1, {b: 2}]")',
      'stringify({ a: [1, "x"] })',
      'parse("t: |\\n  text\\n")',
      'parse("- &a 1\\n- *a")',
      'isMap({})',
    ],
  ],
  culori: [
    'src/index.js',
    [
      'formatHex("oklch(60% 0.15 250)")',
      'wcagContrast("red", "#fff")',
      'interpolate(["red", "blue"], "lab")(0.3)',
      'clampChroma("lch(50% 120 5)")',
      'blend(["#f008", "blue"])',
    ],
  ],
  diff: [
    'libesm/index.js',
    [
      'diffWords("a quick fox", "a slow fox")',
      'diffJson({ a: 1 }, { a: 2 })',
      'createPatch("f", "a\\nb\\n", "a\\nc\\n")',
      'diffArrays([1, 2], [2])',
      'parsePatch("@@ -1 +1 @@\\n-a\\n+b\\n")',
    ],
  ],
};
const COMMONJS = ['semver', 'yaml'];
/** How a package gets from `lib/` to its benches. */
const ROUTES = {
  direct: (entry) => ({ from: `./lib/${entry}` }),
  build: (entry) => ({
    from: './dist/lib.mjs',
    files: {
      'package.json': '{"scripts": {"build": "node build.mjs"}}',
      'build.mjs': `import { buildSync } from '${import.meta.resolve('esbuild')}';
        const banner = { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" };
        buildSync({ entryPoints: ['lib/${entry}'], bundle: true, format: 'esm', platform: 'node', banner, outfile: 'dist/lib.mjs' });`,
    },
    make: 'node build.mjs',
    // The gate meets the base's build in the working tree.
    isLeftStale: true,
  }),
  dependency: (_, name) => ({
    from: name,
    files: { 'package.json': '{}' },
    make: 'rm -f *.tgz; pack=lib-$(date +%s)-$$.tgz; tar czf $pack lib && npm install --ignore-scripts --no-audit --no-fund ./$pack',
  }),
};
const NO_SOURCES = [
  '**/{test,tests,__tests__,bench,benchmark,benchmarks,node_modules,browser}/**',
  '**/*.{d,test,spec,bench}.*',
];
const BRIEF = ['--runs', '1', '--duration', '5'];

const given = (name) => process.env[name]?.split(',') ?? [];

function* specs({ load }) {
  if (load !== 'quiet') return;
  for (const plant of Object.keys(PLANTS)) {
    for (const route of Object.keys(ROUTES))
      for (const subject of Object.keys(PACKAGES)) yield { plant, route, subject };
    for (const subject of given('TIMER_REPOSITORIES')) yield { plant, route: 'repository', subject };
  }
  for (const subject of given('TIMER_COMMIT')) yield { route: 'commit', subject };
}

function setUpPackage(project, name, route) {
  const [entry, jobs] = PACKAGES[name];
  const { from, files, ...rest } = ROUTES[route](entry, name);
  cpSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)), join(project.folder, 'lib'), {
    recursive: true,
  });
  // A namespace that is passed around keeps all of a package in every bundle, and then nothing could be missed.
  const imported = COMMONJS.includes(name) ? 'lib' : '* as lib';
  const fileOf = (job, i) => [
    `job${i}.bench.mjs`,
    `import ${imported} from '${from}';\nbench('job ${i}', () => lib.${job});`,
  ];
  project.write({ ...files, '.gitignore': 'node_modules\n/dist', ...Object.fromEntries(jobs.map(fileOf)) });
  return { ...rest, args: ['*.bench.mjs'], sources: ['lib/**/*.js'] };
}

function setUpRepository({ folder }, subject) {
  const [clone, ...args] = subject.split(':');
  execFileSync('git', ['clone', '--quiet', clone, folder]);
  for (const path of globSync('{,*/}node_modules', {
    cwd: clone,
    onlyDirectories: true,
    expandDirectories: false,
  }))
    cpSync(join(clone, path), join(folder, path), { recursive: true, verbatimSymlinks: true });
  // A clone that has been built is taken to need that.
  const make =
    ['dist', 'lib'].some((name) => existsSync(join(clone, name)) && !existsSync(join(folder, name))) &&
    'npm run build';
  return { args, make, isLeftStale: true, sources: ['{src,lib}/**/*.{js,ts}', 'index.js'] };
}

/** The ids that a plain run of the benches records. */
async function recorded(project, args) {
  const [recorder, log] = ['recorder.cjs', 'log'].map((name) => join(project.root, name));
  writeFileSync(recorder, RECORDER);
  writeFileSync(log, '');
  await project.report([...args, '--runs', '1', '--duration', '150'], {
    env: { NODE_OPTIONS: `--require ${recorder}`, PLANTED: log },
  });
  return [...new Set(readFileSync(log, 'utf8').split('\n').filter(Boolean))];
}

/** By subject, the sites that some bench runs. */
const reachable = new Map();

async function pickSite(project, subject, { args, sources }, make) {
  if (!reachable.has(subject)) {
    const sites = sitesIn(project.folder, globSync(sources, { cwd: project.folder, ignore: NO_SOURCES }));
    project.write(instrumented(sites));
    make();
    reachable.set(
      subject,
      (await recorded(project, args)).map((id) => sites[id]),
    );
    project.write(Object.fromEntries(sites.map(({ file, source }) => [file, source])));
  }
  const sites = reachable.get(subject);
  return sites[Math.floor(Math.random() * sites.length)];
}

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

async function plantIn(project, { plant, route, subject }) {
  const way =
    route === 'repository' ? setUpRepository(project, subject) : setUpPackage(project, subject, route);
  const make = () => way.make && execSync(way.make, { cwd: project.folder, stdio: 'ignore' });
  const site = await pickSite(project, subject, way, make);
  project.write({ ...planted(plant, site, false), 'PLANTED.md': plant });
  make();
  project.commit().write(planted(plant, site, true));
  if (!way.isLeftStale) make();
  const { suites, wallMs } = await timed(
    project.report([...way.args, '--against', 'HEAD', '--affected', ...BRIEF]),
  );
  if (way.isLeftStale) make();
  let missed = false;
  for (const [[file], own] of groupBy(suites, 'file')) {
    const names = own.flatMap(({ path, changes }) =>
      changes.filter(({ untouched }) => untouched).map(({ name }) => escaped([...path, name].join(':'))),
    );
    missed ||=
      names.length > 0 && (await recorded(project, [file, '--grep', `^(${names.join('|')})$`])).length > 0;
  }
  const changes = suites.flatMap((suite) => suite.changes);
  return {
    site: `${site.file}:${site.line}`,
    // Some bench runs the site, so one must have been compared.
    missed: missed || changes.every(({ ratio }) => ratio === null),
    benches: changes.length,
    untouched: changes.filter(({ untouched }) => untouched).length,
    wallMs,
  };
}

async function gateCommit(project, subject) {
  const [clone, ...args] = subject.split(':');
  rmSync(project.folder, { recursive: true });
  symlinkSync(clone, project.folder);
  const { suites, code, wallMs } = await timed(
    project.report([...args, '--against', 'HEAD~1', '--affected', '--fail-slower', '5']),
  );
  const changes = suites.flatMap((suite) => suite.changes);
  return {
    code,
    wallMs,
    benches: changes.length,
    untouched: changes.filter(({ untouched }) => untouched).length,
  };
}

const run = (spec) =>
  inProject({}, (project) =>
    spec.route === 'commit' ? gateCommit(project, spec.subject) : plantIn(project, spec),
  );

function summarise(trials) {
  const targets = new Targets();
  const plants = trials.filter(({ plant }) => plant);
  targets.atMost(
    'Planted slowdowns that it misses',
    rate(plants, ({ missed }) => missed),
    0,
  );
  for (const { subject, wallMs, benches, untouched } of where(trials, { route: 'commit' }))
    targets.add(
      `A commit of ${basename(subject.split(':')[0])}: 180 s`,
      wallMs,
      `${(wallMs / 1000).toFixed(0)} s, ${benches - untouched} of ${benches} timed`,
      wallMs <= 180_000,
    );
  const total = (own, field) => own.reduce((sum, trial) => sum + trial[field], 0);
  const rows = ['plant', 'route'].flatMap((field) =>
    groupBy(plants, field).map(([[value], own]) => [
      value,
      rate(own, ({ missed }) => missed).text,
      percent(total(own, 'untouched') / total(own, 'benches')),
    ]),
  );
  return [targets, table(['Planted in, or by way of', 'Missed', 'Benches untouched'], rows)];
}

export const affected = { engines: ['node'], specs, run, summarise };
