import type { Clock } from '../common/host/clock.ts';
import type { Callable } from '../common/values/kind.ts';
import { asAppWork } from './own-work.ts';

/** The toll is read in rounds of at least so many calls and steps of the clock. The first rounds warm it up. */
const [TOLL_ROUNDS, TOLL_CALLS, TOLL_STEPS, MAX_TOLL_CALLS] = [10, 3_000, 25, 50_000];

/** What watching adds to a call: as its caller sees it, and between the call's own reads of the clock. */
export interface Toll {
  wholeMs: number;
  insideMs: number;
  /** For one that is only counted. */
  untimedMs: number;
}

/** The least that a call takes in several loops. Too high a toll would hide the app's own time. */
export function loopCost({ now, stepMs }: Clock, call: Callable): number {
  const loop = (): number => {
    const start = now();
    for (let calls = TOLL_CALLS; ; calls += TOLL_CALLS) {
      for (let i = 0; i < TOLL_CALLS; i++) call(i);
      const ms = now() - start;
      if (ms >= TOLL_STEPS * stepMs || calls >= MAX_TOLL_CALLS) return ms / calls;
    }
  };
  return Math.min(...Array.from({ length: TOLL_ROUNDS }, () => asAppWork(loop)));
}
