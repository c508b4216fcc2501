// Rivals that change each other's speed: the runner, the console and iso-bench, against a plain loop of each alone.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { INTERFERING } from '../comparisons/interfering.js';
import { mean, median, rate, Targets, table, where } from '../tables.js';
import { inProject, timed } from './runner.js';

/** The plain loop runs before and after the tools, since the machine's speed swings. */
const LOOPS_AT_A_TIME = 2;
const WITHIN = 1.2;

const from = (path) => JSON.stringify(import.meta.resolve(path));

function filesFor({ library, setup, rivals }) {
  const functions = Object.entries(rivals).map(([name, code]) => `${JSON.stringify(name)}: ${code}`);
  const start = "import { rivals } from './rivals.mjs';";
  return {
    'rivals.mjs': `${library ? `import * as lib from ${from(library)};` : ''} ${setup}\nexport const rivals = { ${functions} };`,
    'a.bench.mjs': `${start} for (const [name, fn] of Object.entries(rivals)) bench(name, fn);`,
    'loop.mjs': `${start} const fn = Object.values(rivals)[process.argv[2]], costs = [];
      const loop = fn() instanceof Promise
        ? async (calls) => { for (let i = 0; i < calls; i++) globalThis.sink = await fn(); }
        : (calls) => { for (let i = 0; i < calls; i++) globalThis.sink = fn(); };
      for (let calls = 10, end = performance.now() + 500; performance.now() < end; ) {
        const start = performance.now(); await loop(calls); const ms = performance.now() - start;
        if (ms < 1) calls *= 2; else costs.push((ms * 1e6) / calls);
      }
      console.log(JSON.stringify(costs));`,
    'console.mjs': `${start} import { timeFunction } from ${from('../../dist/index.js')};
      console.log(JSON.stringify(await timeFunction(rivals, [], { quiet: true })));`,
    'peer.mjs': `${start} import iso from ${from('iso-bench')}; const bench = new iso.IsoBench();
      for (const [name, fn] of Object.entries(rivals)) bench.add(name, fn);
      const nsOf = ({ opMs }) => 1e6 / opMs;
      bench.addProcessor(() => ({ completed: (tests) => console.log(JSON.stringify(tests.map(nsOf))) })).run();`,
  };
}

function* specs({ load }) {
  for (const [name, { heldOut = false }] of Object.entries(load === 'quiet' ? INTERFERING : {}))
    for (const peer of [false, true]) yield { name, heldOut, peer };
}

const readingOf = ({ rows, wallMs }) => ({
  costs: rows.map(({ nsPerCall }) => nsPerCall),
  winner: rows.findIndex(({ verdict }) => verdict === 'fastest'),
  noted: rows.some(({ notes }) => notes.some(({ code }) => code === 'interference')),
  wallMs,
});

function run({ name, peer }) {
  const { rivals } = INTERFERING[name];
  return inProject(filesFor(INTERFERING[name]), async (project) => {
    const node = async (...args) =>
      JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: project.folder })).stdout);
    const loops = Object.keys(rivals).map(() => []);
    const loop = async () => {
      for (let round = 0; round < LOOPS_AT_A_TIME; round++)
        for (const [i, own] of loops.entries()) own.push(await node('loop.mjs', String(i)));
    };
    // iso-bench does not await a function.
    if (peer && Object.values(rivals).some((code) => code.startsWith('async'))) return {};
    await loop();
    const tools = peer
      ? { 'iso-bench': await timed(node('peer.mjs').then((costs) => ({ costs }))) }
      : {
          console: readingOf(await timed(node('console.mjs').then((rows) => ({ rows })))),
          runner: readingOf(await timed(project.report().then(({ suites }) => suites[0]))),
        };
    await loop();
    return { loops, tools };
  });
}

