// Decides what runs next, across the whole invocation. It is told the time, and never reads a clock.
import type { Judgement } from '../judge/rule.ts';
import type { Standing, Task } from './task.ts';

/** A bench that reads this far from its base gets the next pairs to itself. */
const SUSPICIOUS = 0.03;
const SECOND_CULPRIT = 0.12;
/** Every this many pairs, all open benches run, so that one which read low by luck is not starved. */
const FULL_EVERY = 12;

export interface Step {
  task: Task;
  benches: string[];
}

function mostUseful(standings: Standing[], runs: number): Standing[] {
  const having = (test: (judgement: Judgement) => boolean): Standing[] =>
    standings.filter(({ judgements }) => judgements.some(test));
  const open = standings.flatMap(({ judgements }) => judgements).filter(({ settled }) => !settled);
  const furthest = Math.max(...open.map(({ mean }) => Math.abs(mean)));
  const suspects = having(
    ({ settled, mean }) => !settled && Math.abs(mean) > Math.max(SUSPICIOUS, furthest / 2),
  );
  // Once the gate has tripped, only a second culprit is worth waiting for.
  if (having(({ tripsGate }) => tripsGate).length > 0)
    return having(({ verdict, mean }) => verdict === 'unsure' && mean > SECOND_CULPRIT);
  return suspects.length > 0 && runs % FULL_EVERY !== 0
    ? suspects
    : standings.filter(({ settled }) => !settled);
}

export class Planner {
  /** How many of the tasks, from the first, will run no more. */
  finished = 0;
  private spentMs = 0;
  private longestMs = 0;

  constructor(
    private readonly tasks: Task[],
    private readonly limits: { runs?: number; maxTime: number },
  ) {}

  next(): Step | undefined {
    for (const task of this.tasks.slice(this.finished)) {
      const benches = this.wanted(task);
      if (benches.length > 0) return { task, benches };
      this.finished++;
      this.spentMs = this.longestMs = 0;
    }
    return undefined;
  }

  record(ms: number): void {
    this.spentMs += ms;
    this.longestMs = Math.max(this.longestMs, ms);
  }

  /** No run is started that would overrun the time, except the first. */
  private wanted(task: Task): string[] {
    const { runs, maxTime } = this.limits;
    const namesIn = (standings: Standing[]): string[] => standings.flatMap(({ benches }) => benches);
    if (runs || task.runs === 0) return task.runs < (runs ?? 1) ? namesIn(task.standings()) : [];
    const names = namesIn(mostUseful(task.standings(), task.runs));
    const share = names.length / task.planned.benches.length;
    return this.spentMs + share * this.longestMs <= maxTime * 1000 ? names : [];
  }
}
