// Where a run may wait, the microtasks that a batch left are run at its end, and count towards its cost.
import { afterMicrotasks } from '../../../common/host/globals.ts';
import { type Steps, withinTask } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import type { Timing } from '../loop/timing.ts';

/** Less than this, and than this share of a batch, may be our own code coming back into the caches. */
const [LEAST_MS, LEAST_SHARE] = [0.03, 0.05];
/** A chain that is still going then is left to the next batch. */
const MAX_ROUNDS = 1_000;

/** Runs what is in the queue. */
export type Drain = () => Steps<void>;

export class Microtasks {
  /** Whether the last batch left any. It starts out true, so that the first calls are drained one by one. */
  private leftSome = true;
  private lastIdleMs = Number.POSITIVE_INFINITY;
  private batches = 0;
  /** How many batches left some, as did the one before. */
  private repeats = 0;

  constructor(private readonly session: Session) {}

  /** Whether most batches left some. */
  get areUsual(): boolean {
    return this.repeats > 1 && 2 * this.repeats > this.batches;
  }

  /** `batch` is given a way to drain the queue between its calls, once that is known to be needed. */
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
    // One batch alone may hold a stall, which is for the statistics to set aside and is no ground for a note.
    if (leftSome && this.leftSome) this.repeats++;
    this.leftSome = leftSome;
    this.batches++;
    // A batch that fell short of the limit by chance would otherwise pass for the steady cost.
    if (!leftSome && !this.areUsual) return timing;
    const wallMs = (timing.wallMs ?? timing.ms) + Math.max(0, leftMs - betweenMs);
    return { ...timing, wallMs, ms: timing.ms + Math.max(0, leftMs) };
  }

  /** Runs what other code has queued, and returns what a round takes with nothing in the queue. */
  private *clear(): Steps<number> {
    const ms = yield* this.round();
    // The first round is as cold as the one after a batch, so it is the better guide unless it had work to do.
    return ms > LEAST_MS ? Math.min(ms, (yield* this.round()) + LEAST_MS) : ms;
  }

  private *round(): Steps<number> {
    const { now } = this.session.clock;
    const start = now();
    return (yield withinTask(afterMicrotasks().then(() => now() - start))) as number;
  }
}
