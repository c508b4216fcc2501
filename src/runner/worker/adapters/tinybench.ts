// Replaces the timing of the real `tinybench`, which keeps its options, events and results.
import type { Callable } from '../../../common/values/kind.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import { bridge, here, isFirst, nameOf, type ToolBench, unmeasured } from './bridge.ts';
import { benchFor, type RunOptions, resultOf, type TaskHooks, type TaskLike } from './tinybench-task.ts';

type Runner = 'run' | 'runSync';
type Task = Record<Runner, Callable> & { opts?: TaskHooks; result?: object };
type Bench = RunOptions & { name?: string; opts?: RunOptions & { name?: string }; tasks: Task[] };
type Class<T> = { new (...args: unknown[]): T; prototype: T & Record<string, Callable> };

const nothing = (): void => {};
const NO_HOOKS = { beforeAll: undefined, beforeEach: undefined, afterEach: undefined, afterAll: undefined };

/** The real task is given an empty function. This holds the user's. */
const declared = new WeakMap<object, TaskLike & { bench: Bench }>();
/** The tasks of a `Bench` that is running, which are timed when it comes to the first. */
const pending = new WeakMap<Bench, Task[]>();
/** Tasks that are started side by side run one after another. */
const latest = new WeakMap<Bench, Promise<unknown>>();
const finished = new WeakSet<Task>();
const listened = new WeakSet<object>();

/** Returns what undoes it. */
function override(target: object, values: object): () => void {
  const before = Object.keys(values).map((key) => [key, Reflect.get(target, key)]);
  Object.assign(target, values);
  return () => void Object.assign(target, Object.fromEntries(before));
}

function enrol(task: Task, bench: Bench, name: string, fn: Callable, opts: TaskHooks): Task {
  const inherited = Reflect.getOwnPropertyDescriptor(Object.getPrototypeOf(task), 'result')?.get;
  let result = task.result;
  Object.defineProperty(task, 'result', {
    get() {
      const copy = unmeasured(inherited?.call(task) ?? result);
      // The script may be written for another version than the one at hand.
      return copy?.latency ? Object.setPrototypeOf(copy, resultOf(name)) : copy;
    },
    set: (value) => (result = value),
  });
  declared.set(task, { bench, name, fn, opts, stack: here() });
  return task;
}

/** Has the real task make one empty call, for its events and result. `work` is done where its set-up would be. */
function* pretend(task: Task, run: Callable, work: () => Sequence): Sequence {
  const { bench, opts } = declared.get(task) as TaskLike & { bench: Bench };
  const settings = bench.opts ?? bench;
  let undo: (() => void)[] = [];
  const restore = (): void => undo.splice(0).forEach((step) => void step());
  function* setup(): Sequence {
    restore();
    yield* work();
    const once = { time: 0, iterations: 1, teardown: restore };
    undo = [override(settings, once), override(task.opts ?? opts, NO_HOOKS)];
  }
  undo = [override(settings, { setup: () => inOrder(setup()) })];
  finished.add(task);
  try {
    yield run.call(task);
  } finally {
    restore();
  }
}

function* timeAll(bench: Bench, tasks: Task[], run: Callable, synchronous: boolean): Sequence {
  const { setup, teardown, warmup, concurrency, name } = { ...bench, ...bench.opts } as Bench;
  const adapted = tasks.map((task): ToolBench => {
    const options = { setup, teardown, warmup, concurrency: bench.concurrency ?? concurrency };
    const own = benchFor(declared.get(task) as TaskLike, options, task);
    // A listener may reset what the tasks share, so it must not run while another is timed.
    if (!listened.has(bench) && !listened.has(task)) return own;
    return {
      ...own,
      around: (time, skipsWarmUp) =>
        pretend(task, run, function* () {
          yield own.around ? inOrder(own.around(time, skipsWarmUp)) : time(own);
        }),
    };
  });
  yield bridge().run(name ? [nameOf(name)] : [], adapted, { synchronous });
}

function patch(Bench: Class<Bench>, Task: Class<Task>): void {
  const wrap = (owner: Record<string, Callable>, key: string, make: (real: Callable) => Callable): void => {
    if (owner[key]) owner[key] = make(owner[key]);
  };
  wrap(
    Bench.prototype,
    'add',
    (add) =>
      function (this: Bench & { getTask(name: string): Task }, name, fn, hooks) {
        const opts = { ...(hooks as TaskHooks) };
        add.call(this, name, nothing, opts);
        enrol(this.getTask(name as string), this, name as string, fn as Callable, opts);
        return this;
      },
  );
  for (const { prototype } of [Bench, Task])
    wrap(
      prototype,
      'addEventListener',
      (listen) =>
        function (this: object, type, ...rest) {
          if (type === 'cycle' || prototype === Task.prototype) listened.add(this);
          return listen.call(this, type, ...rest);
        },
    );
  for (const key of ['warmup', 'warmupSync'])
    wrap(
      Task.prototype,
      key,
      (warmUp) =>
        function (this: Task) {
          return declared.has(this) ? undefined : warmUp.call(this);
        },
    );
  for (const key of ['run', 'runSync'] as const) {
    wrap(
      Bench.prototype,
      key,
      (run) =>
        function (this: Bench) {
          pending.set(this, this.tasks);
          return run.call(this);
        },
    );
    wrap(
      Task.prototype,
      key,
      (run) =>
        function (this: Task) {
          const bench = declared.get(this)?.bench;
          if (!bench) return run.call(this);
          const go = (): unknown => inOrder(runTask(this, bench, run, key === 'runSync'));
          if (key === 'runSync') return go();
          const turn = Promise.resolve(latest.get(bench)).then(go, go);
          latest.set(bench, turn);
          return turn;
        },
    );
  }
}

function* runTask(task: Task, bench: Bench, run: Callable, synchronous: boolean): Sequence<Task> {
  const all = pending.get(bench);
  const first = !all?.includes(task) ? [task] : all[0] === task ? all : [];
  if (first.length > 0) yield* timeAll(bench, first, run, synchronous);
  if (!finished.has(task)) yield* pretend(task, run, function* () {});
  finished.delete(task);
  if (all?.at(-1) === task) pending.delete(bench);
  return task;
}

export function adapt({ Bench, Task }: { Bench: Class<Bench>; Task: Class<Task> }): object {
  bridge().script();
  if (isFirst(Bench)) patch(Bench, Task);
  const construct = (_: unknown, [bench, name, fn, hooks]: [Bench, string, Callable, TaskHooks]): Task => {
    const opts = { ...hooks };
    return enrol(new Task(bench, name, nothing, opts), bench, name, fn, opts);
  };
  return { default: Bench, Task: new Proxy(Task, { construct }) };
}
