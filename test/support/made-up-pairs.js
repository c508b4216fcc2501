// A whole invocation against a base. Only the processes are made up: the tasks, the planner and the judge are real.
import { gateFailure } from '../../src/runner/judge/gate.ts';
import { confidenceSequence, studentT } from '../../src/runner/judge/sequence.ts';
import { VariancePool } from '../../src/runner/judge/variance-pool.ts';
import { PairedTask } from '../../src/runner/plan/paired-task.ts';
import { Planner } from '../../src/runner/plan/planner.ts';
import { Sampler } from '../../src/runner/samples/sampler.ts';
import { sample } from './rows.js';

const SHORTEST_MS = 100;
const BASE_NS = 1e4;
const NO_OBSTACLES = { sawImports() {}, forBench() {} };

export const GATE = { failSlower: 5, duration: 250 };
const DEVIATIONS = [0.01, 0.015, 0.02, 0.03];

/** Twelve benches, of which the first have the given ratios. */
export const twelve = (luck, ratios = []) =>
  Array.from({ length: 12 }, (_, i) => () => Math.log(ratios[i] ?? 1) + luck(DEVIATIONS[(i + 2) % 4]));

/** `logOf(bench, pair)` gives the log of its cost over the base's. */
class MadeUpSampler extends Sampler {
  constructor(planned, logOf) {
    super(undefined, planned, {}, {});
    this.logOf = logOf;
  }

  async run(stages) {
    const sampleOf = (name) =>
      sample(name, BASE_NS * Math.exp(this.logOf(name, this.store.seriesOf(name)[0]?.length ?? 0)), {
        overheadNs: 0,
      });
    return {
      imported: [],
      measured: { samples: stages.flatMap(({ benches }) => benches.map(sampleOf)), environment: {} },
    };
  }
}

function taskOf(draws, variances) {
  const planned = { benches: draws.map((_, i) => ({ name: `${i}` })), cells: 1, gridKeys: [] };
  const head = new MadeUpSampler(planned, (name, pair) => draws[name](pair));
  return new PairedTask(planned, head, new MadeUpSampler(planned, () => 0), NO_OBSTACLES, variances);
}

/** `comparisons` holds, for each bench, a function that gives the log ratio of its next pair. */
export async function simulateGate(comparisons, { failSlower, startUpMs = 200, ...limits } = {}) {
  const variances = new VariancePool(
    comparisons.flat().length,
    limits.runs ? studentT : confidenceSequence,
    failSlower,
  );
  const tasks = comparisons.map((draws) => taskOf(draws, variances));
  const planner = new Planner(tasks, limits, SHORTEST_MS);
  const expectedMs = planner.expectedMs();
  let wallMs = 0;
  for (let step = planner.next(); step; step = planner.next()) {
    const ms = step.stages.reduce((sum, { duration }) => sum + 2 * duration, startUpMs);
    await step.task.run(step.stages);
    planner.record(step, ms);
    wallMs += ms;
  }
  const suites = tasks.map((task) => task.result());
  const fails = !!gateFailure({ against: { failSlower }, suites, failures: [] });
  return {
    changes: suites.flatMap(({ changes }) => changes),
    fails,
    wallMs,
    expectedMs,
    advice: planner.advice(tasks[0]),
  };
}
