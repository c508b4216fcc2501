// `--against` with `--profile`, on one real library at a time.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeDearer } from '../dearer.js';
import { ALL_LIBRARIES, BUNDLES, jobSource } from '../libraries.js';
import { groupBy, median, percent, rate, Targets, table, where } from '../tables.js';
import { inProject } from './runner.js';

const SHARE = 0.1;
/** Each round takes the next ones. Those of the first round were used to choose the rule. */
const LIBRARIES_A_ROUND = 11;

function* specs({ round }) {
  const names = Object.keys(ALL_LIBRARIES);
  for (let i = round * LIBRARIES_A_ROUND; i < (round + 1) * LIBRARIES_A_ROUND; i++)
    for (const kind of ['dearer', 'unchanged']) yield { kind, round, library: names[i % names.length] };
}

/** Unchanged code is profiled only if it reads as changed, so its clock is made to run fast. */
const treeOf = (library, source) => ({
  'lib.mjs': source,
  'pace.mjs': 'export const pace = 1;',
  'a.bench.mjs': `import { lib } from './lib.mjs'; import { pace } from './pace.mjs';
    const state = {};
    const job = ${jobSource(library)};
    suite('s', { clock: () => performance.now() * pace }, () => bench('job', () => job(${JSON.stringify(ALL_LIBRARIES[library].input)})));`,
});

/** The share of the samples that the function at this line of the library has, in a written profile. */
function shareIn(folder, side, line) {
  const { nodes, samples } = JSON.parse(readFileSync(join(folder, `a-bench-mjs-s-job.${side}.cpuprofile`)));
  const own = nodes.filter(({ callFrame: at }) => at.url.endsWith('/lib.mjs') && at.lineNumber + 1 === line);
  return own.reduce((hits, { hitCount }) => hits + hitCount, 0) / samples.length;
}

/** A caller counts only if it has gained more of the added time than the function itself. */
function namedAs({ profile: [first] = [], ratio, baseNs }, dearer, folder) {
  if (!first) return 'nothing';
  if (first.file === 'lib.mjs' && first.line === dearer.line) return 'function';
  const gained = ratio * shareIn(folder, 'head', dearer.line) - shareIn(folder, 'base', dearer.oldLine);
  const calls =
    first.file === 'a.bench.mjs' || (first.file === 'lib.mjs' && dearer.callers.includes(first.line));
  return calls && (first.headNs - first.baseNs) / baseNs > gained ? 'caller' : 'another';
}

async function run({ kind, library }) {
  const source = readFileSync(new URL(`${library}-0.mjs`, BUNDLES), 'utf8');
  const dearer = kind === 'dearer' && (await makeDearer(library, source, SHARE, Math.random));
  return inProject(treeOf(library, source), async (project) => {
    project
      .commit()
      .write(dearer ? { 'lib.mjs': dearer.source } : { 'pace.mjs': `export const pace = ${1 + SHARE};` });
    const running = project.run(['--against', 'HEAD', '--profile-dir', '.', '-R', 'json']);
    let profilingFrom;
    running.child.stderr.on('data', (text) => {
      if (text.includes('Profiling')) profilingFrom = performance.now();
    });
    const { stdout } = await running;
    const addedMs = performance.now() - profilingFrom;
    const [{ changes }] = JSON.parse(stdout).suites;
    const [{ ratio, profile, profileNote }] = changes;
    const named = dearer && namedAs(changes[0], dearer, project.folder);
    return { ratio, profile, profileNote, addedMs, named, line: dearer.line, callers: dearer.callers };
  });
}

function summarise(trials) {
  const targets = new Targets();
  const profiled = trials.filter(({ profile }) => profile);
  for (const [load, least] of Object.entries({ quiet: 0.9, busy: 0.75 }))
    targets.atLeast(
      `The dearer function, or the caller that inlined it, is named first, ${load}`,
      rate(where(trials, { kind: 'dearer', load }), ({ named }) => /function|caller/.test(named)),
      least,
    );
  targets.atLeast(
    'The dearer function itself is, quiet',
    rate(where(trials, { kind: 'dearer', load: 'quiet' }), ({ named }) => named === 'function'),
    0.8,
  );
  targets.atMost(
    'Unchanged code, profiled all the same: any function is named',
    rate(where(profiled, { kind: 'unchanged' }), ({ profile }) => profile.length > 0),
    0.05,
  );
  const seconds = Math.max(...profiled.map(({ addedMs }) => addedMs / 1000));
  targets.add(
    'The longest time added for a bench: at most 10 s',
    seconds,
    `${seconds.toFixed(1)} s`,
    seconds <= 10,
  );
  const answers = ['function', 'caller', 'another', 'nothing'];
  const rows = groupBy(where(trials, { kind: 'dearer' }), 'load').map(([[load], own]) => [
    load,
    percent(median(own.map(({ ratio }) => ratio - 1))),
    ...answers.map((named) => where(own, { named }).length),
    own.filter(({ profile }) => !profile).length,
    own.filter(({ profile }) => profile?.length > 1).length,
  ]);
  return [targets, table(['Load', 'Median change', ...answers, 'Not profiled', 'More than one named'], rows)];
}

export const profile = { engines: ['node'], specs, run, summarise };
