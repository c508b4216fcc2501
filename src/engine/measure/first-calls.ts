// A function's first calls, one at a time. They show whether it is async, what it returns for the first inputs, and to
// the guard whether it changes its arguments.
import { hostNow } from '../../common/host/globals.ts';
import { DIGEST_ROOM, digestOf } from '../../common/values/digest.ts';
import { inspect } from '../guard/guard.ts';
import type { Provision } from '../guard/plan.ts';
import { reasonToRefuse } from '../guard/wrong-calls.ts';
import type { Steps } from '../session/driver.ts';
import { isAsLive } from './live-check.ts';
import type { BatchRunner } from './loop/batch-runner.ts';
import { failedWith, joined, type Timing } from './loop/timing.ts';

/** All the results share this much reading, so that looking at them can't take over the run. */
const TOTAL_ROOM = 2 * DIGEST_ROOM;
const MIN_ROOM = 200;
/** Past the user's own inputs, more are tried only within this share of the duration. */
const FURTHER_SHARE = 0.03;
/** An async run lets the page work after this long. */
const MAX_BLOCKING_MS = 20;

export class FirstCalls {
  /** Of the results, by the index of the input. */
  digests: number[] = [];
  /** The inputs on which a replayed original did not give what it had in the app. */
  unlikeLive: number[] = [];
  /** What they took, beyond the calls and the making of their arguments. */
  overheadMs = 0;
  /** The calls for those inputs, as one batch. */
  private total: Timing = { calls: 0, ms: 0 };

  constructor(
    private readonly runner: BatchRunner,
    private readonly replayed = false,
  ) {}

  *run(): Steps<Timing> {
    const { runner } = this;
    const { session, supply, originals } = runner.shared;
    const refusal = reasonToRefuse(runner.text, supply.typical.length, !!supply.receivers, session);
    if (refusal) return failedWith(new TypeError(refusal));
    const [all, calls] = [{ ms: 0 }, { ms: 0 }];
    let lastLists = originals.lists;
    const tryOn = (lists: unknown[][]): Steps<Timing> => {
      lastLists = lists;
      return session.metered(this.goThrough(0, lists.length, { lists }), calls);
    };
    const reset = (): Steps<void> => session.metered(runner.hooks.reset(), calls);
    runner.plan = yield* session.metered(inspect(originals, runner.text, tryOn, reset), all);
    runner.checkingMs += all.ms - calls.ms;
    // A result for copies gives way to one for the real arguments, since identity may matter.
    if (!runner.plan.copies && lastLists !== originals.lists) runner.results.expectFirst();
    // Inputs may share an object, which an earlier call has then changed.
    const again = runner.plan.copies && supply.lists.length > 1;
    if (again || (supply.compared > supply.lists.length && !this.total.failure))
      yield* session.metered(
        runner.checked(this.goThrough(again ? 0 : this.total.calls, supply.compared), true),
        all,
      );
    this.overheadMs += all.ms - runner.feed.makingMs;
    return this.total;
  }

  private *goThrough(from: number, to: number, provision?: Provision): Steps<Timing> {
    const { runner } = this;
    const { session, supply } = runner.shared;
    const { calls = to, checkResults, duration } = session.settings;
    const digesting = supply.varies && (checkResults || session.keepsDigests);
    const room = Math.max(MIN_ROOM, TOTAL_ROOM / supply.compared);
    const deadline = session.budgetNow() + FURTHER_SHARE * duration;
    if (from === 0) [this.digests, this.unlikeLive, this.total] = [[], [], { calls: 0, ms: 0 }];
    let since = hostNow();
    for (let index = from; index < Math.min(to, calls); index++) {
      const timing = yield* runner.run(index, 1, undefined, provision);
      this.total = joined(this.total, timing);
      this.overheadMs -= timing.ms;
      if (timing.failure) break;
      if (index === 0) runner.results.observe(timing.result, true);
      this.digests.push(digesting ? digestOf(timing.result, room) : 0);
      if (this.replayed && !isAsLive(runner, index, timing.result)) this.unlikeLive.push(index);
      if (index >= supply.lists.length && session.budgetNow() > deadline) break;
      if (to > 1 && session.wentAsync && hostNow() - since > MAX_BLOCKING_MS) {
        this.total.interleaved = true;
        yield;
        since = hostNow();
      }
    }
    return this.total;
  }
}
