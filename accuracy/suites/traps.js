// Comparisons that invite a wrong winner: rare slow calls, garbage, hash tables and outside state.
import { TRAPS } from '../comparisons/traps.js';
import { plainLoopNs } from '../plain-loop.js';
import { groupBy, median, rate, Targets, table, where } from '../tables.js';
import { readingOf, TOOLS } from '../tools.js';

/** A truth that is itself measured can be off by this factor, so a winner is wrong only beyond it. */
const MEASURED_WITHIN = 1.15;

function* specs() {
  for (const [kind, cases] of Object.entries(TRAPS))
    for (const [i, name] of Object.keys(cases).entries())
      yield { kind, name, heldOut: i >= Object.keys(cases).length / 2 };
}

async function run({ kind, name }) {
  const { record, replay } = await TOOLS.timer.load();
  const { fns, args = [], costs, isLooped, inputs, mustWin, mustNotWin } = TRAPS[kind][name]();
  const start = performance.now();
  const recording = record(fns, args, { checkResults: false });
  const wallMs = performance.now() - start;
  const loops = isLooped && [0, 1, 2].map(() => fns.map((fn) => plainLoopNs(fn, undefined, 700)));
  const truths = inputs
    ? readingOf(replay(record(fns, undefined, { inputs }))).costs
    : loops
      ? fns.map((_, i) => median(loops.map((each) => each[i])))
      : costs;
  return { recording, wallMs, truths, isMeasured: !costs, mustWin, mustNotWin };
}

function isWrong({ verdicts, truths, isMeasured, mustWin, mustNotWin }) {
  const winner = verdicts.indexOf('fastest');
  if (winner < 0) return false;
  if (!truths) return winner === mustNotWin || winner === 1 - mustWin;
  return truths[winner] >= (isMeasured ? MEASURED_WITHIN : 1) * truths[1 - winner];
}

function summarise(trials) {
  const targets = new Targets();
  for (const [[engine, load], own] of groupBy(trials, 'engine', 'load')) {
    targets.atMost(`A wrong winner, ${engine} ${load}`, rate(own, isWrong), 0);
    targets.atMost('The same, held out', rate(where(own, { heldOut: true }), isWrong), 0);
  }
  const ratioOf = (costs) => (costs ? (costs[1] / costs[0]).toPrecision(2) : '');
  const rows = trials.map((trial) => [
    `${trial.engine} ${trial.load}`,
    trial.name + (trial.heldOut ? ' (held out)' : ''),
    trial.verdicts.join(', ') + (isWrong(trial) ? ' **wrong**' : ''),
    ratioOf(trial.costs),
    ratioOf(trial.truths),
    trial.codes.flat().join(', '),
    (trial.wallMs / 1000).toFixed(1),
  ]);
  return [targets, table(['Setting', 'Comparison', 'Verdicts', 'Ratio', 'True', 'Notes', 'Seconds'], rows)];
}

export const traps = { engines: ['node', 'chromium'], specs, run, summarise };
