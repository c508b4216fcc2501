// Rivals that share code, typed into a real DevTools window, where each gets a worker of its own. The truth is a plain
// loop of each, alone in a page that never had DevTools open. Copies of one function show the luck of separate workers.
import { EVERYDAY } from '../comparisons/everyday.js';
import { INTERFERING } from '../comparisons/interfering.js';
import { median, rate, Targets, table, where } from '../tables.js';
import { inWindow } from './devtools.js';

const LOOPS = 3;
/** Rivals that plain loops put this close may win or tie. */
const WITHIN = 1.2;

const LOOP = `function loop(fn) {
  const costs = [];
  for (let calls = 10, end = performance.now() + 500; performance.now() < end; ) {
    const start = performance.now();
    for (let i = 0; i < calls; i++) globalThis.sink = fn();
    const ms = performance.now() - start;
    if (ms < 3) calls *= 2; else costs.push((ms * 1e6) / calls);
  }
  report({ ns: costs.sort((a, b) => a - b)[costs.length >> 2] });
}`;

function* specs() {
  // A library is a module, and Node's own modules are not in a page.
  for (const [name, { library, setup }] of Object.entries(INTERFERING))
    if (!library && !setup.includes('node:')) yield { kind: 'rivals', name };
  for (const [name, { stays }] of Object.entries(EVERYDAY)) if (!stays) yield { kind: 'copies', name };
}

const timing = (setUp, rivals, args = '', options = '{}') => ({
  setUp: setUp.replaceAll('\n', ' '),
  line: `follow(() => timer.timeFunction({ ${rivals} }, [${args}], ${options}), performance.now())`,
});

async function runRivals(runIn, { setup, rivals }) {
  const functions = Object.entries(rivals).map(([name, code]) => `${name}: ${code}`);
  const loops = Object.values(rivals).map(() => []);
  for (let round = 0; round < LOOPS; round++)
    for (const [i, code] of Object.values(rivals).entries())
      loops[i].push((await runIn({ setUp: `${setup}; ${LOOP}`, line: `loop(${code})` }, false)).ns);
  const call = timing(setup, functions, '', '{ checkResults: false }');
  return { alone: loops.map(median), closed: await runIn(call, false), open: await runIn(call, true) };
}

const run = ({ kind, name }) =>
  inWindow(async (runIn) => {
    if (kind === 'rivals') return runRivals(runIn, INTERFERING[name]);
    const { setUp, arg, fns } = EVERYDAY[name];
    const copies = 'a: (x) => shared(x), b: (x) => shared(x)';
    return { open: await runIn(timing(`${setUp}; const shared = ${fns[1]}`, copies, arg || 0), true) };
  });

function outcomeOf(alone, { costs, winner, unsure }) {
  const leaders = alone.flatMap((ns, i) => (ns < WITHIN * Math.min(...alone) ? i : []));
  if (unsure) return 'no verdict';
  if (winner) return leaders.includes(costs.indexOf(Math.min(...costs))) ? 'right' : 'wrong winner';
  return leaders.length > 1 ? 'right' : 'missed';
}

function summarise(trials) {
  const [rivals, copies] = ['rivals', 'copies'].map((kind) => where(trials, { kind }));
  const targets = new Targets();
  const moved = rivals.filter(({ open }) => open.timedIn === 'worker');
  targets.atLeast(
    'Rivals that move',
    rate(rivals, (trial) => moved.includes(trial)),
    1,
  );
  targets.atMost(
    'A wrong winner',
    rate(moved, ({ alone, open }) => outcomeOf(alone, open) === 'wrong winner'),
    0,
  );
  targets.atMost(
    'A winner between copies',
    rate(copies, ({ open }) => open.winner),
    0.05,
  );
  const longest = Math.max(...moved.map(({ open, closed }) => open.waitMs / closed.waitMs));
  targets.add("The wait at most 1.5 times the closed page's", longest, longest.toFixed(2), longest <= 1.5);
  const figures = (costs) => costs.map((ns) => Number(ns.toPrecision(3))).join(', ');
  const lines = rivals.map(({ name, alone, open, closed }) => [
    name,
    figures(alone),
    ...[open, closed].flatMap((reading) => [figures(reading.costs), outcomeOf(alone, reading)]),
  ]);
  return [targets, table(['Comparison', 'Alone, ns', 'DevTools open', '', 'Closed, in the page', ''], lines)];
}

export const apart = { engines: ['devtools'], specs, run, summarise };
