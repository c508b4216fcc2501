// With a function as `inputs` no two calls are alike. Where first results differ, more calls on one input show whether the functions do.
import { differ } from '../../guard/agreement.ts';
import type { Guard } from '../../guard/guard.ts';
import { sameResult } from '../../values/equal.ts';
import type { Steps } from '../driver.ts';
import type { Supply } from '../inputs/supply.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';

/** Enough to show that a function's own results vary. */
export const REPEATS = 8;

/** What it takes to compare results in calls that are not for timing. */
export interface Comparing {
  runners: BatchRunner[];
  guard: Guard;
  supply: Supply;
  hasTime(runner: BatchRunner): boolean;
  charge(runner: BatchRunner): Steps<void>;
}

export function* compareOnOneInput({ runners, hasTime, charge }: Comparing): Steps<void> {
  const working = runners.filter(({ lane }) => !lane.failure);
  const [leader] = working;
  const all = working.map(({ guard }) => guard.results);
  const input = all[0]?.input;
  const random = all.some((results) => !sameResult(results.input, input));
  for (let i = 0; i < REPEATS && differ(all); i++) {
    for (const runner of working.filter(hasTime)) {
      const { results } = runner.guard;
      const args = random ? leader?.maker.firstAgain() : undefined;
      if (random && !args) return;
      const timing = yield* runner.callAgain(0, args);
      yield* charge(runner);
      if (timing && random && results.input !== input) {
        results.expectFirst();
        results.input = input;
      }
      if (timing) results.observe(timing.result, true);
      // The leader goes first, and so shows an input that is used up, such as a key that it deletes.
      if (random && runner === leader && (!timing || results.varies)) return;
    }
  }
}
