// What is measured after the timing, in calls of its own: allocation, and how far a debugger inflates each function.
import type { Track } from '../../recording.ts';
import { sourceOf } from '../../values/kind.ts';
import type { Steps } from '../driver.ts';
import { openGauge } from '../host/heap.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { Session } from '../session.ts';
import { weigh } from './allocation.ts';
import { countingTurns, inflatedStepMs } from './debugger.ts';

/** A slower call can't be repeated without overrunning the time announced. */
const MAX_COUNTED_CALL_MS = 50;
/** Steps assumed where they can't be counted: for a wait on a timer or I/O, and for promises made side by side. */
const WAIT_STEPS = 2;
const FAN_OUT_STEPS = 100;
/** The blank's own steps are subtracted, but blur a cost of their size. */
const BLANK_STEPS = 0.1;

export type Probed = Pick<Track, 'bytes' | 'debuggerMs'>;

export function* runProbes(session: Session, runners: BatchRunner[]): Steps<Probed[]> {
  const { memory, callback, clock } = session.settings;
  const gauge = memory ? openGauge() : undefined;
  const usesPromises = ({ lane }: BatchRunner): boolean =>
    !lane.failure && (lane.awaited || /\.then\(|\bPromise\.|\bawait\b/.test(sourceOf(lane.original)));
  // A caller's clock may not see what a debugger adds.
  const stepMs = !clock && runners.some(usesPromises) ? inflatedStepMs() : undefined;
  const all: Probed[] = [];
  for (const runner of runners) {
    const probed: Probed = {};
    if (stepMs && usesPromises(runner))
      probed.debuggerMs = stepMs * (yield* stepsOf(runner, stepMs, session));
    if (memory && !runner.lane.failure)
      probed.bytes = gauge ? ((yield* weigh(runner, gauge, !!callback)) ?? 'unsteady') : 'unsupported';
    all.push(probed);
  }
  return all;
}

/** How many steps of promises one call takes, beyond a blank's. */
function* stepsOf(runner: BatchRunner, stepMs: number, { settings }: Session): Steps<number> {
  const { fn, original, awaited, sizer } = runner.lane;
  // A plain function that is quicker than one step has not taken any.
  if (!awaited) return sizer.callMs > stepMs / 2 ? WAIT_STEPS : 0;
  let steps = WAIT_STEPS;
  if (settings.calls || sizer.callMs > MAX_COUNTED_CALL_MS) return steps;
  const counted = countingTurns(fn, 10 + (10 * sizer.callMs) / stepMs, (turns) => {
    steps = /\bPromise\.(all|any|race)/.test(sourceOf(original))
      ? turns + FAN_OUT_STEPS
      : turns + BLANK_STEPS;
  });
  yield* runner.probe(1, (calls, time) => time(calls, counted));
  return steps;
}
