// Times each call by itself, so that untimed work can come between them. One call is often shorter than the clock's
// step, and reads as a whole step or as nothing. The sum is still right, if calls start at random points of a step.
import { type Clock, FINE_STEP_MS } from '../../../common/host/clock.ts';
import { Random } from '../../../common/random.ts';
import type { Steps } from '../../session/driver.ts';
import { type Calls, joined, type Timing } from './timing.ts';

/**
 * Calls are dithered by a random delay of this share of their period, so that they don't keep step with the clock's
 * ticks.
 */
const DITHER_SHARE = 0.25;
/** A `reset` that takes this share of a tick may itself be waiting for the clock. The delay must then span a whole tick. */
const LOCKED_STEPS = 0.4;

/** Does the untimed work around one call. */
type Around = (call: Steps<Timing>) => Steps<Timing>;

export class CallByCall {
  private readonly random = new Random();
  private ditherMs = 0;

  constructor(private readonly clock: Clock) {}

  *time(calls: Calls, time: (one: Calls) => Steps<Timing>, around: Around = (call) => call): Steps<Timing> {
    const { now, stepMs } = this.clock;
    const { count, lists, receivers, perCall } = calls;
    const start = now();
    let total: Timing = { calls: 0, ms: 0 };
    for (let i = 0; i < count && !total.failure; i++) {
      const place = i % lists.length;
      const one = {
        count: 1,
        perCall,
        lists: [lists[place] as unknown[]],
        receivers: receivers && [receivers[place]],
      };
      total = joined(total, yield* around(this.dithered(time(one))));
    }
    const wallMs = now() - start;
    const cycleMs = (wallMs + stepMs) / count;
    const mayBeLocked = cycleMs - this.ditherMs > LOCKED_STEPS * stepMs;
    if (stepMs > FINE_STEP_MS) this.ditherMs = mayBeLocked ? stepMs : DITHER_SHARE * cycleMs;
    return { ...total, wallMs };
  }

  /** Waits for a random time, and then makes the call. */
  private *dithered(call: Steps<Timing>): Steps<Timing> {
    const { now, readMs } = this.clock;
    const delayMs = this.ditherMs * (this.random.fraction() + this.random.fraction());
    for (let reads = Math.floor(delayMs / readMs); reads > 0; reads--) now();
    return yield* call;
  }
}
