import type { Callable } from '../check/functions.ts';
import type { Batch } from '../stats/batches.ts';
import { promisified } from './loops.ts';
import { Results } from './results.ts';
import { Sizer } from './sizer.ts';

/** What was done about a function that changes its arguments. */
export type Mutation = 'copied' | 'not-copied' | 'uncopyable' | 'unattributed';

/** One function's course through a run. The blank functions have lanes too. */
export class Lane {
  readonly fn: Callable;
  awaited: boolean;
  /** Whether each call gets its own argument list. */
  fresh = false;
  batches: Batch[] = [];
  sizer: Sizer;
  warm = false;
  callsMade = 0;
  /** Calls timed on the present path. */
  callsTimed = 0;
  /** Wall-clock time charged to this function's budget. */
  spentMs = 0;
  /** Roughly what one call's own arguments weigh. */
  argumentBytes = 0;
  /** Time spent on checking arguments and results, which is rationed. */
  auditMs = 0;
  /** Set when the clock can't see the calls at all, so that more of them would never use up the budget. */
  invisible = false;
  readonly results = new Results();
  mutation?: Mutation;
  failure?: { error: unknown };

  constructor(
    readonly original: Callable,
    callback: boolean,
    private readonly stepMs: number,
  ) {
    this.fn = callback ? promisified(original) : original;
    this.awaited = callback;
    this.sizer = new Sizer(stepMs);
  }

  /** Lanes on the same path pay the same overhead, so they share a blank. */
  get path(): number {
    return Number(this.awaited) * 2 + Number(this.fresh);
  }

  /** Drops what was timed on a path that turned out to be the wrong one. */
  restart(): void {
    this.batches = [];
    this.callsTimed = 0;
    this.sizer = new Sizer(this.stepMs);
  }
}
