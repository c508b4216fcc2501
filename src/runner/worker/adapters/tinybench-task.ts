// A task as tinybench runs it. Vitest's benches are such tasks too.
import { type Callable, sourceOf } from '../../../common/values/kind.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import { boundTo, refusing, type TimedAlone, type ToolBench, unmeasured, zeros } from './bridge.ts';

/** The options of a `Bench` that are not about timing. */
export interface RunOptions {
  setup?: Callable;
  teardown?: Callable;
  warmup?: unknown;
  concurrency?: unknown;
}

export type TaskHooks = Partial<Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', Callable>>;

export interface TaskLike {
  name: string;
  fn: Callable;
  opts: TaskHooks;
  stack: string;
}

const refuseConcurrency = refusing("concurrency: 'task'", 'Start the calls in the task, with Promise.all.');
const refuseOwnTime = refusing('overriddenDuration', 'Move what is not to be timed into beforeEach.');

/** In the shapes of versions 2 to 6 at once. */
export function resultOf(name: string): object {
  const names = 'aad critical df mad max mean min moe p50 p75 p99 p995 p999 rme samplesCount sd sem variance';
  const statistics = { ...zeros(names), samples: [0] };
  const parts = { latency: statistics, throughput: statistics };
  return unmeasured({ name, state: 'completed', ...statistics, ...zeros('hz period totalTime'), ...parts });
}

/** `task` is what hooks are given. */
export function benchFor(
  own: TaskLike,
  { setup, teardown, warmup, concurrency }: RunOptions,
  task: object = own,
): ToolBench {
  const { name, stack } = own;
  if (concurrency === 'task') return { name, stack, fn: refuseConcurrency };
  const fn = boundTo(task, own.fn);
  function* phase(mode: string, time: (timed: TimedAlone) => unknown): Sequence {
    yield setup?.(task, mode);
    // That may have given it hooks.
    const { beforeAll, beforeEach, afterEach, afterAll } = (task as Partial<TaskLike>).opts ?? own.opts;
    yield beforeAll?.call(task, mode);
    yield time({ fn, reset: beforeEach?.bind(task, mode), afterCall: afterEach?.bind(task, mode) });
    yield afterAll?.call(task, mode);
    yield teardown?.(task, mode);
  }
  const hasHooks = [setup, teardown, ...Object.values(own.opts)].some((hook) => typeof hook === 'function');
  function* around(time: (timed: TimedAlone) => unknown, skipsWarmUp: boolean): Sequence {
    // Hooks may count on a warm-up. One call stands for it, as the timing has its own.
    if (warmup !== false) yield* phase('warmup', skipsWarmUp ? () => {} : callOnce);
    yield* phase('run', time);
  }
  const vet = (preview: string): unknown =>
    /\boverriddenDuration\b/.test(preview + sourceOf(own.fn)) && refuseOwnTime();
  return { name, stack, fn, around: hasHooks ? around : undefined, vet };
}

function callOnce({ fn, reset, afterCall }: TimedAlone): unknown {
  return inOrder(
    (function* () {
      for (const step of [reset, fn, afterCall]) yield step?.();
    })(),
  );
}
