// Real libraries: two copies of one, a copy that does 10% more, and one alone from a cold start.
import { ALL_LIBRARIES, LIBRARIES, loadJob } from '../libraries.js';
import { plainLoopNs } from '../plain-loop.js';
import {
  covers,
  errorOf,
  foundWinner,
  groupBy,
  median,
  percent,
  rate,
  rms,
  Targets,
  table,
  where,
} from '../tables.js';
import { PEERS, TOOLS } from '../tools.js';

const REPEATS = { copies: [1, 1], gap: [10, 11] };
const V8 = ['node', 'chromium'];

function* specs({ engine, load, round }) {
  for (const [i, [library, { heldOut = false }]] of Object.entries(LIBRARIES).entries()) {
    const common = { library, heldOut, swap: (round + i) % 2 === 1 };
    const first = round === 0 && load === 'quiet';
    for (const kind of Object.keys(REPEATS))
      for (const tool of [
        'timer',
        ...(load === 'quiet' && V8.includes(engine) ? ['baseline', ...PEERS] : []),
      ])
        yield { ...common, kind, tool };
    if (!first) continue;
    for (const tool of ['timer', 'timer-250']) yield { ...common, kind: 'cold', tool };
  }
}

async function run({ library, kind, swap, tool, oneIsWarm }) {
  const { input } = ALL_LIBRARIES[library];
  const repeats = kind === 'cold' ? [1] : swap ? REPEATS[kind].toReversed() : REPEATS[kind];
  const jobs = await Promise.all(repeats.map((count, copy) => loadJob(library, copy, count)));
  const fns = jobs.map((job, i) =>
    new Function('job', 'input', `return function f${i}() { return job(input); }`)(job, input),
  );
  // The copy that does more work gets the head start, so that a run which ends too early names it the winner.
  if (oneIsWarm) plainLoopNs(fns[swap ? 0 : 1], input, 2000);
  const loaded = await TOOLS[tool].load();
  const start = performance.now();
  const result = await TOOLS[tool].run(loaded, { fns });
  const wallMs = performance.now() - start;
  if (kind !== 'cold') return { ...result, wallMs, truth: repeats[1] / repeats[0] };
  plainLoopNs(fns[0], input, 1500);
  return { ...result, settled: median([0, 1, 2].map(() => plainLoopNs(fns[0], input, 300))) };
}

const offBy = ({ costs, settled }) => Math.abs(costs[0] / settled - 1);
const falseWinners = (trials) => rate(where(trials, { kind: 'copies' }), ({ winner }) => winner);
const found = (trials) => rate(where(trials, { kind: 'gap' }), foundWinner);
const paired = (trials) => where(trials, { kind: Object.keys(REPEATS) });
const coldRight = (trials, tool) =>
  rate(where(trials, { kind: 'cold', tool }), (trial) =>
    tool === 'timer' ? offBy(trial) <= 0.1 : offBy(trial) <= 0.2 || trial.codes[0].includes('warming-up'),
  );

function summarise(trials) {
  const ours = where(trials, { tool: 'timer', engine: V8 });
  const targets = new Targets();
  for (const load of ['quiet', 'busy'])
    targets.atMost(`A winner between copies, ${load}`, falseWinners(where(ours, { load })), 0.02);
  targets.atMost('A winner between copies, in all', falseWinners(ours), 0.02);
  targets.atLeast('The interval covers the truth', rate(paired(ours), covers), 0.9);
  targets.atLeast('A 10% gap found, quiet', found(where(ours, { load: 'quiet' })), 0.95);
  targets.atLeast('A 10% gap found, busy', found(where(ours, { load: 'busy' })), 0.85);
  targets.atLeast('Cold, within 10% of the settled cost', coldRight(ours, 'timer'), 1);
  targets.atLeast(
    'Cold at 250 ms, within 20% or `warming-up`',
    coldRight(where(trials, { engine: V8 }), 'timer-250'),
    1,
  );
  const errorsOf = (engine, tool) => where(trials, { engine, tool, load: 'quiet', kind: 'gap' }).map(errorOf);
  for (const engine of V8) {
    const share =
      rms(errorsOf(engine, 'timer')) / Math.min(...PEERS.map((peer) => rms(errorsOf(engine, peer))));
    targets.add(`RMS error at most 0.2 of the best peer's, ${engine}`, share, share.toFixed(2), share <= 0.2);
  }
  const bySetting = groupBy(where(trials, { tool: ['timer', 'timer-250'] }), 'engine', 'load', 'heldOut').map(
    ([[engine, load, heldOut], own]) => [
      `${engine} ${load}`,
      heldOut ? 'held out' : 'tuned on',
      ...[falseWinners(own), found(own), rate(paired(own), covers)].map(({ text }) => text),
      percent(rms(paired(own).map(errorOf))),
      percent(median(paired(own).map(({ margin }) => margin))),
      ...['timer', 'timer-250'].map((tool) => coldRight(own, tool).text),
    ],
  );
  const byTool = groupBy(paired(where(trials, { load: 'quiet' })), 'engine', 'tool').map(([label, own]) => [
    ...label,
    ...[falseWinners(own), found(own)].map(({ text }) => text),
    ...[rms, median].map((figure) => percent(figure(own.map(errorOf)))),
    `${(median(own.map(({ wallMs }) => wallMs)) / 1000).toFixed(1)} s`,
  ]);
  return [
    targets,
    table(
      [
        'Setting',
        'Libraries',
        'False winners',
        '10% found',
        'Covered',
        'RMS error',
        'Half-width',
        'Cold',
        'Cold, 250 ms',
      ],
      bySetting,
    ),
    table(['Quiet', 'Tool', 'False winners', '10% found', 'RMS error', 'Median', 'Wall'], byTool),
  ];
}

export const real = { engines: ['node', 'chromium', 'firefox'], specs, run, summarise };
