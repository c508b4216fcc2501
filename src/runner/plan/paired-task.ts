// A comparison with a base, in pairs of workers that take short turns.
import type { Sample } from '../../analyse/rows.ts';
import type { BaseTree } from '../against/base-tree.ts';
import { sharedCode, whyNotLoaded } from '../against/obstacles.ts';
import { Turns } from '../hosts/supervise.ts';
import { changeOf, type Obstacle } from '../judge/changes.ts';
import { poolComparison } from '../judge/rivals.ts';
import type { Standard } from '../judge/rule.ts';
import type { Planned } from '../listing.ts';
import type { Sampler } from '../samples/sampler.ts';
import { atPaceOf } from '../samples/side-by-side.ts';
import { keyOf } from '../samples/store.ts';
import type { Standing, Task } from './task.ts';

export class PairedTask implements Task {
  runs = 0;
  private obstacle?: Obstacle;

  constructor(
    readonly planned: Planned,
    private readonly head: Sampler,
    private readonly base: Sampler,
    private readonly tree: BaseTree,
    private readonly standard: Standard,
  ) {}

  standings(): Standing[] {
    const all = this.assess();
    return this.head.samples.working.map((name) => {
      const judgements = all.flatMap(({ change, judgement }) => (change.name === name && judgement) || []);
      return { benches: [name], settled: judgements.every(({ settled }) => settled), judgements };
    });
  }

  async run(names: string[]): Promise<void> {
    const { head, base, tree } = this;
    const shared = this.obstacle ? [] : names.filter((name) => base.samples.working.includes(name));
    const turns = shared.length > 0 ? new Turns(this.runs) : undefined;
    const [now, before] = await Promise.all([head.run(names, turns), turns && base.run(shared, turns)]);
    if (now.failed) await head.blame(names, now.failed);
    else if (before?.failed?.stage === 'load')
      this.obstacle = await whyNotLoaded(tree, base.file, before.failed.error, now.imported);
    else if (before?.failed) await base.blame(shared, before.failed);
    // Only whole pairs count, or the two sides' samples would fall out of step.
    if (!now.measured || (before?.failed && !this.obstacle)) return;
    head.keep(now.measured);
    this.runs++;
    if (!before?.measured) return;
    this.obstacle = sharedCode(tree, base.file, before.imported);
    const { samples, environment } = before.measured;
    const heads = new Map(now.measured.samples.map((sample) => [keyOf(sample), sample]));
    base.keep({
      samples: samples.map((sample) => atPaceOf(heads.get(keyOf(sample)), sample, environment.clockStepMs)),
      environment,
    });
  }

  result(): ReturnType<Task['result']> {
    const all = this.assess();
    // Benches get different numbers of pairs, so they are not ranked against each other.
    const rows = all.flatMap(
      ({ head }) => poolComparison([head], this.planned.rivals, this.standard.reach).rows,
    );
    return { rows, open: [], changes: all.map(({ change }) => change) };
  }

  private assess(): (ReturnType<typeof changeOf> & { head: Sample[] })[] {
    const bases = new Map(
      this.base.samples
        .cells()
        .flat()
        .map((samples) => [keyOf(samples[0] as Sample), samples]),
    );
    return this.head.samples
      .cells()
      .flat()
      .map((head) => {
        // A bench that crashed in the base's first process has no combinations there.
        const base =
          bases.get(keyOf(head[0] as Sample)) ??
          bases.get(JSON.stringify([head[0]?.row.name, undefined])) ??
          [];
        return { head, ...changeOf({ head, base, obstacle: this.obstacle }, this.standard) };
      });
  }
}
