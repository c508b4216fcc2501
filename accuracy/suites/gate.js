// `--fail-slower 5` with the default flags, on a suite of all twelve libraries.
import { execFile, spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { LIBRARIES } from '../libraries.js';
import { groupBy, median, rate, Targets, table, where } from '../tables.js';
import { BASE_REPEATS, BENCH_FILE, jobsFile, simulatedFailures, treeOf } from './against.js';
import { inProject, rssMbOf, timed } from './runner.js';

const NAMES = Object.keys(LIBRARIES);
const THRESHOLD = 5;
const BRIEF = ['--runs', '3', '--duration', '50'];
/** `hogs` are processes that never rest. `slower` gives the share by which a bench is slowed, from whether it is the trial's own library. */
const KINDS = {
  unchanged: { trials: 3, slower: () => 0 },
  'all 20%': { trials: 3, slower: () => 0.2 },
  'one 20%': { trials: 4, slower: (own) => (own ? 0.2 : 0) },
  'one 10%': { trials: NAMES.length, slower: (own) => (own ? 0.1 : 0) },
  '120 benches': { trials: 1, slower: () => 0, files: 10, onlyQuiet: true },
  'docs affected': { trials: 3, slower: () => 0, flags: ['--affected'], onlyQuiet: true },
  'one 10% affected': {
    trials: NAMES.length,
    slower: (own) => (own ? 0.1 : 0),
    flags: ['--affected'],
    onlyQuiet: true,
  },
  overloaded: { trials: 2, slower: () => 0, hogs: 4, onlyQuiet: true },
  // Two benches a trial, so that there can be many.
  'overloaded brief': { trials: 100, slower: () => 0, hogs: 4, flags: BRIEF, benches: 2, onlyQuiet: true },
  'overloaded 2×': {
    trials: 6,
    slower: (own) => Number(own),
    hogs: 4,
    flags: BRIEF,
    benches: 2,
    onlyQuiet: true,
  },
  vitest: { trials: 1, onlyQuiet: true },
};

function* specs({ load, round }) {
  for (const [kind, { trials, onlyQuiet }] of Object.entries(KINDS))
    for (let i = 0; i < trials && (load === 'quiet' || !onlyQuiet); i++)
      yield { kind, library: NAMES[(round * trials + i) % NAMES.length] };
}

function byVitest({ folder }) {
  const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));
  symlinkSync(modules, join(folder, 'node_modules'));
  const run = promisify(execFile)(process.execPath, [join(modules, 'vitest/vitest.mjs'), 'bench', '--run'], {
    cwd: folder,
  });
  return timed(run.then(() => ({})));
}

function run({ kind, library }) {
  const { slower, files = 1, flags = [], hogs = 0, benches: count = NAMES.length } = KINDS[kind];
  const first = count < NAMES.length ? NAMES.indexOf(library) : 0;
  const names = [...NAMES, ...NAMES].slice(first, first + count);
  const tree = treeOf(names);
  if (!slower) {
    const file = BENCH_FILE.replace("suite('all', { rivals: false },", "describe('all',");
    return inProject(
      { ...tree, 'a.bench.mjs': `import { bench, describe } from 'vitest'; ${file}` },
      byVitest,
    );
  }
  for (let i = 1; i < files; i++) tree[`a${i}.bench.mjs`] = BENCH_FILE;
  return inProject(tree, async (project) => {
    const repeats = names.map((name) => Math.round(BASE_REPEATS * (1 + slower(name === library))));
    project.commit().write({ 'jobs.mjs': jobsFile(names, repeats), 'README.md': 'Changed.' });
    const busy = Array.from({ length: hogs }, () => spawn(process.execPath, ['-e', 'for (;;);']));
    const running = project.run([
      '--against',
      'HEAD',
      '--fail-slower',
      `${THRESHOLD}`,
      ...flags,
      '-R',
      'json',
    ]);
    const rssMb = [];
    const watch = setInterval(() => rssMb.push(rssMbOf(running.child)), 5000);
    const { stdout, code, wallMs } = await timed(running);
    clearInterval(watch);
    for (const hog of busy) hog.kill();
    const changes = JSON.parse(stdout).suites.flatMap((suite) => suite.changes);
    const benches = changes.map(({ name, verdict, ratio, margin, ratios, tripsGate, stalled }) => ({
      stalled,
      library: names[name.slice(1)],
      verdict,
      tripsGate,
      under: margin !== null && ratio * (1 + margin) <= 1 + THRESHOLD / 100,
      ratios,
    }));
    return { benches, failed: code !== 0, wallMs, peakMb: Math.max(...rssMb) };
  });
}

