// Repeats a comparison in fresh workers until its answer is sure, or time is up.

import type { SweepRow } from '../types.ts';
import { type Pooled, poolComparison } from './pool/pool.ts';
import { lookingAlways, lookingOnce, type Reach } from './pool/sequence.ts';
import type { Sampler } from './sampler.ts';

/** Decides whether there is to be another run. */
export class Allowance {
  runs = 0;
  readonly reach: Reach;
  private readonly start = performance.now();
  private lastStart = this.start;
  private longestMs = 0;

  constructor(
    private readonly limits: { runs?: number; maxTime: number },
    private readonly onRun: (run: number) => void,
  ) {
    this.reach = limits.runs ? lookingOnce : lookingAlways;
  }

  get fixed(): boolean {
    return !!this.limits.runs;
  }

  /** No run is started that would overrun the time, except the first. `share` is its size, beside a full run's. */
  allows(sure: boolean, share = 1): boolean {
    const { runs, maxTime } = this.limits;
    const fits = performance.now() - this.start + share * this.longestMs <= maxTime * 1000;
    const allowed = runs ? this.runs < runs : this.runs === 0 || (!sure && fits);
    if (allowed) this.onRun(this.runs + 1);
    this.lastStart = performance.now();
    return allowed;
  }

  count(): void {
    this.runs++;
    this.longestMs = Math.max(this.longestMs, performance.now() - this.lastStart);
  }
}

function poolAll({ samples }: Sampler, rivals: boolean, reach: Reach): Pooled {
  const cells = samples.cells().map((benches) => poolComparison(benches, rivals, reach));
  return {
    rows: cells.flatMap(({ rows }) => rows),
    open: cells.flatMap(({ rows, open }) =>
      open.map((question) => ({ ...question, params: (rows[0] as SweepRow).params })),
    ),
  };
}

export async function repeat(sampler: Sampler, rivals: boolean, allowance: Allowance): Promise<Pooled> {
  const pooled = (): Pooled => poolAll(sampler, rivals, allowance.reach);
  while (sampler.samples.working.length > 0 && allowance.allows(pooled().open.length === 0)) {
    const names = sampler.samples.working;
    const { measured, failed } = await sampler.run(names);
    if (failed) await sampler.blame(names, failed);
    else if (measured) {
      sampler.keep(measured);
      allowance.count();
    }
  }
  return pooled();
}
