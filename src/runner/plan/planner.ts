// Decides what runs next and for how long, across the whole invocation. It is told the time, and reads no clock.

import { sum } from '../../common/math.ts';
import type { Answered } from '../judge/questions.ts';
import { SAMPLES_FOR_SAME } from '../judge/rule.ts';
import type { Stage } from '../protocol/messages.ts';
import { STEADY } from '../samples/method.ts';
import { Costs, type RunSize, sizeOfRun } from './costs.ts';
import { LEAST_CALLS, nextDuration, STRETCH_MS, stretchFor } from './durations.ts';
import { mayBeCulprit, Priorities } from './priorities.ts';
import type { ComparisonTask } from './task.ts';

/** Without `--max-time`, the time grows with the number of benches. */
const [BASE_MS, MS_PER_BENCH] = [25_000, 5_000];
/** Without `--max-time`, an open question gets this many runs however long they take. */
const OWED_RUNS = 6;
/** One that the gate's answer hangs on gets this many, and this many times the time. */
const [SUSPECT_RUNS, SUSPECT_TIME] = [24, 2];
/** Once one bench has surely failed the gate, the others get runs only within this time. */
const [TRIPPED_MS, TRIPPED_MS_PER_BENCH] = [10_000, 2_000];
/** `--max-time` shortens the runs until this many fit. */
const RUNS_TO_FIT = 5;
/** About what unchanged code takes to settle. */
const TYPICAL_RUNS = 14;
/** Advice is for at least twice the time that the whole run took, up to this. */
const MOST_DOUBLED_MS = 300_000;
/** A process goes on for up to this long while its cost is falling. */
const SETTLING_MS = 8_000;

export interface Limits {
  runs?: number;
  /** In seconds, for each comparison. */
  maxTime?: number;
  duration?: number;
}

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

  /** `shortestMs` is the least that a bench is worth timing for in this host. */
  constructor(
    readonly tasks: ComparisonTask[],
    private readonly limits: Limits,
    private readonly shortestMs: number,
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
          const eachMs = this.costs.expectedMs(task, this.stagesFor(task, open, false));
          const stretchesMs =
            2 * STRETCH_MS * open.filter(({ lacksStretch }) => lacksStretch && total > 1).length;
          return Math.max(0, total - task.runs) * eachMs + stretchesMs;
        }),
      );
    const left = groups.slice(this.finished).map((group) => {
      if (runs) return leftMs(group, runs);
      const { spentMs, limitMs } = this.timeOf(group[0] as ComparisonTask);
      const owedMs = leftMs(group, maxTime ? 1 : OWED_RUNS);
      return Math.max(
        owedMs,
        Math.min(limitMs - spentMs, leftMs(group, this.asOne ? OWED_RUNS : TYPICAL_RUNS)),
      );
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
    const longest = Math.max(0, ...this.stagesFor(task, warming).map(({ duration }) => duration));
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
        if (chosen.length > 0) return { task, stages: this.stagesFor(task, chosen) };
      }
    }
    return undefined;
  }

  private affordable(
    task: ComparisonTask,
    wanted: Answered[],
    { isSuspect, tripped }: Priorities,
  ): Answered[] {
    const { spentMs, limitMs, benches } = this.timeOf(task);
    const endsBy = (some: Answered[], ms: number): boolean =>
      spentMs + this.costs.expectedMs(task, this.stagesFor(task, some)) <= ms;
    const late = tripped && !endsBy(wanted, Math.max(TRIPPED_MS, TRIPPED_MS_PER_BENCH * benches));
    // A stretch takes the time of four runs. That is made up on the benches that show no sign of a change.
    const isDone = (answer: Answered): boolean =>
      this.asOne &&
      !this.limits.maxTime &&
      spentMs > BASE_MS &&
      answer.logs.length >= OWED_RUNS &&
      !isSuspect(answer) &&
      Math.abs(answer.mean) < STEADY.tieBand;
    const open = wanted.filter((answer) => (late ? mayBeCulprit(answer) : !isDone(answer)));
    if (open.length === 0 || endsBy(open, limitMs)) return open;
    const suspects = open.filter(isSuspect);
    // A time that was asked for gets no overtime.
    if (this.limits.maxTime) return endsBy(suspects, limitMs) ? suspects : [];
    const overtime = endsBy(suspects, SUSPECT_TIME * limitMs);
    return open.filter((answer) =>
      isSuspect(answer) ? overtime || answer.logs.length < SUSPECT_RUNS : answer.logs.length < OWED_RUNS,
    );
  }

  private timeOf(task: ComparisonTask): { spentMs: number; limitMs: number; benches: number } {
    const { maxTime } = this.limits;
    const sharing = this.asOne && !maxTime ? this.tasks : [task];
    const benches = sum(sharing.map(({ sampler }) => sampler.size));
    return {
      spentMs: this.costs.spentMs(sharing),
      limitMs: maxTime ? maxTime * 1000 : BASE_MS + MS_PER_BENCH * benches,
      benches,
    };
  }

  private stagesFor(task: ComparisonTask, answers: Answered[], mayStretch = true): Stage[] {
    const { runs, maxTime, duration = task.sampler.planned.duration } = this.limits;
    const matches = task.matchesFor(answers);
    const figures = task.sampler.sides.length * sum(matches.map(({ benches }) => benches.length));
    const shareMs = maxTime && !runs ? (maxTime * 1000) / figures : Number.POSITIVE_INFINITY;
    const mostMs = Math.min(shareMs / 2, Math.max(this.shortestMs, shareMs / RUNS_TO_FIT));
    // One run can show nothing to be the same, so it needs no stretch.
    const stretches = mayStretch && runs !== 1 && shareMs >= 2 * STRETCH_MS;
    const stretched = new Set(
      answers.flatMap((one) => (stretches && (one.lacksStretch || one.isUneven) ? one.subject : [])),
    );
    return matches.map(({ benches, cell, contenders }) => {
      const own = task.sampler.method.stageFor?.(contenders, duration, mostMs);
      if (own) return { benches, cell, ...own };
      const needs = benches.map((bench) =>
        nextDuration(
          contenders.flatMap(({ name, readings }) => (name === bench ? readings : [])),
          this.shortestMs,
        ),
      );
      const isFirst = contenders.some(({ readings }) => readings.length === 0);
      // Slow calls need some number for a warm-up to show, and the first process finds out how long it is.
      const leastBatches = isFirst ? LEAST_CALLS : LEAST_CALLS / 2;
      const usualMs = duration ?? Math.min(mostMs, Math.max(...needs));
      const usual = {
        benches,
        cell,
        leastBatches,
        duration: usualMs,
        longest: duration ?? Math.min(mostMs, SETTLING_MS),
      };
      if (!contenders.some((one) => stretched.has(one))) return usual;
      const stretchMs = Math.min(shareMs / 2, stretchFor(contenders));
      return {
        ...usual,
        isStretch: true,
        duration: Math.max(usualMs, stretchMs),
        longest: Math.min(shareMs, SETTLING_MS),
      };
    });
  }
}
