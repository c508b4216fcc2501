// Replaces the timing of the real `benchmark`, which is Benchmark.js. It keeps its options, lists and events.

import { type Callable, orElse } from '../../../common/values/kind.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import type { BenchmarkCode } from './benchmark-code.ts';
import { partsOf } from './benchmark-code.ts';
import type { Hook } from './bridge.ts';
import { bridge, here, isFirst, nameOf, type ToolBench, unmeasured } from './bridge.ts';

interface Emitter {
  name?: string;
  options: { async?: boolean };
  emit(event: object): unknown;
  listeners(type: string): unknown[];
}
type Single = Emitter & BenchmarkCode & { id?: number; count: number };
type SuiteOfSingles = Emitter & ArrayLike<Single>;
type CallableMembers = Record<string, Callable>;
type Library = CallableMembers & { prototype: CallableMembers; Suite: { prototype: CallableMembers } };

const stacks = new WeakMap<object, string>();
/** Emits an event. A `cycle` listener usually prints figures, and may throw on our NaN, so only its errors are ignored. */
function tell(emitter: Emitter | undefined, type: string, target = emitter): void {
  const emit = (): unknown => emitter?.emit({ type, target });
  if (type !== 'start' && emitter?.listeners(type).length) bridge().reporting();
  if (type === 'cycle') orElse(emit, undefined);
  else emit();
}

/** Whether its set-up asks how many calls a cycle has, to make data for each. */
function readsCount(single: Single, setup: Hook, teardown?: Hook): boolean {
  let read = false;
  const get = (): number => {
    read = true;
    return 1;
  };
  Object.defineProperty(single, 'count', { get, set() {}, configurable: true });
  setup();
  teardown?.();
  return read;
}

function benchFor(single: Single, suite: SuiteOfSingles | undefined, finish: () => void): ToolBench {
  const name = nameOf(single.name ?? `<Test #${single.id}>`);
  const stack = stacks.get(single) ?? here();
  const { fn: body, setup, teardown: after } = partsOf(single);
  const deferring = (): Promise<unknown> =>
    new Promise((resolve) => body({ resolve: () => resolve(undefined), benchmark: single }));
  const fn = single.defer ? deferring : body;
  const listens = (emitter: Emitter | undefined, type: string): boolean => !!emitter?.listeners(type).length;
  // A listener may reset what the benches share, so it must not run while another is timed.
  const isPlain =
    !setup &&
    !after &&
    !listens(suite, 'cycle') &&
    !['start', 'cycle', 'complete'].some((type) => listens(single, type));
  const endCycle = (): void => {
    after?.();
    tell(single, 'cycle');
  };
  const teardown = after || listens(single, 'cycle') ? endCycle : undefined;
  function* around(time: Parameters<NonNullable<ToolBench['around']>>[0]): Sequence {
    tell(single, 'start');
    // A batch stands for a cycle, unless the set-up must know its size.
    yield time(
      setup && readsCount(single, setup, after)
        ? { fn, reset: setup, afterCall: teardown }
        : { fn, setup, teardown },
    );
    finish();
  }
  return { name, stack, fn, around: isPlain ? undefined : around };
}

function* runAll(suite: SuiteOfSingles | undefined, singles: Single[], synchronous: boolean): Sequence {
  const waiting = new Set(singles);
  const finish = (single: Single): void => {
    if (!waiting.delete(single)) return;
    const { stats, times } = single as Single & { stats: object; times: object };
    Object.assign(
      single,
      unmeasured({ hz: 0, count: 0, cycles: 0, times, stats: { ...stats, sample: [0] } }),
    );
    tell(single, 'cycle');
    tell(single, 'complete');
    tell(suite, 'cycle', single);
  };
  tell(suite, 'start', singles[0]);
  const adapted = singles.map((single) => benchFor(single, suite, () => finish(single)));
  yield bridge().run(suite?.name ? [nameOf(suite.name)] : [], adapted, { synchronous });
  singles.forEach(finish);
  tell(suite, 'complete', singles.at(-1));
}

function patch(Benchmark: Library): Library {
  if (!isFirst(Benchmark)) return Benchmark;
  const suites = Benchmark.Suite.prototype;
  for (const prototype of [Benchmark.prototype, suites])
    prototype.run = function (this: SuiteOfSingles & Single, options) {
      const isAsync = Object(options).async ?? this.options.async;
      const sequence =
        prototype === suites ? runAll(this, Array.from(this), !isAsync) : runAll(undefined, [this], !isAsync);
      if (isAsync) setTimeout(() => inOrder(sequence));
      else inOrder(sequence);
      return this;
    };
  const { add, filter } = suites as Record<'add' | 'filter', Callable>;
  const { filter: filterList, runInContext } = Benchmark as CallableMembers as Record<
    'filter' | 'runInContext',
    Callable
  >;
  // With no figures, all are "fastest", "slowest" and "successful".
  const passing = (test: unknown): unknown =>
    ['fastest', 'slowest', 'successful'].includes(test as string) ? () => true : test;
  suites.filter = function (this: SuiteOfSingles, test) {
    return filter.call(this, passing(test));
  };
  suites.add = function (this: SuiteOfSingles, ...parts) {
    add.apply(this, parts);
    stacks.set(this[this.length - 1] ?? this, here());
    return this;
  };
  Benchmark.filter = (list, test) => filterList(list, passing(test));
  Benchmark.runInContext = (context) => patch(runInContext(context) as Library);
  return Benchmark;
}

export function adapt(real: Library): object {
  bridge().script();
  const Benchmark = patch((real.default ?? real) as Library);
  return { ...Benchmark, default: Benchmark, Benchmark };
}
