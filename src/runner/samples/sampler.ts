// Takes one sample of a comparison, and works out whom to blame when a worker dies.
import { located } from '../errors.ts';
import type { Host } from '../hosts/host.ts';
import { type Outcome, supervise, type Turns } from '../hosts/supervise.ts';
import type { Planned } from '../listing.ts';
import type { BenchFile, Failure, Measured, MeasureJob } from '../protocol.ts';
import { Store } from './store.ts';

export type JobSettings = Pick<MeasureJob, 'overrides' | 'duration' | 'memory'>;

export class Sampler {
  readonly samples: Store;
  environment?: Measured['environment'];
  private runs = 0;

  constructor(
    private readonly host: Host,
    readonly planned: Planned,
    private readonly settings: JobSettings,
    readonly file: BenchFile = planned.file,
  ) {
    this.samples = new Store(planned.benches.map(({ name }) => name));
  }

  /** Runs the benches in a fresh worker. They take turns at going first, as that affects where their code is put. */
  run(names: string[], turns?: Turns): Promise<Outcome> {
    const first = this.runs++ % names.length;
    const benches = [...names.slice(first), ...names.slice(0, first)];
    const job: MeasureJob = {
      kind: 'measure',
      files: [this.file],
      key: this.planned.key,
      benches,
      ...this.settings,
      turnMs: turns && this.host.turnMs,
    };
    return supervise(this.host, job, turns);
  }

  keep({ samples, environment }: Measured): void {
    this.environment = environment;
    this.samples.add(
      samples.map(({ row, ...rest }) => ({
        ...rest,
        row: row.error ? { ...row, error: this.locate(row.name, row.error) } : row,
      })),
    );
  }

  /** Fails at least one of the benches that were in a failed run. */
  async blame(names: string[], { stage, error, bench }: NonNullable<Outcome['failed']>): Promise<void> {
    const guilty = new Map<string, Failure>(bench === undefined ? [] : [[bench, error]]);
    // Each is tried alone, since the one that was running need not be the one that leaked or set a timer.
    for (const name of stage === 'crash' && guilty.size === 0 && names.length > 1 ? names : []) {
      const { failed } = await this.run([name]);
      if (failed) guilty.set(name, failed.error);
    }
    for (const [name, cause] of guilty.size > 0 ? guilty : names.map((name) => [name, error] as const))
      this.samples.fail(name, this.locate(name, cause));
  }

  private locate(name: string, error: Failure): Failure {
    return located(error, this.planned.benches.find((bench) => bench.name === name)?.stack);
  }
}
