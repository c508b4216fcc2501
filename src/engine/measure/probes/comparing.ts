// Where calls get different arguments, results are compared in calls that are not for timing.

import type { Supply } from '../../arguments/supply.ts';
import type { Guard } from '../../guard/guard.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { Budget } from '../schedule/budget.ts';
import type { Lane } from '../schedule/lane.ts';

/** Enough to show that a function's own results vary. */
export const REPEATS = 8;
/** Of a function's duration. */
const MAX_SHARE = 0.25;

export class Comparing {
  private readonly limits: Map<Lane, number>;

  constructor(
    readonly runners: BatchRunner[],
    readonly guard: Guard,
    readonly supply: Supply,
    private readonly budget: Budget,
    private readonly charge: (lane: Lane) => Steps<void>,
  ) {
    const allowedMs = MAX_SHARE * guard.originals.settings.duration;
    // It leaves room for one more call.
    this.limits = new Map(
      runners.map(({ lane }) => [lane, budget.spentMs(lane) + allowedMs - lane.passMs / lane.callsPerPass]),
    );
  }

  hasTime({ lane }: BatchRunner): boolean {
    return this.budget.spentMs(lane) <= (this.limits.get(lane) as number);
  }

  /** Returns nothing if the call failed. */
  *call(runner: BatchRunner, index: number, args?: unknown[]): Steps<{ result: unknown } | undefined> {
    const timing = yield* runner.callAgain(index, args);
    yield* this.charge(runner.lane);
    return timing;
  }
}
