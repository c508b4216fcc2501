// TypeScript through the runner's loader, beside the same code compiled by `tsc` and run by Node.
import { execFile, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI } from '../../test/support/cli.js';
import { groupBy, median, percent, Targets, table, where } from '../tables.js';
import { inProject } from './runner.js';

const TSC = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));
const PACKAGES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const FORMATS = ['module', 'commonjs', 'vitest'];
const PROCESSES = 7;
const [START_MS, TIMED_MS] = [5_000, 600];
const CAN_PIN = spawnSync('taskset', ['-c', '0', 'true']).status === 0;
/** Loading the runner's engine widens the young generation, which would speed up a loop that allocates. */
const SAME_HEAP = '--min-semi-space-size=16';
const MODULES = 1_000;

const LIB = `export const K: number = 31, MASK: number = 0xffff, SIZE: number = 1024;
  export const TABLE: Int32Array = Int32Array.from({ length: 256 }, (_, i) => i * K);
  export function mix(hash: number, value: number): number { return (Math.imul(hash, K) + value) & MASK; }
  export enum Kind { Even, Odd }
  export class Point { constructor(public x: number, public y: number) {} dot(other: Point): number { return this.x * other.x + this.y * other.y; } }`;

/** What each imports, and the body of its loop. */
const WORKLOADS = {
  constants: ["{ K, MASK } from './lib.js'", 'sum = (sum + i * K) & MASK'],
  function: ["{ mix } from './lib.js'", 'sum = mix(sum, i)'],
  'imported divisor': ["{ SIZE } from './lib.js'", 'sum = (sum + i) % SIZE'],
  'local divisor': ["{ K } from './lib.js'; const SIZE = 1024", 'sum = (sum + i + K) % SIZE'],
  namespace: ["* as lib from './lib.js'", 'sum = lib.mix(sum, lib.TABLE[i & 255])'],
  'class and enum': [
    "{ Kind, Point } from './lib.js'",
    'sum = (sum + new Point(i, sum).dot(new Point(Kind.Odd, 3))) & 1023',
  ],
};

/** It times itself as it loads, in a plain loop, so that nothing but the loading differs. */
const mainFor = ([imports, step]) => `import ${imports};
  function work(n: number): number { let sum = 0; for (let i = 0; i < n; i++) ${step}; return sum; }
  const costs: number[] = [];
  for (const end = Number(process.env.END); Date.now() < end; ) {
    const start = performance.now();
    for (let i = 0; i < 20; i++) (globalThis as any).kept = work(2000);
    if (end - Date.now() < ${TIMED_MS}) costs.push(performance.now() - start);
  }
  console.error('cost', costs.sort((a, b) => a - b)[costs.length >> 1], typeof __dirname);`;

function barrel() {
  const files = {};
  for (let i = 0; i < MODULES; i++) {
    const [from, inner] = i > 0 ? [`import { f${i >> 1} } from './m${i >> 1}.js';`, `f${i >> 1}`] : ['', ''];
    files[`src/m${i}.ts`] = `${from} export function f${i}(n: number): number { return ${inner}(n) + ${i}; }`;
  }
  files['src/index.ts'] = Array.from({ length: MODULES }, (_, i) => `export * from './m${i}.js';`).join('\n');
  files['src/main.ts'] =
    "import { f9 } from './index.js'; console.error('loaded', Date.now()); (globalThis as any).suite?.('s', { calls: 1 }, () => bench('a', () => f9(1)));";
  return files;
}

function* specs({ load }) {
  for (const format of load === 'quiet' ? FORMATS : [])
    for (const workload of [...Object.keys(WORKLOADS), 'start']) yield { format, workload };
}

const node = ({ folder }, ...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

/** On the first core, where `taskset` is at hand. */
async function costOf({ folder }, args, END) {
  const [program, ...rest] = [
    ...(CAN_PIN ? ['taskset', '-c', '0'] : []),
    process.execPath,
    SAME_HEAP,
    ...args,
  ];
  const options = { cwd: folder, env: { ...process.env, END } };
  const stderr = await new Promise((resolve) =>
    execFile(program, rest, options, (_, __, text) => resolve(text)),
  );
  const [, cost] = /^cost ([\d.]+)/m.exec(stderr) ?? [];
  if (!cost) throw new Error(`No cost was printed:\n${stderr}`);
  return Number(cost);
}

/** The machine's speed drifts, so the two sides share one core over the same stretch of time. */
async function loop(project) {
  const ratios = [];
  for (let i = 0; i < PROCESSES; i++) {
    const end = Date.now() + START_MS + TIMED_MS;
    const sides = [[CLI, 'src/main.ts', '--dry'], ['out/main.js']];
    const [ours, theirs] = await Promise.all(sides.map((args) => costOf(project, args, end)));
    ratios.push(ours / theirs);
  }
  return { ours: median(ratios), theirs: 1 };
}

/** From one process of an invocation to the next, with its timing of one call. */
async function start(project) {
  const [ours, theirs] = [[], []];
  for (let i = 0; i < 5; i++) {
    const { stderr } = await project.report(['src/main.ts', '--runs', `${PROCESSES + 1}`]);
    const times = stderr.match(/(?<=^loaded )\d+/gm).slice(1);
    ours.push(...times.slice(1).map((time, run) => time - times[run]));
    for (let run = 0; run < PROCESSES; run++) {
      const before = performance.now();
      node(project, 'out/main.js');
      theirs.push(performance.now() - before);
    }
  }
  return { ours: median(ours), theirs: median(theirs) };
}

function run({ format, workload }) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    rootDir: 'src',
    outDir: 'out',
    noCheck: true,
  };
  const files = {
    'package.json': JSON.stringify({ type: format === 'commonjs' ? format : 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...(workload === 'start' ? barrel() : { 'src/lib.ts': LIB, 'src/main.ts': mainFor(WORKLOADS[workload]) }),
  };
  // Using one of its globals makes a file vitest's, and still lets Node run it.
  if (format === 'vitest') files['src/main.ts'] += '\nglobalThis.kept = typeof describe;';
  return inProject(files, (project) => {
    if (format === 'vitest') symlinkSync(PACKAGES, join(project.folder, 'node_modules'), 'junction');
    const { status, stdout } = node(project, TSC);
    if (status !== 0) throw new Error(stdout);
    return workload === 'start' ? start(project) : loop(project);
  });
}

function summarise(trials) {
  const targets = new Targets();
  const ratioOf = (own) => median(own.map(({ ours, theirs }) => ours / theirs));
  for (const format of FORMATS) {
    const gaps = groupBy(where(trials, { format, workload: Object.keys(WORKLOADS) }), 'workload').map(
      ([, own]) => Math.abs(ratioOf(own) - 1),
    );
    const worst = Math.max(...gaps);
    targets.add(`Every loop within 3% of tsc's, ${format}`, worst, percent(worst), worst <= 0.03);
  }
  const rows = groupBy(trials, 'workload').map(([[workload], own]) => [
    workload,
    ...FORMATS.map((format) => ratioOf(where(own, { format }))?.toFixed(3)),
  ]);
  const starts = ['ours', 'theirs'].map((side) => [
    side === 'ours' ? 'The runner' : 'Node',
    ...FORMATS.map((format) =>
      median(where(trials, { format, workload: 'start' }).map((trial) => trial[side]))?.toFixed(0),
    ),
  ]);
  return [
    targets,
    table(['Ours ÷ tsc', ...FORMATS], rows),
    table([`ms for a process on ${MODULES} modules`, ...FORMATS], starts),
  ];
}

export const loading = { engines: ['node'], specs, run, summarise };
