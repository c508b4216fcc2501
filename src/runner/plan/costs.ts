// What each comparison's runs have taken, and so what its next would.
import { sum } from '../../common/math.ts';
import type { Stage } from '../protocol.ts';
import type { ComparisonTask } from './task.ts';

/** Until a run has shown what starting a worker takes. */
const START_UP_MS = 100;

function loadOf({ sampler }: ComparisonTask, stages: Stage[]): { processes: number; timingMs: number } {
  const entrants = [...sampler.heatsFor(stages)].flat();
  const all = entrants.flatMap((entrant) => entrant.stages);
  return {
    processes: entrants.length,
    timingMs: sum(all.map(({ benches, duration }) => benches.length * duration)),
  };
}

export class Costs {
  private readonly spent = new Map<ComparisonTask, number>();
  private readonly last = new Map<ComparisonTask, ReturnType<typeof loadOf> & { wallMs: number }>();

  record(task: ComparisonTask, stages: Stage[], wallMs: number): void {
    const load = loadOf(task, stages);
    this.spent.set(task, this.spentMs([task]) + wallMs);
    if (load.processes > 0) this.last.set(task, { ...load, wallMs });
  }

  spentMs(tasks: ComparisonTask[]): number {
    return sum(tasks.map((task) => this.spent.get(task) ?? 0));
  }

  expectedMs(task: ComparisonTask, stages: Stage[]): number {
    const { processes, timingMs } = loadOf(task, stages);
    const last = this.last.get(task);
    const extraMs = last ? (last.wallMs - last.timingMs) / last.processes : START_UP_MS;
    // With `calls`, or a clock of its own, a run can be over sooner than its durations say.
    return !last || extraMs > 0 ? timingMs + processes * extraMs : (timingMs * last.wallMs) / last.timingMs;
  }
}
