// Times one comparison once, with the library's own engine.
import { type MakeArgs, plainParams, timeCombination } from '../../api/sweep-cell.ts';
import { hostNow } from '../../common/host/globals.ts';
import { isThenable } from '../../common/values/kind.ts';
import { failedSample, type Sample } from '../../engine/analyse/rows.ts';
import { checkArgs, toArgumentList } from '../../engine/check/args.ts';
import type { GridPoint } from '../../engine/check/grid.ts';
import { checkOptions, DEFAULT_TIMEOUT_MS } from '../../engine/check/options.ts';
import { promisified } from '../../engine/measure/loop/loops.ts';
import type { Subject } from '../../engine/measure/loop/timing.ts';
import { type Observer, Session } from '../../engine/session/session.ts';
import { timeComparison } from '../../engine/time-comparison.ts';
import { adviceFor, type RunnerAdvice } from '../protocol/advice.ts';
import type { Measured, MeasureJob, Profile, Reading, Stage } from '../protocol/messages.ts';
import { type Time, timeAdapted } from './adapted.ts';
import type { Hook, HookName, TimedAlone } from './adapters/bridge.ts';
import { type DeclaredComparison, gridOf } from './comparisons.ts';
import { timeFirstCalls } from './first-calls/samples.ts';
import type { Sequence } from './in-order.ts';
import { observerFor } from './observer.ts';
import type { Port, Profiler } from './port.ts';
import { readingOf } from './reading.ts';
import { Tracer } from './tracer.ts';

/** The runner waits this much longer than the engine's timeout, whose error names the bench that hung. */
const GRACE_MS = 2_000;

const NO_SUCH_CELL = { name: 'Error', message: 'its grid lacks these values', stack: '' };

interface Instruments {
  observer: Observer;
  profiler?: Profiler;
  tracer?: Tracer;
  /** Whether a later stage has one of the same benches. */
  moreToCome: boolean;
  loaderMeter: Port['loaderMeter'];
  advice: RunnerAdvice;
}

/** One hook for several. It stays synchronous if they all are. */
function inTurn(hooks: (Hook | undefined)[]): Hook | undefined {
  const present = hooks.filter((hook) => !!hook);
  const next = (before: unknown, hook: Hook): unknown =>
    isThenable(before) ? before.then(() => hook()) : hook();
  return present.length > 0 ? () => present.reduce(next, undefined) : undefined;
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

/** The combination that the stage means. In another tree it may have another place, or none. */
function paramsFor(grid: GridPoint[], { cells }: MeasureJob, { cell }: Stage): GridPoint | undefined {
  const fits = (params?: GridPoint): boolean =>
    !!params && JSON.stringify(plainParams(params)) === JSON.stringify(cells?.[cell]);
  return !cells || fits(grid[cell]) ? grid[cell] : grid.find(fits);
}

/** `alone` replaces the one bench of the stage. */
function* timeTogether(
  comparison: DeclaredComparison,
  job: MeasureJob,
  stage: Stage,
  { observer, profiler, tracer, moreToCome, loaderMeter, advice }: Instruments,
  alone?: TimedAlone,
): Sequence<Sample[]> {
  const { options: all, suites, benches, listed } = comparison;
  const { args, grid, makeArgs, rivals, together: _together, cold: _cold, ...options } = all;
  const params = paramsFor(gridOf(comparison, job.overrides), job, stage);
  if (grid && !params) return stage.benches.map((name) => failedSample(name, NO_SUCH_CELL));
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
    // Allocation can't be measured beside a hook for each call. Another tool's file can't change that, so it gets no note.
    memory: (job.memory || options.memory) && !(alone?.reset ?? alone?.afterCall) && !job.traced,
    inputs,
    // The flag leaves alone a suite that has inputs of its own, or that declines.
    vary: !inputs && (options.vary ?? job.vary),
    setup: inTurn([...hooks('beforeEach'), options.setup]),
    teardown: inTurn([options.teardown, ...hooks('afterEach').reverse()]),
    // The profiler sees only real time.
    ...(profiler && { clock: undefined, memory: false }),
  });
  const session = new Session('suite', settings, observer, advice);
  const through = profiler ? countedBy(profiler) : tracer?.through;
  const subjects = stage.benches.map((name): Subject => {
    if (alone) return { ...alone, name, through };
    const bench = benches.get(name);
    const fn = bench?.fn ?? missing;
    return { ...bench?.options, name, through, fn: getsDone && fn.length === 1 ? promisified(fn) : fn };
  });
  // Only a page has frames and clamped timers, which make the first waits of a turn untypical.
  const spec = {
    subjects,
    moreToCome,
    rivalsElsewhere: !!job.turnMs && 'requestAnimationFrame' in globalThis,
  };
  const time = stage.firstCalls
    ? timeFirstCalls(stage.firstCalls, stage.longest, advice, loaderMeter)
    : timeComparison;
  const steps = params
    ? timeCombination(session, spec, params, makeArgs as MakeArgs, time)
    : time(session, { ...spec, args: checkArgs('suite', args, settings) });
  return (yield session.run(steps, false)) as Sample[];
}

export function* measure(comparison: DeclaredComparison, job: MeasureJob, port: Port): Sequence<Measured> {
  const { send } = port;
  const patienceMs = Math.min((comparison.options.timeout ?? DEFAULT_TIMEOUT_MS) + GRACE_MS, 2 ** 31 - 1);
  const alive = (): void => send({ type: 'alive', patienceMs });
  const { adapted } = comparison.listed;
  const advice = adviceFor({ file: job.files[0], adapted });
  const readings: Reading[] = [];
  let profile: Profile | undefined;
  function* run(hooks: Hook[]): Sequence {
    for (const hook of hooks) {
      alive();
      yield hook();
    }
  }
  function* timeStages(): Sequence {
    // Start it before the first turn, or its thread would be pinned to the group's core too.
    const profiler = job.profile ? port.startProfiler?.() : undefined;
    for (const [index, stage] of job.stages.entries()) {
      if (stage.benches.length === 0) continue;
      const tracer = job.traced && stage.benches.length === 1 ? new Tracer(port.codeRun) : undefined;
      const later = job.stages.slice(index + 1).flatMap(({ benches }) => benches);
      const moreToCome = stage.benches.some((name) => later.includes(name));
      const time: Time = (benches, alone) => {
        const observer = observerFor(send, patienceMs, index, job, !comparison.synchronous);
        const instruments = { observer, profiler, tracer, moreToCome, loaderMeter: port.loaderMeter, advice };
        return timeTogether(comparison, job, { ...stage, benches }, instruments, alone);
      };
      const samples = yield* adapted ? timeAdapted(comparison, stage, time, alive) : time(stage.benches);
      for (const sample of samples)
        readings.push({ ...readingOf(sample, advice), cell: stage.cell, work: tracer?.work });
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
  return { readings, profile, peakBytes: port.peakBytes() };
}
