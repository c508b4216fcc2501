// Where the first calls' digests differ on an input, more calls on it show whether the functions really do, and how.
import { differ, isSteady } from '../../guard/agreement.ts';
import { Results } from '../../guard/results.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import { type Comparing, REPEATS } from './comparing.ts';

/** Digests can differ where results don't, by rounding, so this many inputs are tried. */
const MAX_SUSPECTS = 12;
/** So many calls are made even if there is no time for them. */
const MIN_REPEATS = 2;

export function* compareOnManyInputs(comparing: Comparing): Steps<void> {
  const { runners, guard, supply } = comparing;
  const hasTime = (runner: BatchRunner): boolean => comparing.hasTime(runner);
  const steady = new Set(runners.filter(({ lane }) => !lane.failure));
  const surveyed = Math.min(...[...steady].map(({ digests }) => digests.length));
  /** The ways of taking sides that have been shown to be real. */
  const known = new Set<string>();
  for (let index = 0, suspects = 0; index < surveyed && steady.size > 1 && suspects < MAX_SUSPECTS; index++) {
    const digests = [...steady].map((runner) => runner.digests[index]);
    const sides = digests.map((digest) => digests.indexOf(digest));
    if (!sides.some(Boolean) || known.has(String(sides))) continue;
    if (suspects++ > 0 && ![...steady].every(hasTime)) return;
    const all = runners.map((runner) => (steady.has(runner) ? new Results() : undefined));
    const agree = (): boolean => all.every((results) => !results?.varies) && !differ(all);
    for (let turn = 0; turn < REPEATS && (turn < MIN_REPEATS || !agree()); turn++) {
      for (const [i, runner] of runners.entries()) {
        if (!all[i] || (turn >= MIN_REPEATS && !hasTime(runner))) continue;
        const timing = yield* comparing.call(runner, index);
        if (timing) all[i].observe(timing.result, true);
        else all[i] = undefined;
      }
    }
    for (const [i, runner] of runners.entries()) if (!all[i] || !isSteady(all[i])) steady.delete(runner);
    if (differ(all) && steady.size === sides.length) known.add(String(sides));
    guard.compare(all, supply.describe(index));
  }
}
