// What each comparison's runs have taken, and so what its next would.
import { sum } from '../../common/math.ts';
import type { Stage } from '../protocol/messages.ts';
import type { ComparisonTask } from './task.ts';

/** Until a run has shown what starting a worker takes. */
const START_UP_MS = 100;

export interface RunSize {
  processes: number;
  timingMs: number;
}

export function sizeOfRun({ sampler }: ComparisonTask, stages: Stage[]): RunSize {
  const workers = [...sampler.groupsFor(stages)].flat();
  const all = workers.flatMap((worker) => worker.stages);
  return {
    processes: workers.length,
    timingMs: sum(all.map(({ benches, duration }) => benches.length * duration)),
  };
}

export class Costs {
  private readonly spent = new Map<ComparisonTask, number>();
  private readonly last = new Map<ComparisonTask, RunSize & { wallMs: number }>();

  record(task: ComparisonTask, size: RunSize, wallMs: number): void {
    this.spent.set(task, this.spentMs([task]) + wallMs);
    if (size.processes > 0) this.last.set(task, { ...size, wallMs });
  }

  spentMs(tasks: ComparisonTask[]): number {
    return sum(tasks.map((task) => this.spent.get(task) ?? 0));
  }

  expectedMs(task: ComparisonTask, stages: Stage[]): number {
    const { processes, timingMs } = sizeOfRun(task, stages);
    const last = this.last.get(task);
    const extraMs = last ? (last.wallMs - last.timingMs) / last.processes : START_UP_MS;
    // With `calls`, or a clock of its own, a run can be over sooner than its durations say.
    return !last || extraMs > 0 ? timingMs + processes * extraMs : (timingMs * last.wallMs) / last.timingMs;
  }
}
