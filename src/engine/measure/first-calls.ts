// A function's first calls, one at a time. They show whether it is async, what it returns for the first inputs, and to
// the guard whether it changes its arguments.

import { hostNow } from '../../common/host/globals.ts';
import { sum } from '../../common/math.ts';
import { DIGEST_BUDGET, digestOf } from '../../common/values/digest.ts';
import { inspectFirstCall } from '../guard/first-call.ts';
import { markupLengthIn } from '../guard/irreversible.ts';
import { protectsArguments } from '../guard/plan.ts';
import { reasonToRefuse } from '../guard/wrong-calls.ts';
import type { Steps } from '../session/driver.ts';
import { isAsLive } from './live-check.ts';
import type { BatchRunner } from './loop/batch-runner.ts';
import { failedWith, joined, type Timing } from './loop/timing.ts';

/** The budget for hashing results, which all the inputs share so that hashing can't take over the run. */
const TOTAL_DIGEST_BUDGET = 2 * DIGEST_BUDGET;
const MIN_DIGEST_BUDGET = 200;
/** Past the user's own inputs, more are tried only within this share of the duration. */
const FURTHER_SHARE = 0.03;
/** An async run lets the page work after this long. */
const MAX_BLOCKING_MS = 20;

export class FirstCalls {
  /** The hash of the result for each input. */
  digests: number[] = [];
  /** The inputs on which a replayed original did not give what it had in the app. */
  unlikeLive: number[] = [];
  /** The time spent on inspecting, apart from the calls and the making of their arguments. */
  overheadMs = 0;
  /** The first calls, summed as one batch. */
  private total: Timing = { calls: 0, ms: 0 };

  constructor(
    private readonly runner: BatchRunner,
    private readonly replayed = false,
  ) {}

  *run(): Steps<Timing> {
    const { runner } = this;
    const { session, supply, guard } = runner.shared;
    const refusal = reasonToRefuse(runner.text, supply.typical.length, !!supply.receivers, session);
    if (refusal) return failedWith(new TypeError(refusal));
    const start = session.budgetNow();
    let lastLists = guard.lists;
    const callOnce = (lists: unknown[][]): Steps<Timing> => {
      lastLists = lists;
      runner.results.expectFirst();
      return this.goThrough(0, lists.length, lists);
    };
    runner.plan = yield* inspectFirstCall(guard, callOnce, () => runner.hooks.reset());
    runner.checkingMs += session.budgetNow() - start - this.total.ms;
    const { plan } = runner;
    if (plan.mutation === 'overwrites' && (yield* this.keepsResizingNodes()))
      runner.plan = guard.leave(runner.plan, 'irreversible');
    // If the first call got copies, take the result of a call on the real arguments, since identity may matter.
    const usedCopies = lastLists !== guard.lists;
    if (usedCopies) runner.results.expectFirst();
    // Inputs may share an object that an earlier call changed, so go through them again with the guard's plan in place.
    const startsAgain = supply.varies && protectsArguments(plan);
    if (!this.total.failure && !runner.isIrreversible)
      yield* this.goThrough(startsAgain ? 0 : this.total.calls, supply.compared);
    if (supply.varies && usedCopies && !startsAgain && !session.settings.calls)
      yield* runner.call({ from: 0, count: 1, onResult: (result) => runner.results.observe(result, true) });
    this.overheadMs += session.budgetNow() - start - runner.feed.makingMs;
    return this.total;
  }

  /** Whether further calls go on adding to a DOM node among the arguments, or taking from it. */
  private *keepsResizingNodes(): Steps<boolean> {
    const { runner } = this;
    const lengthNow = (): number => markupLengthIn(runner.shared.guard.snapshot);
    const { calls = Number.POSITIVE_INFINITY } = runner.shared.session.settings;
    const growths: number[] = [];
    while (growths.length < 2) {
      const before = lengthNow();
      if (this.total.failure || this.total.calls >= calls) return false;
      this.total = joined(this.total, yield* runner.call({ from: this.total.calls, count: 1 }));
      growths.push(Math.sign(lengthNow() - before));
    }
    return Math.abs(sum(growths)) === growths.length;
  }

  /** Makes one call on each input from `from` up to `to`. The guard's own `lists` need no further check. */
  private *goThrough(from: number, to: number, lists?: unknown[][]): Steps<Timing> {
    const { runner } = this;
    const { session, supply } = runner.shared;
    const { calls = to, checkResults, duration } = session.settings;
    const digesting = supply.varies && (checkResults || session.keepsDigests);
    const budget = Math.max(MIN_DIGEST_BUDGET, TOTAL_DIGEST_BUDGET / supply.compared);
    const deadline = session.budgetNow() + FURTHER_SHARE * duration;
    if (from === 0) [this.digests, this.unlikeLive, this.total] = [[], [], { calls: 0, ms: 0 }];
    let since = hostNow();
    for (let index = from; index < Math.min(to, calls); index++) {
      const onResult = (result: unknown): void => {
        if (index === 0) runner.results.observe(result, true);
        this.digests.push(digesting ? digestOf(result, budget) : 0);
        if (this.replayed && !isAsLive(runner, index, result)) this.unlikeLive.push(index);
      };
      // Check only after the last input. The guard reads all the inputs each time, so checking after each would be
      // quadratic.
      const check = !lists && index === to - 1;
      const timing = yield* runner.call({ from: index, count: 1, lists, check, onResult });
      if (!lists) runner.shared.guard.restoreFor(runner.plan);
      this.total = joined(this.total, timing);
      this.overheadMs -= timing.ms;
      if (timing.failure || (index >= supply.lists.length && session.budgetNow() > deadline)) break;
      if (to > 1 && session.wentAsync && hostNow() - since > MAX_BLOCKING_MS) {
        yield;
        since = hostNow();
      }
    }
    return this.total;
  }
}
