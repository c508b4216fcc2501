// `--against` on a file of five real libraries, beside tinybench run once on each tree.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { BUNDLES, jobSource, LIBRARIES } from '../libraries.js';
import { groupBy, median, percent, rate, Targets, table, where } from '../tables.js';
import { inProject, timed } from './runner.js';

const BENCHES = 5;
export const BASE_REPEATS = 20;
/** `repeats` is how often the first bench repeats its job in the working tree. */
const KINDS = {
  unchanged: { repeats: 20, gate: '2' },
  '5%': { repeats: 21 },
  '5% alone': { repeats: 21, benches: 1 },
  '20%': { repeats: 24, gate: '5' },
};
const TRIALS = 4;
const SIMULATIONS = 500;
/** About what these libraries get, on average. */
const SIMULATED_DURATION_MS = 300;
const BENCH_FILE =
  "import * as jobs from './jobs.mjs'; suite('all', { rivals: false }, () => { for (const [name, fn] of Object.entries(jobs)) bench(name, fn); });";

function* specs({ load, round }) {
  for (let i = 0; i < TRIALS; i++)
    for (const kind of Object.keys(KINDS))
      if (kind !== '20%' || load === 'quiet')
        yield { kind, first: ((round * TRIALS + i) * BENCHES) % Object.keys(LIBRARIES).length };
}

/** `repeats` says how often each library repeats its job, where that differs from the base. */
export function jobsFile(libraries, repeats = []) {
  return libraries
    .map((library, i) => {
      const job = `((lib) => ${jobSource(library, repeats[i] ?? BASE_REPEATS)})(lib${i})`;
      return `import { lib as lib${i} } from './lib${i}.mjs';\nconst job${i} = ${job};\nexport const f${i} = () => job${i}(${JSON.stringify(LIBRARIES[library].input)});`;
    })
    .join('\n');
}

export const treeOf = (libraries) => ({
  ...Object.fromEntries(
    libraries.map((library, i) => [`lib${i}.mjs`, readFileSync(new URL(`${library}-0.mjs`, BUNDLES))]),
  ),
  'jobs.mjs': jobsFile(libraries),
  'a.bench.mjs': BENCH_FILE,
});

function byTinybench({ folder }) {
  const script = `import { Bench } from '${import.meta.resolve('tinybench')}'; import * as jobs from './jobs.mjs';
    const bench = new Bench({ time: 500 }); for (const [name, fn] of Object.entries(jobs)) bench.add(name, fn);
    console.log(JSON.stringify(bench.runSync().map((task) => task.result.latency.mean)));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder }));
}

function run({ kind, first }) {
  const names = Object.keys(LIBRARIES);
  const { repeats, gate, benches = BENCHES } = KINDS[kind];
  const libraries = Array.from({ length: benches }, (_, i) => names[(first + i) % names.length]);
  return inProject(treeOf(libraries), async (project) => {
    const peerBefore = kind === 'unchanged' || kind === '5%' ? byTinybench(project) : [];
    project.commit().write({ 'jobs.mjs': jobsFile(libraries, [repeats]) });
    const peer = peerBefore.length > 0 ? byTinybench(project).map((ms, i) => ms / peerBefore[i]) : [];
    const { suites, code, wallMs } = await timed(
      project.report(['--against', 'HEAD', ...(gate ? ['--fail-slower', gate] : [])]),
    );
    const { changes } = suites[0];
    return {
      library: libraries[0],
      verdicts: changes.map(({ verdict }) => verdict),
      pairs: changes.map((change) => change.ratios),
      tripped: code === 1,
      wallMs,
      peer,
    };
  });
}

/** Draws each bench's pairs from its recorded ratios, with random signs, and puts them through the real planner and rule. */
export async function simulatedFailures(recorded, failSlower, { simulateGate, randomFrom }) {
  const random = randomFrom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const draws = recorded.map((ratios) => () => Math.log(pick(ratios)) * pick([1, -1]));
  const results = [];
  while (recorded.flat().length > 0 && results.length < SIMULATIONS)
    results.push((await simulateGate([draws], { failSlower, duration: SIMULATED_DURATION_MS })).outcome);
  return rate(results, (outcome) => outcome === 'fail');
}

/** The threshold that does best for tinybench on these very trials. */
function bestPeer(trials) {
  const at = (threshold) => ({
    threshold,
    alarms: rate(where(trials, { kind: 'unchanged' }), ({ peer }) =>
      peer.some((ratio) => Math.abs(ratio - 1) > threshold),
    ),
    found: rate(where(trials, { kind: '5%' }), ({ peer }) => peer[0] - 1 > threshold),
  });
  const score = ({ alarms, found }) => found.share - alarms.share;
  return Array.from({ length: 100 }, (_, i) => at((i + 1) / 200)).reduce((best, next) =>
    score(next) > score(best) ? next : best,
  );
}

const alarmsIn = (trials) =>
  rate(where(trials, { kind: 'unchanged' }), ({ verdicts }) =>
    verdicts.some((verdict) => /faster|slower/.test(verdict)),
  );
const foundIn = (trials, kind = '5%') =>
  rate(where(trials, { kind }), ({ verdicts }) => verdicts[0] === 'slower');

async function summarise(trials, source) {
  const targets = new Targets();
  const unchanged = where(trials, { kind: 'unchanged' });
  const large = where(trials, { kind: '20%' });
  targets.atMost('Unchanged, any of five called faster or slower', alarmsIn(trials), 0.05);
  targets.atMost(
    'Unchanged, `--fail-slower 2` trips',
    rate(unchanged, ({ tripped }) => tripped),
    0,
  );
  targets.atMost(
    'The same, simulated from the recorded pairs',
    await simulatedFailures(Array(BENCHES).fill(unchanged.flatMap(({ pairs }) => pairs.flat())), 2, source),
    0.01,
  );
  for (const [load, least] of Object.entries({ quiet: 0.9, busy: 0.7 })) {
    const own = where(trials, { load });
    targets.atLeast(`One bench 5% slower is called so, ${load}`, foundIn(own, '5% alone'), least);
    targets.atLeast(`One of five 5% slower is called so, ${load}`, foundIn(own), least);
  }
  targets.atLeast(
    'One of five 20% slower trips `--fail-slower 5`',
    rate(large, ({ tripped }) => tripped),
    1,
  );
  const seconds = median(large.map(({ wallMs }) => wallMs / 1000));
  targets.add('The median time for that, about 20 s', seconds, `${seconds?.toFixed(1)} s`, seconds <= 24);
  const rows = groupBy(trials, 'load').flatMap(([[load], own]) => {
    const { threshold, alarms, found } = bestPeer(own);
    return [
      [load, 'timer-js', alarmsIn(own).text, foundIn(own).text],
      [load, `tinybench, at its best threshold (${percent(threshold)})`, alarms.text, found.text],
    ];
  });
  return [targets, table(['Load', 'Tool', 'False alarms', '5% found'], rows)];
}

export const against = { engines: ['node'], specs, run, summarise };
