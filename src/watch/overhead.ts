// What watching adds to a call, so that a ranking can subtract it.
import type { Clock } from '../common/host/clock.ts';
import type { Callable } from '../common/values/kind.ts';
import { asAppCalls } from './internal-work.ts';

/** Each round lasts for `MIN_STEPS` of the clock, or `MAX_CALLS`. The first rounds warm the code up. */
const [ROUNDS, CALLS_PER_READ, MIN_STEPS, MAX_CALLS] = [10, 3_000, 25, 50_000];

export interface WatchOverhead {
  /** What a timed call's caller is delayed by. */
  wholeMs: number;
  /** The part of that which falls between the call's own two reads of the clock. */
  insideMs: number;
  /** What the caller of a call that is only counted is delayed by. */
  untimedMs: number;
}

/** Times a watched blank function. It takes the minimum, since subtracting too much would hide the app's own time. */
export function leastCallMs({ now, stepMs }: Clock, call: Callable): number {
  const loop = (): number => {
    const start = now();
    for (let calls = CALLS_PER_READ; ; calls += CALLS_PER_READ) {
      for (let i = 0; i < CALLS_PER_READ; i++) call(i);
      const ms = now() - start;
      if (ms >= MIN_STEPS * stepMs || calls >= MAX_CALLS) return ms / calls;
    }
  };
  return Math.min(...Array.from({ length: ROUNDS }, () => asAppCalls(loop)));
}
