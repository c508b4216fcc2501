// A whole invocation. Only the processes are made up: the sampler, the planner and the judge are real.
import { gateOutcome } from '../../src/runner/judge/gate.ts';
import { Planner } from '../../src/runner/plan/planner.ts';
import { tasksFor } from '../../src/runner/plan/task.ts';
import { Sampler } from '../../src/runner/samples/sampler.ts';
import { reading } from './rows.js';

const SHORTEST_MS = 100;
const BASE_NS = 1e4;
const NO_OBSTACLES = { forBench() {} };

export const GATE = { failSlower: 5, duration: 250 };
const DEVIATIONS = [0.01, 0.015, 0.02, 0.03];

/** Twelve benches, of which the first have the given ratios. */
export const twelve = (luck, ratios = []) =>
  Array.from({ length: 12 }, (_, i) => () => Math.log(ratios[i] ?? 1) + luck(DEVIATIONS[(i + 2) % 4]));

/** For each bench, `draws` has a function from the number and duration of its process to the log of its cost, or to a reading's fields. */
export function madeUpHost(draws, peakBytes = 5e7) {
  const counts = draws.map(() => 0);
  const readingOf = (name, { cell, duration }, traced) => {
    const drawn = traced ? 0 : draws[name](counts[name]++, duration);
    return typeof drawn === 'number'
      ? reading(name, BASE_NS * Math.exp(drawn), { cell })
      : reading(name, BASE_NS, { cell, ...drawn });
  };
  const host = {
    capacity: 8,
    alive: 0,
    groups: 0,
    mostAlive: 0,
    async start({ stages, traced }, { onMessage }) {
      if (host.alive === 0) host.groups++;
      host.mostAlive = Math.max(host.mostAlive, ++host.alive);
      const readings = stages.flatMap((stage) => stage.benches.map((name) => readingOf(name, stage, traced)));
      onMessage({ type: 'measured', readings, peakBytes });
      return { stop: () => host.alive-- };
    },
  };
  return host;
}

const samplerOf = (count, sides) =>
  new Sampler(
    {
      benches: Array.from({ length: count }, (_, i) => ({ name: `${i}` })),
      path: [],
      cells: [null],
      rivals: true,
    },
    sides,
    {},
  );

async function simulate(samplers, { startUpMs = 100, ...flags }) {
  const tasks = tasksFor(samplers, flags);
  const planner = new Planner(tasks, { ...flags, shortestMs: SHORTEST_MS });
  const expectedMs = planner.expectedMs();
  let wallMs = 0;
  for (let step = planner.next(); step; step = planner.next()) {
    const entries = [...step.task.sampler.groupsFor(step.stages)].flat();
    const ms = entries
      .flatMap(({ stages }) => stages)
      .reduce((sum, { duration }) => sum + duration, entries.length * startUpMs);
    await step.task.run(step.stages);
    planner.record(step, ms);
    wallMs += ms;
  }
  return { suites: tasks.map((task) => task.result()), wallMs, expectedMs, advice: planner.advice(tasks[0]) };
}

/** `comparisons` holds, for each bench, a function that gives the log ratio of its next pair. */
export async function simulateGate(comparisons, flags = {}) {
  const samplers = comparisons.map((draws) => {
    const head = { host: madeUpHost(draws) };
    const base = {
      host: madeUpHost(draws.map(() => () => 0)),
      base: { head, obstacles: NO_OBSTACLES },
    };
    return samplerOf(draws.length, [head, base]);
  });
  const { suites, ...rest } = await simulate(samplers, flags);
  const outcome = gateOutcome({ against: flags, suites, failures: [] });
  return { changes: suites.flatMap(({ changes }) => changes), outcome, ...rest };
}

export async function simulateRivals(draws, flags = {}, host = madeUpHost(draws)) {
  return (await simulate([samplerOf(draws.length, [{ host }])], flags)).suites[0];
}
