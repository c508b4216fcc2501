// Stands in for the package `benchmark`, which is Benchmark.js.
import type { Callable } from '../../common/values/kind.ts';
import { type BenchmarkOptions, Emitter, options, optionsFrom, runAll, Single } from './benchmark-single.ts';
import { bridge, refusing } from './bridge.ts';

bridge().script();

/** A suite is like an array. */
class List extends Emitter {
  length = 0;

  constructor(...parts: unknown[]) {
    super(optionsFrom(parts));
  }

  private get items(): Single[] {
    return Array.from(this as unknown as ArrayLike<Single>);
  }

  add(...parts: unknown[]): this {
    const target = parts[0] instanceof Single ? parts[0] : new Single(...parts);
    Array.prototype.push.call(this, target);
    this.listeners.tell('add', { target });
    return this;
  }

  run(given?: BenchmarkOptions): this {
    return this.start(runAll(this, this.items), given);
  }

  /** With no figures, all are "fastest", "slowest" and "successful". */
  filter(test: unknown): List {
    const kept = typeof test === 'function' ? this.items.filter(test as Callable) : this.items;
    return kept.reduce((list, item) => list.add(item), new List());
  }

  map(pick: unknown): unknown[] {
    return this.items.map(
      typeof pick === 'function' ? (pick as Callable) : (item) => Reflect.get(item, pick as string),
    );
  }

  pluck(key: string): unknown[] {
    return this.map(key);
  }
}

for (const name of 'forEach indexOf join pop push reduce reverse shift slice sort splice unshift'.split(' '))
  Reflect.set(List.prototype, name, Reflect.get(Array.prototype, name));

/** Both are called with `new` or without. */
const callable = <T extends new (...parts: unknown[]) => object>(made: T): T =>
  new Proxy(made, { apply: (_, __, parts) => new made(...parts) });

export { options };
export const Suite: typeof List = Object.assign(callable(List), { options: {} });
export const formatNumber = (value: unknown): string => String(value);
export const platform: object = { description: '', toString: () => '' };
export const Benchmark: typeof Single = callable(Single);

export default Object.assign(Benchmark, {
  Benchmark,
  Suite,
  options,
  formatNumber,
  platform,
  support: {},
  filter: (singles: Single[], test: unknown) =>
    singles.reduce((list, item) => list.add(item), new List()).filter(test),
  invoke: refusing('Benchmark.invoke', 'Add the benchmarks to a Suite, and run that.'),
  runInContext: () => Benchmark,
});
