// A whole invocation against a base, with the real planner and rule, made-up pairs and no processes.
import { Panel } from '../../src/runner/judge/panel.ts';
import { judge } from '../../src/runner/judge/rule.ts';
import { lookingAlways, lookingOnce } from '../../src/runner/judge/sequence.ts';
import { Planner } from '../../src/runner/plan/planner.ts';

const SHORTEST_MS = 100;

function taskOf(draws, panel) {
  const logs = draws.map(() => []);
  const task = {
    planned: { benches: draws, cells: 1, gridKeys: [] },
    sides: 2,
    runs: 0,
    standings: () =>
      logs.map((own, i) => {
        const judgements = own.length > 0 ? [judge(own, panel.standard)] : [];
        return { benches: [i], series: [], runs: own.length, settled: !!judgements[0]?.settled, judgements };
      }),
    run(stages) {
      task.runs++;
      for (const i of stages.flatMap(({ benches }) => benches)) logs[i].push(draws[i](logs[i].length));
      panel.hear(task, logs);
    },
  };
  return task;
}

/** `comparisons` holds, for each bench, a function that gives the log ratio of its next pair. */
export function simulateGate(comparisons, { failSlower, startUpMs = 200, ...limits } = {}) {
  const panel = new Panel(comparisons.flat().length, limits.runs ? lookingOnce : lookingAlways, failSlower);
  const tasks = comparisons.map((draws) => taskOf(draws, panel));
  const planner = new Planner(tasks, limits, SHORTEST_MS);
  const expectedMs = planner.expectedMs();
  let wallMs = 0;
  for (let step = planner.next(); step; step = planner.next()) {
    const ms = step.stages.reduce((sum, { duration }) => sum + 2 * duration, startUpMs);
    step.task.run(step.stages);
    planner.record(step, ms);
    wallMs += ms;
  }
  const benches = tasks
    .flatMap((task) => task.standings())
    .map(({ runs, judgements }) => ({ runs, ...judgements[0] }));
  const fails = benches.some(({ gate }) => gate.endsWith('over'));
  return { benches, fails, wallMs, expectedMs, advice: planner.advice(tasks[0]) };
}
