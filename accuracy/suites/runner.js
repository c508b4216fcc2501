// The command line on real libraries: its verdicts, its speed, and how it scales.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { Project } from '../../test/support/cli.js';
import { BUNDLES, jobSource, LIBRARIES } from '../libraries.js';
import {
  covers,
  errorOf,
  foundWinner,
  groupBy,
  median,
  percent,
  rate,
  Targets,
  table,
  where,
} from '../tables.js';
import { readingOf } from '../tools.js';

const REPEATS = { copies: [1, 1], '3%': [33, 34], '2x': [1, 2] };
const FILES = 100;

const benchLine = (name, library, lib, repeats) =>
  `{ const job = ((lib) => ${jobSource(library, repeats)})(${lib}); bench('${name}', () => job(${JSON.stringify(LIBRARIES[library].input)})); }`;

export async function inProject(files, action) {
  const project = new Project(files);
  try {
    return await action(project);
  } finally {
    rmSync(project.root, { recursive: true });
  }
}

export async function timed(promise) {
  const start = performance.now();
  return { ...(await promise), wallMs: performance.now() - start };
}

/** Zero once it has ended. */
function rssMbOf({ pid }) {
  const status = `/proc/${pid}/status`;
  return (/VmRSS:\s*(\d+)/.exec(existsSync(status) ? readFileSync(status, 'utf8') : '')?.[1] ?? 0) / 1000;
}

function* specs({ load, round }) {
  for (const [i, library] of Object.keys(LIBRARIES).entries()) {
    const kinds = load === 'quiet' ? Object.keys(REPEATS) : ['copies'];
    for (const kind of kinds) yield { kind, library, swap: (round + i) % 2 === 1 };
  }
  if (load === 'quiet') yield* [{ kind: 'typescript', library: 'json5' }, { kind: 'scale' }];
}

function filesFor({ kind, library, swap }) {
  const repeats = swap ? REPEATS[kind].toReversed() : (REPEATS[kind] ?? [1, 1]);
  const copy = (i) => readFileSync(new URL(`${library}-${i}.mjs`, BUNDLES));
  const names = ['lib0.mjs', kind === 'typescript' ? 'lib1.mts' : 'lib1.mjs'];
  const source = names.map(
    (name, i) =>
      `import { lib as lib${i} } from './${name}';\n${benchLine(`f${i}`, library, `lib${i}`, repeats[i])}`,
  );
  const entry = kind === 'typescript' ? 'a.bench.mts' : 'a.bench.mjs';
  return {
    files: { [names[0]]: copy(0), [names[1]]: copy(1), [entry]: source.join('\n') },
    truth: repeats[1] / repeats[0],
  };
}

async function scale() {
  const file = (f) =>
    `suite('s${f}', () => { for (let i = 0; i < 10; i++) bench(i, (): number => Math.sqrt(i) * 0); });`;
  const files = Object.fromEntries(Array.from({ length: FILES }, (_, f) => [`f${f}.bench.ts`, file(f)]));
  return inProject(files, async (project) => {
    const { wallMs } = await timed(project.run(['--dry']));
    const running = project.run(['--runs', '1', '--duration', '2']);
    const rssMb = [];
    running.child.stderr.on('data', () => rssMb.push(rssMbOf(running.child)));
    await running;
    return { wallMs, rssMb: [rssMb[Math.floor(rssMb.length / 10)], rssMb.at(-1)] };
  });
}

async function run(spec) {
  if (spec.kind === 'scale') return scale();
  const { files, truth } = filesFor(spec);
  const { suites, wallMs } = await inProject(files, (project) => timed(project.report()));
  return {
    ...readingOf(suites[0].rows),
    runs: suites[0].runs,
    open: suites[0].open.length > 0,
    truth,
    wallMs,
  };
}

function summarise(trials) {
  const targets = new Targets();
  const paired = where(trials, { kind: Object.keys(REPEATS) });
  for (const load of ['quiet', 'busy'])
    targets.atMost(
      `A winner between copies, ${load}`,
      rate(where(trials, { kind: 'copies', load }), ({ winner }) => winner),
      0.02,
    );
  targets.atLeast('A 3% gap found, quiet', rate(where(trials, { kind: '3%' }), foundWinner), 0.9);
  targets.atLeast('The interval covers the truth', rate(paired, covers), 0.93);
  targets.atLeast(
    '2× settled within 5 s',
    rate(where(trials, { kind: '2x' }), (trial) => foundWinner(trial) && trial.wallMs <= 5000),
    1,
  );
  targets.atLeast(
    'The same code as `.js` and as `.ts` ties',
    rate(where(trials, { kind: 'typescript' }), ({ winner }) => !winner),
    1,
  );
  for (const { wallMs, rssMb } of where(trials, { kind: 'scale' })) {
    targets.add(
      '`--dry` on 1,000 benches in 100 files, within 5 s',
      wallMs,
      `${(wallMs / 1000).toFixed(1)} s`,
      wallMs < 5000,
    );
    targets.add(
      "The runner's memory from the 10th file to the last, within 25%",
      rssMb[1],
      rssMb.map((mb) => `${Math.round(mb)} MB`).join(' to '),
      rssMb[1] < 1.25 * rssMb[0],
    );
  }
  const rows = groupBy(paired, 'load', 'kind').map(([label, own]) => [
    ...label,
    median(own.map(({ runs }) => runs)),
    [median, (all) => Math.max(...all)]
      .map((figure) => (figure(own.map(({ wallMs }) => wallMs)) / 1000).toFixed(1))
      .join(' / '),
    rate(own, ({ open }) => open).text,
    percent(median(own.map(errorOf))),
  ]);
  return [
    targets,
    table(['Load', 'Pair', 'Median runs', 'Median / longest s', 'Left open', 'Median error'], rows),
  ];
}

export const runner = { engines: ['node'], specs, run, summarise };
