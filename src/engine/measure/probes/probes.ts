// What is measured after the timing, in calls of its own: second looks, allocation, and a debugger's toll.

import { openGauge } from '../../../common/host/heap.ts';
import { awaitsSideBySide, usesPromises } from '../../../common/source/calling.ts';
import type { Supply } from '../../arguments/supply.ts';
import type { SecondLook, Track } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import { weigh } from './allocation.ts';
import { countingTurns, inflatedStepMs } from './debugger.ts';
import { ignoresFunction } from './function-argument.ts';
import { experimentsFor, secondLook } from './second-look.ts';

/** Of each function's duration. */
const LOOKING_SHARE = 0.04;
/** A slower call can't be repeated without overrunning the time announced. */
const MAX_REPEATED_CALL_MS = 50;
/** Steps assumed where they can't be counted: for a wait on a timer or I/O, and for promises made side by side. */
const WAIT_STEPS = 2;
const FAN_OUT_STEPS = 100;
/** The blank's own steps are subtracted, but blur a cost of their size. */
const BLANK_STEPS = 0.1;

export type Probed = Pick<Track, 'bytes' | 'debuggerMs' | 'secondLooks' | 'ignoredFunction'>;

/** The arguments that a second look may make anew. */
const renewable = ({ moreToCome }: Session, { several, typicalArgs }: Supply): unknown[] =>
  several || moreToCome ? [] : typicalArgs;

/** What each function must keep of its duration for second looks. */
export function probingMs(session: Session, runners: BatchRunner[], supply: Supply): number {
  const { calls, duration } = session.settings;
  const wanted =
    !calls &&
    !session.observer?.profiles &&
    runners.some((runner) => experimentsFor(runner, renewable(session, supply)).length > 0);
  return wanted ? LOOKING_SHARE * duration : 0;
}

export function* runProbes(session: Session, runners: BatchRunner[], supply: Supply): Steps<Probed[]> {
  const { memory, callback, clock } = session.settings;
  const gauge = memory ? openGauge() : undefined;
  const promises = ({ lane, guard }: BatchRunner): boolean =>
    !lane.failure && (lane.awaited || usesPromises(guard.text));
  // A caller's clock may not see what a debugger adds.
  const stepMs = !clock && runners.some(promises) ? inflatedStepMs() : undefined;
  const all: Probed[] = [];
  for (const runner of runners) {
    const probed: Probed = {};
    if (stepMs && promises(runner)) probed.debuggerMs = stepMs * (yield* stepsOf(runner, stepMs, session));
    if (memory && !runner.lane.failure)
      probed.bytes = gauge ? ((yield* weigh(runner, gauge, !!callback)) ?? 'unsteady') : 'unsupported';
    all.push(probed);
  }
  // These come last, as they can change compiled code that the functions share.
  const lookMs = probingMs(session, runners, supply);
  const [given, ...others] = supply.typicalArgs;
  for (const [i, runner] of runners.entries()) {
    const probed = all[i] as Probed;
    if (lookMs) probed.secondLooks = yield* secondLooks(session, runner, renewable(session, supply), lookMs);
    if (others.length === 0 && typeof given === 'function' && !supply.several)
      probed.ignoredFunction = yield* ignoresFunction(session, runner, given, mayCallAgain(session, runner));
  }
  return all;
}

function* secondLooks(
  session: Session,
  runner: BatchRunner,
  args: unknown[],
  ms: number,
): Steps<SecondLook[]> {
  const end = session.budgetNow() + ms;
  const looks: SecondLook[] = [];
  for (const experiment of experimentsFor(runner, args))
    looks.push(yield* secondLook(session, runner, experiment, args, end));
  return looks;
}

function mayCallAgain({ settings }: Session, { lane }: BatchRunner): boolean {
  return !settings.calls && lane.sizer.callMs <= MAX_REPEATED_CALL_MS;
}

/** How many steps of promises one call takes, beyond a blank's. */
function* stepsOf(runner: BatchRunner, stepMs: number, session: Session): Steps<number> {
  const { fn, awaited, sizer } = runner.lane;
  // A plain function that is quicker than one step has not taken any.
  if (!awaited) return sizer.callMs > stepMs / 2 ? WAIT_STEPS : 0;
  let steps = WAIT_STEPS;
  if (!mayCallAgain(session, runner)) return steps;
  const counted = countingTurns(fn, 10 + (10 * sizer.callMs) / stepMs, (turns) => {
    steps = awaitsSideBySide(runner.guard.text) ? turns + FAN_OUT_STEPS : turns + BLANK_STEPS;
  });
  yield* runner.probe(1, (calls, time) => time(calls, counted));
  return steps;
}
