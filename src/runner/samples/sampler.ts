// Gives a comparison's contenders their processes, and keeps what those read.
import { randomInt } from 'node:crypto';
import { located } from '../errors.ts';
import type { Outcome } from '../hosts/supervise.ts';
import type { Planned } from '../listing.ts';
import type { Failure, Reading, Stage } from '../protocol/messages.ts';
import { culpritsOf, narrowedTo } from './blame.ts';
import { type Contender, isWorking, type Side } from './contender.ts';
import { type Entrant, inHeats, type JobSettings, runHeat } from './heat.ts';
import { grossNs, paceFactor } from './pairs.ts';
import { type Rehearsal, rehearse } from './rehearsal.ts';
import { Roster } from './roster.ts';

const newSeed = (): number => randomInt(1, 2 ** 31);

export const errorIn = ({ failed, measured }: Outcome): Failure | undefined =>
  failed?.error ?? measured?.readings.find(({ error }) => error)?.error;

export class Sampler {
  readonly hasBase: boolean;
  /** It is `null` if the benches could not be run in one process. */
  rehearsal?: Rehearsal | null;
  /** What a process failed with only while others were alive, as when they need one port. Then they take no turns. */
  clash?: Failure;
  private readonly roster: Roster;
  private readonly untouched: Set<string>;
  private rehearsed = Number.POSITIVE_INFINITY;
  private peakBytes = 0;
  private runs = 0;
  private heats = 0;

  constructor(
    readonly planned: Planned,
    readonly sides: Side[],
    private readonly settings: JobSettings,
  ) {
    const base = sides.find((side) => side.base)?.base;
    this.hasBase = !!base;
    this.untouched = new Set(
      planned.benches.flatMap(({ name }) => (base?.reach(name).untouchedIn === undefined ? [] : name)),
    );
    this.roster = new Roster(planned, sides);
    this.trim();
  }

  get contenders(): Contender[] {
    return this.roster.contenders;
  }

  /** How many rows it may time. */
  get rowCount(): number {
    return this.size * this.roster.marks.length;
  }

  /** The same, with a bench's first calls counted once. */
  get size(): number {
    const timed = this.contenders.filter(({ side, name }) => !side.base && !this.isUntouched(name));
    return timed.filter(({ calls = 1 }) => calls === 1).length;
  }

  /** Whether the change can't reach the bench, so that it is not timed. Benches that run together go as one. */
  isUntouched(name: string): boolean {
    const { untouched, planned } = this;
    return untouched.has(name) && (!this.together || untouched.size === planned.benches.length);
  }

  /** Whether the benches all run in one process, batch by batch. */
  get together(): boolean {
    const reliances = [...(this.rehearsal?.reliant.values() ?? [])];
    return !!this.planned.together || reliances.some((how) => how === 'fails' || this.hasBase);
  }

  /** One that died is tried again once a bench has been blamed. */
  get needsRehearsal(): boolean {
    const { length } = this.benches;
    if (this.planned.cold && (this.hasBase || !this.planned.rivals)) return false;
    return !this.rehearsal && length > 1 && length < this.rehearsed && this.size > 0;
  }

  /** Those that work somewhere, in their order. */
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

  /** How it did beside its rivals in the rehearsal, unless it failed there. */
  companyOf({ name, cell }: Contender): Reading | undefined {
    return this.rehearsal?.company.find((one) => one.name === name && one.cell === cell && !one.error);
  }

  async rehearse(): Promise<void> {
    const { benches, planned } = this;
    const meet = planned.rivals && !this.together && !this.hasBase;
    const seed = newSeed();
    const run = async (stages: Stage[]): Promise<Reading[] | undefined> =>
      (await this.start([{ side: this.sides[0] as Side, stages }], { traced: true, seed }))[0]?.measured
        ?.readings;
    this.rehearsed = benches.length;
    this.rehearsal =
      (await rehearse(benches, meet ? [...planned.cells.keys()] : [], run, planned.cold)) ?? null;
  }

  /** Benches take turns at going first, as that affects where their code is put. Those that share no process may need several heats. */
  stagesOf(benches: string[]): string[][] {
    const ordered = this.inTurn(benches);
    const bytes = (!this.clash && this.peakBytes) || Number.POSITIVE_INFINITY;
    return this.together || this.planned.cold ? [ordered] : inHeats(ordered, this.sides, bytes);
  }

