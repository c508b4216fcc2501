import type { Supply } from '../../arguments/supply.ts';
import type { Callable } from '../../check/functions.ts';
import { BLANK_TURNS } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import { promisified, type Timing, timeSync } from '../loop/loops.ts';
import { timeCalls } from '../loop/time-calls.ts';
import { MAX_FRESH_CALLS } from './budget.ts';
import { Lane, type Path } from './lane.ts';

/** A blank's batch, as a share of a function's. */
export const BLANK_SHARE = 0.2;
const MAX_CALIBRATION_BATCHES = 12;
const MIN_CALLS_ON_CUSTOM_CLOCK = 1_000;

/**
 * They take turns by round, and how far they differ shows what the engine can resolve: Firefox calls the last
 * 2 ns sooner. Without arguments it is left out, as a parameter that gets none costs extra.
 */
const PLAIN_BLANKS: Callable[] = [() => {}, () => 0, (value) => value];
const asyncBlank: Callable = async () => {};
const callbackBlank: Callable = (...args) => (args[args.length - 1] as Callable)();

/** A function that does nothing, for a lane's path. */
export function blankOn({ awaited }: Path, callback: boolean): Callable {
  return callback ? promisified(callbackBlank) : awaited ? asyncBlank : (PLAIN_BLANKS[0] as Callable);
}

/** The blank functions: one for each path in use, timed through the same loop as the real ones. */
export class Blanks {
  readonly byPath = new Map<number, Lane>();

  constructor(
    private readonly session: Session,
    private readonly supply: Supply,
  ) {}

  /** The blank for the lane's path. A new one is first run until its batches are about `aimMs` long. */
  *blankFor({ path, awaited, fresh }: Lane, aimMs: number): Steps<Lane> {
    const known = this.byPath.get(path);
    if (known) return known;
    const { settings, clock } = this.session;
    const lane = new Lane(blankOn({ awaited, fresh }, !!settings.callback), false, clock.stepMs);
    lane.follow({ awaited, fresh });
    this.byPath.set(path, lane);
    for (let i = 0; i < MAX_CALIBRATION_BATCHES; i++) {
      const calls = this.callsFor(lane, aimMs, 0);
      const timing = yield* this.time(lane, calls, i);
      lane.record(i - MAX_CALIBRATION_BATCHES, timing);
      if (timing.ms > aimMs / 2 && i > 3) break;
    }
    lane.keepLast(1);
    return lane;
  }

  callsFor(lane: Lane, aimMs: number, largestRivalBatch: number): number {
    const limits = [lane.sizer.callsFor(aimMs)];
    if (lane.fresh && !this.supply.listed) limits.push(MAX_FRESH_CALLS);
    // A caller's clock may be blind to the blank, whose batches would then grow without end.
    if (this.session.settings.clock) limits.push(Math.max(MIN_CALLS_ON_CUSTOM_CLOCK, largestRivalBatch));
    return Math.min(...limits);
  }

  *time(lane: Lane, count: number, round: number): Steps<Timing> {
    const { typicalArgs, lists, listed, receivers } = this.supply;
    // A blank ignores its arguments, so one list stands for all those that are made.
    const args = listed ? lists : lane.fresh ? [typicalArgs] : typicalArgs;
    const turn = round % BLANK_TURNS;
    const plain = PLAIN_BLANKS[typicalArgs.length > 0 ? turn : turn % 2] as Callable;
    const calls = { count, fresh: lane.fresh, args, receivers };
    // One of them returns its argument, which may be a promise of the user's.
    if (!lane.awaited) return timeSync(this.session.clock.now, plain, calls);
    const { outcome } = yield* timeCalls(this.session, lane.fn, calls, true);
    if (!outcome.ok) throw outcome.error;
    return outcome.value;
  }
}
