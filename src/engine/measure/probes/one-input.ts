// With a function as `inputs` no two calls are alike. Where first results differ, more calls on one input show whether the functions do.

import { sameResult } from '../../../common/values/equal.ts';
import { differ } from '../../guard/agreement.ts';
import type { Steps } from '../../session/driver.ts';
import { type Comparing, REPEATS } from './comparing.ts';

export function* compareOnOneInput(comparing: Comparing): Steps<void> {
  const working = comparing.runners.filter(({ lane }) => !lane.failure);
  const [leader] = working;
  const all = working.map(({ guard }) => guard.results);
  const input = all[0]?.input;
  const random = all.some((results) => !sameResult(results.input, input));
  for (let i = 0; i < REPEATS && differ(all); i++) {
    for (const runner of working) {
      if (!comparing.hasTime(runner)) continue;
      const { results } = runner.guard;
      const args = random ? leader?.maker.firstAgain() : undefined;
      if (random && !args) return;
      const timing = yield* comparing.call(runner, 0, args);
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
