import type { Session } from '../../session/session.ts';

/** Each kind of check takes about this share of a function's time, at most. */
const SHARE = 0.02;

/** Keeps the account of one kind of untimed check. */
export class TimeAllowance {
  usedMs = 0;

  constructor(private readonly session: Session) {}

  allows(spentMs: number): boolean {
    return this.usedMs <= SHARE * spentMs;
  }

  spend<T>(work: () => T): T {
    const start = this.session.budgetNow();
    const result = work();
    this.usedMs += this.session.budgetNow() - start;
    return result;
  }
}
