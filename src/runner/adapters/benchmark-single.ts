// One benchmark, as Benchmark.js runs it.
import { type Callable, sourceOf } from '../../common/values/kind.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import { boundTo, bridge, figures, here, nameOf, refusing, type ToolBench, UNMEASURED } from './bridge.ts';
import { type Listener, Listeners } from './listeners.ts';

export type BenchmarkOptions = Record<string, unknown>;

/** `Benchmark.options`. */
export const options: BenchmarkOptions = {};

const refuseText = refusing('code in a string', 'Pass a function.');

/** Takes a name, a function and options, any of which may be missing. */
export function optionsFrom(parts: unknown[]): BenchmarkOptions {
  const [name, text] = parts.filter((part) => typeof part === 'string');
  const fn = parts.find((part) => typeof part === 'function') ?? text;
  return Object.assign({ name, fn }, ...parts.filter((part) => typeof part === 'object'));
}

/** What a benchmark and a suite have in common. */
export class Emitter {
  readonly listeners: Listeners = new Listeners(this);
  declare name?: string;

  constructor(readonly options: BenchmarkOptions) {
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

  protected start(sequence: Sequence, options?: BenchmarkOptions): this {
    if (options?.async ?? this.options.async) setTimeout(() => inOrder(sequence));
    else inOrder(sequence);
    return this;
  }
}

export class Single extends Emitter {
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

  run(given?: BenchmarkOptions): this {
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
  // A batch stands for a cycle.
  const cycles = single.listeners.mayAct('cycle');
  const endCycle = (): void => {
    teardown?.call(single);
    if (cycles) single.listeners.tell('cycle', {});
  };
  const timed = {
    fn: defer ? deferring : boundTo(single, fn),
    setup: setup?.bind(single),
    teardown: teardown || cycles ? endCycle : undefined,
  };
  return { name: nameOf(name), stack, ...timed };
}

export function* runAll(suite: Emitter | undefined, singles: Single[]): Sequence {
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
