// `--fail-slower 5` with the default flags: on a suite of twelve libraries, and on real repositories.
// `TIMER_GATE` lists installed clones, with commas between, as `folder:source file:function:arguments…`. The function is
// the one to slow down. Without it and its file, the clone is only run unchanged.
import { spawn } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { LIBRARIES } from '../libraries.js';
import { groupBy, median, percent, rate, Targets, table, where } from '../tables.js';
import { BASE_REPEATS, jobsFile, simulatedFailures, treeOf } from './against.js';
import { inProject, timed } from './runner.js';

const NAMES = Object.keys(LIBRARIES);
const THRESHOLD = 5;
/** `slower` is the share by which the trial's own library is slowed. `hogs` are processes that never rest. */
const KINDS = {
  unchanged: { trials: 3 },
  'one 10%': { trials: 6, slower: 0.1 },
  // Two benches a trial, so that there can be more.
  'rare call': { trials: 4, benches: 2, onlyQuiet: true },
  overloaded: { trials: 10, hogs: 4, benches: 2, flags: ['--runs', '3'], onlyQuiet: true },
  docs: { trials: 3, flags: ['--affected'], onlyQuiet: true },
};
/** For each repository. */
const PLANTS = {
  'repository unchanged': { trials: 4 },
  'repository 10%': { trials: 5, slower: 0.1 },
  'repository 50%': { trials: 2, slower: 0.5 },
};
const FILES = 200;
const RARE_PERIOD = 1000;

function* specs({ load, round }) {
  for (const [kind, { trials, onlyQuiet }] of Object.entries(KINDS))
    for (let i = 0; i < trials && (load === 'quiet' || !onlyQuiet); i++)
      yield { kind, library: NAMES[(round * trials + i) % NAMES.length] };
  for (const subject of (load === 'quiet' && process.env.TIMER_GATE?.split(',')) || [])
    for (const [kind, { trials, slower }] of Object.entries(PLANTS))
      for (let i = 0; i < trials && (!slower || subject.split(':')[1]); i++) yield { kind, subject };
}

async function gateIn(project, base, args = []) {
  const { code, suites, wallMs } = await timed(
    project.report([...args, '--against', base, '--fail-slower', `${THRESHOLD}`]),
  );
  const benches = suites.flatMap(({ changes }) =>
    changes.map(({ name, verdict, ratio, ratios = [] }) => ({ name, verdict, ratio, ratios })),
  );
  return { code, wallMs, benches };
}

/** The function calls itself once more in every `period` of its calls, which counts that call too. */
function withRepeats(source, name, period) {
  const start = RegExp(`function ${name}\\b[^;{]*\\{\\n`);
  if (!start.test(source)) throw new Error(`Found no function ${name}.`);
  const repeat = `if ((calls$ = (calls$ | 0) + 1) % ${period} === 0) ${name}.apply(this, arguments);\n`;
  return `${source.replace(start, (head) => head + repeat)}\nvar calls$;\n`;
}

/** Works in the clone itself, and puts its file back. The base has the same code, with a period that never comes. */
function inRepository({ kind, subject }) {
  const [clone, file, name, ...args] = subject.split(':');
  const { slower } = PLANTS[kind];
  return inProject({}, async (project) => {
    rmSync(project.folder, { recursive: true });
    symlinkSync(clone, project.folder);
    if (!slower) return gateIn(project, 'HEAD', args);
    const source = readFileSync(join(clone, file), 'utf8');
    try {
      const base = project
        .write({ [file]: withRepeats(source, name, 1e9) })
        .git('stash', 'create')
        .trim();
      return await gateIn(project.write({ [file]: withRepeats(source, name, 1 + 1 / slower) }), base, args);
    } finally {
      project.write({ [file]: source });
    }
  });
}

/** A benchmark file for each module, which it imports through one barrel. */
function manyFiles() {
  const ids = [...Array(FILES).keys()];
  return Object.fromEntries([
    ['src/index.ts', ids.map((i) => `export { f${i} } from './f${i}.ts';`).join('\n')],
    ...ids.flatMap((i) => [
      [`src/f${i}.ts`, `export const f${i} = (list: number[]) => list.map((n) => n + ${i});`],
      [
        `bench/f${i}.bench.ts`,
        `import { f${i} } from '../src/index.ts'; bench('f${i}', () => f${i}([1, 2, 3]));`,
      ],
    ]),
  ]);
}

