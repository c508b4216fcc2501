// Decides what runs next and for how long, across the whole invocation. It is told the time, and reads no clock.

import { sum } from '../../common/math.ts';
import type { Answered } from '../judge/questions.ts';
import { SAMPLES_FOR_SAME } from '../judge/rule.ts';
import type { Stage } from '../protocol/messages.ts';
import { STEADY } from '../samples/method.ts';
import { Costs, type RunSize, sizeOfRun } from './costs.ts';
import { Priorities } from './priorities.ts';
import type { Limits } from './stages.ts';
import { stagesFor } from './stages.ts';
import type { ComparisonTask } from './task.ts';

/** Without `--max-time`, the time grows with the number of benches. */
const [BASE_MS, MS_PER_BENCH] = [25_000, 5_000];
/** Without `--max-time`, an open question gets this many runs however long they take. */
const OWED_RUNS = 6;
/** One that the gate's answer hangs on gets the first number, and in overtime up to the second. A bench that is mostly garbage collection scatters by 35%, and needs about 100. */
const [SUSPECT_RUNS, MOST_SUSPECT_RUNS] = [24, 150];
/** Overtime is as long as the time before it, and at least this. */
const OVERTIME_MS = 180_000;
/** About what unchanged code takes to settle. */
const TYPICAL_RUNS = 14;
/** Advice is for at least twice the time that the whole run took, up to this. */
const MOST_DOUBLED_MS = 300_000;

/** One run of a task or, with no stages, its dry run. */
export interface Step {
  task: ComparisonTask;
  stages: Stage[];
  /** As planned, since a bench that fails in the run has still taken its time. */
  size: RunSize;
}

export class Planner {
  /** How many of the tasks, from the first, will run no more. */
  finished = 0;
  private readonly costs = new Costs();
  /** Against a base the benches make one answer, so they go round by round. Other comparisons end one by one. */
  private readonly asOne: boolean;

  constructor(
    readonly tasks: ComparisonTask[],
    private readonly limits: Limits,
  ) {
    this.asOne = tasks.some(({ sampler }) => sampler.hasBase);
  }

  next(): Step | undefined {
    while (this.finished < this.tasks.length) {
      const group = this.asOne ? this.tasks : this.tasks.slice(this.finished, this.finished + 1);
      const step = this.nextIn(group);
      if (step) return { ...step, size: sizeOfRun(step.task, step.stages) };
      this.finished += group.length;
    }
    return undefined;
  }

  record(step: Step, wallMs: number): void {
    this.costs.record(step.task, step.size, wallMs);
  }

  /** The whole invocation's time, if what is open now ends as unchanged code does. */
  expectedMs(): number {
    const { runs, maxTime } = this.limits;
    const groups = this.asOne && !maxTime ? [this.tasks] : this.tasks.map((task) => [task]);
    const leftMs = (group: ComparisonTask[], total: number): number =>
      sum(
        group.map((task) => {
          const open = task.answers().filter(({ settled }) => runs || !settled);
          const later = open.map((answer) => ({ ...answer, lacksStretch: false }));
          const [nextMs, laterMs] = [this.costOf(task, open), this.costOf(task, later)];
          return total > task.runs ? nextMs + (total - task.runs - 1) * laterMs : 0;
        }),
      );
    const left = groups.slice(this.finished).map((group) => {
      if (runs) return leftMs(group, runs);
      const { spentMs, limitMs } = this.timeOf(group[0] as ComparisonTask);
      const owedMs = leftMs(group, maxTime ? 1 : OWED_RUNS);
      const typicalMs = leftMs(group, this.asOne ? OWED_RUNS : TYPICAL_RUNS);
      return Math.max(owedMs, Math.min(limitMs - spentMs, typicalMs));
    });
    return this.costs.spentMs(this.tasks) + sum(left);
  }

  /** The flags that would give what the task leaves open a better chance. */
  advice(task: ComparisonTask): string | undefined {
    const open = task.answers().filter(({ settled }) => !settled);
    if (open.length === 0) return undefined;
    const { runs, maxTime = 0 } = this.limits;
    const sharing = this.asOne ? this.tasks : [task];
    const wantedMs = Math.max(
      4_000 * maxTime,
      2 * Math.min(MOST_DOUBLED_MS, this.costs.spentMs(sharing)),
      ...sharing.map((one) =>
        Math.max(3 * this.costs.spentMs([one]), 2 * (BASE_MS + MS_PER_BENCH * one.sampler.size)),
      ),
    );
    const more = runs
      ? `--runs ${Math.max(SAMPLES_FOR_SAME, 4 * runs)}`
      : `--max-time ${Math.ceil(wantedMs / 10_000) * 10}`;
    const warming = open.filter(({ falling }) => falling);
    const longest = Math.max(0, ...stagesFor(task, warming, this.limits).map(({ duration }) => duration));
    return longest > 0 ? `${more} --duration ${Math.ceil(longest / 50) * 200}` : more;
  }

  private nextIn(group: ComparisonTask[]): Omit<Step, 'size'> | undefined {
    const { runs } = this.limits;
    const answers = new Map([...group].sort((a, b) => a.runs - b.runs).map((task) => [task, task.answers()]));
    const priorities = new Priorities([...answers.values()].flat());
    for (const wanted of [priorities.isUrgent, priorities.isNeeded, priorities.isOpen]) {
      for (const [task, own] of answers) {
        if (task.sampler.needsDryRun) return { task, stages: [] };
        const owed = own.filter(({ logs }) => logs.length < (runs ?? 1));
        const chosen = runs || owed.length > 0 ? owed : this.affordable(task, own.filter(wanted), priorities);
        if (chosen.length > 0) return { task, stages: stagesFor(task, chosen, this.limits) };
      }
    }
    return undefined;
  }

  private affordable(task: ComparisonTask, wanted: Answered[], { isSuspect }: Priorities): Answered[] {
    const { spentMs, limitMs } = this.timeOf(task);
    const endsBy = (some: Answered[], ms: number): boolean => spentMs + this.costOf(task, some) <= ms;
    // A stretch takes the time of four runs. That is made up on the benches that show no sign of a change.
    const savesTime = this.asOne && !this.limits.maxTime && spentMs > BASE_MS;
    const isQuiet = ({ logs, mean }: Answered): boolean =>
      logs.length >= OWED_RUNS && Math.abs(mean) < STEADY.tieBand;
    const open = wanted.filter((answer) => isSuspect(answer) || !(savesTime && isQuiet(answer)));
    if (open.length === 0 || endsBy(open, limitMs)) return open;
    const suspects = open.filter(isSuspect);
    // A time that was asked for gets no overtime.
    if (this.limits.maxTime) return endsBy(suspects, limitMs) ? suspects : [];
    const mostRuns = endsBy(suspects, limitMs + Math.max(limitMs, OVERTIME_MS))
      ? MOST_SUSPECT_RUNS
      : SUSPECT_RUNS;
    return open.filter((answer) => answer.logs.length < (isSuspect(answer) ? mostRuns : OWED_RUNS));
  }

  private costOf(task: ComparisonTask, answers: Answered[]): number {
    return this.costs.expectedMs(task, stagesFor(task, answers, this.limits));
  }

  private timeOf(task: ComparisonTask): { spentMs: number; limitMs: number } {
    const { maxTime } = this.limits;
    const sharing = this.asOne && !maxTime ? this.tasks : [task];
    const benches = sum(sharing.map(({ sampler }) => sampler.size));
    return {
      spentMs: this.costs.spentMs(sharing),
      limitMs: maxTime ? maxTime * 1000 : BASE_MS + MS_PER_BENCH * benches,
    };
  }
}