  /** The processes of one run, less the benches that have failed by then. */
  *heatsFor(stages: Stage[]): Generator<Entrant[]> {
    // A process that loads beside it would slow a first call.
    if (this.planned.cold) {
      for (const stage of stages)
        for (const name of stage.benches)
          yield* this.inTurn(this.entrantsFor([{ ...stage, benches: [name] }])).map((entrant) => [entrant]);
      return;
    }
    // Against a base, both sides suffer alike from sharing a process, and that saves starting one for each bench.
    const shared = this.together || this.hasBase;
    for (const stage of shared ? [undefined] : stages) {
      const entrants = stage
        ? stage.benches.flatMap((name) => this.entrantsFor([{ ...stage, benches: [name] }]))
        : this.entrantsFor(this.inTurn(stages));
      yield* this.clash ? entrants.map((entrant) => [entrant]) : [entrants];
    }
  }

  async run(stages: Stage[]): Promise<void> {
    const { cold } = this.planned;
    const seed = newSeed();
    for (const entrants of this.heatsFor(stages)) {
      const outcomes = await this.start(entrants, { seed });
      const heat = this.heats;
      const anchor = cold ? undefined : outcomes[0]?.measured?.readings.find(({ error }) => !error);
      const paceOf = this.paceBy(anchor, entrants[0]?.side);
      for (const [i, entrant] of entrants.entries()) {
        const outcome = outcomes[i] as Outcome;
        const alone = entrants.length > 1 && (await this.withoutClash(entrant, outcome));
        const { measured, failed } = alone || outcome;
        if (failed) await this.blame(entrant, failed);
        for (const reading of measured?.readings ?? []) {
          const contender = this.roster.find(
            reading.name,
            reading.cell,
            entrant.side,
            cold && !reading.error ? reading.calls : undefined,
          );
          const taken = {
            ...reading,
            run: this.runs,
            heat: alone ? this.heats : heat,
            pace: paceOf(reading),
          };
          if (reading.error) this.fail(contender, reading.error, reading);
          else if (contender.readings.at(-1)?.run !== this.runs) contender.readings.push(taken);
        }
      }
    }
    this.runs++;
    this.trim();
  }

  async start(entrants: Entrant[], more?: Partial<JobSettings>): Promise<Outcome[]> {
    const outcomes = await runHeat(this.planned, entrants, { ...this.settings, heat: ++this.heats, ...more });
    this.peakBytes = Math.max(this.peakBytes, ...outcomes.map(({ measured }) => measured?.peakBytes || 1));
    return outcomes;
  }

  private trim(): void {
    this.roster.trim(this.planned.rivals && !this.hasBase, (name) => !this.isUntouched(name));
  }

  private inTurn<T>(items: T[]): T[] {
    const by = this.rehearsal?.reliant.size ? 0 : this.runs;
    return items.map((_, i) => items[(i + by) % items.length] as T);
  }

  /** Gives what brings a reading of the anchor's heat to the machine's speed in the anchor's first heat of this run. */
  private paceBy(anchor?: Reading, side?: Side): (reading: Reading) => number {
    if (!anchor || !side) return () => 1;
    const first = this.roster
      .find(anchor.name, anchor.cell, side)
      .readings.find(({ run }) => run === this.runs);
    return (reading) => (paceFactor(reading, anchor) * grossNs(first ?? anchor)) / grossNs(anchor);
  }

  private entrantsFor(stages: Stage[]): Entrant[] {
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
      .filter((entrant) => entrant.stages.some(({ benches }) => benches.length > 0));
  }

  /** The outcome of a process that failed in its heat, if it works by itself. A hang is too slow to try twice. */
  private async withoutClash(entrant: Entrant, outcome: Outcome): Promise<Outcome | undefined> {
    const error = errorIn(outcome);
    const [alone] = error && error.name !== 'TimeoutError' ? await this.start([entrant]) : [];
    if (!alone || errorIn(alone)) return undefined;
    this.clash = error;
    return alone;
  }

  private async blame(entrant: Entrant, failed: NonNullable<Outcome['failed']>): Promise<void> {
    const { side } = entrant;
    if (side.base && failed.stage === 'load') {
      side.base.obstacles.loadFailure = failed.error;
      return;
    }
    for (const [name, cause] of await culpritsOf(entrant, failed, (alone) => this.start(alone)))
      for (const cell of this.planned.cells.keys()) {
        const contender = this.roster.find(name, cell, side);
        const ran = narrowedTo(entrant, name).stages.some((stage) => stage.cell === cell);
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
