// A comparison in the working tree alone.
import type { SweepRow } from '../../types/api.ts';
import { type Pooled, poolComparison } from '../judge/rivals.ts';
import type { CriticalValue } from '../judge/sequence.ts';
import type { Planned } from '../listing.ts';
import type { Stage } from '../protocol.ts';
import type { Sampler } from '../samples/sampler.ts';
import type { ComparisonTask, Standing } from './task.ts';

export class PlainTask implements ComparisonTask {
  readonly sides = 1;
  runs = 0;

  constructor(
    readonly planned: Planned,
    readonly head: Sampler,
    private readonly criticalValue: CriticalValue,
  ) {}

  standings(): Standing[] {
    const { store } = this.head;
    const { open } = this.result();
    const groups = this.planned.rivals ? [store.working] : store.working.map((name) => [name]);
    return groups
      .filter((benches) => benches.length > 0)
      .map((benches) => {
        const series = benches.flatMap((name) => store.seriesOf(name));
        const settled = series.length > 0 && !open.some(({ name }) => benches.includes(name));
        return { benches, series, runs: series[0]?.length ?? 0, settled, judgements: [] };
      });
  }

  async run(stages: Stage[]): Promise<void> {
    const { measured, failed } = await this.head.run(stages, this.runs);
    if (failed) await this.head.blame(stages, failed);
    else if (measured) {
      this.head.keep(measured);
      this.runs++;
    }
  }

  result(): Pooled {
    const cells = this.head.store
      .cells()
      .map((cell) => poolComparison(cell, this.planned.rivals, this.criticalValue));
    return {
      rows: cells.flatMap(({ rows }) => rows),
      open: cells.flatMap(({ rows, open }) =>
        open.map((question) => ({ ...question, params: (rows[0] as SweepRow).params })),
      ),
    };
  }
}