const secondsOf = (trials) => trials.map(({ wallMs }) => wallMs / 1000);
const trippedIn = (trials) => rate(trials, ({ benches }) => benches.some(({ tripsGate }) => tripsGate));
const benchesIn = (trials) => trials.flatMap(({ benches }) => benches);

async function summarise(trials, source) {
  const targets = new Targets();
  const within = (name, seconds, most) =>
    targets.add(`${name}: ${most} s`, seconds, `${seconds?.toFixed(0)} s`, seconds <= most);
  const large = where(trials, { kind: ['all 20%', 'one 20%'] });
  targets.atLeast('All 20% slower, or only one: it trips', trippedIn(large), 1);
  within('The median time for that', median(secondsOf(large)), 30);
  for (const [load, least] of Object.entries({ quiet: 0.9, busy: 0.75 }))
    targets.atLeast(
      `One 10% slower trips it, ${load}`,
      trippedIn(where(trials, { kind: 'one 10%', load })),
      least,
    );
  const unchanged = where(trials, { kind: ['unchanged', '120 benches'] });
  targets.atMost(
    'Unchanged, it fails',
    rate(unchanged, ({ failed }) => failed),
    0,
  );
  for (const [[load], own] of groupBy(unchanged, 'load')) {
    const recorded = groupBy(benchesIn(own), 'library').map(([, all]) => all.flatMap(({ ratios }) => ratios));
    targets.atMost(
      `The same, simulated from the recorded pairs, ${load}`,
      await simulatedFailures(recorded, THRESHOLD, source),
      0.01,
    );
  }
  const pass = where(trials, { kind: 'docs affected' });
  targets.atMost(
    'Only the docs changed, with `--affected`: it fails',
    rate(pass, ({ failed }) => failed),
    0,
  );
  within('The longest time for that', Math.max(...secondsOf(pass)), 9);
  const reached = where(trials, { kind: 'one 10% affected' });
  targets.atLeast(
    'One 10% slower, with `--affected`: it fails',
    rate(reached, ({ failed }) => failed),
    0.9,
  );
  within('The median time for that', median(secondsOf(reached)), 15);
  const overloaded = where(trials, { kind: ['overloaded', 'overloaded brief'] });
  targets.atMost(
    'Unchanged, beside four busy processes: it fails',
    rate(overloaded, ({ failed }) => failed),
    0.01,
  );
  const stalledPairs = groupBy(benchesIn(where(trials, { kind: 'overloaded brief' })), 'library').map(
    ([, all]) => all.flatMap(({ ratios }) => ratios),
  );
  targets.atMost(
    'The same, simulated for twelve benches from the recorded pairs',
    await simulatedFailures(stalledPairs, THRESHOLD, source, { stalled: 0.5, runs: 3 }),
    0.01,
  );
  const twelve = where(trials, { kind: 'unchanged', load: 'quiet' });
  targets.atLeast(
    'Unchanged, benches shown to be under the threshold, quiet',
    rate(benchesIn(twelve), ({ under }) => under),
    0.8,
  );
  within('The longest time for that', Math.max(...secondsOf(twelve)), 90);
  for (const { wallMs, peakMb } of where(trials, { kind: '120 benches' })) {
    const factor = wallMs / 1000 / median(secondsOf(twelve));
    targets.add(
      '120 benches, at most 12 times as long as 12',
      factor,
      `${factor.toFixed(1)} times`,
      factor <= 12,
    );
    const usualMb = median(twelve.map((trial) => trial.peakMb));
    targets.add(
      "The runner's memory for 12 and for 120, within 25%",
      usualMb,
      `${usualMb?.toFixed(0)} MB and ${peakMb.toFixed(0)} MB`,
      peakMb < 1.25 * usualMb,
    );
  }
  const rows = groupBy(trials, 'load', 'kind').map(([[load, kind], own]) => [
    load,
    kind === 'vitest' ? '`vitest bench`, one pass over one tree' : kind,
    ...(kind === 'vitest'
      ? ['-', '-', '-']
      : [
          rate(own, ({ failed }) => failed).text,
          rate(own, ({ benches }) => benches.some(({ stalled }) => stalled)).text,
          rate(benchesIn(own), ({ verdict }) => verdict !== 'unsure').text,
        ]),
    `${median(secondsOf(own)).toFixed(0)} / ${Math.max(...secondsOf(own)).toFixed(0)}`,
  ]);
  return [
    targets,
    table(
      ['Load', 'Change', 'The gate fails', "It can't tell", 'Benches with a verdict', 'Median / longest s'],
      rows,
    ),
  ];
}

export const gate = { engines: ['node'], specs, run, summarise };
