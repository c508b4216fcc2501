// In an awaited run, the microtasks that a batch queued are run at its end, and their time is added to its cost.
import { afterMicrotasks } from '../../../common/host/globals.ts';
import { type Steps, withinTask } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import type { Timing } from '../loop/timing.ts';

/** A drain counts as work only above this time and this share of the batch. Less can be our own cache misses. */
const [LEAST_MS, LEAST_SHARE] = [0.03, 0.05];
/** The most drains after one batch. An endless chain of microtasks is left to the next batch. */
const MAX_ROUNDS = 1_000;

/** Runs what is in the queue. */
export type Drain = () => Steps<void>;

export class Microtasks {
  /** Whether the last batch left any. It starts out true, so that the first calls are drained one by one. */
  private leftSome = true;
  private lastIdleMs = Number.POSITIVE_INFINITY;
  private batches = 0;
  /** How many batches left microtasks right after another that did. */
  private repeats = 0;

  constructor(private readonly session: Session) {}

  /** Whether most batches left some. */
  get areUsual(): boolean {
    return this.repeats > 1 && 2 * this.repeats > this.batches;
  }

  /**
   * Times a batch together with its microtasks. Once calls are known to leave some, `batch` gets a function to drain
   * them between calls.
   */
  *time(batch: (drain?: Drain) => Steps<Timing>): Steps<Timing> {
    const { session } = this;
    if (!session.mayWait) return yield* batch();
    const emptyMs = yield* this.clear();
    const idleMs = Math.min(emptyMs, this.lastIdleMs);
    const slackMs = LEAST_MS + 2 * session.clock.stepMs;
    this.lastIdleMs = emptyMs;
    let [leftMs, rounds] = [0, 0];
    const round = (): Steps<number> => this.round();
    function* drain(): Steps<void> {
      for (let i = 0, ms = Number.POSITIVE_INFINITY; ms > 2 * idleMs + slackMs && i < MAX_ROUNDS; i++) {
        ms = yield* round();
        leftMs += ms - idleMs;
        rounds++;
      }
    }
    const timing = yield* batch(this.leftSome || this.areUsual ? drain : undefined);
    const betweenMs = leftMs;
    yield* drain();
    const leftSome = leftMs > rounds * idleMs + slackMs + LEAST_SHARE * timing.ms;
    // One slow drain may be a stall, so only two in a row count.
    if (leftSome && this.leftSome) this.repeats++;
    this.leftSome = leftSome;
    this.batches++;
    // If most batches leave microtasks, count the drain even when it was short. Otherwise this batch would look like
    // the steady cost.
    if (!leftSome && !this.areUsual) return timing;
    const wallMs = (timing.wallMs ?? timing.ms) + Math.max(0, leftMs - betweenMs);
    return { ...timing, wallMs, ms: timing.ms + Math.max(0, leftMs) };
  }

  /** Runs what other code has queued, and returns the time of a drain with an empty queue. */
  private *clear(): Steps<number> {
    const ms = yield* this.round();
    // The first drain has cold caches, as one after a batch does. So prefer its time, unless it had work to run.
    return ms > LEAST_MS ? Math.min(ms, (yield* this.round()) + LEAST_MS) : ms;
  }

  private *round(): Steps<number> {
    const { now } = this.session.clock;
    const start = now();
    return (yield withinTask(afterMicrotasks().then(() => now() - start))) as number;
  }
}
