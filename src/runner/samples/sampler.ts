// Takes one sample of a comparison, and works out whom to blame when a worker dies.
import { located } from '../errors.ts';
import type { Host } from '../hosts/host.ts';
import { type Outcome, supervise, type Turns } from '../hosts/supervise.ts';
import type { Planned } from '../listing.ts';
import type { Failure, Measured, MeasureJob, Stage } from '../protocol.ts';
import { Store } from './store.ts';

export type JobSettings = Pick<MeasureJob, 'overrides' | 'memory' | 'vary'>;

function rotated<T>(items: T[], by: number): T[] {
  return items.map((_, i) => items[(i + by) % items.length] as T);
}

export class Sampler {
  readonly store: Store;

  constructor(
    private readonly host: Host,
    private readonly planned: Planned,
    private readonly settings: JobSettings,
    /** Filled in with what the workers say of their engine. */
    private readonly environment: object,
  ) {
    this.store = new Store(planned.benches.map(({ name }) => name));
  }

  /** Runs the benches in a fresh worker. They take turns at going first, as that affects where their code is put. */
  run(given: Stage[], run = 0, turns?: Turns, profile?: MeasureJob['profile']): Promise<Outcome> {
    const stages = rotated(given, run).map((stage) => ({ ...stage, benches: rotated(stage.benches, run) }));
    const job: MeasureJob = {
      kind: 'measure',
      files: [this.planned.file],
      key: this.planned.key,
      stages,
      ...this.settings,
      profile,
      muted: this.planned.adapted || !!profile,
      turnMs: turns && this.host.turnMs,
      pair: run,
    };
    return supervise(this.host, job, turns);
  }

  keep({ samples, environment }: Measured): void {
    Object.assign(this.environment, environment);
    this.store.add(
      samples.map(({ row, ...rest }) => ({
        ...rest,
        row: row.error ? { ...row, error: this.locate(row.name, row.error) } : row,
      })),
    );
  }

  /** Fails at least one of the benches that were in a failed run. */
  async blame(stages: Stage[], { stage, error, bench }: NonNullable<Outcome['failed']>): Promise<void> {
    const alone = stages.flatMap(({ benches, duration }) => benches.map((name) => ({ name, duration })));
    const guilty = new Map<string, Failure>(bench === undefined ? [] : [[bench, error]]);
    // Each is tried alone, since the one that was running need not be the one that leaked or set a timer.
    for (const { name, duration } of stage === 'crash' && guilty.size === 0 && alone.length > 1
      ? alone
      : []) {
      const { failed } = await this.run([{ benches: [name], duration }]);
      if (failed) guilty.set(name, failed.error);
    }
    for (const [name, cause] of guilty.size > 0 ? guilty : alone.map(({ name }) => [name, error] as const))
      this.store.fail(name, this.locate(name, cause));
  }

  private locate(name: string, error: Failure): Failure {
    return located(error, this.planned.benches.find((bench) => bench.name === name)?.stack);
  }
}
