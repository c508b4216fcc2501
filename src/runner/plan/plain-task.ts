// A comparison in the working tree alone.
import type { SweepRow } from '../../types.ts';
import { type Pooled, poolComparison } from '../judge/rivals.ts';
import type { Reach } from '../judge/sequence.ts';
import type { Planned } from '../listing.ts';
import type { Sampler } from '../samples/sampler.ts';
import type { Standing, Task } from './task.ts';

export class PlainTask implements Task {
  runs = 0;

  constructor(
    readonly planned: Planned,
    private readonly sampler: Sampler,
    private readonly reach: Reach,
  ) {}

  standings(): Standing[] {
    return [
      { benches: this.sampler.samples.working, settled: this.result().open.length === 0, judgements: [] },
    ];
  }

  async run(benches: string[]): Promise<void> {
    const { measured, failed } = await this.sampler.run(benches);
    if (failed) await this.sampler.blame(benches, failed);
    else if (measured) {
      this.sampler.keep(measured);
      this.runs++;
    }
  }

  result(): Pooled {
    const cells = this.sampler.samples
      .cells()
      .map((cell) => poolComparison(cell, this.planned.rivals, this.reach));
    return {
      rows: cells.flatMap(({ rows }) => rows),
      open: cells.flatMap(({ rows, open }) =>
        open.map((question) => ({ ...question, params: (rows[0] as SweepRow).params })),
      ),
    };
  }
}
