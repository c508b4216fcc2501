import type { Callable } from '../../../common/values/kind.ts';
import { MAX_MADE_CALLS } from '../../arguments/feed.ts';
import { BLANK_TURNS } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import { CallByCall } from '../loop/call-by-call.ts';
import { promisified, timeCalls, timeSync } from '../loop/loops.ts';
import { type CallPath, Series } from '../loop/series.ts';
import type { SharedState } from '../loop/shared.ts';
import type { Calls, Timing } from '../loop/timing.ts';

/** A blank's batch, as a share of a function's. */
export const BLANK_SHARE = 0.2;
const MAX_CALIBRATION_BATCHES = 12;
const MIN_CALLS_ON_CUSTOM_CLOCK = 1_000;

/**
 * These take turns, one a round. The gaps between them show the least gap that means anything: Firefox calls the last
 * one 2 ns quicker. That one is skipped if there are no arguments, since a missing argument costs extra.
 */
const PLAIN_BLANKS: Callable[] = [() => {}, () => 0, (value) => value];
const asyncBlank: Callable = async () => {};
const callbackBlank: Callable = (...args) => (args[args.length - 1] as Callable)();

/** A function that does nothing, for a path. */
export function blankOn(awaited: boolean, callback?: boolean): Callable {
  return callback ? promisified(callbackBlank) : awaited ? asyncBlank : (PLAIN_BLANKS[0] as Callable);
}

/** The blank functions of one path, timed through the same loop as the real ones. */
export class Blank {
  readonly series: Series;
  private readonly callByCall: CallByCall;

  constructor(
    private readonly shared: SharedState,
    path: CallPath,
  ) {
    this.series = new Series(path, shared.session.clock.stepMs);
    this.callByCall = new CallByCall(shared.session.clock);
  }

  /** Runs until its batches are about `aimMs` long. */
  *calibrate(aimMs: number): Steps<void> {
    for (let i = 0; i < MAX_CALIBRATION_BATCHES; i++) {
      const { calls, ms, wallMs = ms } = yield* this.batch(aimMs, i, 0);
      this.series.sizer.record(calls, wallMs);
      if (wallMs > aimMs / 2 && i > 3) break;
    }
  }

  *batch(aimMs: number, round: number, largestRivalBatch: number): Steps<Timing> {
    const { session, supply } = this.shared;
    const { path, sizer } = this.series;
    const { typical, receivers } = supply;
    const limits = [sizer.callsFor(aimMs)];
    // A blank ignores its arguments, so one list stands for all those that are made.
    const lists = supply.made ? [typical] : supply.lists;
    if (path.perCall && lists.length === 1) limits.push(MAX_MADE_CALLS);
    // A custom clock may not move during the blank's calls, and its batches would then grow without end.
    if (session.settings.clock) limits.push(Math.max(MIN_CALLS_ON_CUSTOM_CLOCK, largestRivalBatch));
    const calls = { count: Math.min(...limits), perCall: path.perCall, lists, receivers };
    const time = (some: Calls): Steps<Timing> => this.time(some, round);
    return yield* path.oneByOne ? this.callByCall.time(calls, time) : time(calls);
  }

  private *time(calls: Calls, round: number): Steps<Timing> {
    const { session, supply } = this.shared;
    const { path } = this.series;
    if (path.awaited) return yield* timeCalls(session, blankOn(true, session.settings.callback), calls, true);
    const plain = PLAIN_BLANKS[
      (round % BLANK_TURNS) % (supply.typical.length > 0 ? BLANK_TURNS : 2)
    ] as Callable;
    // `timeCalls` would await the blank that returns its argument, if that is a promise.
    return timeSync(session.clock.now, plain, calls);
  }
}
