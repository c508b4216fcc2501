// A task as tinybench runs it. Vitest's benches are such tasks too.
import { type Callable, sourceOf } from '../../common/values/kind.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import { boundTo, figures, refusing, type TimedAlone, type ToolBench, UNMEASURED } from './bridge.ts';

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

/** In the shapes of versions 2 to 6. */
export function resultOf(name: string): object {
  const statistics = () => ({
    ...figures('aad critical df mad max mean min moe p50 p75 p99 p995 p999 rme samplesCount sd sem variance'),
    samples: [UNMEASURED],
  });
  const parts = { latency: statistics(), throughput: statistics() };
  return { name, state: 'completed', ...statistics(), ...figures('hz period totalTime'), ...parts };
}

export function benchFor(task: TaskLike, { setup, teardown, warmup, concurrency }: RunOptions): ToolBench {
  const { name, stack, opts } = task;
  const { beforeAll, beforeEach, afterEach, afterAll } = opts;
  if (concurrency === 'task') return { name, stack, fn: refuseConcurrency };
  const fn = boundTo(task, task.fn);
  function* phase(mode: string, time: (timed: TimedAlone) => unknown): Sequence {
    yield setup?.(task, mode);
    yield beforeAll?.call(task, mode);
    yield time({ fn, beforeCall: beforeEach?.bind(task, mode), afterCall: afterEach?.bind(task, mode) });
    yield afterAll?.call(task, mode);
    yield teardown?.(task, mode);
  }
  return {
    name,
    stack,
    fn,
    around: [setup, teardown, beforeAll, beforeEach, afterEach, afterAll].some(Boolean)
      ? function* (time) {
          // Hooks may count on a warm-up. One call stands for it, as the timing has its own.
          if (warmup !== false) yield* phase('warmup', callOnce);
          yield* phase('run', time);
        }
      : undefined,
    vet: (preview) => /\boverriddenDuration\b/.test(preview + sourceOf(task.fn)) && refuseOwnTime(),
  };
}

function callOnce({ fn, beforeCall, afterCall }: TimedAlone): unknown {
  return inOrder(
    (function* () {
      for (const step of [beforeCall, fn, afterCall]) yield step?.();
    })(),
  );
}
