// Times rivals on the app's own calls, so that nothing is copied or replayed.
import type { Clock } from '../../common/host/clock.ts';
import { Random } from '../../common/random.ts';
import type { RaceRecord } from '../../types/live.ts';
import { CallStopwatch } from '../stopwatch.ts';
import { BlockLog } from './blocks.ts';
import type { Competitor, LiveCall } from './competitor.ts';

export abstract class Race {
  readonly stopwatch: CallStopwatch;
  protected blocks = new BlockLog();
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

  /** Each block has an order of its own, so that no racer has a better share of the inputs or of the caches. */
  protected orderOf(racing: (competitor: Competitor) => boolean): Competitor[] {
    return this.random.shuffled(this.competitors.filter(racing));
  }

  protected addBlock(times: Map<Competitor, number>): void {
    this.blocks.add(this.competitors.map((competitor) => times.get(competitor) ?? Number.NaN));
  }

  protected timing(): Pick<RaceRecord, 'blocks' | 'blockSize' | 'calls' | 'stepMs' | 'readMs'> {
    const { blocks, calls, clock } = this;
    return { blocks: blocks.kept, blockSize: blocks.size, calls, stepMs: clock.stepMs, readMs: clock.readMs };
  }
}
