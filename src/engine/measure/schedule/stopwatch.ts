// Reads off the wall-clock time that a comparison uses. A frozen clock is noticed here, and only here.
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

  /** A coarse clock or a wait in the queue looks like a standstill too, so this asks the clock itself. */
  checkClock(overdue = false): void {
    const { clock, caller } = this.session;
    // A clock that moves only when the functions run can't be asked.
    const frozen = (): boolean =>
      clock.stepMs > 0 ? hasFrozen(clock) : overdue || !(this.readUntil > this.start);
    if (this.still && frozen()) throw frozenClockError(caller);
  }
}
