// Stands in for the package `benchmark`, which is Benchmark.js.
import type { Callable } from '../../check/functions.ts';
import { sourceOf } from '../../values/kind.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import { boundTo, bridge, figures, here, nameOf, refusing, type ToolBench, UNMEASURED } from './bridge.ts';
import { type Listener, Listeners } from './listeners.ts';

bridge().script();

type Options = Record<string, unknown>;

const refuseText = refusing('code in a string', 'Pass a function.');

/** Takes a name, a function and options, any of which may be missing. */
function optionsFrom(parts: unknown[]): Options {
  const [name, text] = parts.filter((part) => typeof part === 'string');
  const fn = parts.find((part) => typeof part === 'function') ?? text;
  return Object.assign({ name, fn }, ...parts.filter((part) => typeof part === 'object'));
}

/** What a benchmark and a suite have in common. */
class Emitter {
  readonly listeners: Listeners = new Listeners(this);
  declare name?: string;

  constructor(readonly options: Options) {
    for (const [key, value] of Object.entries(options)) {
      if (/^on[A-Z]/.test(key)) this.on(key.slice(2).toLowerCase(), value as Listener);
      else if (value !== undefined) Object.assign(this, { [key]: value });
    }
  }

  on(types: string, listener: Listener): this {
    for (const type of types.split(' ')) this.listeners.add(type, listener);
    return this;
  }

  off(type?: string, listener?: Listener): this {
    this.listeners.remove(type, listener);
    return this;
  }

  reset(): this {
    return this;
  }

  protected start(sequence: Sequence, options?: Options): this {
    if (options?.async ?? this.options.async) setTimeout(() => inOrder(sequence));
    else inOrder(sequence);
    return this;
  }
}

class Single extends Emitter {
  declare fn: Callable;
  declare defer?: boolean;
  declare setup?: Callable;
  declare teardown?: Callable;
  readonly stack: string = here();
  readonly hz: number = UNMEASURED;
  readonly count: number = UNMEASURED;
  readonly cycles: number = UNMEASURED;
  readonly stats: object = { ...figures('deviation mean moe rme sem variance'), sample: [UNMEASURED] };
  readonly times: object = figures('cycle elapsed period timeStamp');

  constructor(...parts: unknown[]) {
    super({ ...options, ...optionsFrom(parts) });
  }

  run(given?: Options): this {
    return this.start(runAll(undefined, [this]), given);
  }

  compare(): number {
    return 0;
  }

  override toString(): string {
    return `${this.name} x ${UNMEASURED} ops/sec`;
  }
}

/** Benchmark.js pastes the three functions' texts together, so they can share variables that closures can't. */
function refusalOf({ fn, setup, teardown }: Single): Callable | undefined {
  if ([fn, setup, teardown].some((part) => typeof part === 'string')) return refuseText;
  const declared = (part?: Callable): string[] =>
    part ? (sourceOf(part).match(/(?<=\b(?:var|let|const)\s+)[\w$]+/g) ?? []) : [];
  const used: string[] = sourceOf(fn).match(/(?<![\w$.'"])[\w$]+/g) ?? [];
  const shared = declared(setup).find((name) => used.includes(name) && !declared(fn).includes(name));
  return shared
    ? refusing(`using "${shared}" outside the setup that declares it`, 'Declare it above both.')
    : undefined;
}

function benchFor(single: Single, i: number): ToolBench {
  const { name = `<Test #${i + 1}>`, stack, fn, defer, setup, teardown } = single;
  const refusal = refusalOf(single);
  if (refusal) return { name: nameOf(name), stack, fn: refusal };
  const deferring = (): Promise<unknown> =>
    new Promise((resolve) => {
      const deferred = { resolve: () => resolve(undefined), benchmark: single };
      fn.call(single, deferred);
    });
  const timed = {
    fn: defer ? deferring : boundTo(single, fn),
    setup: setup?.bind(single),
    teardown: teardown?.bind(single),
  };
  return { name: nameOf(name), stack, ...timed };
}

function* runAll(suite: List | undefined, singles: Single[]): Sequence {
  const waiting = new Set(singles);
  const finish = (target: Single): void => {
    if (!waiting.delete(target)) return;
    target.listeners.tell('cycle', {});
    target.listeners.tell('complete', {});
    suite?.listeners.tell('cycle', { target });
  };
  const adapted = singles.map((single, i): ToolBench => {
    const own = benchFor(single, i);
    if (!suite?.listeners.mayAct('cycle') && !single.listeners.mayAct('start', 'cycle', 'complete'))
      return own;
    return {
      ...own,
      *around(time) {
        single.listeners.tell('start', {});
        yield time(own);
        finish(single);
      },
    };
  });
  suite?.listeners.tell('start', { target: singles[0] });
  yield bridge().run(suite?.name ? [nameOf(suite.name)] : [], adapted);
  singles.forEach(finish);
  suite?.listeners.tell('complete', { target: singles.at(-1) });
}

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

  run(given?: Options): this {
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

export const options: Options = {};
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
