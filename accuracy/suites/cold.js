// `--cold` on real libraries: against hand-written fresh processes, between copies, and on a gap of 2×.
import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ALL_LIBRARIES, BUNDLES, jobSource, LIBRARIES } from '../libraries.js';
import { median, percent, rate, Targets, table, where } from '../tables.js';
import { inProject, timed } from './runner.js';

/** Half of them run before the runner and half after, since the machine's speed swings. */
const BY_HAND = 20;
const PACKAGES = fileURLToPath(new URL('../node_modules', import.meta.url));

const firstCall = (name) => ({
  setup: `import * as all from '${name}'; const state = {}, job = ((lib) => ${jobSource(name)})(all.default ?? all);`,
  code: `job(${JSON.stringify(ALL_LIBRARIES[name].input)})`,
});

const FIRSTS = {
  ...Object.fromEntries(
    ['ramda', 'yaml', 'marked', 'slugify'].map((name) => [
      `import ${name}`,
      { code: `await import('${name}')` },
    ]),
  ),
  'require semver': {
    setup: "import { createRequire } from 'node:module'; const load = createRequire(import.meta.url);",
    code: "load('semver')",
  },
  ...Object.fromEntries(['marked', 'markdown-it', 'acorn', 'qs'].map((name) => [name, firstCall(name)])),
  'built-in sort': {
    setup: 'const list = Array.from({ length: 1000 }, (_, i) => (i * 7919) % 1009);',
    code: 'list.toSorted((a, b) => a - b)',
  },
};

function* specs({ load, round }) {
  for (const name of load === 'quiet' ? Object.keys(FIRSTS) : []) yield { kind: 'by hand', name };
  for (const [i, name] of Object.keys(LIBRARIES).entries()) {
    yield { kind: 'copies', name };
    if (load === 'quiet') yield { kind: '2x', name, swap: (round + i) % 2 === 1 };
  }
}

function byHand({ setup = '', code }) {
  const script = `${setup}; const fn = ${code.startsWith('await') ? 'async' : ''} () => ${code}; performance.now();
    const start = performance.now(); ${code.startsWith('await') ? 'await' : ''} fn(); const ms = performance.now() - start; console.log(ms);`;
  return inProject({ 'hand.mjs': script }, async (project) => {
    symlinkSync(PACKAGES, join(project.folder, 'node_modules'));
    const samples = [];
    const sample = async () => {
      for (let i = 0; i < BY_HAND / 2; i++)
        samples.push(
          1e6 * (await promisify(execFile)(process.execPath, ['hand.mjs'], { cwd: project.folder })).stdout,
        );
    };
    await sample();
    const { suites } = await project.report(['--cold', ...(setup ? ['--setup', setup] : []), '-e', code]);
    await sample();
    return { hand: median(samples), read: suites[0].rows[0].nsPerCall };
  });
}

/** The copies share no code, so that the job on both is twice the work, from the first call on. */
function pair({ kind, name, swap }) {
  const input = JSON.stringify(LIBRARIES[name].input);
  const jobs = [0, 1].map(
    (copy) =>
      `import { lib as lib${copy} } from '${BUNDLES}${name}-${copy}.mjs'; const job${copy} = ((lib) => ${jobSource(name)})(lib${copy});`,
  );
  const other = kind === 'copies' ? `job1(${input})` : `(job0(${input}), job1(${input}))`;
  const benches = [`bench('one', () => job0(${input}));`, `bench('other', () => ${other});`];
  const file = [...jobs, ...(swap ? benches.toReversed() : benches)].join('\n');
  return inProject({ 'a.bench.mjs': file }, async (project) => {
    const { suites, wallMs } = await timed(project.report(['--cold']));
    const [{ rows, open, runs }] = suites;
    const slower = rows.filter(({ verdict }) => verdict === 'slower');
    const first = slower.find(({ params }) => params.calls === 1);
    return {
      wallMs,
      runs,
      winner: slower.length > 0,
      found: first?.name === 'other' && open.length === 0,
      ratio: first?.relative,
    };
  });
}

const run = (spec) => (spec.kind === 'by hand' ? byHand(FIRSTS[spec.name]) : pair(spec));

function summarise(trials) {
  const targets = new Targets();
  const hand = where(trials, { kind: 'by hand' });
  targets.atLeast(
    'Within 15% of hand-written processes',
    rate(hand, (trial) => Math.abs(trial.read / trial.hand - 1) <= 0.15),
    1,
  );
  for (const load of ['quiet', 'busy'])
    targets.atLeast(
      `Copies tie at every number of calls, ${load}`,
      rate(where(trials, { kind: 'copies', load }), ({ winner }) => !winner),
      0.95,
    );
  const gaps = where(trials, { kind: '2x' });
  targets.atLeast(
    'Twice the work settles in 10 s',
    rate(gaps, ({ found, wallMs }) => found && wallMs <= 10_000),
    0.9,
  );
  const ms = (ns) => (ns / 1e6).toPrecision(3);
  const seconds = (kind) => where(trials, { kind }).map(({ wallMs }) => wallMs / 1000);
  return [
    targets,
    table(
      ['First call', 'By hand, ms', '`--cold`, ms', 'Off by'],
      hand.map(({ name, hand, read }) => [name, ms(hand), ms(read), percent(read / hand - 1)]),
    ),
    table(
      ['Kind', 'Median s', 'Longest s'],
      ['copies', '2x'].flatMap((kind) =>
        seconds(kind).length > 0
          ? [[kind, median(seconds(kind)).toFixed(1), Math.max(...seconds(kind)).toFixed(1)]]
          : [],
      ),
    ),
  ];
}

export const cold = { engines: ['node'], specs, run, summarise };
