// The race in which each call runs one function, whose outcome the app gets.
import type { RaceRecord } from '../../types/live.ts';
import type { Competitor, LiveCall } from './competitor.ts';
import { Race } from './race.ts';

/** A rival is taken out after this many errors more than the original's would explain. One alone may be due to its input. */
const SPARE_ERRORS = 2;
const ERROR_FACTOR = 3;

interface OpenBlock {
  waiting: Competitor[];
  size: number;
  times: Map<Competitor, number>;
}

export class TurnRace extends Race {
  private block?: OpenBlock;

  run(call: LiveCall): unknown {
    if (!this.block?.waiting.length) {
      const waiting = this.orderOf((competitor) => this.extraErrors(competitor) < SPARE_ERRORS);
      this.block = { waiting, size: waiting.length, times: new Map() };
    }
    const { waiting, size, times } = this.block;
    const competitor = waiting.pop() as Competitor;
    let thrown: unknown;
    const plainly = (): unknown => competitor.call(call);
    const caught = (): unknown => {
      try {
        return plainly();
      } catch (error) {
        thrown = error;
        throw error;
      }
    };
    this.calls++;
    return this.stopwatch.time(
      competitor.rival ?? call.fn,
      competitor.rival ? caught : plainly,
      call.awaited,
      (ms, failed, value) => {
        competitor.count(ms);
        // A block with an error is never complete, so that a quick failure wins nothing.
        if (failed) competitor.threw(thrown ?? value, call.args);
        else if (times.set(competitor, ms).size === size) this.addBlock(times);
        call.onEnd(ms, failed, value);
      },
    );
  }

  record(): RaceRecord {
    const [original] = this.competitors as [Competitor];
    const fails = (competitor: Competitor): boolean =>
      this.extraErrors(competitor) >= (original.errors > 0 ? SPARE_ERRORS : 1);
    return {
      ...this.timing(),
      racers: this.competitors.map((competitor) => ({
        ...competitor.racer,
        error: fails(competitor) ? competitor.firstError : undefined,
      })),
      shadow: false,
      sideBySide: false,
      unchecked: true,
    };
  }

  /** A rival's errors beyond those that bad inputs would explain. It may get more of those than the original, by chance. */
  private extraErrors({ errors, rival }: Competitor): number {
    const usual = (this.competitors[0] as Competitor).errors;
    return rival ? errors - (usual && ERROR_FACTOR * (usual + SPARE_ERRORS)) : 0;
  }
}
