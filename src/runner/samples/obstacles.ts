// The one rule for a bench that the base can't run: it is new if the base has no such bench, and otherwise it has failed.
import type { Failure } from '../protocol/messages.ts';

/** Why a bench can't be compared. */
export interface Obstacle {
  verdict: 'new' | 'failed' | 'unsure';
  note: string;
}

/** For one comparison. */
export class Obstacles {
  /** What stopped its file from loading in the base. */
  loadFailure?: Failure;

  /** `isInBase` is true when in doubt. `root` is the base's, and `whole` holds for all the benches. */
  constructor(
    private readonly isInBase: (bench: string, cell: number) => boolean,
    private readonly root: string,
    private readonly whole?: Obstacle,
  ) {}

  /** `timedOnce` says that the base has timed the bench, and `error` is what it then failed with. */
  forBench(bench: string, cell: number, timedOnce: boolean, error = this.loadFailure): Obstacle | undefined {
    if (this.whole || !error) return this.whole;
    const cause = error.message.split('\n')[0]?.replaceAll(this.root, '.').replace(/\.$/, '');
    if (!timedOnce && !this.isInBase(bench, cell))
      return { verdict: 'new', note: `The base has no such bench, and can't run this one: ${cause}.` };
    const what = timedOnce ? 'ran it at first, and then failed' : "can't run it";
    return {
      verdict: 'failed',
      note: `The base ${what}: ${cause}. If it lacks an install or a build, add --prepare. If it is broken, leave the bench out with --exclude or --grep.`,
    };
  }
}
