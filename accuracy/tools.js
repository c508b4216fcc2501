// Each tool, used as its own docs advise, at about a second a function. A tool gives both costs in ns, whether
// it names a winner, and the half-width of the ratio's 95% interval if it has one.

import { usageIn } from '../test/support/usage-cases.js';
import { median } from './tables.js';

const MODULES = '../node_modules';

async function loadBenchmarkJs() {
  if (typeof document === 'undefined') return (await import('benchmark')).default;
  for (const path of ['lodash/lodash.js', 'benchmark/benchmark.js']) {
    const script = Object.assign(document.createElement('script'), {
      src: new URL(`${MODULES}/${path}`, import.meta.url),
    });
    await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve));
  }
  return globalThis.Benchmark;
}

/** We call a gap under this a tie, so every tool may. */
const BAND = 0.062;
export const beyondBand = (costs) => Math.max(...costs) > (1 + BAND) * Math.min(...costs);

export const PEERS = ['mitata', 'tinybench', 'benchmark.js'];

/** What a trial's rows say. They come from its recording, when the results are summarised. */
export function readingOf(rows) {
  return {
    costs: rows.map((row) => row.nsPerCall),
    winner: rows.some((row) => row.verdict === 'fastest'),
    verdicts: rows.map((row) => row.verdict),
    margin: Math.max(...rows.map((row) => row.relativeMargin)),
    codes: rows.map(({ notes }) => notes.map(({ code }) => code)),
    usage: usageIn(rows),
  };
}

const timerAt = (duration) => ({
  load: () => import(`${MODULES}/.cache/timer-accuracy/recorder.mjs`),
  async run({ record, replay }, { fns, args = [], makeInput }) {
    const recording = await record(fns, args, { duration, inputs: makeInput && (() => [makeInput()]) });
    // For its share of the wall time.
    replay(recording);
    return { recording, budgetMs: duration * fns.length };
  },
});

export const TOOLS = {
  timer: timerAt(1000),
  'timer-250': timerAt(250),

  // What anyone could write: alternate batches of 2 ms, drop the first third, and take the median of the pairs' ratios.
  baseline: {
    load() {},
    async run(_, { fns, async }) {
      const counts = [1, 1];
      const pairs = [];
      for (const end = performance.now() + 2000; performance.now() < end; ) {
        const pair = [];
        for (const [i, fn] of fns.entries()) {
          const start = performance.now();
          for (let call = 0; call < counts[i]; call++) globalThis.kept = async ? await fn() : fn();
          const ms = performance.now() - start;
          pair.push((ms * 1e6) / counts[i]);
          counts[i] = Math.ceil(counts[i] * Math.min(2, 2 / ms));
        }
        pairs.push(pair);
      }
      const kept = pairs.slice(Math.floor(pairs.length / 3));
      const first = median(kept.map(([a]) => a));
      const costs = [first, first * median(kept.map(([a, b]) => b / a))];
      return { costs, winner: beyondBand(costs) };
    },
  },

  mitata: {
    load: () => import(`${MODULES}/mitata/src/lib.mjs`),
    async run({ measure, do_not_optimize: keep }, { fns, makeInput, async }) {
      const costs = [];
      for (const fn of fns) {
        function* withComputedInput() {
          yield { 0: makeInput, bench: (input) => keep(fn(input)) };
        }
        const task = makeInput ? withComputedInput : async ? fn : () => keep(fn());
        costs.push((await measure(task, { min_cpu_time: 1e9 })).avg);
      }
      // It has no test of its own: its summary names the lower average.
      return { costs, winner: beyondBand(costs) };
    },
  },

  tinybench: {
    load: () => import(`${MODULES}/tinybench/dist/index.js`),
    async run({ Bench }, { fns, makeInput, async }) {
      const bench = new Bench({ time: 1000, throws: true });
      let input;
      const beforeEach = () => {
        input = makeInput();
      };
      for (const fn of fns) bench.add(fn.name, makeInput ? () => fn(input) : fn, makeInput && { beforeEach });
      const tasks = async ? await bench.run() : bench.runSync();
      const [a, b] = tasks.map((task) => task.result.latency);
      return {
        costs: [a.mean * 1e6, b.mean * 1e6],
        winner: Math.abs(a.mean - b.mean) > a.moe + b.moe && beyondBand([a.mean, b.mean]),
        margin: Math.hypot(a.rme, b.rme) / 100,
      };
    },
  },

  'benchmark.js': {
    load: loadBenchmarkJs,
    async run(Benchmark, { fns, makeInput, async }) {
      const suite = new Benchmark.Suite();
      globalThis.workload = { fns, makeInput };
      fns.forEach((fn, i) => {
        // It has no per-call set-up, but compiles `setup` into the loop's scope, where a pool can be made.
        const pooled = {
          setup: `var subject = workload.fns[${i}], pool = Array.from({length: this.count}, workload.makeInput), next = 0;`,
          fn: 'subject(pool[next++]);',
        };
        const deferred = { defer: true, fn: (done) => fn().then(() => done.resolve()) };
        suite.add(fn.name, { maxTime: 1, ...(makeInput ? pooled : async ? deferred : { fn }) });
      });
      await new Promise((resolve, reject) =>
        suite
          .on('complete', resolve)
          .on('error', (event) => reject(event.target.error))
          .run({ async: true }),
      );
      const stats = suite.map((bench) => bench.stats);
      return {
        costs: stats.map(({ mean }) => mean * 1e9),
        winner: suite.filter('fastest').length === 1 && beyondBand(stats.map(({ mean }) => mean)),
        margin: Math.hypot(stats[0].rme, stats[1].rme) / 100,
      };
    },
  },
};
