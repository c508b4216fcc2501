// Gives a comparison's contenders their processes, and keeps what those read.

import { randomInt } from 'node:crypto';
import { located } from '../errors.ts';
import type { Outcome } from '../hosts/supervise.ts';
import type { Planned } from '../listing.ts';
import type { Failure, Reading, Stage } from '../protocol/messages.ts';
import { culpritsOf, narrowedTo } from './blame.ts';
import { type Contender, isWorking, type Side } from './contender.ts';
import { type DryRun, makeDryRun } from './dry-run.ts';
import { inGroups, type JobSettings, runGroup, type WorkerPlan } from './group.ts';
import { STEADY } from './method.ts';
import { grossNs, paceFactor } from './pairs.ts';
import { Roster } from './roster.ts';

const newSeed = (): number => randomInt(1, 2 ** 31);

export const errorIn = ({ failed, measured }: Outcome): Failure | undefined =>
  failed?.error ?? measured?.readings.find(({ error }) => error)?.error;

export class Sampler {
  readonly hasBase: boolean;
  /** Whether the change can't reach its file, so that nothing is timed. */
  readonly untouched: boolean;
  /** It is `null` if the benches could not be run in one process. */
  dryRun?: DryRun | null;
  /** What a process failed with only while others were alive, as when they need one port. Then they take no turns. */
  clash?: Failure;
  private readonly roster: Roster;
  private benchesInDryRun = Number.POSITIVE_INFINITY;
  private peakBytes = 0;
  private runs = 0;
  private groups = 0;

  constructor(
    readonly planned: Planned,
    readonly sides: Side[],
    private readonly settings: JobSettings,
    readonly method = STEADY,
  ) {
    const base = sides.find((side) => side.base)?.base;
    this.hasBase = !!base;
    this.untouched = !!base?.untouched;
    this.roster = new Roster(planned, sides, method.marks);
    this.trim();
  }

  get contenders(): Contender[] {
    return this.roster.contenders;
  }

  /** How many rows it may time. */
  get rowCount(): number {
    return this.size * this.method.marks.length;
  }

  /** How many benches it times, each counted once for every combination and runtime. */
  get size(): number {
    return this.untouched
      ? 0
      : this.contenders.filter(({ side, calls = 1 }) => !side.base && calls === 1).length;
  }

  /** Whether the benches all run in one process, batch by batch. */
  get together(): boolean {
    return (
      !!this.planned.together ||
      (!this.hasBase && [...(this.dryRun?.reliant.values() ?? [])].includes('fails'))
    );
  }

  /** A dry run that crashed is tried again once a bench has been found to fail, and is left out. */
  get needsDryRun(): boolean {
    const { length } = this.benches;
    if (this.method.runsAlone && (this.hasBase || !this.planned.rivals)) return false;
    return !this.dryRun && length > 1 && length < this.benchesInDryRun && this.size > 0;
  }

  /** The names of the benches that have not failed on every side, in their order. */
  get benches(): string[] {
    return [
      ...new Set(this.contenders.filter((one) => !one.side.base && !one.failure).map(({ name }) => name)),
    ];
  }

  /** The same bench in the base or, if there is none, on the first runtime. */
  referenceOf({ name, cell, side, calls }: Contender): Contender {
    return this.roster.find(
      name,
      cell,
      this.sides.find(({ base }) => base?.head === side) ?? (this.sides[0] as Side),
      calls,
    );
  }

  /** A contender's reading from the dry run, where it ran beside its rivals. Nothing if it failed there. */
  companyOf({ name, cell }: Contender): Reading | undefined {
    return this.dryRun?.company.find((one) => one.name === name && one.cell === cell && !one.error);
  }

  async makeDryRun(): Promise<void> {
    const { benches, planned } = this;
    const meet = planned.rivals && !this.together && !this.hasBase;
    const seed = newSeed();
    const run = async (stages: Stage[]): Promise<Reading[] | undefined> =>
      (await this.start([{ side: this.sides[0] as Side, stages }], { traced: true, seed }))[0]?.measured
        ?.readings;
    this.benchesInDryRun = benches.length;
    this.dryRun =
      (await makeDryRun(benches, meet ? [...planned.cells.keys()] : [], run, this.method.runsAlone)) ?? null;
  }

  /** Benches take turns at going first, as that affects where their code is put. Those that share no process may need several groups. */
  stagesOf(benches: string[]): string[][] {
    const ordered = this.inTurn(benches);
    const bytes = (!this.clash && this.peakBytes) || Number.POSITIVE_INFINITY;
    return this.together || this.method.runsAlone ? [ordered] : inGroups(ordered, this.sides, bytes);
  }

  /** The processes of one run, less the benches that have failed by then. */
  *groupsFor(stages: Stage[]): Generator<WorkerPlan[]> {
    if (this.method.runsAlone) {
      for (const stage of stages)
        for (const name of stage.benches)
          yield* this.inTurn(this.workersFor([{ ...stage, benches: [name] }])).map((worker) => [worker]);
      return;
    }
    for (const stage of this.together ? [undefined] : stages) {
      const workers = stage
        ? stage.benches.flatMap((name) => this.workersFor([{ ...stage, benches: this.withNeeded(name) }]))
        : this.workersFor(this.inTurn(stages));
      yield* this.clash ? workers.map((worker) => [worker]) : [workers];
    }
  }