const worstOf = (logs) => Math.exp(Math.max(...logs.map(Math.abs)));
const logsOf = ({ alone, costs }) => costs.map((ns, i) => Math.log(ns / alone[i]));
const costError = (trial) => worstOf(logsOf(trial));
/** The worst of any two rivals' ratio. */
const ratioError = (trial) => Math.exp(Math.max(...logsOf(trial)) - Math.min(...logsOf(trial)));

/** Where the loop has rivals within 20% of its best, any of them will do, and so will a tie. */
function sameWinner({ alone, costs, winner = costs.indexOf(Math.min(...costs)) }) {
  const leaders = alone.flatMap((ns, i) => (ns < WITHIN * Math.min(...alone) ? i : []));
  return winner < 0 ? leaders.length > 1 : leaders.includes(winner);
}

const isRight = (trial) => costError(trial) <= WITHIN && sameWinner(trial);

/** One loop's cost. A shared machine stalls a loop for milliseconds at a time, and the lower quartile leaves that out. */
const undisturbed = (batches) => batches.toSorted((a, b) => a - b)[batches.length >> 2];
/** Over its second half, stalls and all. */
const average = (batches) => mean(batches.slice(batches.length >> 1));

/** Each tool's reading beside the loop's. The loop after against the loop before shows how well any tool could do here. */
function against(costOf, trials) {
  return trials.flatMap(({ tools, loops, ...trial }) => {
    if (!tools) return [];
    const over = (from, to) => loops.map((own) => median(own.slice(from, to).map(costOf)));
    const itself = { alone: over(0, LOOPS_AT_A_TIME), costs: over(LOOPS_AT_A_TIME), wallMs: 0 };
    return Object.entries({ ...tools, ...(!trial.peer && { loop: itself }) }).map(([tool, reading]) => ({
      ...trial,
      tool,
      alone: over(0),
      ...reading,
    }));
  });
}

function summarise(trials) {
  const all = against(undisturbed, trials);
  const targets = new Targets();
  for (const [label, heldOut] of Object.entries({ all: [false, true], 'held out': true })) {
    const of = (tool) => where(all, { tool, heldOut });
    targets.atLeast(
      `The runner is within 20% with the same winner, ${label}`,
      rate(of('runner'), isRight),
      0.9,
    );
    const wrong = of('console').filter((trial) => costError(trial) >= 2);
    targets.atLeast(
      `The console notes what it gets wrong by 2×, ${label}`,
      rate(wrong, ({ noted }) => noted),
      0.7,
    );
  }
  const averaged = against(average, trials);
  const times = (factor) => `${factor.toFixed(2)}×`;
  const byTool = ['runner', 'iso-bench', 'console', 'loop'].flatMap((tool) => {
    const own = where(all, { tool });
    const errors = [costError, ratioError].map((error) => own.map(error));
    return own.length === 0
      ? []
      : [
          [
            tool,
            rate(own, isRight).text,
            rate(where(averaged, { tool }), isRight).text,
            rate(own, sameWinner).text,
            ...errors.map((each) => `${times(median(each))} / ${times(Math.max(...each))}`),
            (median(own.map(({ wallMs }) => wallMs)) / 1000).toFixed(1),
          ],
        ];
  });
  const figures = (costs) => costs.map((ns) => Number(ns.toPrecision(3))).join(', ');
  const each = where(all, { tool: ['runner', 'iso-bench', 'console'] }).map((trial) => [
    trial.name,
    trial.tool,
    figures(trial.alone),
    figures(trial.costs),
    times(costError(trial)),
    trial.noted ? 'noted' : '',
  ]);
  return [
    targets,
    table(
      [
        'Tool',
        'Within 20%, same winner',
        "The same, of the loop's average",
        'Same winner',
        'Cost, median / worst',
        'Ratio, median / worst',
        'Median s',
      ],
      byTool,
    ),
    table(['Comparison', 'Tool', 'Alone, ns', 'Read, ns', 'Worst', ''], each),
  ];
}

export const interference = { engines: ['node'], specs, run, summarise };
