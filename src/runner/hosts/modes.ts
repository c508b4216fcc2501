// Remembers how a file has turned out to need loading. A failure that shows only in a call changes it just for those benches.
import type { Loading, LoadMode, LoadPlan } from '../loader/loading.ts';
import type { BenchFile, Job } from '../protocol/messages.ts';
import type { Worker } from './host.ts';

export class Modes {
  private readonly modes = new Map<string, LoadMode | undefined>();
  /** Benches that have been timed, or that another mode did not help. */
  private readonly settled = new Set<string>();

  constructor(private readonly loading: Loading) {}

  planFor(file: BenchFile, job?: Job): Promise<LoadPlan> {
    return this.loading.planFor(file, this.modes.get(keyOf(file, job)) ?? this.modes.get(file.path));
  }

  reviewer(file: BenchFile, job: Job, plan: LoadPlan): Worker['review'] {
    const key = keyOf(file, job);
    return (setback, imported) => {
      const isOpen = setback && !this.settled.has(key);
      const next =
        isOpen && this.loading.nextAfter(plan, [...imported, ...plan.graph.reachedFrom(file.path)]);
      if (!setback) this.settled.add(key);
      if (!next) return undefined;
      const keys = setback === 'load' ? [key, file.path] : [key];
      for (const one of keys) this.modes.set(one, next);
      return () => {
        for (const one of keys) this.modes.set(one, plan.mode);
        this.settled.add(key);
      };
    };
  }
}

function keyOf({ path }: BenchFile, job?: Job): string {
  if (job?.kind !== 'measure') return path;
  return JSON.stringify([path, job.key, ...new Set(job.stages.flatMap(({ benches }) => benches).sort())]);
}