  async run(stages: Stage[]): Promise<void> {
    const { runsAlone, marks } = this.method;
    const seed = newSeed();
    for (const workers of this.groupsFor(stages)) {
      const outcomes = await this.start(workers, { seed });
      const group = this.groups;
      const reference = runsAlone ? undefined : outcomes[0]?.measured?.readings.find(({ error }) => !error);
      const paceOf = this.paceBy(reference, workers[0]?.side);
      for (const [i, worker] of workers.entries()) {
        const outcome = outcomes[i] as Outcome;
        const alone = workers.length > 1 && (await this.withoutClash(worker, outcome));
        const { measured, failed } = alone || outcome;
        if (failed) await this.blame(worker, failed);
        const isOwn = ({ name }: Reading): boolean =>
          this.together || name === worker.stages[0]?.benches.at(-1);
        for (const reading of measured?.readings.filter(isOwn) ?? []) {
          const contender = this.roster.find(
            reading.name,
            reading.cell,
            worker.side,
            marks.find((calls) => calls === reading.calls && !reading.error),
          );
          const taken = {
            ...reading,
            run: this.runs,
            group: alone ? this.groups : group,
            pace: paceOf(reading),
            isStretch: worker.stages.find(({ cell }) => cell === reading.cell)?.isStretch,
          };
          if (reading.error) this.fail(contender, reading.error, reading);
          else if (contender.readings.at(-1)?.run !== this.runs) contender.readings.push(taken);
        }
      }
    }
    this.runs++;
    this.trim();
  }

  async start(workers: WorkerPlan[], more?: Partial<JobSettings>): Promise<Outcome[]> {
    const outcomes = await runGroup(this.planned, workers, {
      ...this.settings,
      group: ++this.groups,
      ...more,
    });
    this.peakBytes = Math.max(this.peakBytes, ...outcomes.map(({ measured }) => measured?.peakBytes || 1));
    return outcomes;
  }

  /** A bench that fails alone runs behind the earlier ones. Their readings there don't count, as a neighbour can hide a regression. */
  private withNeeded(name: string): string[] {
    const { benches, dryRun } = this;
    return dryRun?.reliant.get(name) === 'fails' ? benches.slice(0, benches.indexOf(name) + 1) : [name];
  }

  private trim(): void {
    this.roster.trim(this.planned.rivals && !this.hasBase, !this.untouched);
  }

  private inTurn<T>(items: T[]): T[] {
    const by = this.dryRun?.reliant.size ? 0 : this.runs;
    return items.map((_, i) => items[(i + by) % items.length] as T);
  }

  /**
   * Groups run at different times, and the machine's speed drifts. One reference bench runs in every group.
   * Returns a function that gives the factor which cancels the drift for a reading.
   */
  private paceBy(reference?: Reading, side?: Side): (reading: Reading) => number {
    if (!reference || !side) return () => 1;
    const first = this.roster
      .find(reference.name, reference.cell, side)
      .readings.find(({ run }) => run === this.runs);
    return (reading) => (paceFactor(reading, reference) * grossNs(first ?? reference)) / grossNs(reference);
  }

  private workersFor(stages: Stage[]): WorkerPlan[] {
    const runs = (name: string, cell: number, side: Side): boolean =>
      [side, side.base?.head ?? side].every((own) => isWorking(this.roster.find(name, cell, own)));
    return this.sides
      .map((side) => ({
        side,
        stages: stages.map((stage) => ({
          ...stage,
          benches: stage.benches.filter((name) => runs(name, stage.cell, side)),
        })),
      }))
      .filter((worker) => worker.stages.some(({ benches }) => benches.length > 0));
  }

  /** The outcome of a process that failed in its group, if it works by itself. A hang is too slow to try twice. */
  private async withoutClash(worker: WorkerPlan, outcome: Outcome): Promise<Outcome | undefined> {
    const error = errorIn(outcome);
    const [alone] = error && error.name !== 'TimeoutError' ? await this.start([worker]) : [];
    if (!alone || errorIn(alone)) return undefined;
    this.clash = error;
    return alone;
  }

  private async blame(worker: WorkerPlan, failed: NonNullable<Outcome['failed']>): Promise<void> {
    const { side } = worker;
    if (side.base && failed.stage === 'load') {
      side.base.obstacles.loadFailure = failed.error;
      return;
    }
    for (const [name, cause] of await culpritsOf(worker, failed, (alone) => this.start(alone)))
      for (const cell of this.planned.cells.keys()) {
        const contender = this.roster.find(name, cell, side);
        const ran = narrowedTo(worker, name).stages.some((stage) => stage.cell === cell);
        // Combinations that are still to come would most likely die too, and a hang takes long.
        if (ran || contender.readings.length === 0) this.fail(contender, cause);
      }
  }

  private fail(contender: Contender, error: Failure, reading?: Reading): void {
    const { stack } = this.planned.benches.find(({ name }) => name === contender.name) ?? {};
    for (const one of this.roster.curveOf(contender))
      one.failure ??= { ...reading, error: located(error, stack) };
  }
}
