// Functions of a few ns: copies of everyday ones, a known gap, and a classic question.
import { plainLoopNs } from '../plain-loop.js';
import { groupBy, median, rate, Targets, table, where } from '../tables.js';
import { TOOLS } from '../tools.js';

const EVERYDAY = {
  parseInt: ['parseInt(x, 10)', '12345'],
  Number: ['Number(x)', '12345'],
  parseFloat: ['parseFloat(x)', '12345'],
  floor: ['Math.floor(x)', 12.5],
  or: ['x | 0', 12.5],
  at: ['x.at(-1)', [1, 2, 3]],
  startsWith: ['x.startsWith("ab")', 'abcdef'],
  isArray: ['Array.isArray(x)', [1]],
  upper: ['x.slice(1).toUpperCase()', 'abcdef'],
};
const ordered = Array.from({ length: 10_000 }, (_, i) => i);
/** Everyday questions: the quicker function's body, the slower one's, and their argument. */
const CLASSICS = {
  parse: ['parseInt(x, 10)', 'parseFloat(x)', '12345'],
  push: ['x.push(1)', 'x.unshift(1)', ordered],
};
/** Functions that do nothing: with their work thrown away, and with a parameter that gets no argument. */
const IDLE = {
  unused: { fns: [() => Math.sqrt(81), (n) => void (n * 2)], args: [21] },
  parameter: { fns: [(_x) => 1, () => 1] },
};
const GAPS_NS = [1, 1.5];
/** A chain must outlast the call itself, or the processor hides it. These are the cheaper function's lengths. */
const BASES_NS = [4, 5, 7];
const CALIBRATION_STEPS = 400;

const compile = (body, i) => new Function(`return function f${i}(x) { ${body} }`)();
/** Each step needs the last, in the call before too, so that steps add up. */
const chain = (steps) => `let n = x[0]; ${'n ^= n << 5;'.repeat(steps)} x[0] = n; return 1;`;

function* specs({ load, round }) {
  if (load !== 'quiet') return;
  for (const name of Object.keys(EVERYDAY)) yield { kind: 'copies', name };
  for (const gap of GAPS_NS)
    for (const [i, base] of BASES_NS.entries()) yield { kind: 'gap', gap, base, swap: (round + i) % 2 === 1 };
  for (const name of Object.keys(CLASSICS)) yield { kind: 'classic', name };
  for (const name of Object.keys(IDLE)) yield { kind: 'idle', name };
}

function chains({ gap, base, swap }) {
  const withState = (steps, i) =>
    new Function('x', `return function f${i}() { ${chain(steps)} }`)(Int32Array.of(1));
  const long = withState(CALIBRATION_STEPS, 9);
  const stepNs = Math.min(...[0, 1, 2, 3].map(() => plainLoopNs(long, 0, 60))) / CALIBRATION_STEPS;
  const [short, extra] = [base, gap].map((ns) => Math.round(ns / stepNs));
  const steps = swap ? [short + extra, short] : [short, short + extra];
  return { fns: steps.map(withState), trueGap: (steps[1] - steps[0]) * stepNs };
}

function workloadFor(spec) {
  const { kind, name } = spec;
  if (kind === 'gap') return chains(spec);
  if (kind === 'idle') return IDLE[name];
  const [first, second, argument] =
    kind === 'classic' ? CLASSICS[name] : [EVERYDAY[name][0], ...EVERYDAY[name]];
  return { fns: [first, second].map((body, i) => compile(`return ${body}`, i)), args: [argument] };
}

async function run(spec) {
  const { trueGap, ...workload } = workloadFor(spec);
  return { ...(await TOOLS.timer.run(await TOOLS.timer.load(), workload)), trueGap };
}

const tied = (trials) => rate(where(trials, { kind: 'copies' }), ({ winner }) => !winner);
const found = (trials, gap) =>
  rate(
    where(trials, { kind: 'gap', gap }),
    ({ winner, costs, trueGap }) => winner && costs[1] > costs[0] === trueGap > 0,
  );

function summarise(trials) {
  const v8 = where(trials, { engine: ['node', 'chromium'] });
  const targets = new Targets();
  targets.atLeast('A gap of 1.5 ns found', found(v8, 1.5), 0.9);
  targets.atLeast('A gap of 1 ns found', found(v8, 1), 0.9);
  targets.atLeast('Copies tie', tied(v8), 0.98);
  const rows = groupBy(trials, 'engine').map(([[engine], own]) => [
    engine,
    tied(own).text,
    ...GAPS_NS.map(
      (gap) =>
        `${found(own, gap).text} (${median(where(own, { gap }).map(({ trueGap }) => Math.abs(trueGap)))?.toFixed(2)} ns)`,
    ),
    ...Object.keys(CLASSICS).map(
      (name) =>
        rate(where(own, { kind: 'classic', name }), ({ winner, costs }) => winner && costs[0] < costs[1])
          .text,
    ),
    rate(where(own, { kind: 'idle' }), ({ codes }) => codes.every((row) => row.includes('floor'))).text,
  ]);
  return [
    targets,
    table(
      [
        'Engine',
        'Copies tie',
        '1 ns found (true gap)',
        '1.5 ns found (true gap)',
        '`parseInt` ahead of `parseFloat`',
        '`push` ahead of `unshift`',
        'Idle functions at the floor',
      ],
      rows,
    ),
  ];
}

export const tiny = { engines: ['node', 'chromium', 'firefox', 'jsc'], specs, run, summarise };
