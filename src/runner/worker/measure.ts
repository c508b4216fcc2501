// Times one comparison once, with the library's own engine.
import { sweepSteps } from '../../api/sweep.ts';
import { type MakeArgs, timeCombination } from '../../api/sweep-cell.ts';
import { probeClock } from '../../common/host/clock.ts';
import { detectEngine } from '../../common/host/engine.ts';
import { hostNow } from '../../common/host/globals.ts';
import { isThenable, orElse } from '../../common/values/kind.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import { checkArgs, toArgumentList } from '../../engine/check/args.ts';
import { checkGrid } from '../../engine/check/grid.ts';
import { checkOptions, DEFAULT_TIMEOUT_MS } from '../../engine/check/options.ts';
import { promisified } from '../../engine/measure/loop/loops.ts';
import type { Subject } from '../../engine/measure/loop/timing.ts';
import { type Observer, Session } from '../../engine/session/session.ts';
import { timeComparison } from '../../engine/time-comparison.ts';
import type { Grid } from '../../types/api.ts';
import type { Hook, HookName, TimedAlone } from '../adapters/bridge.ts';
import type { Sequence } from '../in-order.ts';
import type { Measured, MeasureJob, Overrides, Profile, Stage } from '../protocol.ts';
import { type Time, type TimedPart, timeAdapted } from './adapted.ts';
import { callByCall, hasCallHooks } from './call-by-call.ts';
import type { DeclaredComparison } from './comparisons.ts';
import { observerFor } from './observer.ts';
import type { Port, Profiler } from './port.ts';

/** The engine's own timeout for an awaited call comes first, as it knows whom to blame. */
const GRACE_MS = 2_000;

/** One hook for several. It stays synchronous if they all are. */
function inTurn(hooks: (Hook | undefined)[]): Hook | undefined {
  const present = hooks.filter((hook) => !!hook);
  const next = (before: unknown, hook: Hook): unknown =>
    isThenable(before) ? before.then(() => hook()) : hook();
  return present.length > 0 ? () => present.reduce(next, undefined) : undefined;
}

function overridden(grid: Grid, overrides: Overrides): Grid {
  const parsed = (text: string, values: readonly unknown[]): unknown =>
    values.every((value) => typeof value === 'string') ? text : orElse(() => JSON.parse(text), text);
  return Object.fromEntries(
    Object.entries(grid).map(([key, values]) => [
      key,
      Object.hasOwn(overrides, key)
        ? (overrides[key] as string[]).map((text) => parsed(text, values))
        : values,
    ]),
  );
}

function missing(): never {
  throw new Error('This process did not declare the bench. Names must be the same on every load.');
}

/** Has the profiler count each batch. Hooks, copies and blanks lie between them. */
function countedBy(profiler: Profiler): Subject['through'] {
  return function* (calls, time) {
    const from = hostNow();
    const timed = yield* time(calls);
    profiler.count(from, hostNow());
    return timed;
  };
}

/** `alone` replaces the one bench of the stage. */
function* timeTogether(
  { options: all, suites, benches, listed }: DeclaredComparison,
  job: MeasureJob,
  stage: Stage,
  observer: Observer,
  profiler?: Profiler,
  alone?: TimedAlone,
): Sequence<TimedPart> {
  const { args, grid, makeArgs, rivals, ...options } = all;
  // In other tools these are for tests, and a bench's parameter is never `done`.
  const hooks = (name: HookName): Hook[] =>
    listed.adapted ? [] : suites.flatMap((suite) => suite.hooks[name]);
  const getsDone =
    !listed.adapted &&
    !grid &&
    !options.inputs &&
    !options.callback &&
    toArgumentList('suite', args).length === 0;
  const inputs = alone?.inputs ?? options.inputs;
  const settings = checkOptions('suite', {
    ...options,
    quiet: true,
    // In other tools a group often holds unrelated benches.
    checkResults: rivals !== false && !listed.adapted && options.checkResults,
    duration: stage.duration,
    // What such hooks allocate can't be told from the call's.
    memory: (job.memory || options.memory) && !hasCallHooks(alone),
    inputs,
    // The flag leaves alone a suite that has inputs of its own, or that declines.
    vary: !inputs && (options.vary ?? job.vary),
    setup: inTurn([...hooks('beforeEach'), options.setup]),
    teardown: inTurn([options.teardown, ...hooks('afterEach').reverse()]),
    // The profiler sees only real time.
    ...(profiler && { clock: undefined, memory: false }),
  });
  const session = new Session('suite', settings, observer);
  const through = profiler && countedBy(profiler);
  const subjects = stage.benches.map((name): Subject => {
    if (alone)
      return { ...alone, name, through, ...(hasCallHooks(alone) && callByCall(alone, session, profiler)) };
    const bench = benches.get(name);
    const fn = bench?.fn ?? missing;
    return { ...bench?.options, name, through, fn: getsDone && fn.length === 1 ? promisified(fn) : fn };
  });
  const cells = grid && checkGrid(overridden(grid, job.overrides), subjects.length);
  const only = job.profile && cells?.[job.profile.cell];
  const steps = only
    ? timeCombination(session, { subjects }, only, makeArgs as MakeArgs)
    : cells
      ? sweepSteps(session, subjects, cells, makeArgs as MakeArgs)
      : timeComparison(session, { subjects, args: checkArgs('suite', args, settings) });
  return { samples: (yield session.run(steps, false)) as Sample[], stepMs: session.clock.stepMs };
}

export function* measure(comparison: DeclaredComparison, job: MeasureJob, port: Port): Sequence<Measured> {
  const { send } = port;
  const patienceMs = Math.min((comparison.options.timeout ?? DEFAULT_TIMEOUT_MS) + GRACE_MS, 2 ** 31 - 1);
  const alive = (): void => send({ type: 'alive', patienceMs });
  const { adapted } = comparison.listed;
  const parts: TimedPart[] = [];
  let profile: Profile | undefined;
  function* run(hooks: Hook[]): Sequence {
    for (const hook of hooks) {
      alive();
      yield hook();
    }
  }
  function* timeStages(): Sequence {
    // Ahead of the first turn, or its thread would be held on the pair's core.
    const profiler = job.profile && port.startProfiler?.();
    for (const [index, stage] of job.stages.entries()) {
      const time: Time = (benches, alone) => {
        const observer = observerFor(send, patienceMs, index, job);
        return timeTogether(comparison, job, { ...stage, benches }, observer, profiler, alone);
      };
      if (stage.benches.length === 0) continue;
      parts.push(yield* adapted ? timeAdapted(comparison, stage.benches, time, alive) : time(stage.benches));
    }
    profile = profiler?.stop();
  }
  function* within([suite, ...inner]: DeclaredComparison['suites']): Sequence {
    if (!suite) return yield* timeStages();
    try {
      yield* run(suite.hooks.before);
      yield* within(inner);
    } finally {
      yield* run(adapted ? [...suite.hooks.after].reverse() : suite.hooks.after);
    }
  }
  yield* within(comparison.suites);
  const clockStepMs = parts.find(({ stepMs }) => stepMs !== undefined)?.stepMs ?? probeClock('suite').stepMs;
  return {
    samples: parts.flatMap(({ samples }) => samples),
    profile,
    environment: { ...detectEngine(), clockStepMs },
  };
}
