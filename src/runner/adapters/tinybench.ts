// Stands in for the package `tinybench`.
import type { Callable } from '../../common/values/kind.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import { bridge, here, nameOf, type ToolBench, UNMEASURED } from './bridge.ts';
import { type Listener, Listeners } from './listeners.ts';
import { benchFor, type RunOptions, resultOf, type TaskHooks } from './tinybench-task.ts';

bridge().script();

const COLUMNS = ['Latency avg (ns)', 'Latency med (ns)', 'Throughput avg (ops/s)', 'Throughput med (ops/s)'];

class Target {
  readonly listeners: Listeners = new Listeners(this);

  addEventListener(type: string, listener: Listener): void {
    this.listeners.add(type, listener);
  }

  removeEventListener(type: string, listener: Listener): void {
    this.listeners.remove(type, listener);
  }

  /** Earlier versions have these as steps of their own. */
  async warmup(): Promise<void> {}
  async warmupTasks(): Promise<void> {}
  warmupSync(): void {}
  reset(): void {}
}

function* runTasks(bench: Bench, tasks: Task[]): Sequence<Task[]> {
  const waiting = new Set(tasks);
  const finish = (task: Task): void => {
    if (!waiting.delete(task)) return;
    task.result = resultOf(task.name);
    for (const { listeners } of [task, bench]) listeners.tell('cycle', { task });
    task.listeners.tell('complete', { task });
  };
  const adapted = tasks.map((task): ToolBench => {
    const own = benchFor(task, { ...bench, warmup: bench.opts.warmup });
    if (!bench.listeners.mayAct('cycle') && !task.listeners.mayAct('start', 'cycle', 'complete')) return own;
    return {
      ...own,
      *around(time) {
        task.listeners.tell('start', { task });
        yield own.around ? inOrder(own.around(time)) : time(own);
        finish(task);
      },
    };
  });
  yield bridge().run(bench.name ? [nameOf(bench.name)] : [], adapted);
  tasks.forEach(finish);
  return tasks;
}

export class Task extends Target {
  readonly stack: string = here();
  readonly runs: number = UNMEASURED;
  result: object = { state: 'not-started' };

  constructor(
    readonly bench: Bench,
    readonly name: string,
    readonly fn: Callable,
    readonly opts: TaskHooks = {},
  ) {
    super();
  }

  async run(): Promise<this> {
    await inOrder(runTasks(this.bench, [this]));
    return this;
  }

  runSync(): this {
    inOrder(runTasks(this.bench, [this]));
    return this;
  }
}

export class Bench extends Target {
  name?: string;
  private readonly byName = new Map<string, Task>();

  constructor(readonly opts: RunOptions = {}) {
    super();
    const { warmup: _warmup, ...rest } = opts;
    Object.assign(this, rest);
  }

  get tasks(): Task[] {
    return [...this.byName.values()];
  }

  get results(): object[] {
    return this.tasks.map(({ result }) => result);
  }

  add(name: string, fn: Callable, hooks?: TaskHooks): this {
    const task = new Task(this, name, fn, hooks);
    this.byName.set(name, task);
    this.listeners.tell('add', { task });
    return this;
  }

  todo(): this {
    return this;
  }

  getTask(name: string): Task | undefined {
    return this.byName.get(name);
  }

  remove(name: string): this {
    this.byName.delete(name);
    return this;
  }

  async run(): Promise<Task[]> {
    // As in tinybench, the caller goes on before the first task starts.
    await undefined;
    return inOrder(this.runAll());
  }

  runSync(): Task[] {
    inOrder(this.runAll());
    return this.tasks;
  }

  table(convert?: (task: Task) => object): object[] {
    const blank = Object.fromEntries(COLUMNS.map((column) => [column, `${UNMEASURED}`]));
    return this.tasks.map(convert ?? (({ name }) => ({ 'Task name': name, ...blank, Samples: UNMEASURED })));
  }

  private *runAll(): Sequence<Task[]> {
    this.listeners.tell('start', {});
    const tasks = yield* runTasks(this, this.tasks);
    this.listeners.tell('complete', {});
    return tasks;
  }
}

export default Bench;
export const now = (): number => performance.now();
export const hrtimeNow: () => number = now;
export const nToMs = (ns: number | bigint): number => Number(ns) / 1e6;
export const mToNs = (ms: number | bigint): number => Number(ms) * 1e6;
export const formatNumber = (value: number): string => String(value);
/** Only good as options, which give way to ours. */
export const hrtimeNowTimestampProvider: object = {};
export const performanceNowTimestampProvider: object = {};
