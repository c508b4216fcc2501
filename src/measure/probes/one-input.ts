// With `inputs` no two calls are alike. Where first results differ, more calls on one input show whether the functions do.
import { isSteady } from '../../guard/agreement.ts';
import { sameResult } from '../../values/equal.ts';
import type { Steps } from '../driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { Budget } from '../schedule/budget.ts';
import type { Lane } from '../schedule/lane.ts';
import type { Session } from '../session.ts';

/** Enough to show that a function's own results vary. */
const REPEATS = 8;
const MAX_SHARE = 0.25;

export function* compareOnOneInput(
  { settings }: Session,
  runners: BatchRunner[],
  budget: Budget,
  charge: (lane: Lane) => Steps<void>,
): Steps<void> {
  const working = runners.filter(({ lane }) => !lane.failure);
  const leader = working[0]?.guard;
  if (!leader || !settings.inputs || settings.calls || !settings.checkResults) return;
  const all = working.map(({ guard }) => guard.results);
  const random = all.some(({ input }) => !sameResult(input, leader.results.input));
  const differ = (): boolean =>
    all.filter(isSteady).some(({ values }, _, [first]) => !sameResult(values[0], first?.values[0]));
  for (let i = 0; i < REPEATS && differ(); i++) {
    for (const runner of working) {
      const { lane, guard } = runner;
      if (budget.spentMs(lane) > MAX_SHARE * settings.duration) continue;
      const args = random ? leader.firstInput?.() : undefined;
      if (random && !args) return;
      const timing = yield* runner.callAgain(args);
      yield* charge(lane);
      if (timing && random && guard.results.input !== leader.results.input) {
        guard.results.expectFirst();
        guard.results.input = leader.results.input;
      }
      if (timing) guard.results.observe(timing.result, true);
      // The leader goes first, and so shows an input that is used up, such as a key that it deletes.
      if (random && guard === leader && (!timing || guard.results.varies)) return;
    }
  }
}
