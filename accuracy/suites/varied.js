// A list of inputs, and `vary`, against a plain loop over like data.
import { LISTED, VARIED } from '../comparisons/varied.js';
import { groupBy, median, rate, Targets, table } from '../tables.js';

const POOLED_VALUES = 400_000;
const MAX_LISTED = 20_000;
const CLEAR_GAP = 1.2;
const TOLERANCE = 1.15;
const SMALL_NS = 50;
const TURNS = 15;
const TURN_MS = 50;

const compiled = (fn) => new Function(`return ${fn}`)();

/** Each function has a loop of its own, and they take turns. `poolFor` gives the inputs of each pass. */
function plainNs(rivals, poolFor) {
  const call = `fn(${poolFor()[0].map((_, i) => `args[${i}]`)})`;
  const loops = rivals.map((rival) =>
    new Function(
      'fn',
      `return (pool) => { let last; for (let i = 0; i < pool.length; i++) { const args = pool[i]; last = ${call}; } return last; }`,
    )(compiled(rival)),
  );
  const turn = (loop) => {
    let [ms, calls] = [0, 0];
    for (const end = performance.now() + TURN_MS; performance.now() < end; ) {
      const pool = poolFor();
      const start = performance.now();
      globalThis.sink = loop(pool);
      ms += performance.now() - start;
      calls += pool.length;
    }
    return (ms * 1e6) / calls;
  };
  const turns = Array.from({ length: TURNS }, () => loops.map(turn));
  const first = median(turns.map(([ns]) => ns));
  return [first, first * median(turns.map(([a, b]) => b / a))];
}

export const varied = {
  engines: ['node', 'chromium'],

  *specs({ load }) {
    if (load !== 'quiet') return;
    for (const name of Object.keys(VARIED)) for (const mode of ['list', 'vary']) yield { mode, name };
    for (const name of Object.keys(LISTED)) yield { mode: 'list', name };
  },

  async run({ mode, name }) {
    await import('../../dist/timer.min.js');
    const { rivals, typed, like, values, items, usedOnce } = VARIED[name] ?? LISTED[name];
    const length = Math.min(POOLED_VALUES / values, mode === 'list' || usedOnce ? MAX_LISTED : POOLED_VALUES);
    const make = items ?? (() => Array.from({ length }, like));
    const inputs = mode === 'list' ? make() : undefined;
    const options = { quiet: true, checkResults: false, inputs, vary: !inputs };
    const start = performance.now();
    const rows = globalThis.timer.timeFunction(rivals.map(compiled), inputs ? undefined : typed(), options);
    const wallMs = performance.now() - start;
    // A few inputs are repeated, so that reading the clock costs the loop nothing.
    const pool = inputs?.length < 10 ? Array(3000).fill(inputs).flat() : (inputs ?? make());
    const plain = plainNs(rivals, usedOnce && !inputs ? make : () => pool);
    const notes = [...new Set(rows.flatMap((row) => row.notes.map(({ code }) => code)))];
    return {
      plain,
      ours: rows.map(({ nsPerCall }) => nsPerCall),
      verdicts: rows.map(({ verdict }) => verdict),
      notes,
      wallMs,
    };
  },

  summarise(trials) {
    const ratio = ([a, b]) => b / a;
    const apart = (factor) => Math.max(factor, 1 / factor);
    const rightWinner = ({ plain, verdicts }) => verdicts[Number(plain[0] < plain[1])] === 'slower';
    const off = ({ ours, plain }) => apart(ratio(ours) / ratio(plain));
    const targets = new Targets();
    for (const [[engine, mode], own] of groupBy(trials, 'engine', 'mode')) {
      const clear = own.filter(({ plain }) => apart(ratio(plain)) > CLEAR_GAP);
      const large = own.filter(({ plain }) => Math.min(...plain) > SMALL_NS);
      targets.atLeast(
        `The plain loop's winner where its gap is over 20%, ${mode}, ${engine}`,
        rate(clear, rightWinner),
        1,
      );
      targets.atLeast(
        `Ratio within 15% for calls over 50 ns, ${mode}, ${engine}`,
        rate(large, (trial) => off(trial) <= TOLERANCE),
        1,
      );
    }
    const shown = (costs) =>
      `${costs.map((ns) => Number(ns.toPrecision(3))).join('; ')} (${ratio(costs).toFixed(2)})`;
    const lines = trials.map((trial) => [
      trial.engine,
      trial.mode,
      trial.name,
      shown(trial.plain),
      shown(trial.ours),
      `${Math.round((off(trial) - 1) * 100)}%`,
      (trial.wallMs / 1000).toFixed(1),
      trial.notes.join(', '),
    ]);
    return [
      targets,
      table(['Engine', 'Mode', 'Comparison', 'Plain ns (ratio)', 'Ours', 'Off by', 's', 'Notes'], lines),
    ];
  },
};
