// A comparison with a base, in pairs of workers that take short turns.
import type { Sample } from '../../engine/analyse/rows.ts';
import type { Obstacles } from '../against/obstacles.ts';
import { Turns } from '../hosts/supervise.ts';
import { changeOf, type Pairs, pairsOf } from '../judge/changes.ts';
import { poolComparison } from '../judge/rivals.ts';
import { judge } from '../judge/rule.ts';
import type { VariancePool } from '../judge/variance-pool.ts';
import type { Planned } from '../listing.ts';
import type { Measured, Stage } from '../protocol.ts';
import type { Sampler } from '../samples/sampler.ts';
import { atPaceOf } from '../samples/side-by-side.ts';
import { keyOf } from '../samples/store.ts';
import type { ComparisonTask, Standing } from './task.ts';

export class PairedTask implements ComparisonTask {
  readonly sides = 2;
  runs = 0;
  /** For each bench and combination. */
  private pairs: Pairs[] = [];
  /** The keys of those that the base has timed at least once. */
  private readonly knownToBase = new Set<string>();

  constructor(
    readonly planned: Planned,
    readonly head: Sampler,
    readonly base: Sampler,
    private readonly obstacles: Obstacles,
    private readonly variances: VariancePool,
  ) {}

  standings(): Standing[] {
    const { head, base, variances } = this;
    return head.store.working.map((name) => {
      const own = head.store.seriesOf(name);
      const judgements = this.pairs
        .filter(({ head: [first], logs }) => first?.row.name === name && logs.length > 0)
        .map(({ logs, resolution }) => judge(logs, variances.standard, resolution));
      return {
        benches: [name],
        series: [...own, ...base.store.seriesOf(name)],
        runs: own[0]?.length ?? 0,
        settled: own.length > 0 && judgements.every(({ settled }) => settled),
        judgements,
      };
    });
  }

  async run(stages: Stage[]): Promise<void> {
    const { head, base, obstacles } = this;
    const working = obstacles.whole ? [] : base.store.working;
    const shared = stages.map((stage) => ({
      ...stage,
      benches: stage.benches.filter((name) => working.includes(name)),
    }));
    const turns = shared.some(({ benches }) => benches.length > 0) ? new Turns() : undefined;
    const [now, before] = await Promise.all([
      head.run(stages, this.runs, turns),
      turns && base.run(shared, this.runs, turns),
    ]);
    obstacles.sawImports(now.imported, before?.measured && before.imported);
    if (now.failed) await head.blame(stages, now.failed);
    else if (before?.failed?.stage === 'load') obstacles.sawLoadFailure(before.failed.error);
    else if (before?.failed) await base.blame(shared, before.failed);
    // Only whole pairs count, or the two sides' samples would fall out of step.
    if (now.measured && (!before?.failed || obstacles.whole)) this.keep(now.measured, before?.measured);
    this.pairUp();
  }

  result(): ReturnType<ComparisonTask['result']> {
    const { standard } = this.variances;
    return {
      // Benches get different numbers of pairs, so they are not ranked against each other.
      rows: this.pairs.flatMap(({ head }) => poolComparison([head], false, standard.criticalValue).rows),
      open: [],
      changes: this.pairs.map((pairs) => changeOf(pairs, standard)),
    };
  }

  private keep(now: Measured, before?: Measured): void {
    this.runs++;
    this.head.keep(now);
    if (!before) return;
    const { samples, environment } = before;
    for (const sample of samples) if (!sample.row.error) this.knownToBase.add(keyOf(sample));
    const heads = new Map(now.samples.map((sample) => [keyOf(sample), sample]));
    this.base.keep({
      samples: samples.map((sample) => atPaceOf(heads.get(keyOf(sample)), sample, environment.clockStepMs)),
      environment,
    });
  }

  private pairUp(): void {
    const all = this.base.store.cells().flat();
    const bases = new Map(all.map((samples) => [keyOf(samples[0] as Sample), samples]));
    this.pairs = this.head.store
      .cells()
      .flat()
      .map((head) => {
        const first = head[0] as Sample;
        // A bench that crashed in the base's first process has no combinations there.
        const base = bases.get(keyOf(first)) ?? bases.get(JSON.stringify([first.row.name, undefined])) ?? [];
        return pairsOf(head, base, (timed, error) =>
          this.obstacles.forBench(timed, this.knownToBase.has(keyOf(first)), error),
        );
      });
    this.variances.update(
      this,
      this.pairs.map(({ logs }) => logs),
    );
  }
}
