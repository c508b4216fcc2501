// Times a function again, briefly, with one thing changed. It gets only values that are equal to the user's.
import type { Callable } from '../../check/functions.ts';
import type { Change, SecondLook } from '../../recording.ts';
import type { Steps } from '../driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { Calls } from '../loop/loops.ts';
import { mostFreshCalls } from '../schedule/budget.ts';
import type { Session } from '../session.ts';

/** Engines join a shorter string at once, or nearly for nothing. */
const MIN_JOINED_LENGTH = 32;
/** New strings beyond this would be out of the caches, which is not the change that is being tried. */
const MAX_NEW_CHARACTERS = 500_000;
const MIN_BATCH_MS = 0.1;
const TICKS_PER_BATCH = 4;
const MAX_CALLS = 100_000;
const GROWTH = 4;
const MIN_READINGS = 3;
const MAX_READINGS = 12;
/** No stall is likely to be this long, so one such batch is enough. */
const SURE_MS = 100;

interface Experiment {
  change: Change;
  applies(args: unknown[], result: unknown): boolean;
  /** Runs after each call. Both conditions have it, so that only its work differs. */
  finish?(result: unknown, changed: boolean): unknown;
  argument?(value: unknown, changed: boolean): unknown;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.length > 1;
const layOut = (): unknown => document.documentElement.offsetHeight;

/** New strings come last, as they can change the function's compiled code. */
const EXPERIMENTS: Experiment[] = [
  {
    change: 'layout',
    applies: () => !!globalThis.document?.documentElement,
    finish: (_, changed) => changed && layOut(),
  },
  {
    change: 'joining',
    applies: (_, result) => isText(result) && result.length >= MIN_JOINED_LENGTH,
    // A pattern needs the real characters in every engine. Reading one of them does not.
    finish: (result, changed) => /^/.test(changed && isText(result) ? result : ''),
  },
  {
    change: 'new-strings',
    applies: (args) => args.some(isText),
    argument: (value, changed) => (changed && isText(value) ? [value[0], value.slice(1)].join('') : value),
  },
];

/** The experiments that bear on a function. `args` are left out where they vary, or where later runs could suffer. */
export function experimentsFor({ lane, guard, subject }: BatchRunner, args: unknown[]): Experiment[] {
  if (lane.failure || lane.invisible || subject.through || Number.isFinite(lane.callLimit)) return [];
  return EXPERIMENTS.filter(({ applies }) => applies(args, guard.results.last));
}

function arranged(
  { finish, argument }: Experiment,
  { lane }: BatchRunner,
  calls: Calls,
  changed: boolean,
): [Calls, Callable] {
  const { fn, awaited } = lane;
  const { count, fresh, args } = calls;
  if (argument) {
    const listAt = (_: unknown, i: number): unknown[] =>
      ((fresh ? args[i] : args) as unknown[]).map((value) => argument(value, changed));
    return [{ count, fresh: true, args: Array.from({ length: count }, listAt) }, fn];
  }
  // Work that earlier calls left over is not this batch's.
  if (changed) finish?.(undefined, true);
  const plain: Callable = (...list) => finish?.(fn(...list), changed);
  const waiting: Callable = async (...list) => finish?.(await fn(...list), changed);
  return [calls, awaited ? waiting : plain];
}

export function* secondLook(
  session: Session,
  runner: BatchRunner,
  experiment: Experiment,
  args: unknown[],
  deadline: number,
): Steps<SecondLook | undefined> {
  const { stepMs } = session.clock;
  const { callMs } = runner.lane.sizer;
  const characters = args.reduce((all: number, value) => all + (isText(value) ? value.length : 0), 0);
  const mostCalls = experiment.argument
    ? Math.min(mostFreshCalls(0), MAX_NEW_CHARACTERS / characters)
    : MAX_CALLS;
  const limit = Math.max(
    1,
    Math.floor(
      Math.min(mostCalls, runner.lane.fresh ? mostFreshCalls(runner.guard.argumentBytes) : MAX_CALLS),
    ),
  );
  const aimMs = Math.max(MIN_BATCH_MS, TICKS_PER_BATCH * stepMs);
  if (session.budgetNow() + MIN_READINGS * callMs > deadline) return undefined;
  // Stalls only add time, so the least reading counts. A tick's doubt goes against the finding.
  let [changedMs, controlMs] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  let count = 1;
  // The two conditions take turns, and a changed batch is the last: the engine's progress can only hide a finding.
  for (let turn = 0, readings = 0; ; turn++) {
    const changed = turn % 2 === 0;
    const timing = yield* runner.probe(count, (calls, time) =>
      time(...arranged(experiment, runner, calls, changed)),
    );
    if (!timing) return undefined;
    yield;
    const { ms, calls } = timing;
    const late = session.budgetNow() > deadline;
    if (!changed) controlMs = Math.min(controlMs, ms / calls);
    else if (ms < aimMs && calls === count && count < limit && !late) {
      count = Math.min(limit, count * GROWTH);
      [changedMs, controlMs, readings, turn] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, 0, -1];
    } else {
      changedMs = Math.min(changedMs, (ms - stepMs) / calls);
      readings++;
      if (readings >= MAX_READINGS || changedMs < callMs || (late && (readings > 1 || ms > SURE_MS))) break;
    }
  }
  const usualMs = Math.max(callMs, Number.isFinite(controlMs) ? controlMs : 0);
  return {
    change: experiment.change,
    extraMs: Math.max(0, changedMs - usualMs),
    factor: changedMs / usualMs || 1,
  };
}
