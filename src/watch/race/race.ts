// Times rivals on the app's own calls, so that nothing is copied or replayed.
import type { Clock } from '../../common/host/clock.ts';
import { Random } from '../../common/random.ts';
import type { RaceRecord } from '../../types/live.ts';
import { CallStopwatch } from '../stopwatch.ts';
import { BlockLog } from './blocks.ts';
import type { Competitor, LiveCall } from './competitor.ts';

export abstract class Race {
  readonly stopwatch: CallStopwatch;
  /** The blocks from calls with no debugger attached, and those from calls with one. */
  private clean = new BlockLog();
  private readonly debugged = new BlockLog();
  /** The clean blocks as they were at the last check for a debugger. */
  private confirmed = new BlockLog();
  private attached = false;
  protected calls = 0;
  private readonly random: Random;

  /** The original is the first competitor. */
  constructor(
    protected readonly competitors: Competitor[],
    protected readonly clock: Clock,
  ) {
    this.stopwatch = new CallStopwatch(clock.now);
    this.random = new Random(clock.now() * 1e3);
  }

  /** Takes one of the app's calls, and returns what the app gets. */
  abstract run(call: LiveCall): unknown;

  abstract record(): RaceRecord;

  /** Takes the result of a check for a debugger. If one has just come, the blocks since the last check are dropped. */
  sawDebugger(attached: boolean): void {
    if (attached && !this.attached) this.clean = this.confirmed;
    this.confirmed = this.clean.copy();
    this.attached = attached;
  }

  /** Each block has an order of its own, so that no racer has a better share of the inputs or of the caches. */
  protected orderOf(racing: (competitor: Competitor) => boolean): Competitor[] {
    return this.random.shuffled(this.competitors.filter(racing));
  }

  protected addBlock(times: Map<Competitor, number>): void {
    (this.attached ? this.debugged : this.clean).add(
      this.competitors.map((competitor) => times.get(competitor) ?? Number.NaN),
    );
  }

  protected timing(): Pick<RaceRecord, 'blocks' | 'blockSize' | 'debugged' | 'calls' | 'stepMs' | 'readMs'> {
    const { clean, debugged, calls, clock } = this;
    return {
      blocks: clean.kept,
      blockSize: clean.size,
      debugged: debugged.kept.length > 0 ? { blocks: debugged.kept, blockSize: debugged.size } : undefined,
      calls,
      stepMs: clock.stepMs,
      readMs: clock.readMs,
    };
  }
}
