// Work outside the loop, in the library: the notes on queues and caches, the backlog that a run leaves, and `reset`.
import { CORRECT } from '../../test/support/usage-cases.js';
import { CACHED, QUEUED, WAITED } from '../comparisons/outside.js';
import { PUBLIC } from '../comparisons/public.js';
import { ALL_LIBRARIES, loadJob } from '../libraries.js';
import { groupBy, median, percent, rate, Targets, table, where } from '../tables.js';
import { TOOLS } from '../tools.js';

/** Both notes rest on the first calls, so a short run serves. */
const DURATION = 250;
/** The latest timer of any case is due by then. */
const QUIET_MS = 600;
const RESET_NS = { node: [1_000], chromium: [20_000], firefox: [20_000] };
const OURS = /^(first-call|deferred-work: It leaves (?!layout|joining))/m;

const libraries = Object.entries(ALL_LIBRARIES).map(([name, { input }]) => [
  name,
  async () => [await loadJob(name, 0, 1), [input]],
]);
const KINDS = {
  queued: QUEUED,
  cached: CACHED,
  correct: { ...WAITED, ...CORRECT, ...PUBLIC },
  library: Object.fromEntries(libraries),
};

function* specs({ engine }) {
  const foreign = engine === 'node' ? /^DOM/ : /^Node/;
  for (const [kind, cases] of Object.entries(KINDS))
    for (const name of Object.keys(cases)) if (!foreign.test(name)) yield { kind, name };
  for (const ns of RESET_NS[engine]) for (const name of ['plain', 'async']) yield { kind: 'reset', name, ns };
}

/** A function that takes about `ns`, with a `reset` as dear, between two runs of it with none. */
async function withReset({ ns, name }, { record, replay }) {
  const source = 'let x = 1; for (let i = 0; i < n; i++) x = (x * 1.0000001 + 1) % 1e6; return x;';
  const [work, other] = [0, 1].map((copy) => new Function('n', `${source} // ${copy}`));
  const timed = async (steps, options) => replay(await record(work, [steps], options))[0];
  const steps = Math.round((1_000 * ns) / (await timed(1_000, { duration: DURATION })).nsPerCall);
  const reset = name === 'async' ? async () => other(steps) : () => other(steps);
  const before = await timed(steps, { duration: DURATION });
  const { nsPerCall, margin } = await timed(steps, { reset });
  const after = await timed(steps, { duration: DURATION });
  return { ratio: nsPerCall / Math.sqrt(before.nsPerCall * after.nsPerCall), margin };
}

async function run(spec) {
  const tool = await TOOLS.timer.load();
  if (spec.kind === 'reset') return withReset(spec, tool);
  const [fns, args, options] = await KINDS[spec.kind][spec.name]();
  const recording = await tool.record(fns, args, { ...options, duration: DURATION });
  if (spec.kind !== 'queued') return { recording };
  const end = performance.now();
  await new Promise((done) => setTimeout(done, QUIET_MS));
  return { recording, backlogMs: performance.now() - end - QUIET_MS };
}

const noted = ({ usage }) => OURS.test(usage.join('\n'));
const isRight = (trial) => noted(trial) === ['queued', 'cached'].includes(trial.kind);

function summarise(trials) {
  const targets = new Targets();
  for (const [[engine, load], own] of groupBy(trials, 'engine', 'load')) {
    const at = `${engine}, ${load}`;
    const queued = where(own, { kind: 'queued' });
    targets.atLeast(`Queued work is noted, ${at}`, rate(queued, noted), 0.9);
    const backlogMs = Math.max(...queued.filter(noted).map((trial) => trial.backlogMs));
    targets.add(
      `The longest backlog of those, ${at}: under 1 s`,
      backlogMs,
      `${backlogMs.toFixed(0)} ms`,
      backlogMs < 1_000,
    );
    targets.atLeast(`A cached first call is noted, ${at}`, rate(where(own, { kind: 'cached' }), noted), 0.8);
    targets.atMost(
      `Either note on a correct comparison, ${at}`,
      rate(where(own, { kind: ['correct', 'library'] }), noted),
      0.01,
    );
    const errors = where(own, { kind: 'reset' }).map(({ ratio }) => Math.abs(ratio - 1));
    const worst = Math.max(...errors);
    const text = `${rate(errors, (error) => error <= 0.15).text}, median ${percent(median(errors))}, worst ${percent(worst)}`;
    targets.add(`With \`reset\`, within 15%, ${at}`, worst, text, worst <= 0.15);
  }
  const misses = trials.filter((trial) => trial.kind !== 'reset' && !isRight(trial));
  return [
    targets,
    table(
      ['Engine', 'Load', 'Kind', 'Miss', 'Notes'],
      misses.map(({ engine, load, kind, name, usage }) => [
        engine,
        load,
        kind,
        name,
        usage.join(' ').slice(0, 90),
      ]),
    ),
  ];
}

export const outside = { engines: ['node', 'chromium', 'firefox'], specs, run, summarise };
