// Measures the wall-clock time that a comparison uses, and throws if the clock has frozen.
import { frozenClockError, hasFrozen } from '../../../common/host/clock.ts';
import { hostNow } from '../../../common/host/globals.ts';
import type { Session } from '../../session/session.ts';

/** How long, in real time, a caller's clock may stand still. */
const MAX_STANDSTILL_MS = 2_000;

export class Stopwatch {
  readonly start: number;
  private readUntil: number;
  private lastAdvanceAt = hostNow();
  private still = false;

  constructor(private readonly session: Session) {
    this.start = this.readUntil = session.budgetStart();
  }

  /** The time since the last lap. */
  lap(): number {
    const now = this.session.budgetNow();
    const ms = Math.max(0, now - this.readUntil) || 0;
    this.readUntil = now;
    this.still = ms === 0;
    if (!this.still) this.lastAdvanceAt = hostNow();
    else if (hostNow() - this.lastAdvanceAt > MAX_STANDSTILL_MS) this.checkClock(true);
    return ms;
  }

  /** Throws if the clock has frozen. A lap of 0 ms is no proof of that on a coarse clock, so this waits for a tick. */
  checkClock(overdue = false): void {
    const { clock, caller } = this.session;
    // A simulated clock moves only when the functions run, so waiting for its tick shows nothing.
    const frozen = (): boolean =>
      clock.stepMs > 0 ? hasFrozen(clock) : overdue || !(this.readUntil > this.start);
    if (this.still && frozen()) throw frozenClockError(caller);
  }
}
