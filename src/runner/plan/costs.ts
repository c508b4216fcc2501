// What each comparison's runs have taken, and so what its next would.
import { sum } from '../../common/math.ts';
import type { Stage } from '../protocol.ts';
import type { ComparisonTask } from './task.ts';

/** Until a run has shown what starting its workers takes. */
const START_UP_MS = 200;

interface Account {
  spentMs: number;
  /** Of the last run. */
  wallMs: number;
  timingMs: number;
}

function timingMsOf({ planned, sides }: ComparisonTask, stages: Stage[]): number {
  return sides * planned.cells * sum(stages.map(({ benches, duration }) => benches.length * duration));
}

export class Costs {
  private readonly accounts = new Map<ComparisonTask, Account>();

  record(task: ComparisonTask, stages: Stage[], wallMs: number): void {
    this.accounts.set(task, {
      spentMs: this.spentMs([task]) + wallMs,
      wallMs,
      timingMs: timingMsOf(task, stages),
    });
  }

  spentMs(tasks: ComparisonTask[]): number {
    return sum(tasks.map((task) => this.accounts.get(task)?.spentMs ?? 0));
  }

  expectedMs(task: ComparisonTask, stages: Stage[]): number {
    const timingMs = timingMsOf(task, stages);
    const last = this.accounts.get(task);
    if (!last || stages.length === 0) return timingMs && timingMs + START_UP_MS;
    // With `calls`, or a clock of its own, a run can be over sooner than its durations say.
    const extraMs = last.wallMs - last.timingMs;
    return extraMs > 0 ? timingMs + extraMs : (timingMs * last.wallMs) / last.timingMs;
  }
}