/** One call in a thousand repeats the first job so often that it adds a fifth to the cost. */
const withRareCall = (jobs) =>
  `let n = 0;\n${jobs.replace(/f0 = \(\) => (.*);/, (_, call) => `f0 = () => { if (++n % ${RARE_PERIOD} === 0) for (let i = 0; i < ${RARE_PERIOD / 5}; i++) ${call}; return ${call}; };`)}`;

function run(spec) {
  if (spec.subject) return inRepository(spec);
  const { kind, library } = spec;
  const { slower = 0, flags, hogs = 0, benches: count = NAMES.length } = KINDS[kind];
  const first = count < NAMES.length ? NAMES.indexOf(library) : 0;
  const names = [...NAMES, ...NAMES].slice(first, first + count);
  return inProject(kind === 'docs' ? manyFiles() : treeOf(names), async (project) => {
    const jobs = jobsFile(
      names,
      names.map((name) => BASE_REPEATS + (name === library) * BASE_REPEATS * slower),
    );
    project.commit().write({ 'README.md': 'Changed.' });
    if (kind !== 'docs') project.write({ 'jobs.mjs': kind === 'rare call' ? withRareCall(jobs) : jobs });
    const busy = Array.from({ length: hogs }, () => spawn(process.execPath, ['-e', 'for (;;);']));
    try {
      return await gateIn(project, 'HEAD', flags);
    } finally {
      for (const hog of busy) hog.kill();
    }
  });
}

const secondsOf = (trials) => trials.map(({ wallMs }) => wallMs / 1000);
const exits = (trials, wanted) => rate(trials, ({ code }) => code === wanted);
const benchesIn = (trials) => trials.flatMap(({ benches }) => benches);

async function summarise(trials, source) {
  const targets = new Targets();
  const of = (...kind) => where(trials, { kind });
  const within = (name, own, most) => {
    const seconds = median(secondsOf(where(own, { load: 'quiet' })));
    targets.add(`${name}: ${most} s`, seconds, `${seconds?.toFixed(1)} s`, seconds <= most);
  };
  targets.atLeast('Unchanged code exits 0', exits(of('unchanged', 'repository unchanged'), 0), 0.95);
  targets.atMost(
    'It exits 1, on an overloaded machine too',
    exits(of('unchanged', 'repository unchanged', 'overloaded'), 1),
    0,
  );
  for (const [[load], own] of groupBy(of('unchanged'), 'load')) {
    const recorded = groupBy(benchesIn(own), 'name').map(([, all]) => all.flatMap(({ ratios }) => ratios));
    targets.atMost(
      `The same, simulated from the recorded pairs, ${load}`,
      await simulatedFailures(recorded, THRESHOLD, source),
      0,
    );
  }
  targets.atMost(
    'A slowdown of twice the threshold exits 0',
    exits(of('one 10%', 'repository 10%'), 0),
    0.049,
  );
  targets.atMost(
    'One of 50%, or of 20% in a rare call, exits 0',
    exits(of('repository 50%', 'rare call'), 0),
    0,
  );
  within('Twelve unchanged benches', of('unchanged'), 102);
  targets.atLeast(
    `A change to the docs of ${FILES} files passes, with \`--affected\``,
    exits(of('docs'), 0),
    1,
  );
  within('The time for that', of('docs'), 10);
  const named = trials.map((trial) => ({
    ...trial,
    name: basename(trial.subject?.split(':')[0] ?? 'libraries'),
  }));
  const rows = groupBy(named, 'load', 'kind', 'name').map(([keys, own]) => [
    ...keys,
    ...[0, 1, 3].map((code) => exits(own, code).text),
    percent(median(own.map(({ benches }) => Math.max(...benches.map(({ ratio }) => ratio ?? 1)) - 1))),
    rate(benchesIn(own), ({ verdict }) => verdict !== 'unsure').text,
    `${median(secondsOf(own)).toFixed(0)} / ${Math.max(...secondsOf(own)).toFixed(0)}`,
  ]);
  const headers = [
    'Load',
    'Change',
    'In',
    'Exit 0',
    'Exit 1',
    'Exit 3',
    'Slowest reading',
    'Benches with a verdict',
    'Median / longest s',
  ];
  return [targets, table(headers, rows)];
}

export const gate = { engines: ['node'], specs, run, summarise };
