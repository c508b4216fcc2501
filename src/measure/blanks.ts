import type { Callable } from '../check/functions.ts';
import { MAX_FRESH_CALLS } from './budget.ts';
import type { Steps } from './driver.ts';
import { Lane } from './lane.ts';
import type { Timing } from './loops.ts';
import type { Runner } from './runner.ts';
import type { Session } from './session.ts';

/** A blank's batch, as a share of a function's. */
export const BLANK_SHARE = 0.2;
const MAX_CALIBRATION_BATCHES = 12;
const MIN_CALLS_ON_CUSTOM_CLOCK = 1_000;

const blank: Callable = () => {};
const asyncBlank: Callable = async () => {};
const callbackBlank: Callable = (...args) => (args[args.length - 1] as Callable)();

/** The blank functions: one for each path in use, timed through the same loop as the real ones. */
export class Blanks {
  readonly byPath = new Map<number, Lane>();
  private lists: unknown[][] = [];

  constructor(
    private readonly session: Session,
    private readonly runner: Runner,
  ) {}

  /** The blank for the lane's path. A new one is first run until its batches are about `aimMs` long. */
  *blankFor({ path, awaited, fresh }: Lane, aimMs: number): Steps<Lane> {
    const known = this.byPath.get(path);
    if (known) return known;
    const { settings, clock } = this.session;
    const fn = settings.callback ? callbackBlank : awaited ? asyncBlank : blank;
    const lane = Object.assign(new Lane(fn, !!settings.callback, clock.stepMs), { awaited, fresh });
    this.byPath.set(path, lane);
    for (let i = 0; i < MAX_CALIBRATION_BATCHES; i++) {
      const calls = this.callsFor(lane, aimMs, 0);
      const { ms } = yield* this.time(lane, calls);
      lane.sizer.record(calls, ms);
      lane.batches = [{ round: -1, calls, ms, reads: 1 }];
      if (ms > aimMs / 2 && i > 3) break;
    }
    return lane;
  }

  callsFor(lane: Lane, aimMs: number, largestRivalBatch: number): number {
    const limits = [lane.sizer.callsFor(aimMs)];
    if (lane.fresh) limits.push(MAX_FRESH_CALLS);
    // A caller's clock may be blind to the blank, whose batches would then grow without end.
    if (this.session.settings.clock) limits.push(Math.max(MIN_CALLS_ON_CUSTOM_CLOCK, largestRivalBatch));
    return Math.min(...limits);
  }

  *time(lane: Lane, count: number): Steps<Timing> {
    const { typicalArgs } = this.runner;
    // A blank ignores its arguments, so one list stands for all the fresh ones.
    while (lane.fresh && this.lists.length < count) this.lists.push(typicalArgs);
    const args = lane.fresh ? this.lists : typicalArgs;
    const outcome = yield* this.runner.time(lane, { count, fresh: lane.fresh, args });
    if (!outcome.ok) throw outcome.error;
    return outcome.value;
  }
}
